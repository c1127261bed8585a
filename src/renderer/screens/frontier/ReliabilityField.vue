<script setup lang="ts">
import { reliabilitySchema, type Scenario } from '@/contract/scenario';
import { NumberField } from '@/renderer/kit';

defineProps<{ scenario: Scenario }>();
const reliability = defineModel<number | null>({ required: true });
</script>

<template>
  <NumberField
    v-model="reliability"
    label="Supply reliability target"
    optional
    :min="reliabilitySchema.minValue!"
    :max="reliabilitySchema.maxValue!"
    :placeholder="`The scenario's, ${scenario.supplyReliability}`"
  />
</template>
