<script setup lang="ts">
import { Trash2, Waves } from '@lucide/vue';
import { computed, ref } from 'vue';
import { useRoute } from 'vue-router';
import { MODEL_INFO } from '@/contract/catalogue';
import { badInput } from '@/contract/errors';
import { formatNumber } from '@/contract/format';
import { defaultModels, leadingFirst, leadingModel } from '@/contract/report';
import { unitLabel } from '@/contract/units';
import type { Id, Run, RunSummary } from '@/contract/workspace';
import { operationText } from '@/report/tables/simulation';
import { advisedCapacity } from '@/report/tables/sizing';
import { sizedText } from '@/report/tables/words';
import { call, runTask, useQuery, useWork } from '@/renderer/client';
import {
  AppButton,
  AppNotice,
  EmptyState,
  formatTime,
  PageLayout,
  SelectField,
  WorkStatus,
} from '@/renderer/kit';
import { useToasts } from '@/renderer/stores/toasts';
import { useScenario } from '@/renderer/stores/workspace';
import { loadSources } from '../fit/sources';
import SimulationForm, { type SimulationChoices } from './SimulationForm.vue';
import SimulationResult from './SimulationResult.vue';

const SOLVE_FIRST = 0;

const toasts = useToasts();
const stored = useScenario();
const { projectId, id: scenarioId } = stored.value;
const records = useQuery('records.list', () => ({ projectId }));
const runs = useQuery('runs.list', () => ({ projectId, scenarioId, limit: 500 }));
const latest = useQuery('runs.latest', () => ({ projectId }));

const designed = computed(
  () => runs.data?.runs.filter(({ state, design }) => state === 'done' && design) ?? [],
);
const firstModel = computed(() => leadingModel([defaultModels(stored.value.scenario)]));
const pickedRun = ref<Id | null>(Number(useRoute().query.run) || null);

/** The run that the comparisons and the report show for this scenario, so that its simulation appears there. */
const usualRun = computed(() => {
  const own = latest.data?.filter((run) => run.scenarioId === scenarioId && run.design) ?? [];
  return leadingFirst(own, firstModel.value).at(0);
});
const runId = computed({
  get: () => {
    const known = pickedRun.value === SOLVE_FIRST || designed.value.some(({ id }) => id === pickedRun.value);
    return known ? pickedRun.value! : (usualRun.value?.id ?? SOLVE_FIRST);
  },
  set: (id) => (pickedRun.value = id),
});
const run = useQuery('runs.get', () => (runId.value === SOLVE_FIRST ? null : { id: runId.value }));

/** The capacity that the record needs, where that is more than the one simulated. */
const larger = computed(() => {
  const { solution, design, method, unit } = run.data ?? {};
  const advised = solution && method === 'bisection' ? advisedCapacity(solution) : null;
  return advised && advised > design!.capacity ? `${sizedText(advised)} ${unitLabel(unit!)}` : null;
});

function runLabel({ label, design, unit, method, stale }: RunSummary): string {
  const capacity = method === 'bisection' ? sizedText(design!.capacity) : formatNumber(design?.capacity, 4);
  return `${capacity} ${unitLabel(unit)}: ${label}${stale ? ' (out of date)' : ''}`;
}
const runChoices = computed(() => [
  ...designed.value.map((own) => ({ value: own.id, label: runLabel(own) })),
  { value: SOLVE_FIRST, label: `Solve now: ${MODEL_INFO[firstModel.value].label}` },
]);

const pickedSimulation = ref<Id | null>(null);
const simulations = computed(() => (run.data?.simulations ?? []).toSorted((a, b) => b.id - a.id));
const shown = computed(
  () => simulations.value.find(({ id }) => id === pickedSimulation.value) ?? simulations.value.at(0),
);
const simulationChoices = computed(() =>
  simulations.value.map(({ id, createdAt, simulation }) => ({
    value: id,
    label: `${formatTime(createdAt)}: ${operationText(simulation)}`,
  })),
);

async function solveFirst(signal: AbortSignal): Promise<Run> {
  const { id } = await call('runs.start', { scenarioId, options: { model: firstModel.value } });
  const cancel = (): void =>
    void toasts.attempt('The run was not stopped', () => call('runs.cancel', { id }));
  signal.addEventListener('abort', cancel);
  return call('runs.wait', { id }).finally(() => signal.removeEventListener('abort', cancel));
}

const work = useWork(async ({ options, inflow, demand }: SimulationChoices, control) => {
  const sources = await loadSources(inflow, demand);
  const { id, scenario, design, solution, error } =
    runId.value === SOLVE_FIRST
      ? await solveFirst(control.signal)
      : await call('runs.get', { id: runId.value });
  if (!design)
    throw badInput(`There is no design to simulate. ${solution?.infeasibility?.message ?? error ?? ''}`);
  pickedRun.value = id;
  const simulation = await runTask('simulate', { scenario, design, options, sources }, control);
  pickedSimulation.value = (await call('simulations.add', { runId: id, simulation })).id;
});

function remove(id: Id): Promise<void> {
  return toasts.attempt('The simulation was not deleted', async () => {
    await call('simulations.delete', { id });
    toasts.offerUndo('The simulation was deleted.', () => call('simulations.restore', { id }));
  });
}
</script>

<template>
  <PageLayout
    title="Simulate"
    lead="Runs a design year after year, with carry-over, spill and real shortages."
  >
    <template v-if="shown" #actions>
      <SelectField
        v-if="simulations.length > 1"
        :model-value="shown.id"
        label="Stored simulation"
        hide-label
        :options="simulationChoices"
        @update:model-value="pickedSimulation = $event"
      />
      <AppButton variant="quiet" :icon="Trash2" label="Delete this simulation" @click="remove(shown.id)" />
    </template>

    <WorkStatus :work label="Simulating" />
    <WorkStatus v-if="runs.error" :work="runs" />
    <AppNotice v-if="run.data?.stale" tone="warn">
      The scenario has changed since this run, which is simulated on the figures that it was solved with.
    </AppNotice>
    <AppNotice v-if="larger" tone="warn">
      This design is what synthetic years need. The advised capacity is {{ larger }}, as the record needs: to
      simulate that, check it and store it as a run.
      <template #actions><AppButton small to="design">Check a design</AppButton></template>
    </AppNotice>
    <SimulationResult v-if="shown" :simulation="shown.simulation" />
    <EmptyState
      v-else-if="runs.data && latest.data && !run.busy && !work.busy"
      title="This design has not been simulated"
      :icon="Waves"
    >
      A simulation runs the design through thousands of years in a row, and through the record, under an
      operating rule of your choice. It shows the water balance and the worst droughts. It is stored with the
      run, and goes into the report.
    </EmptyState>

    <template #aside>
      <SimulationForm
        :scenario="(run.data ?? stored).scenario"
        :unplanned="(run.data?.model ?? firstModel) === 'simulated'"
        :shown="shown?.simulation.options"
        :records="records.data ?? []"
        :action="runId === SOLVE_FIRST ? 'Solve and simulate' : 'Simulate'"
        :busy="work.busy"
        @submit="work.run"
      >
        <SelectField v-model="runId" label="Design" :options="runChoices" :disabled="work.busy" />
      </SimulationForm>
    </template>
  </PageLayout>
</template>
