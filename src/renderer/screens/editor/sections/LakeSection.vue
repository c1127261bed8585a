<script setup lang="ts">
import { computed } from 'vue';
import { withField } from '@/contract/scenario-edit';
import { curveSheet } from '@/renderer/editing/curve-sheet';
import { FIELDS } from '@/renderer/editing/fields';
import { AppButton, AppNotice, PageSection } from '@/renderer/kit';
import type { Sheet } from '@/renderer/kit/sheet/sheet';
import SheetGrid from '@/renderer/kit/sheet/SheetGrid.vue';
import { useEditor } from '../editor';
import YearlyTotal from './YearlyTotal.vue';

const EVAPORATION = FIELDS['periods.evaporation'];

const editor = useEditor();
const curve = computed(() =>
  curveSheet(
    editor.draft.curve,
    editor.unit,
    (next) => editor.set(['curve'], next),
    (path) => editor.errorAt(['curve', ...path]),
  ),
);
const curveFault = computed(() =>
  [[], ['storage'], ['area'], ['level']].map((path) => editor.errorAt(['curve', ...path])).find(Boolean),
);
const evaporation = computed<Sheet>(() => ({
  label: EVAPORATION.label,
  corner: 'Period',
  rowNames: editor.draft.periods.map(({ name }) => name),
  columns: [{ label: 'Depth', kind: 'number', unit: 'mm', help: 'Over the whole period. Blank means none.' }],
  cells: editor.draft.periods.map((period, k) => [
    { value: period.evaporation ?? NaN, error: editor.errorAt(['periods', k, 'evaporation']) },
  ]),
  write: (edits) =>
    editor.edit(
      edits.reduce(
        (draft, { row, value }) =>
          withField(draft, ['periods', row, 'evaporation'], Number.isNaN(value) ? undefined : value),
        editor.draft,
      ),
      'the edit of the evaporation',
    ),
}));
</script>

<template>
  <div class="columns lake">
    <PageSection :title="FIELDS.curve.label" :lead="FIELDS.curve.help">
      <template #actions>
        <AppButton v-if="editor.draft.curve" small @click="editor.set(['curve'], undefined)">Clear</AppButton>
      </template>
      <AppNotice v-if="curveFault" tone="bad" class="small">{{ curveFault }}</AppNotice>
      <SheetGrid :sheet="curve" />
    </PageSection>
    <PageSection :title="EVAPORATION.label" :lead="EVAPORATION.help">
      <YearlyTotal field="evaporation" label="Yearly net evaporation" unit="mm" placeholder="None" />
      <SheetGrid :sheet="evaporation" />
    </PageSection>
  </div>
</template>

<style scoped>
.lake {
  grid-template-columns: minmax(0, 4fr) minmax(0, 3fr);
  align-items: start;
}
</style>
