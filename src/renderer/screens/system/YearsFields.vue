<script setup lang="ts">
import { formatNumber } from '@/contract/format';
import { SYSTEM_YEARS } from '@/contract/system-simulation';
import { SelectField } from '@/renderer/kit';
import SeedField from '@/renderer/studies/SeedField.vue';
import { useSyntheticYears } from './synthetic-years';

const COUNTS = [0, 1000, SYSTEM_YEARS.usual, 100_000, SYSTEM_YEARS.most].map((value) => ({
  value,
  label: value ? formatNumber(value, 1) : 'None: the record alone',
}));
const chosen = useSyntheticYears();
</script>

<template>
  <SelectField
    v-model="chosen.years"
    label="Synthetic years"
    help="Drawn to be like the records, with their persistence and the correlations between them. They hold droughts that the record happens to lack."
    :options="COUNTS"
  />
  <SeedField
    v-if="chosen.years"
    :model-value="chosen.seed"
    @update:model-value="chosen.seed = $event ?? chosen.seed"
  />
</template>
