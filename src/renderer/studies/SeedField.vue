<script setup lang="ts">
import { seedSchema } from '@/contract/solution';
import { NumberField } from '../kit';

const seed = defineModel<number | null>({ required: true });
</script>

<template>
  <NumberField
    v-model="seed"
    label="Seed"
    integer
    :min="0"
    :max="seedSchema.maxValue!"
    help="The same seed gives the same figures. Another one shows how much they owe to chance."
  />
</template>
