<script setup lang="ts">
import { formatNumber } from '@/contract/format';
import { SYSTEM_YEARS } from '@/contract/system-simulation';
import { SYSTEM_STUDY_YEARS } from '@/studies/system-request';
import { NumberField } from '@/renderer/kit';

const years = defineModel<number | null>({ required: true });
</script>

<template>
  <NumberField
    v-model="years"
    label="Synthetic years"
    integer
    optional
    :min="0"
    :max="SYSTEM_YEARS.most"
    :hint="`Blank for ${formatNumber(SYSTEM_STUDY_YEARS, 1)}; 0 for the record alone`"
  />
</template>
