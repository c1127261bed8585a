<script setup lang="ts">
/** The capacity that a study is of. It starts as the existing reservoir's or as the advised one, and says which. */
import { computed, watch } from 'vue';
import { roundedUp } from '@/contract/format';
import { LIMITS } from '@/contract/limits';
import type { StoredScenario } from '@/contract/workspace';
import { advisedCapacity } from '@/report/tables/sizing';
import { usualCapacity } from '@/studies/changes';
import { useQuery } from '../client';
import { NumberField } from '../kit';
import { useFullRuns } from '../results/runs';

const { stored } = defineProps<{ label: string; stored: StoredScenario }>();
const capacity = defineModel<number | null>({ required: true });

const latest = useQuery('runs.latest', () => ({ projectId: stored.projectId }));
const runs = useFullRuns(
  () => latest.data?.filter(({ scenarioId, design }) => scenarioId === stored.id && design) ?? null,
);

/** The most apt first. */
const known = computed((): { value: number; origin: string }[] => {
  const { min, max } = stored.scenario.capacity;
  if (min === max) return [{ value: max, origin: 'The existing reservoir' }];
  const designs = (runs.data ?? [])
    .toSorted((a, b) => Number(b.model === 'simulated') - Number(a.model === 'simulated'))
    .map(({ solution, method, label }) => ({
      value: roundedUp(advisedCapacity(solution!)!, method === 'bisection' ? 3 : 4),
      origin: `From the run “${label}”`,
    }));
  const largest = { value: max, origin: "The scenario's largest capacity" };
  return usualCapacity(stored.scenario) === max ? [...designs, largest] : designs;
});
watch(
  () => !!runs.data,
  (loaded) => loaded && (capacity.value ??= known.value.at(0)?.value ?? null),
  { immediate: true },
);
</script>

<template>
  <NumberField
    v-model="capacity"
    :label
    :unit="stored.scenario.unit"
    :min="0"
    :max="LIMITS.magnitude"
    :hint="
      known.length
        ? known.find(({ value }) => value === capacity)?.origin
        : 'Type one, or size the reservoir first'
    "
  />
</template>
