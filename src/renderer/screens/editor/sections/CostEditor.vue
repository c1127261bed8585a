<script setup lang="ts">
import { computed, ref } from 'vue';
import { withField } from '@/contract/scenario-edit';
import { FIELDS } from '@/renderer/editing/fields';
import { describePenalty } from '@/renderer/editing/penalties';
import { ChartPanel, CheckboxField, PageSection } from '@/renderer/kit';
import { penaltyFigure } from '@/report/charts/penalty';
import type { ChartTheme, Figure } from '@/report/charts/theme';
import { useEditor } from '../editor';
import type { Sheet } from '@/renderer/kit/sheet/sheet';
import SheetGrid from '@/renderer/kit/sheet/SheetGrid.vue';
import { CHARGED_ON, pricedPeriods, usualVolume, type CostKey } from './costs';
import PenaltyFields from '@/renderer/editing/PenaltyFields.vue';

const { cost } = defineProps<{ cost: CostKey }>();
const editor = useEditor();
const words = FIELDS[`costs.${cost}`];
const root = ['costs', cost];
const selectedRow = ref(0);

const given = computed(() => editor.draft.costs?.[cost]);
const periods = computed(() => pricedPeriods(editor.draft, cost));
const list = computed(() => (Array.isArray(given.value) ? given.value : null));
const row = computed(() => Math.min(selectedRow.value, (list.value?.length ?? 1) - 1));
const path = computed(() => (list.value ? [...root, row.value] : root));
const penalty = computed(() => (Array.isArray(given.value) ? given.value[row.value] : given.value));
const usual = computed(() => usualVolume(editor.draft, cost));

const sheet = computed<Sheet>(() => ({
  label: `${words.label} of each period`,
  corner: 'Period',
  rowNames: periods.value,
  columns: [
    {
      label: 'Price',
      kind: 'number',
      unit: `per ${editor.unit}`,
      help: 'Select a period to shape its price below.',
    },
  ],
  cells: (list.value ?? []).map((own, k) => [
    {
      ...(typeof own === 'number' ? { value: own } : { value: describePenalty(own), locked: true }),
      error: editor.errorBelow([...root, k]),
    },
  ]),
  write: (edits) =>
    editor.edit(
      edits.reduce((draft, edit) => withField(draft, [...root, edit.row], edit.value), editor.draft),
      words.label,
    ),
}));

function figure(theme: ChartTheme): Figure {
  const title = `Cost of ${CHARGED_ON[cost].toLowerCase()}${list.value ? ` in ${periods.value[row.value]}` : ''}`;
  const quantity = { capacity: 'Capacity', minStorage: 'Below the minimum', freeboard: 'Freeboard lost' }[
    cost as string
  ];
  return penaltyFigure(
    penalty.value ?? 0,
    { title, quantity: quantity ?? 'Shortage', unit: editor.unit, reach: usual.value },
    theme,
  );
}
</script>

<template>
  <div class="columns cost">
    <PageSection :title="words.label" :lead="words.help">
      <div>
        <CheckboxField
          :model-value="given !== undefined"
          label="Give this price"
          @update:model-value="editor.set(root, $event ? (cost === 'capacity' ? 1 : NaN) : undefined)"
        />
        <CheckboxField
          v-if="given !== undefined && periods.length"
          :model-value="list !== null"
          label="Different in each period"
          @update:model-value="editor.set(root, $event ? periods.map(() => penalty) : penalty)"
        />
      </div>
      <template v-if="list">
        <SheetGrid :sheet @select="selectedRow = $event.top" />
        <h3>In {{ periods[row] }}</h3>
      </template>
      <PenaltyFields
        v-if="penalty !== undefined"
        :key="path.join()"
        :path
        :penalty
        :usual
        :may-ease="cost !== 'capacity'"
      />
    </PageSection>
    <ChartPanel v-if="penalty !== undefined && !editor.errorBelow(path)" :figure :height="230" />
  </div>
</template>

<style scoped>
.cost {
  grid-template-columns: repeat(2, minmax(0, 1fr));
  align-items: start;
}
</style>
