<script setup lang="ts">
import { computed, ref } from 'vue';
import { missingCosts, MODEL_INFO } from '@/contract/catalogue';
import { formatList } from '@/contract/format';
import { MODELS } from '@/contract/solution';
import { DataTable, PageSection, SegmentedField } from '@/renderer/kit';
import { row, textCell, textColumn, type Table } from '@/report/tables/table';
import { useEditor } from '../editor';
import CostEditor from './CostEditor.vue';
import { CHARGED_ON, type CostKey } from './costs';

const KEYS = Object.keys(CHARGED_ON) as CostKey[];

const editor = useEditor();
const faulty = (key: CostKey): boolean => editor.errorBelow(['costs', key]) !== undefined;
const chosen = ref<CostKey>(KEYS.find(faulty) ?? 'worstShortage');
const options = computed(() =>
  KEYS.map((value) => ({ value, label: `${CHARGED_ON[value]}${faulty(value) ? ' (!)' : ''}` })),
);

const needs = computed<Table>(() => {
  const words = (keys: readonly CostKey[]): string =>
    formatList(keys.map((key) => CHARGED_ON[key].toLowerCase()));
  return {
    title: 'Prices that each model needs',
    columns: ['Model', 'Needs a price for', 'Still missing'].map(textColumn),
    rows: MODELS.map((model) => {
      const { label, needs: keys } = MODEL_INFO[model];
      const missing = words(missingCosts(editor.draft, model));
      return row(label, [
        textCell(words(keys) || 'nothing'),
        missing ? { ...textCell(missing), mark: 'warning' } : textCell('–'),
      ]);
    }),
  };
});
</script>

<template>
  <SegmentedField v-model="chosen" label="Price of" :options hide-label />
  <CostEditor :key="chosen" :cost="chosen" />
  <PageSection
    :title="needs.title"
    lead="The simulated and the chance model size by reliability alone. The others weigh capacity against expected losses."
    flush
  >
    <DataTable :table="needs" />
  </PageSection>
</template>
