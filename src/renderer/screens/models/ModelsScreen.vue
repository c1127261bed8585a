<script setup lang="ts">
import { Play, Scale } from '@lucide/vue';
import { computed, onMounted } from 'vue';
import { RouterLink, useRoute, useRouter } from 'vue-router';
import { MODEL_INFO } from '@/contract/catalogue';
import { formatList } from '@/contract/format';
import { MODELS } from '@/contract/solution';
import { agreement } from '@/report/tables/agreement';
import { summaryTable } from '@/report/tables/designs';
import { call, useQuery, useWork } from '@/renderer/client';
import { faultInWords } from '@/renderer/editing/pairing';
import { AppButton, EmptyState, PageLayout, WorkStatus } from '@/renderer/kit';
import { scenarioPath } from '@/renderer/navigation';
import CheckWarnings from '@/renderer/results/CheckWarnings.vue';
import ComparisonTabs from '@/renderer/results/ComparisonTabs.vue';
import EntryTable from '@/renderer/results/EntryTable.vue';
import FindingNotice from '@/renderer/results/FindingNotice.vue';
import InfeasibilityPanel from '@/renderer/results/InfeasibilityPanel.vue';
import RunActivity from '@/renderer/results/RunActivity.vue';
import { entryOf, isReference, modelsFor, useFullRuns } from '@/renderer/results/runs';
import SizingPanel from '@/renderer/results/SizingPanel.vue';
import { useScenario } from '@/renderer/stores/workspace';
import CrossScores from './CrossScores.vue';
import ReliabilityCost from './ReliabilityCost.vue';

const RECENT_RUNS = 12;

const stored = useScenario();
const { id: scenarioId, projectId } = stored.value;
const scenario = computed(() => stored.value.scenario);
const models = computed(() => modelsFor(scenario.value));
const unavailable = computed(() => MODELS.filter((model) => !models.value.includes(model)));

const recent = useQuery('runs.list', () => ({ projectId, scenarioId, steered: false, limit: RECENT_RUNS }));
const latest = useQuery('runs.latest', () => ({ projectId }));
const candidates = useFullRuns(() => {
  if (!latest.data || !recent.data) return null;
  const all = [...latest.data, ...recent.data.runs].filter(
    (run) => run.scenarioId === scenarioId && run.state === 'done' && !run.stale,
  );
  return [...new Map(all.map((run) => [run.id, run])).values()];
});

const runs = computed(() =>
  models.value.flatMap(
    (model) => candidates.data?.find((run) => run.model === model && isReference(run)) ?? [],
  ),
);
const entries = computed(() => runs.value.map((run) => entryOf(run, MODEL_INFO[run.model].label)));
const designed = computed(() => entries.value.some(({ solution }) => solution?.design));
/** The simulated model's releases are means, and no plan that another model could score. */
const plans = computed(() =>
  entries.value.flatMap(({ name, solution }) =>
    solution?.design && solution.model !== 'simulated' ? [{ name, design: solution.design }] : [],
  ),
);
const infeasible = computed(() => {
  const explained = entries.value.flatMap(({ name, solution }) =>
    solution?.infeasibility ? [{ name, why: solution.infeasibility, model: solution.model }] : [],
  );
  // Models can share a conflict and still need different changes, since only one enforces the supply target.
  const alike = Map.groupBy(explained, ({ why }) => JSON.stringify([why.message, why.mends]));
  return [...alike.values()].map((same) => ({
    title: `No feasible design: ${formatList(same.map(({ name }) => name))}`,
    why: same[0].why,
    oneYear: same[0].model !== 'simulated',
  }));
});
const running = computed(() => recent.data?.runs.some(({ state }) => state === 'running'));
const outdated = computed(() => recent.data?.runs.some(({ stale }) => stale));
const action = computed(
  () => ['Solve', 'Solve by both models'][models.value.length - 1] ?? 'Solve by all models',
);

const solving = useWork(async () => {
  for (const model of models.value) await call('runs.start', { scenarioId, options: { model } });
  await recent.refresh();
});

const route = useRoute();
const router = useRouter();
onMounted(async () => {
  if (!route.query.solve) return;
  await router.replace({ query: {} });
  await solving.run(null);
});
</script>

<template>
  <PageLayout
    title="Models side by side"
    lead="One scenario, posed in different ways. Where the models disagree, look closer."
  >
    <template #actions>
      <AppButton v-if="!scenario.demand" :to="scenarioPath(projectId, scenarioId, 'models/frontier')"
        >Capacity against reliability</AppButton
      >
      <AppButton variant="primary" :icon="Play" :busy="solving.busy || running" @click="solving.run(null)">
        {{ action }}
      </AppButton>
    </template>

    <template v-for="(work, i) in [solving, recent, latest, candidates]" :key="i">
      <WorkStatus v-if="work.error" :work />
    </template>
    <RunActivity :runs="recent.data?.runs ?? []" />

    <template v-if="entries.length">
      <FindingNotice label="Agreement" :finding="agreement(entries)" />
      <CheckWarnings :entries />
      <EntryTable v-if="designed" :table="summaryTable(entries, 'Designs and goals')" :entries />
      <InfeasibilityPanel
        v-for="{ title, why, oneYear } in infeasible"
        :key="title"
        :title
        :scenario
        :infeasibility="why"
        :one-year-of="oneYear ? scenarioId : undefined"
      />
      <CrossScores v-if="plans.length > 1" :scenario :designs="plans" />
      <ComparisonTabs v-if="designed" :entries />
      <ReliabilityCost v-if="scenario.demand && models.includes('chance')" :scenario :entries />
      <div class="columns">
        <template v-for="{ id, model, solution } in runs" :key="id">
          <SizingPanel
            v-if="solution?.sizing"
            :title="`What binds: ${MODEL_INFO[model].label}`"
            :scenario
            :model
            :sizing="solution.sizing"
          />
        </template>
      </div>
    </template>
    <EmptyState
      v-else-if="candidates.data && !running"
      :title="outdated ? 'The scenario has changed since it was solved' : 'Not solved yet'"
      :icon="Scale"
    >
      Press “{{ action }}” to see the designs, their reliabilities and what sizes the reservoir.
    </EmptyState>

    <details class="small muted" :open="!entries.length || models.length < 2">
      <summary>What each model asks</summary>
      <dl>
        <template v-for="model in MODELS" :key="model">
          <dt>
            {{ MODEL_INFO[model].label
            }}{{ MODEL_INFO[model].equation && `, ${MODEL_INFO[model].equation} in the paper` }}
          </dt>
          <dd>
            {{ MODEL_INFO[model].help }}
            <template v-if="unavailable.includes(model)">
              <template v-if="model === 'chance'">{{ faultInWords(scenario, model) }}</template>
              <RouterLink v-else :to="`${scenarioPath(projectId, scenarioId)}?section=costs`"
                >Give its prices to include it.</RouterLink
              >
            </template>
          </dd>
        </template>
      </dl>
    </details>
  </PageLayout>
</template>

<style scoped>
summary {
  cursor: pointer;
}
dl {
  max-width: 110ch;
}
dt {
  margin-top: var(--space-2);
  color: var(--text);
  font-weight: 600;
}
</style>
