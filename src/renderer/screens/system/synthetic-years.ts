/** How many synthetic years the screens of systems run, and from which seed: one choice, so that their figures agree. */
import { defineStore } from 'pinia';
import { computed, ref } from 'vue';
import { DEFAULT_SEED } from '@/contract/solution';
import { SYSTEM_YEARS } from '@/contract/system-simulation';

export const BASES = [
  { value: 'synthetic', label: 'Synthetic years' },
  { value: 'record', label: 'The record' },
] as const;

export const useSyntheticYears = defineStore('system-synthetic-years', () => {
  const years = ref<number>(SYSTEM_YEARS.usual);
  const seed = ref<number>(DEFAULT_SEED);
  const options = computed(() => ({ years: years.value, seed: seed.value }));
  return { years, seed, options };
});
