<script setup lang="ts">
import { Play, SlidersHorizontal } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import { MODEL_INFO } from '@/contract/catalogue';
import type { ModelName } from '@/contract/solution';
import type { Id } from '@/contract/workspace';
import { sweepFigure } from '@/studies/sweep/charts';
import { sweepMeasures, sweepTable, type Sweep } from '@/studies/sweep/tables';
import { useQuery, useWork } from '@/renderer/client';
import {
  AppButton,
  AppNotice,
  ChartPanel,
  EmptyState,
  PageLayout,
  PageSection,
  SelectField,
  TablePanel,
  WorkStatus,
} from '@/renderer/kit';
import { MODEL_CHOICES } from '@/renderer/results/runs';
import { sessionRef } from '@/renderer/results/session';
import { useProject, useWorkspace } from '@/renderer/stores/workspace';
import { parametersOf } from '@/studies/sweep/parameters';
import { startingPlan, type Plan } from './plan';
import { runSweep } from './run-sweep';
import VariationFields from './VariationFields.vue';

const FIRST_STEPS = { usual: 11, most: 51 };
const SECOND_STEPS = { usual: 3, most: 8 };

const projectId = useProject().value.id;
const workspace = useWorkspace();
const chosenId = sessionRef<Id>(`sweep ${projectId} scenario`, 0);
const model = sessionRef<ModelName>(`sweep ${projectId} model`, 'chance');
const first = sessionRef<Plan | null>(`sweep ${projectId} first`, null);
const second = sessionRef<Plan | null>(`sweep ${projectId} second`, null);
const sweep = sessionRef<Sweep | null>(`sweep ${projectId} result`, null);

const scenarios = computed(() =>
  workspace.scenarios
    .filter((own) => own.projectId === projectId)
    .map(({ id, name }) => ({ value: id, label: name })),
);
const scenarioId = computed<Id>({
  get: () =>
    (scenarios.value.find(({ value }) => value === chosenId.value) ?? scenarios.value.at(0))?.value ?? 0,
  set: (id) => {
    chosenId.value = id;
    first.value = second.value = null;
  },
});
const stored = useQuery('scenarios.get', () => (scenarioId.value ? { id: scenarioId.value } : null), {
  keep: true,
});
const scenario = computed(() => stored.data?.scenario);
watch(scenario, (own) => {
  if (own && !first.value) first.value = startingPlan(parametersOf(own)[0], FIRST_STEPS.usual);
});

const work = useWork(runSweep);
const plans = computed(() => [first.value, second.value].filter((plan) => plan !== null));
const size = computed(() => plans.value.reduce((product, { count }) => product * (count ?? 0), 1));

function start(): void {
  if (!scenario.value || !first.value) return;
  // One more than there are workers, so that none idles while an answer travels.
  const lanes = (workspace.info.data?.workers ?? 1) + 1;
  void work.run({
    scenario: scenario.value,
    model: model.value,
    plans: plans.value,
    lanes,
    show: (own) => (sweep.value = own),
  });
}

const measures = computed(() => (sweep.value ? sweepMeasures(sweep.value) : []));
const chosenMeasure = ref('Capacity');
const measure = computed(
  () => measures.value.find(({ label }) => label === chosenMeasure.value) ?? measures.value[0],
);
const unsolved = computed(
  () => sweep.value?.cases.filter(({ solution, fault }) => !solution && !fault).length,
);
const outdated = computed(
  () =>
    sweep.value && scenario.value && JSON.stringify(sweep.value.scenario) !== JSON.stringify(scenario.value),
);
</script>

<template>
  <PageLayout
    title="Sweep"
    lead="How the design moves as one or two figures change. A sweep stores no runs: save its table to keep it."
  >
    <WorkStatus v-if="stored.error" :work="stored" />
    <PageSection v-if="scenario">
      <form class="stack" novalidate @submit.prevent="start">
        <div class="subject">
          <SelectField v-model="scenarioId" label="Scenario" :options="scenarios" />
          <SelectField
            v-model="model"
            label="Model"
            :options="MODEL_CHOICES"
            :help="MODEL_INFO[model].help"
          />
          <AppButton class="push" type="submit" variant="primary" :icon="Play" :busy="work.busy"
            >Solve {{ size || '' }} cases</AppButton
          >
        </div>
        <VariationFields v-model="first" label="Vary" :scenario :steps="FIRST_STEPS" />
        <VariationFields v-model="second" label="And vary" :scenario :steps="SECOND_STEPS" optional />
        <WorkStatus :work label="Sweeping" />
      </form>
    </PageSection>
    <EmptyState
      v-else-if="workspace.scenarioList.data && !scenarios.length"
      title="No scenario yet"
      :icon="SlidersHorizontal"
    >
      A sweep starts from a scenario. Add one with the plus button in the project tree.
    </EmptyState>

    <EmptyState v-if="scenario && !sweep && !work.busy" title="No sweep yet" :icon="SlidersHorizontal">
      Choose a figure and its range, then solve the cases. A second figure gives a curve for each of its
      values.
    </EmptyState>
    <template v-if="sweep">
      <AppNotice v-if="unsolved && !work.busy" tone="warn"
        >The sweep was cancelled with {{ unsolved }} of {{ sweep.cases.length }} cases not run.</AppNotice
      >
      <AppNotice v-if="outdated" tone="warn"
        >These results are of {{ sweep.scenario.name }} as it was when the sweep began.</AppNotice
      >
      <ChartPanel :figure="(theme) => sweepFigure(sweep!, measure, theme)" :height="320">
        <template #actions>
          <SelectField
            :model-value="measure.label"
            label="Quantity to draw"
            hide-label
            :options="measures.map(({ label }) => ({ value: label, label }))"
            @update:model-value="chosenMeasure = $event"
          />
        </template>
      </ChartPanel>
      <TablePanel :table="sweepTable(sweep)" :max-height="520" />
    </template>
  </PageLayout>
</template>

<style scoped>
.subject {
  display: grid;
  grid-template-columns: minmax(0, 4fr) minmax(0, 4fr) minmax(0, 3.4fr);
  align-items: end;
  gap: var(--space-3);
}
</style>
