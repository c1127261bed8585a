<script setup lang="ts">
/** The sum of a figure over the periods. Typing it keeps their pattern, or else spreads it evenly. */
import { computed, ref, watch } from 'vue';
import type { Scenario } from '@/contract/scenario';
import { NumberField } from '@/renderer/kit';
import { evenWeights, patternOf, withYearly, yearlyTotal, type YearlyKey } from '../changes/yearly';
import { useEditor } from '../editor';

const { field, label } = defineProps<{ field: YearlyKey; label: string }>();

const editor = useEditor();
const faulty = ref(false);
const optional = field === 'evaporation';
/** Kept while the total is typed, since a blank or a zero on the way has no pattern. */
let last: { draft: Scenario; weights: number[] } | undefined;

const total = computed({
  get() {
    const given = editor.draft.periods.some((period) => period[field] !== undefined);
    const value = yearlyTotal(editor.draft, field);
    return given && Number.isFinite(value) ? Number(value.toPrecision(10)) : null;
  },
  set(typed) {
    const { draft } = editor;
    const weights = last?.draft === draft ? last.weights : (patternOf(draft, field) ?? evenWeights(draft));
    editor.edit(
      withYearly(draft, field, typed ?? (optional && !faulty.value ? undefined : NaN), weights),
      label,
      field,
    );
    last = { draft: editor.draft, weights };
  },
});
// Between a blank and a mistyped text the field's value stays null.
watch(faulty, () => {
  if (optional && total.value === null) total.value = null;
});
</script>

<template>
  <NumberField v-model="total" v-model:faulty="faulty" :label :optional />
</template>
