<script setup lang="ts">
/** A design's capacity through the scenario's record, with the advised one where that is larger. */
import type { Scenario } from '@/contract/scenario';
import type { Solution } from '@/contract/solution';
import { recordStorageFigure } from '@/report/charts/record-storage';
import { advisedCapacity } from '@/report/tables/sizing';
import { runTask, useLiveWork } from '../client';
import { ChartPanel, WorkStatus } from '../kit';

const { scenario, solution } = defineProps<{ scenario: Scenario; solution: Solution }>();

const storage = useLiveWork(
  () => {
    if (!scenario.record || !solution.design) return null;
    return { scenario, capacities: [...new Set([advisedCapacity(solution)!, solution.design.capacity])] };
  },
  async ({ scenario: own, capacities }, control) => {
    const runs = capacities.map((capacity) => runTask('recordStorage', { scenario: own, capacity }, control));
    return (await Promise.all(runs)).filter((run) => run !== null);
  },
  { keep: true },
);
</script>

<template>
  <ChartPanel
    v-if="storage.data?.length"
    :figure="(theme) => recordStorageFigure(storage.data!, theme)"
    :class="{ outdated: storage.busy }"
    :height="240"
  />
  <WorkStatus v-else-if="storage.error" :work="storage" />
</template>
