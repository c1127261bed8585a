<script setup lang="ts">
/** Capacities operated through the scenario's record, if it has one. */
import type { Scenario } from '@/contract/scenario';
import { recordStorageFigure } from '@/report/charts/record-storage';
import { runTask, useLiveWork } from '../client';
import { ChartPanel, WorkStatus } from '../kit';

const props = defineProps<{ scenario: Scenario; capacities: readonly number[] }>();

const storage = useLiveWork(
  () => (props.scenario.record && props.capacities.length ? { ...props } : null),
  async ({ scenario, capacities }, control) => {
    const runs = capacities.map((capacity) => runTask('recordStorage', { scenario, capacity }, control));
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
