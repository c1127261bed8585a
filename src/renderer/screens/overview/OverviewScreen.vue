<script setup lang="ts">
import { Columns3, Save, Waves } from '@lucide/vue';
import { computed, ref, shallowRef } from 'vue';
import type { ModelName } from '@/contract/solution';
import type { Id } from '@/contract/workspace';
import { capacitiesFigure } from '@/report/charts/capacities';
import { ruleCurvesFigure } from '@/report/charts/storage';
import { compare } from '@/report/tables/comparison';
import { summaryTable } from '@/report/tables/designs';
import { verdict } from '@/report/tables/verdict';
import { nameList } from '@/report/tables/words';
import { call, useLiveWork, useQuery, useWork } from '@/renderer/client';
import {
  AppButton,
  AppNotice,
  ChartPanel,
  EmptyState,
  PageLayout,
  SelectField,
  WorkStatus,
} from '@/renderer/kit';
import { homePath } from '@/renderer/navigation';
import CheckWarnings from '@/renderer/results/CheckWarnings.vue';
import ComparisonTabs from '@/renderer/results/ComparisonTabs.vue';
import EntryTable from '@/renderer/results/EntryTable.vue';
import FindingNotice from '@/renderer/results/FindingNotice.vue';
import OptionalChart from '@/renderer/results/OptionalChart.vue';
import { MODEL_CHOICES, MOST_COMPARED, usualModel } from '@/renderer/results/runs';
import { sessionRef } from '@/renderer/results/session';
import { useProject, useWorkspace } from '@/renderer/stores/workspace';
import { loadAlternatives, loadNeeds, type Alternative, type Question } from './alternatives';
import ChooseAlternatives from './ChooseAlternatives.vue';
import SystemsSection from './SystemsSection.vue';

const project = useProject();
const workspace = useWorkspace();
const projectId = project.value.id;

const chosenIds = sessionRef<Id[]>(`overview ${projectId} scenarios`, []);
const chosenModel = sessionRef<ModelName | null>(`overview ${projectId} model`, null);
const chosenYardstick = sessionRef<Id>(`overview ${projectId} goals`, 0);
const choosing = ref(false);

const scenarios = computed(() => workspace.scenarios.filter((own) => own.projectId === projectId));
const systems = computed(() => workspace.systems.filter((own) => own.projectId === projectId));
const shown = computed(() => {
  const kept = chosenIds.value.flatMap((id) => scenarios.value.find((own) => own.id === id) ?? []);
  return kept.length ? kept : scenarios.value.slice(0, MOST_COMPARED);
});
const stored = useLiveWork(
  () => (shown.value.length ? shown.value.map(({ id, revision }) => ({ id, revision })) : null),
  (listed) => Promise.all(listed.map(({ id }) => call('scenarios.get', { id }))),
);
const latest = useQuery('runs.latest', () => ({ projectId }));

const model = computed<ModelName>({
  get: () => chosenModel.value ?? usualModel(stored.data?.map(({ scenario }) => scenario) ?? []),
  set: (value) => (chosenModel.value = value),
});
const yardstickId = computed<Id>({
  get: () => (shown.value.some(({ id }) => id === chosenYardstick.value) ? chosenYardstick.value : 0),
  set: (value) => (chosenYardstick.value = value),
});
const yardstick = computed(() => stored.data?.find(({ id }) => id === yardstickId.value)?.scenario ?? null);
const yardsticks = computed(() => [
  { value: 0, label: 'Each its own' },
  ...shown.value.map(({ id, name }) => ({ value: id, label: name })),
]);

const question = computed(
  () => stored.data && { model: model.value, yardstick: yardstick.value, sources: stored.data },
);
const answer = shallowRef<{ asked: Question; alternatives: readonly Alternative[] } | null>(null);
const solving = useLiveWork(
  () => question.value && latest.data && { asked: question.value, runs: latest.data },
  ({ asked, runs }, control) =>
    loadAlternatives(asked, runs, (all) => (answer.value = { asked, alternatives: all }), control),
);
/** An answer stays on show while a newly stored run replaces it, but not once the question has changed. */
const alternatives = computed(() =>
  answer.value?.asked === question.value ? answer.value?.alternatives : null,
);
const incomplete = computed(
  () => alternatives.value?.some(({ solution, fault }) => !solution && !fault) ?? true,
);
const needs = useLiveWork(() => question.value ?? null, loadNeeds);

const entries = computed(
  () => alternatives.value?.map((own, i) => ({ ...own, need: own.fault ? null : needs.data?.[i] })) ?? [],
);
const unstored = computed(() => entries.value.filter((own) => own.unstored));
const faulty = computed(() => entries.value.filter((own) => own.fault));
const faults = computed(() => Map.groupBy(compare(faulty.value).items, (_, i) => faulty.value[i].fault));
const finding = computed(() => verdict(entries.value));
const others = computed(() => scenarios.value.length - entries.value.length);
const table = computed(() => {
  const title = yardstick.value ? `Alternatives against the goals of ${yardstick.value.name}` : undefined;
  const summary = summaryTable(entries.value, title);
  const note = `Solved for this view and not stored as a run: ${unstored.value.length} of ${entries.value.length}.`;
  return unstored.value.length ? { ...summary, notes: [...(summary.notes ?? []), note] } : summary;
});

const storing = useWork(async (wanted: readonly Alternative[]) => {
  const options = { model: model.value };
  const runs = await Promise.all(wanted.map(({ scenarioId }) => call('runs.start', { scenarioId, options })));
  return Promise.all(runs.map(({ id }) => call('runs.wait', { id })));
});
</script>

<template>
  <PageLayout :title="project.name">
    <template v-if="scenarios.length" #actions>
      <SelectField v-model="model" class="inline" label="Model" :options="MODEL_CHOICES" />
      <SelectField
        v-if="shown.length > 1"
        v-model="yardstickId"
        class="inline"
        label="Goals"
        :options="yardsticks"
      />
      <AppButton v-if="scenarios.length > 1" :icon="Columns3" @click="choosing = true">
        {{ shown.length }} of {{ scenarios.length }}<span class="sr-only"> alternatives: choose</span>
      </AppButton>
      <AppButton v-if="unstored.length" :icon="Save" :busy="storing.busy" @click="storing.run(unstored)"
        >Store runs</AppButton
      >
    </template>

    <p v-if="project.notes" class="notes muted" :title="project.notes">{{ project.notes }}</p>
    <EmptyState
      v-if="!project.scenarioCount && !project.systemCount"
      title="Nothing to compare yet"
      :icon="Waves"
    >
      A flow record, a yearly demand and a reliability are enough for a first capacity.
      <template #actions
        ><AppButton variant="primary" :to="homePath(project)">Guided start</AppButton></template
      >
    </EmptyState>
    <template v-for="(work, i) in [stored, latest, storing]" :key="i">
      <WorkStatus v-if="work.error" :work />
    </template>
    <WorkStatus
      v-if="shown.length && incomplete"
      resumable
      :work="solving"
      label="Solving the alternatives"
    />

    <AppNotice v-for="[fault, whose] in faults" :key="fault" tone="warn" :title="nameList(whose)">{{
      fault
    }}</AppNotice>
    <template v-if="entries.length > faulty.length">
      <FindingNotice label="Verdict" :finding :brief="entries.length > 2 ? 2 : undefined" />
      <p v-if="others > 0" class="small muted">
        Not compared: {{ others }} more of the project's {{ scenarios.length }} scenarios.
      </p>
      <WorkStatus resumable :work="needs" label="Finding the storage that every goal takes" />
      <CheckWarnings :entries />
      <div class="glance" :class="{ roomy: entries.length <= 4 }">
        <EntryTable :table :entries />
        <div class="columns">
          <ChartPanel
            :figure="(theme) => capacitiesFigure(entries, theme)"
            :height="Math.max(240, 70 + 40 * entries.length)"
          />
          <OptionalChart :figure="(theme) => ruleCurvesFigure(entries, theme)" :height="260" />
        </div>
      </div>
    </template>
    <SystemsSection v-if="systems.length" :systems />
    <ComparisonTabs v-if="entries.length > faulty.length" :entries parameters />

    <ChooseAlternatives
      v-if="choosing"
      :scenarios
      :chosen="shown.map(({ id }) => id)"
      :most="MOST_COMPARED"
      @choose="chosenIds = $event"
      @close="choosing = false"
    />
  </PageLayout>
</template>

<style scoped>
.inline {
  flex-direction: row;
  align-items: center;
  gap: var(--space-2);
}
.inline :deep(select) {
  width: 210px;
}
.notes {
  display: -webkit-box;
  margin-block: -10px -4px;
  overflow: hidden;
  overflow-wrap: anywhere;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
}
.glance {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-4);
}
@media (min-width: 1400px) {
  .roomy {
    grid-template-columns: minmax(0, 2.1fr) minmax(0, 1fr);
    align-items: start;
  }
}
</style>
