<script setup lang="ts">
import { FileText, Save } from '@lucide/vue';
import { computed, ref, useTemplateRef, watch } from 'vue';
import { RouterLink, useRoute, useRouter } from 'vue-router';
import { formatList, formatTyped } from '@/contract/format';
import { unitLabel, VOLUME_UNITS } from '@/contract/units';
import { call, runTask, useLiveWork, useWork } from '@/renderer/client';
import { failingYearsText } from '@/renderer/editing/failing-years';
import { AppButton, PageLayout, PageSection, SelectField, TextField, WorkStatus } from '@/renderer/kit';
import { useAlternativeActions } from '@/renderer/manage/alternative-actions';
import { projectPath } from '@/renderer/navigation';
import { runPath } from '@/renderer/results/runs';
import { rememberedTask, sessionRef } from '@/renderer/results/session';
import SimulatedResult from '@/renderer/results/SimulatedResult.vue';
import { useProject, useWorkspace } from '@/renderer/stores/workspace';
import { useImporting } from '../records/importing';
import { useProjectUnit } from '../records/project-unit';
import RecordView from '../records/RecordView.vue';
import WarningList from '../records/WarningList.vue';
import { NO_ANSWERS, readDemand, readReliability, requestOf, type Answers } from './answers';
import SiteFields from './SiteFields.vue';
import { useStartSource } from './source';
import SourceChoice from './SourceChoice.vue';

const TYPING_MS = 300;
const OPTIONS = { model: 'simulated' } as const;
const UNITS = VOLUME_UNITS.map((value) => ({ value, label: unitLabel(value) }));
const SITE_WORDS: Partial<Record<keyof Answers, string>> = {
  deadStorage: 'dead storage',
  floodSpace: 'flood space',
  evaporation: 'evaporation',
  pattern: 'a pattern of demand',
  scale: 'a share of the flow',
  firstYear: 'a first year',
  lastYear: 'a last year',
  yearStart: 'the start of the year',
  hurst: 'long memory',
};

const projectId = useProject().value.id;
const route = useRoute();
const router = useRouter();
const workspace = useWorkspace();
const actions = useAlternativeActions();
const start = useStartSource(projectId);
const importing = useImporting();
const unit = useProjectUnit();
const answers = sessionRef<Answers>(`start ${projectId} answers`, NO_ANSWERS);
const mistyped = ref(false);

const request = computed(() =>
  start.source && !mistyped.value
    ? requestOf(answers.value, { source: start.source, unit: unit.value })
    : null,
);
const sizing = useLiveWork(
  () => request.value,
  async (own, control) => {
    const sized = await runTask('size', own, control);
    const solution = await rememberedTask('solve', { scenario: sized.scenario, options: OPTIONS }, control);
    return { ...sized, solution };
  },
  { debounce: TYPING_MS, keep: true },
);
const current = computed(() => (sizing.busy ? null : sizing.data));

const demandHint = computed(() => {
  if (!current.value) return 'A volume, or a share of the mean flow: 60%.';
  const { demand, meanInflow } = current.value;
  return `${formatTyped(demand, 4)} ${unitLabel(unit.value)}, ${formatTyped((100 * demand) / meanInflow, 3)}% of the mean flow (${formatTyped(meanInflow, 4)}).`;
});
const reliability = computed(() => readReliability(answers.value.reliability));
const siteSummary = computed(() => {
  const given = Object.entries(SITE_WORDS).filter(
    ([key]) => answers.value[key as keyof Answers] !== undefined,
  );
  if (mistyped.value) return 'A figure in here needs mending';
  return given.length
    ? `Given as well: ${formatList(given.map(([, words]) => words))}`
    : 'Evaporation, dead storage, flood space and more, if you have them';
});

const form = useTemplateRef('form');
watch(form, (shown) => shown?.querySelector<HTMLElement>('.demand input')?.focus());

const keeping = useWork(async (onward: 'run' | 'report') => {
  const { scenario } = current.value!;
  const name = actions.unusedName(String(route.query.name ?? scenario.name));
  await start.keep();
  const { id: scenarioId } = await call('scenarios.create', { projectId, scenario: { ...scenario, name } });
  const run = await call('runs.start', { scenarioId, options: OPTIONS });
  await Promise.all([call('runs.wait', { id: run.id }), workspace.scenarioList.refresh()]);
  workspace.takeInHand(scenarioId);
  await router.push(onward === 'run' ? runPath(run) : projectPath(projectId, 'report'));
});
</script>

<template>
  <PageLayout title="Guided start" lead="A flow record, a yearly demand and a reliability give a capacity.">
    <template v-if="start.source || keeping.busy" #actions>
      <AppButton :icon="Save" :disabled="!current || keeping.busy" @click="keeping.run('run')"
        >Keep as a scenario</AppButton
      >
      <AppButton
        variant="primary"
        :icon="FileText"
        :disabled="!current"
        :busy="keeping.busy"
        @click="keeping.run('report')"
        >Keep and report</AppButton
      >
    </template>

    <WorkStatus v-if="keeping.busy" :work="keeping" label="Storing the record, the scenario and its run" />
    <SourceChoice v-else-if="!start.source" :start />
    <template v-else>
      <WorkStatus :work="keeping" />
      <PageSection>
        <div ref="form" class="questions">
          <div class="record">
            <TextField v-if="start.file" v-model="importing.name" label="Name of the river" />
            <template v-else>
              <span class="small muted">Record</span>
              <strong class="truncate" :title="start.source.name">{{ start.source.name }}</strong>
            </template>
            <span class="small">
              <template v-if="start.file"
                ><RouterLink :to="projectPath(projectId, 'records/import')">How it was read</RouterLink> ·
              </template>
              <a href="#" @click.prevent="start.choose(null)">Another record</a>
            </span>
          </div>
          <TextField
            :model-value="answers.demand"
            class="demand"
            label="Yearly demand"
            :hint="demandHint"
            :error="readDemand(answers.demand).fault"
            @update:model-value="answers = { ...answers, demand: $event }"
          />
          <SelectField v-model="unit" label="Unit" :options="UNITS" />
          <TextField
            :model-value="answers.reliability"
            label="Reliability"
            :hint="failingYearsText(reliability.value) ?? 'The share of years with no shortage: 95%.'"
            :error="reliability.fault"
            @update:model-value="answers = { ...answers, reliability: $event }"
          />
        </div>
        <details>
          <summary class="small">{{ siteSummary }}</summary>
          <SiteFields v-model="answers" v-model:faulty="mistyped" class="site" :unit="unitLabel(unit)" />
        </details>
      </PageSection>

      <WorkStatus
        v-if="!sizing.data || sizing.progress"
        resumable
        :work="sizing"
        label="Sizing the reservoir"
      />
      <div
        v-if="sizing.data"
        class="stack result"
        :class="{ outdated: sizing.busy }"
        :aria-busy="sizing.busy"
      >
        <SimulatedResult :scenario="sizing.data.scenario" :solution="sizing.data.solution">
          <WarningList :warnings="start.source.record.warnings" />
        </SimulatedResult>
      </div>
      <RecordView v-else-if="!sizing.busy" :record="start.source.record" />
    </template>
  </PageLayout>
</template>

<style scoped>
.questions {
  display: grid;
  grid-template-columns: minmax(0, 4fr) minmax(0, 5fr) 100px minmax(0, 5fr);
  align-items: start;
  gap: var(--space-3);
}
.record {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 3px;
}
.record strong {
  line-height: var(--control-height);
}
summary {
  width: fit-content;
  color: var(--accent);
  cursor: pointer;
}
.result {
  gap: var(--space-4);
}
.site {
  margin-top: var(--space-3);
}
</style>
