<script setup lang="ts">
import { BookOpen, Timer } from '@lucide/vue';
import { computed } from 'vue';
import { RouterLink } from 'vue-router';
import type { ModelName } from '@/contract/solution';
import type { Run } from '@/contract/workspace';
import { convergenceFigure } from '@/report/charts/convergence';
import { methodsTable } from '@/report/tables/methods';
import { methodLabel } from '@/report/tables/words';
import { useQuery } from '@/renderer/client';
import { AppButton, EmptyState, PageLayout, TablePanel, WorkStatus } from '@/renderer/kit';
import InfeasibilityPanel from '@/renderer/results/InfeasibilityPanel.vue';
import OptionalChart from '@/renderer/results/OptionalChart.vue';
import RunActivity from '@/renderer/results/RunActivity.vue';
import { entryOf, useFullRuns, usualModel } from '@/renderer/results/runs';
import { sessionRef } from '@/renderer/results/session';
import { useScenario } from '@/renderer/stores/workspace';
import MethodForm from './MethodForm.vue';

const MOST_RUNS = 16;

const stored = useScenario();
const { id: scenarioId, projectId } = stored.value;
const model = sessionRef<ModelName>(`methods ${scenarioId} model`, usualModel([stored.value.scenario]));

const listed = useQuery('runs.list', () => ({ projectId, scenarioId, limit: 500 }));
const ofModel = computed(() => listed.data?.runs.filter((run) => run.model === model.value && !run.stale));
const finished = computed(() =>
  ofModel.value?.filter(({ state, method }) => state === 'done' && method !== 'given'),
);
const full = useFullRuns(() => finished.value?.slice(0, MOST_RUNS) ?? null);

function nameOf({ steered, label, options, solution }: Run): string {
  if (steered || !solution) return label;
  return `${options.method === 'auto' ? 'Automatic: ' : ''}${methodLabel(solution.method)}`;
}

/** Oldest first, so that a run keeps its colour. A repeat gives the same numbers, and takes the place of the first. */
const entries = computed(() => {
  const comparable = (full.data ?? []).filter(
    (run) => run.model === model.value && run.options.reliability === undefined,
  );
  const distinct = new Map(
    comparable.toReversed().map((run) => [run.steered ? run.id : JSON.stringify(run.options), run]),
  );
  return [...distinct.values()].map((run) => entryOf(run, nameOf(run)));
});
const infeasibility = computed(
  () => entries.value.find(({ solution }) => solution?.infeasibility)?.solution?.infeasibility,
);
const lead = computed(() =>
  (finished.value?.length ?? 0) > MOST_RUNS
    ? `From the newest ${MOST_RUNS} runs of this model; the others are under Runs.`
    : undefined,
);
</script>

<template>
  <PageLayout
    title="Methods side by side"
    lead="One model, solved in different ways. Each design is then valued apart from the method that found it."
  >
    <template #actions>
      <AppButton :icon="BookOpen" to="/paper">The paper's experiments</AppButton>
    </template>
    <MethodForm v-model="model" />
    <template v-for="(work, i) in [listed, full]" :key="i">
      <WorkStatus v-if="work.error" :work />
    </template>
    <template v-if="entries.length">
      <TablePanel :table="{ ...methodsTable(entries), title: 'Results' }" :lead>
        <template #cell="{ cell, row, column }">
          <RouterLink v-if="!column" class="method" :to="entries[row].link!">{{ cell.text }}</RouterLink>
          <template v-else>{{ cell.text }}</template>
        </template>
      </TablePanel>
    </template>
    <RunActivity :runs="ofModel ?? []" />
    <InfeasibilityPanel
      v-if="infeasibility"
      title="No feasible design"
      :one-year-of="model === 'simulated' ? undefined : scenarioId"
      :scenario="stored.scenario"
      :infeasibility
    />
    <OptionalChart :figure="(theme) => convergenceFigure(entries, theme)" :height="340" />
    <EmptyState
      v-if="full.data && !entries.length && !ofModel?.some(({ state }) => state === 'running')"
      title="No run of this model yet"
      :icon="Timer"
    >
      Run one method, or every method at once. Runs from an earlier version of the scenario are under Runs.
    </EmptyState>
  </PageLayout>
</template>

<style scoped>
.method {
  display: inline-block;
  min-width: 215px;
}
:deep(td .detail) {
  white-space: nowrap;
}
</style>
