<script setup lang="ts">
import { ref } from 'vue';
import { MODEL_INFO } from '@/contract/catalogue';
import { REPORT_SECTIONS, SECTION_TITLES, type ReportSection } from '@/contract/report';
import { AppButton, CheckboxField, SelectField } from '@/renderer/kit';
import RunsDialog from './RunsDialog.vue';
import type { Candidate, Selection } from './selection';

defineProps<{ selection: Selection }>();
const sections = defineModel<ReportSection[]>('sections', { required: true });

const SECTION_HELP: Readonly<Partial<Record<ReportSection, string>>> = {
  record: 'Printed where a scenario carries the record that it was fitted to.',
  frontiers:
    'The least capacity for each supply reliability. It takes many solves, so it is slow with many periods.',
  simulations: 'Printed where a simulation has been saved with one of the chosen runs.',
};
const choosing = ref<Candidate | null>(null);

function toggle(section: ReportSection, wanted: boolean): void {
  sections.value = REPORT_SECTIONS.filter((one) => (one === section ? wanted : sections.value.includes(one)));
}

const runsText = ({ runIds: { length } }: Candidate): string =>
  `${length || 'No'} run${length === 1 ? '' : 's'}`;
</script>

<template>
  <fieldset>
    <legend class="small muted">Alternatives</legend>
    <div v-for="candidate in selection.candidates" :key="candidate.id" class="alternative">
      <CheckboxField
        :label="candidate.name"
        :model-value="candidate.included"
        @update:model-value="selection.include(candidate.id, $event)"
      />
      <AppButton
        small
        :label="`${runsText(candidate)} of ${candidate.name}: choose`"
        @click="choosing = candidate"
      >
        {{ runsText(candidate) }}
      </AppButton>
    </div>
    <CheckboxField
      v-for="{ id, name, included } in selection.systems"
      :key="id"
      :label="name"
      :model-value="included"
      @update:model-value="selection.include(id, $event)"
    />
  </fieldset>
  <fieldset v-if="selection.studies.length">
    <legend class="small muted">Studies</legend>
    <CheckboxField
      v-for="{ id, name, included } in selection.studies"
      :key="id"
      :label="name"
      :model-value="included"
      @update:model-value="selection.includeStudy(id, $event)"
    />
  </fieldset>
  <SelectField
    v-if="selection.models.length > 1"
    label="Model to compare by"
    help="Its run stands for each alternative in the summary, unless you have chosen that alternative's runs yourself."
    :model-value="selection.model"
    :options="selection.models.map((value) => ({ value, label: MODEL_INFO[value].label }))"
    @update:model-value="selection.chooseModel"
  />
  <fieldset>
    <legend class="small muted">Sections</legend>
    <CheckboxField
      v-for="section in REPORT_SECTIONS"
      :key="section"
      :label="SECTION_TITLES[section]"
      :help="SECTION_HELP[section]"
      :model-value="sections.includes(section)"
      @update:model-value="toggle(section, $event)"
    />
  </fieldset>
  <RunsDialog
    v-if="choosing"
    :candidate="choosing"
    @choose="selection.chooseRuns(choosing.id, $event)"
    @close="choosing = null"
  />
</template>

<style scoped>
fieldset {
  display: grid;
  gap: var(--space-1);
  min-width: 0;
  padding: 0;
  border: 0;
}
legend {
  margin-bottom: var(--space-1);
  padding: 0;
  font-weight: 500;
}
.alternative {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  align-items: center;
  gap: var(--space-2);
  overflow-wrap: anywhere;
}
</style>
