<script setup lang="ts">
import { ClipboardCheck, Save } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import type { Design } from '@/contract/check';
import { capitalised } from '@/contract/format';
import {
  DEMAND_DISTRIBUTIONS,
  INFLOW_DISTRIBUTIONS,
  type Demand,
  type Inflow,
  type Scenario,
} from '@/contract/scenario';
import { volumeFactor } from '@/contract/units';
import type { Id, RunSummary } from '@/contract/workspace';
import type { Entry } from '@/report/tables/comparison';
import { goalsTable } from '@/report/tables/goals';
import { designFinding } from '@/report/tables/verdict';
import { call, runTask, useLiveWork, useQuery } from '@/renderer/client';
import type { TaskControl } from '@/renderer/client/connection';
import {
  AppButton,
  EmptyState,
  NameDialog,
  PageLayout,
  PageSection,
  SegmentedField,
  SelectField,
  TablePanel,
  WorkStatus,
  type Choice,
} from '@/renderer/kit';
import CheckWarnings from '@/renderer/results/CheckWarnings.vue';
import ComparisonTabs from '@/renderer/results/ComparisonTabs.vue';
import FindingNotice from '@/renderer/results/FindingNotice.vue';
import RecordStorageChart from '@/renderer/results/RecordStorageChart.vue';
import { modelsFor, runPath, suitsCarryOver } from '@/renderer/results/runs';
import { sessionRef } from '@/renderer/results/session';
import { useToasts } from '@/renderer/stores/toasts';
import { useScenario, useWorkspace } from '@/renderer/stores/workspace';
import DesignFields from './DesignFields.vue';
import { keepsCorrelation, underDistributions } from './distribution';

const OPERATIONS = [
  { value: false, label: 'As needed' },
  { value: true, label: 'By a fixed plan' },
];

const stored = useScenario();
const router = useRouter();
const toasts = useToasts();
const { id: scenarioId, projectId } = stored.value;
const scenario = computed(() => stored.value.scenario);

/** What was typed is kept for one unit and one number of periods: under others it would mean something else. */
const typed = computed(() => {
  const { capacity, periods, unit } = scenario.value;
  const blank = [capacity.min === capacity.max ? capacity.max : null, ...periods.map(() => null)];
  return {
    values: sessionRef<readonly (number | null)[]>(`design ${scenarioId} ${unit} ${periods.length}`, blank),
  };
});
const planned = sessionRef(`design ${scenarioId} planned`, !suitsCarryOver(scenario.value));
const design = computed<Design | null>(() => {
  // The simulated model takes the capacity alone.
  const values = typed.value.values.value.map((value, i) => (i && !planned.value ? 0 : value));
  const [capacity, ...releases] = values.filter((value) => value !== null);
  return values.includes(null) ? null : { capacity, releases };
});

const listed = useQuery('runs.list', () => ({ projectId, limit: 100 }));
const sources = computed(
  () =>
    listed.data?.runs
      .filter((run) => run.design?.releases.length === scenario.value.periods.length)
      .toSorted((a, b) => Number(b.scenarioId === scenarioId) - Number(a.scenarioId === scenarioId)) ?? [],
);
const sourceId = ref<Id>(0);
const linkedId = Number(useRoute().query.run);
const linked = useLiveWork(
  () => linkedId || null,
  (id) => call('runs.get', { id }),
);

function fillFrom(run?: RunSummary | null): void {
  if (run?.design?.releases.length !== scenario.value.periods.length) return;
  const factor = volumeFactor(run.unit, scenario.value.unit);
  planned.value = run.model !== 'simulated';
  // Nine digits keep a design that sits exactly on a goal on the right side of it.
  typed.value.values.value = [run.design.capacity, ...run.design.releases].map((x) =>
    Number((x * factor).toPrecision(9)),
  );
}
watch(() => linked.data, fillFrom);
watch(sourceId, (id) => fillFrom(sources.value.find((run) => run.id === id)));

const workspace = useWorkspace();
const sourceChoices = computed(() => [
  { value: 0, label: 'Start from a run…' },
  ...sources.value.map(({ id, label, stale, scenarioId: owner }) => ({
    value: id,
    label:
      owner === scenarioId
        ? `${label}${stale ? ', earlier version' : ''}`
        : `${workspace.scenarios.find((own) => own.id === owner)?.name ?? ''} · ${label}`,
  })),
]);

const demandFamily = ref(scenario.value.demand?.distribution);
const inflowFamily = ref<Inflow['distribution']>(scenario.value.inflow.distribution);
function families<T extends string>(all: readonly T[], own: Demand | Inflow): Choice<T>[] {
  return all
    .filter((value) => value !== 'observed' || own.years)
    .map((value) => ({
      value,
      label: `${capitalised(value)}${value === own.distribution ? ' (as given)' : ''}`,
    }));
}
const varied = computed(() => {
  const { demand, inflow } = scenario.value;
  if (demandFamily.value === demand?.distribution && inflowFamily.value === inflow.distribution) return null;
  return underDistributions(scenario.value, demandFamily.value, inflowFamily.value);
});

async function checkUnder(
  { planned: byPlan, ...input }: { scenario: Scenario; design: Design; planned: boolean },
  control: TaskControl,
): Promise<Entry> {
  const { scenario: own, design: given } = input;
  const name = `${own === scenario.value ? 'As given' : 'Varied'}: ${own.demand?.distribution ?? 'fixed'} demand, ${own.inflow.distribution} inflow`;
  if (!byPlan) {
    const solution = await runTask('assess', { ...input, options: { model: 'simulated' } }, control);
    return { name, scenario: own, solution };
  }
  const check = await runTask('check', input, control);
  return { name, scenario: own, solution: null, checked: { design: given, check } };
}
const LIVE = { debounce: 200, keep: true };
const asGiven = useLiveWork(
  () => design.value && { scenario: scenario.value, design: design.value, planned: planned.value },
  checkUnder,
  LIVE,
);
const asVaried = useLiveWork(
  () =>
    design.value && varied.value && { scenario: varied.value, design: design.value, planned: planned.value },
  checkUnder,
  LIVE,
);
const entries = computed(() =>
  asGiven.data ? [asGiven.data, ...(asVaried.data ? [asVaried.data] : [])] : [],
);
/** An answer stays on show, dimmed, while the next is found. */
const current = computed(() => !asGiven.busy && !asVaried.busy);

const naming = ref(false);
async function store(label: string): Promise<void> {
  if (!design.value) return;
  const priced = modelsFor(scenario.value).find((own) => own !== 'chance' && own !== 'simulated');
  const model = planned.value ? (priced ?? 'chance') : 'simulated';
  const run = await call('runs.addDesign', { scenarioId, label, model, design: design.value });
  toasts.show(`“${label}” is stored as a run.`, { label: 'Open', run: () => router.push(runPath(run)) });
}
</script>

<template>
  <PageLayout
    title="Check a design"
    lead="For an existing reservoir, or a plan from elsewhere: how reliable is it?"
  >
    <template #actions>
      <AppButton :icon="Save" :disabled="!design" @click="naming = true">Store as a run</AppButton>
    </template>

    <PageSection
      title="Design"
      lead="Type it in, or paste a row or column from a spreadsheet. The scenario's limits stand below each field."
    >
      <template #actions>
        <SelectField
          v-if="sources.length"
          v-model="sourceId"
          class="source"
          label="Start from a run"
          hide-label
          :options="sourceChoices"
        />
      </template>
      <SegmentedField
        v-model="planned"
        label="Water is released"
        help="As needed: each period gets its demand while there is water, year after year. A fixed plan is checked over one year as well, as the paper's models do."
        :options="OPERATIONS"
      />
      <DesignFields v-model="typed.values.value" :scenario :planned />
      <div class="fields">
        <SelectField
          v-if="scenario.demand && demandFamily"
          v-model="demandFamily"
          label="Also check with demand"
          :options="families(DEMAND_DISTRIBUTIONS, scenario.demand)"
        />
        <SelectField
          v-model="inflowFamily"
          label="Also check with inflow"
          :options="families(INFLOW_DISTRIBUTIONS, scenario.inflow)"
        />
        <p v-if="varied" class="small muted kept">
          Means and standard deviations stay as they are{{
            !demandFamily || keepsCorrelation(demandFamily)
              ? '.'
              : '; this distribution cannot keep the correlations of demand.'
          }}
        </p>
      </div>
    </PageSection>

    <template v-for="(work, i) in [linked, asGiven, asVaried]" :key="i">
      <WorkStatus v-if="work.error || (work.busy && !work.data)" :work label="Checking" />
    </template>
    <div v-if="entries.length" class="stack result" :class="{ outdated: !current }" :aria-busy="!current">
      <FindingNotice label="Verdict" :finding="designFinding(entries)" />
      <CheckWarnings :entries />
      <div class="columns">
        <TablePanel :table="goalsTable(entries)" />
        <RecordStorageChart v-if="design" :scenario :capacities="[design.capacity]" />
      </div>
      <ComparisonTabs :entries />
    </div>
    <EmptyState v-else-if="!design" title="No design yet" :icon="ClipboardCheck">
      The check appears as soon as
      {{ planned ? 'the capacity and every release are' : 'the capacity is' }} filled in.
    </EmptyState>

    <NameDialog
      v-if="naming"
      title="Store the design as a run"
      name="Typed-in design"
      :save="store"
      @close="naming = false"
    />
  </PageLayout>
</template>

<style scoped>
.source {
  width: 260px;
}
.kept {
  grid-column: span 3;
  align-self: end;
}
.result {
  gap: var(--space-4);
}
.outdated {
  opacity: 0.5;
  transition: opacity 0.2s 0.4s;
}
</style>
