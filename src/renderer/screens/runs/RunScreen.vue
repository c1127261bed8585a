<script setup lang="ts">
import { CircleHelp, Joystick, Play } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import { RouterLink, useRoute, useRouter } from 'vue-router';
import { MODEL_INFO } from '@/contract/catalogue';
import type { Run } from '@/contract/workspace';
import { convergenceFigure } from '@/report/charts/convergence';
import { releasesFigure } from '@/report/charts/releases';
import { storageFigure } from '@/report/charts/storage';
import { designsTable } from '@/report/tables/designs';
import { checkTable, reliabilitiesTable } from '@/report/tables/goals';
import { logTable } from '@/report/tables/methods';
import { parametersTable } from '@/report/tables/parameters';
import { simulationFinding } from '@/report/tables/simulation';
import { designFinding } from '@/report/tables/verdict';
import { methodLabel } from '@/report/tables/words';
import { call, useQuery } from '@/renderer/client';
import {
  AppButton,
  AppMenu,
  AppNotice,
  AppTabs,
  EmptyState,
  formatTime,
  NameDialog,
  PageLayout,
  PageSection,
  TablePanel,
} from '@/renderer/kit';
import { projectPath, scenarioPath } from '@/renderer/navigation';
import CarryOverButton from '@/renderer/results/CarryOverButton.vue';
import CheckWarnings from '@/renderer/results/CheckWarnings.vue';
import FindingNotice from '@/renderer/results/FindingNotice.vue';
import InfeasibilityPanel from '@/renderer/results/InfeasibilityPanel.vue';
import OptionalChart from '@/renderer/results/OptionalChart.vue';
import RecordStorageChart from '@/renderer/results/RecordStorageChart.vue';
import RunProgress from '@/renderer/results/RunProgress.vue';
import { capacitiesOf, entryOf, isOverturned, runPath } from '@/renderer/results/runs';
import SimulatedResult from '@/renderer/results/SimulatedResult.vue';
import SizingPanel from '@/renderer/results/SizingPanel.vue';
import { useToasts } from '@/renderer/stores/toasts';
import { useProject, useWorkspace } from '@/renderer/stores/workspace';
import { useRunActions } from './actions';
import RunBadges from './RunBadges.vue';
import RunFigures from './RunFigures.vue';
import RunReproduction from './RunReproduction.vue';

const TABLE_HEIGHT = 480;

const projectId = useProject().value.id;
const router = useRouter();
const toasts = useToasts();
const id = Number(useRoute().params.runId);
const listPath = projectPath(projectId, 'runs');
const { renaming, rename, menuOf } = useRunActions(() => router.push(listPath));

const query = useQuery('runs.get', () => ({ id }));
const run = computed(() => (query.data?.projectId === projectId ? query.data : null));
const workspace = useWorkspace();
watch(run, (shown) => shown && workspace.takeInHand(shown.scenarioId));
const solution = computed(() => run.value?.solution);
const entries = computed(() => (run.value ? [entryOf(run.value)] : []));

const tabs = computed(() => [
  ...(solution.value?.check
    ? [
        { value: 'design', label: 'Design' },
        { value: 'check', label: 'Check' },
      ]
    : []),
  ...(solution.value?.log.length ? [{ value: 'log', label: 'Log' }] : []),
  { value: 'inputs', label: 'Inputs and reproduction' },
]);
const chosenTab = ref('design');
const tab = computed({
  get: () => (tabs.value.some(({ value }) => value === chosenTab.value) ? chosenTab.value : 'inputs'),
  set: (value) => (chosenTab.value = value),
});

async function runAgain({ scenarioId, options }: Run): Promise<void> {
  const started = await toasts.attempt('The run was not started', () =>
    call('runs.start', { scenarioId, options }),
  );
  if (started) await router.push(runPath(started));
}
</script>

<template>
  <PageLayout v-if="run" :title="run.label">
    <template #lead>
      <RouterLink :to="scenarioPath(projectId, run.scenarioId, 'models')">{{ run.scenario.name }}</RouterLink>
      · {{ MODEL_INFO[run.model].label }} · {{ methodLabel(solution?.method ?? run.method) }} ·
      {{ formatTime(run.createdAt) }}
    </template>
    <template #actions>
      <RunBadges :run />
      <AppButton
        v-if="run.steered"
        :icon="Joystick"
        :to="`${scenarioPath(projectId, run.scenarioId, 'console')}?run=${id}`"
      >
        Open in the console
      </AppButton>
      <AppButton
        v-else-if="run.method !== 'given' && run.state !== 'running'"
        :icon="Play"
        @click="runAgain(run)"
      >
        {{ run.stale ? 'Run on the present scenario' : 'Run again' }}
      </AppButton>
      <AppMenu :items="menuOf(run)" label="Actions for this run" />
    </template>

    <RunProgress v-if="run.state === 'running' && !run.steered" :run />
    <AppNotice v-if="run.state === 'failed'" tone="bad" title="The run failed">{{ run.error }}</AppNotice>
    <AppNotice v-if="run.state === 'interrupted'" tone="warn" title="The run was interrupted">
      {{ run.error }}
    </AppNotice>
    <AppNotice v-if="run.stale" tone="warn"
      >The scenario has been edited since. Everything here is of the earlier version.</AppNotice
    >

    <template v-if="solution">
      <AppNotice v-if="solution.status === 'stopped'" tone="warn">
        {{
          solution.design
            ? 'The run was stopped early: its design is checked, but a better one may exist.'
            : 'The run was stopped before it had a design.'
        }}
      </AppNotice>
      <SimulatedResult v-if="solution.method === 'bisection'" :scenario="run.scenario" :solution>
        <InfeasibilityPanel
          v-if="solution.infeasibility?.mends.length"
          title="What would mend it"
          told
          :scenario="run.scenario"
          :infeasibility="solution.infeasibility"
        />
      </SimulatedResult>
      <InfeasibilityPanel
        v-else-if="solution.infeasibility"
        title="No feasible design"
        :one-year-of="run.scenarioId"
        :scenario="run.scenario"
        :infeasibility="solution.infeasibility"
      />
      <FindingNotice v-else-if="solution.check" label="Verdict" :finding="designFinding(entries)">
        <template v-if="isOverturned(solution)" #actions
          ><CarryOverButton :scenario-id="run.scenarioId"
        /></template>
      </FindingNotice>
      <CheckWarnings :entries />
      <FindingNotice
        v-if="entries[0].simulation"
        label="Simulation"
        :finding="simulationFinding(entries[0].simulation)"
      />
      <RunFigures :scenario="run.scenario" :solution />
      <RecordStorageChart
        v-if="solution.method !== 'bisection'"
        :scenario="run.scenario"
        :capacities="capacitiesOf(solution)"
      />
      <AppNotice v-if="solution.notes.length">
        <p v-for="note in solution.notes" :key="note">{{ note }}</p>
      </AppNotice>
    </template>

    <AppTabs v-model="tab" label="Details of the run" :tabs>
      <div v-if="tab === 'design' && solution" class="columns pairs">
        <OptionalChart :figure="(theme) => storageFigure(entries[0], theme)" :height="300" />
        <OptionalChart
          :figure="(theme) => releasesFigure([{ ...entries[0], name: 'Release' }], theme)"
          :height="300"
        />
        <TablePanel :table="{ ...designsTable(entries), title: 'Design' }" :max-height="TABLE_HEIGHT" />
        <SizingPanel
          v-if="solution.sizing"
          title="What binds"
          :scenario="run.scenario"
          :model="run.model"
          :sizing="solution.sizing"
        />
      </div>
      <template v-else-if="tab === 'check' && solution?.check">
        <TablePanel :table="checkTable(run.scenario, solution.check, solution)" :max-height="TABLE_HEIGHT" />
        <TablePanel :table="reliabilitiesTable(entries)" :max-height="TABLE_HEIGHT" />
        <PageSection v-if="solution.operated" title="What the operation takes for granted">
          <ul>
            <li v-for="sentence in solution.operated.assumptions" :key="sentence">{{ sentence }}</li>
          </ul>
        </PageSection>
      </template>
      <div v-else-if="tab === 'log' && solution" class="columns">
        <OptionalChart :figure="(theme) => convergenceFigure(entries, theme)" :height="340" />
        <TablePanel :table="logTable({ ...entries[0], solution })" :max-height="400" />
      </div>
      <div v-else class="columns top">
        <RunReproduction :run />
        <TablePanel :table="parametersTable([{ ...entries[0], name: run.scenario.name }])" />
      </div>
    </AppTabs>

    <NameDialog
      v-if="renaming"
      title="Rename the run"
      :name="renaming.label"
      :save="rename"
      @close="renaming = null"
    />
  </PageLayout>
  <PageLayout v-else-if="!query.busy" title="Run">
    <EmptyState title="This run cannot be shown" :icon="CircleHelp">
      {{ query.error?.message ?? 'It belongs to another project.' }}
      <template #actions><AppButton :to="listPath">All runs</AppButton></template>
    </EmptyState>
  </PageLayout>
</template>

<style scoped>
.pairs {
  grid-template-columns: repeat(auto-fit, minmax(min(max(420px, 34%), 100%), 1fr));
}
.top {
  align-items: start;
}
</style>
