<script setup lang="ts">
import { Play } from '@lucide/vue';
import { computed, ref } from 'vue';
import { RouterLink } from 'vue-router';
import { formatNumber } from '@/contract/format';
import { REPORTED_SYSTEM_MODELS } from '@/contract/report';
import { choicesOf } from '@/contract/system-choices';
import { modelFault } from '@/contract/system-design';
import { SYSTEM_MODEL_LABELS, SYSTEM_MODEL_QUESTIONS, type SystemModel } from '@/contract/system-solution';
import { scoringYears, systemModelsTable } from '@/report/tables/system-models';
import { advisedDesign, systemSolutionFinding } from '@/report/tables/system-solution';
import { call, useLiveWork, useWork } from '@/renderer/client';
import {
  AppButton,
  AppNotice,
  AppTabs,
  PageLayout,
  SelectField,
  TablePanel,
  WorkStatus,
} from '@/renderer/kit';
import FindingNotice from '@/renderer/results/FindingNotice.vue';
import RunActivity from '@/renderer/results/RunActivity.vue';
import { runPath } from '@/renderer/results/runs';
import { rememberedTask, sessionRef } from '@/renderer/results/session';
import SystemSolutionPanels from '@/renderer/results/SystemSolutionPanels.vue';
import { useSystem } from '@/renderer/stores/workspace';
import FaultsState from '../FaultsState.vue';
import { useStandingRuns } from '../standing-runs';
import { useSyntheticYears } from '../synthetic-years';
import ModelCard from './ModelCard.vue';

const YEARS = [
  { value: null, label: 'On synthetic years' },
  ...[2000, 10_000, 100_000].map((value) => ({ value, label: `On ${formatNumber(value, 1)} years` })),
  { value: 0, label: 'On the record alone' },
];

const stored = useSystem();
const system = computed(() => stored.value.system);
const synthetic = useSyntheticYears();
const years = sessionRef<number | null>('years of system models', null);
const usable = computed(() => REPORTED_SYSTEM_MODELS.filter((model) => !modelFault(system.value, model)));

const { listed, standing } = useStandingRuns(stored.value);
const runs = computed(() => standing.data ?? []);
const isRunning = (model: SystemModel): boolean =>
  !!listed.data?.some((run) => run.model === model && run.state === 'running' && !run.steered);
const outdated = computed(() => standing.data?.length === 0 && listed.data?.some(({ stale }) => stale));

const solving = useWork(async (models: readonly SystemModel[]) => {
  for (const model of models.filter((own) => !isRunning(own))) {
    const options = { model, years: years.value ?? undefined, seed: synthetic.seed };
    await call('systemRuns.start', { systemId: stored.value.id, options });
  }
  await listed.refresh();
});

// By id, so that a score is never shown under a newer run's design.
const scores = useLiveWork(
  () => (runs.value.length ? runs.value.map(({ id }) => id) : null),
  async (_, { signal }) => {
    const options = scoringYears(runs.value.map(({ solution }) => solution!));
    const scored = runs.value.map(async (run) => {
      const design = advisedDesign(run.solution!);
      const input = design && { system: run.system, design, options };
      return [run.id, input && (await rememberedTask('scoreSystem', input, { signal }))] as const;
    });
    return new Map(await Promise.all(scored));
  },
);
const entries = computed(() =>
  runs.value.map(({ id, model, solution }) => ({
    name: SYSTEM_MODEL_LABELS[model],
    solution: solution!,
    scores: scores.data?.get(id) ?? null,
  })),
);

const picked = ref<SystemModel>();
const shown = computed(() => runs.value.find(({ model }) => model === picked.value) ?? runs.value.at(0));
const needsNone = computed(() => {
  const solution = runs.value.find(({ model }) => model === 'simulated')?.solution;
  const design =
    solution?.operated?.record.allMet && solution.operated.synthetic?.allMet && advisedDesign(solution);
  const capacities = choicesOf(system.value).flatMap(({ kind }, c) =>
    kind === 'capacity' && design ? design[c] : [],
  );
  return capacities.length > 0 && !capacities.some(Boolean);
});
</script>

<template>
  <PageLayout
    title="Models side by side"
    lead="One system, posed in three ways. Where the models disagree, look closer."
  >
    <template v-if="stored.draft === null" #actions>
      <SelectField v-model="years" label="Years to solve on" hide-label :options="YEARS" />
      <AppButton
        variant="primary"
        :icon="Play"
        :disabled="!usable.length"
        :busy="solving.busy || (usable.length > 0 && usable.every(isRunning))"
        @click="solving.run(usable)"
      >
        Solve by all models
      </AppButton>
    </template>

    <FaultsState v-if="stored.draft !== null" :stored />
    <template v-else>
      <template v-for="(work, i) in [solving, listed, standing]" :key="i">
        <WorkStatus v-if="work.error" :work />
      </template>
      <AppNotice v-if="!choicesOf(system).length" title="Nothing is to be chosen">
        The models can only check this system as it stands. On the schematic, set a reservoir's capacity, the
        top of a zone or the trigger of a restriction to “To be chosen”, and give its limits.
        <template #actions><AppButton small to="edit">Go to the schematic</AppButton></template>
      </AppNotice>
      <AppNotice v-if="outdated" tone="warn"
        >The system has changed since it was solved. Solve it again.</AppNotice
      >
      <div class="cards">
        <ModelCard
          v-for="model in REPORTED_SYSTEM_MODELS"
          :key="model"
          :stored
          :model
          :run="runs.find((run) => run.model === model)"
          :busy="isRunning(model)"
          @solve="solving.run([model])"
        />
      </div>
      <RunActivity :runs="listed.data ?? []" />
      <AppNotice v-if="needsNone" tone="good">
        No new reservoir is needed for today's demands. Whether one will be as they grow is another question.
        <template #actions><AppButton small to="timing">When to build</AppButton></template>
      </AppNotice>

      <template v-if="shown?.solution">
        <TablePanel :table="systemModelsTable(system, entries)" />
        <WorkStatus resumable :work="scores" label="Scoring each design under each model" />
        <AppTabs
          :model-value="shown.model"
          label="Each model's answer"
          :tabs="runs.map(({ model }) => ({ value: model, label: SYSTEM_MODEL_LABELS[model] }))"
          @update:model-value="picked = $event"
        >
          <p class="small muted">
            {{ SYSTEM_MODEL_QUESTIONS[shown.model] }}
            <RouterLink :to="runPath(shown)">See the stored run.</RouterLink>
          </p>
          <FindingNotice label="Verdict" :finding="systemSolutionFinding(shown.system, shown.solution)" />
          <SystemSolutionPanels :system="shown.system" :solution="shown.solution" />
        </AppTabs>
      </template>
    </template>
  </PageLayout>
</template>

<style scoped>
.cards {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(260px, 1fr));
  gap: var(--space-4);
}
</style>
