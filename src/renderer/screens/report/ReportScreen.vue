<script setup lang="ts">
import { ChevronDown, FileDown, FileText, Printer } from '@lucide/vue';
import { computed, ref, useTemplateRef } from 'vue';
import { formatList } from '@/contract/format';
import { REPORT_LIMITS } from '@/contract/report';
import { useQuery, useWork } from '@/renderer/client';
import {
  AppButton,
  AppMenu,
  AppNotice,
  AppTabs,
  EmptyState,
  PageLayout,
  PageSection,
  SegmentedField,
  TextField,
  WorkStatus,
  type MenuItem,
} from '@/renderer/kit';
import { useToasts } from '@/renderer/stores/toasts';
import { useProject } from '@/renderer/stores/workspace';
import ContentsForm from './ContentsForm.vue';
import { useDraft } from './draft';
import ReportPreview from './ReportPreview.vue';
import { save, type Format } from './save';
import { useSelection, type Item } from './selection';
import { useSettings } from './settings';

const TABS = [
  { value: 'contents', label: 'Contents' },
  { value: 'title', label: 'Title block' },
];
const PAPERS = [
  { value: 'a4', label: 'A4' },
  { value: 'letter', label: 'Letter' },
] as const;
const LINES = [
  ['title', 'Title'],
  ['project', 'Project'],
  ['client', 'Client'],
  ['reference', 'Reference'],
  ['author', 'Prepared by'],
  ['checker', 'Checked by'],
  ['date', 'Date'],
] as const;
const MOST_NAMED = 4;

const project = useProject();
const toasts = useToasts();
const info = useQuery('app.info', () => ({}));
const form = useSettings(project.value);
const selection = useSelection(project.value.id);
const tab = ref('contents');
const preview = useTemplateRef('preview');

const failedQuery = computed(() => selection.queries.find(({ error }) => error));
const included = computed(() => (selection.ready ? selection.candidates : []).filter((one) => one.included));
const unsolved = computed(() => included.value.filter(({ runIds }) => !runIds.length));
const unsolvedText = computed(() => {
  const { length } = unsolved.value;
  return length > MOST_NAMED ? `${length} alternatives` : formatList(unsolved.value.map(({ name }) => name));
});
const candidates = computed(() => included.value.filter(({ runIds }) => runIds.length));
const chosen = (items: readonly Item[]): Item[] =>
  (selection.ready ? items : []).filter((one) => one.included);
const contents = computed(() => ({
  candidates: candidates.value,
  systems: chosen(selection.systems),
  studies: chosen(selection.studies),
}));
const empty = computed(() => Object.values(contents.value).every(({ length }) => !length));
const excess = computed(() => {
  const { systems, studies } = contents.value;
  return (
    Math.max(candidates.value.length, systems.length) > REPORT_LIMITS.alternatives ||
    candidates.value.flatMap(({ runIds }) => runIds).length > REPORT_LIMITS.runs ||
    studies.length > REPORT_LIMITS.studies
  );
});
const { work, current } = useDraft(() =>
  form.valid && !empty.value && !excess.value ? { settings: form.valid, ...contents.value } : null,
);

const obstacle = computed(() => {
  if (form.faults.sections) return 'Choose at least one section.';
  if (Object.keys(form.faults).length) return 'Mend the marked field of the title block.';
  if (excess.value) {
    return `A report holds at most ${REPORT_LIMITS.alternatives} alternatives, ${REPORT_LIMITS.runs} runs and ${REPORT_LIMITS.studies} studies. Choose fewer.`;
  }
  if (!selection.ready || !empty.value) return null;
  return included.value.length
    ? 'A report is made from runs. Solve an alternative first.'
    : 'Choose at least one alternative or study.';
});

const saving = useWork<Format, void>(async (format, control) => {
  if (current.value) await save(current.value, format, control);
});
const exports = computed<MenuItem[]>(() => {
  const chartless = !current.value?.html.includes('<figure>');
  const item = (format: Format, label: string): MenuItem => ({ label, run: () => saving.run(format) });
  return [
    item('html', 'Report as one HTML file'),
    { ...item('xlsx', 'Tables as a workbook (xlsx)'), separated: true },
    item('csv', 'Tables as CSV (zip)'),
    { ...item('svg', 'Charts as SVG (zip)'), separated: true, disabled: chartless },
    { ...item('png', 'Charts as PNG (zip)'), disabled: chartless },
  ];
});

function savePdf(): void {
  if (info.data?.host === 'electron') return void saving.run('pdf');
  toasts.show('Choose “Save as PDF” as the destination in the print dialog.');
  // The dialog halts the page, so the advice has to be drawn first.
  requestAnimationFrame(() => setTimeout(() => preview.value?.print()));
}
</script>

<template>
  <PageLayout
    title="Report"
    lead="The preview is one long sheet. Page breaks and numbers are added in print."
  >
    <template #actions>
      <SegmentedField v-model="form.draft.paper" label="Paper size" :options="PAPERS" hide-label />
      <AppMenu :items="exports">
        <AppButton :disabled="!current">Export <ChevronDown /></AppButton>
      </AppMenu>
      <AppButton :icon="Printer" :disabled="!current" @click="preview?.print()">Print</AppButton>
      <AppButton variant="primary" :icon="FileDown" :disabled="!current" @click="savePdf"
        >Save as PDF</AppButton
      >
    </template>

    <div class="stack sheet">
      <WorkStatus v-if="failedQuery" :work="failedQuery" />
      <WorkStatus :work="selection.solving" label="Solving" />
      <WorkStatus :work="saving" label="Making the file" />
      <AppNotice v-if="unsolved.length && !selection.solving.busy" tone="warn">
        Left out of the report, with no up-to-date run: {{ unsolvedText }}.
        <template #actions>
          <AppButton small @click="selection.solving.run(unsolved.map(({ id }) => id))">Solve now</AppButton>
        </template>
      </AppNotice>
      <AppNotice v-if="work.data?.faulty.length" tone="warn">
        Left out of the report, with faults in the schematic: {{ formatList(work.data.faulty) }}.
      </AppNotice>
      <EmptyState v-if="obstacle" title="Nothing to show yet" :icon="FileText">{{ obstacle }}</EmptyState>
      <template v-else>
        <ReportPreview v-if="work.data" ref="preview" :html="work.data.html" />
        <div class="status">
          <WorkStatus :work label="Writing the report" />
          <p v-if="form.valid && !empty && !work.busy && !work.error && !current" class="row small">
            The preview was cancelled.
            <AppButton small @click="work.refresh()">Bring it up to date</AppButton>
          </p>
        </div>
      </template>
    </div>

    <template #aside>
      <PageSection>
        <AppTabs v-model="tab" label="Settings of the report" :tabs="TABS">
          <ContentsForm v-if="tab === 'contents'" v-model:sections="form.draft.sections" :selection />
          <template v-else>
            <TextField
              v-for="[key, label] in LINES"
              :key
              v-model="form.draft[key]"
              :label
              :error="form.faults[key]"
            />
            <TextField
              v-model="form.draft.remarks"
              label="Remarks"
              hint="Your own words, printed ahead of the summary."
              :rows="5"
              :error="form.faults.remarks"
            />
          </template>
        </AppTabs>
      </PageSection>
    </template>
  </PageLayout>
</template>

<style scoped>
.sheet {
  height: max(420px, 100vh - 104px);
}
.status {
  min-height: var(--control-height);
}
</style>
