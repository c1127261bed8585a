<script setup lang="ts">
import { unitLabel, VOLUME_UNITS, type VolumeUnit } from '@/contract/units';
import { SelectField } from '@/renderer/kit';

const UNITS = VOLUME_UNITS.map((value) => ({ value, label: `Show in ${unitLabel(value)}` }));
const unit = defineModel<VolumeUnit>({ required: true });
</script>

<template>
  <SelectField v-model="unit" label="Show volumes in" hide-label :options="UNITS" />
</template>
