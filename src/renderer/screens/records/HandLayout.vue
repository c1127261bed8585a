<script setup lang="ts">
/** The table's layout, where the reader does not find it. What is left blank is still the reader's to find. */
import { computed, ref } from 'vue';
import { capitalised } from '@/contract/format';
import type { Preview } from '@/contract/reading';
import { SEPARATOR_NAMES, STEPS } from '@/contract/record';
import {
  parseColumnList,
  parseLines,
  parseWidths,
  writeColumnList,
  writeWidths,
} from '@/contract/record-lists';
import { SelectField, TextField } from '@/renderer/kit';
import { useImporting } from './importing';
import { OPTION_LABELS } from './options';
import { useTypedOption } from './typed-option';

const choicesOf = (values: readonly string[]): { value: string; label: string }[] => [
  { value: '', label: 'As found' },
  ...values.map((value) => ({ value, label: capitalised(value) })),
];
const SPLITS = [...choicesOf(SEPARATOR_NAMES), { value: 'widths', label: 'Fixed widths' }];

const { preview } = defineProps<{ preview: Preview }>();
const importing = useImporting();

const fixed = ref(!!importing.options.widths);
const split = computed({
  get: () => (fixed.value ? 'widths' : (importing.options.separator ?? '')),
  set(chosen: string): void {
    fixed.value = chosen === 'widths';
    importing.answer(
      'separator',
      SEPARATOR_NAMES.find((name) => name === chosen),
    );
    importing.answer('widths', undefined);
  },
});
const step = computed({
  get: () => importing.options.step ?? '',
  set: (chosen: string) => importing.answer('step', chosen || undefined),
});
const widths = useTypedOption('widths', {
  read: parseWidths,
  write: writeWidths,
  advice: 'Write them as 4, 12x8.',
});
const lines = useTypedOption('rows', {
  read: parseLines,
  write: ({ first, last }) => `${first ?? ''}-${last ?? ''}`,
  advice: 'Write 5-124, or 5-.',
});
const values = useTypedOption('valueColumns', {
  read: parseColumnList,
  write: writeColumnList,
  advice: 'Write 3, or 3-14.',
});
const start = useTypedOption('start', {
  read: (text) => text.trim(),
  write: String,
  advice: 'Write 1951-01, or 1951-01-31.',
});

/** Counts the characters of the lines below it: "····+···10····+···20". */
const ruler = computed(() => {
  const tens = Math.ceil(Math.max(0, ...preview.written.map((line) => line.length)) / 10);
  return Array.from({ length: tens }, (_, i) => `····+${String(10 * (i + 1)).padStart(5, '·')}`).join('');
});
/** Each line in its fields, and what is left after them. */
const fielded = computed(() => {
  let end = 0;
  const edges = [0, ...(importing.options.widths ?? []).map((width) => (end += width))];
  return preview.written.map((line) =>
    edges.map((edge, i) => line.slice(edge, edges[i + 1])).filter(Boolean),
  );
});
</script>

<template>
  <div class="stack">
    <div class="fields">
      <SelectField
        v-if="preview.written.length"
        v-model="split"
        :label="OPTION_LABELS.separator"
        :options="SPLITS"
      />
      <TextField
        v-if="fixed"
        v-model="widths.text"
        :label="OPTION_LABELS.widths"
        placeholder="4, 12x8"
        :error="widths.fault"
        help="In characters, from the start of the line. “4, 12x8” is one field of 4 and twelve of 8."
      />
      <TextField
        v-model="lines.text"
        :label="OPTION_LABELS.rows"
        placeholder="All"
        :error="lines.fault"
        help="The first and last line that hold values, as in 5-124, or 5- for all from the fifth."
      />
      <TextField
        v-model="values.text"
        :label="OPTION_LABELS.valueColumns"
        placeholder="As found"
        :error="values.fault"
        help="One column; or 12 for the months, 31 for the days or 24 for the hours, as in 3-14. 2-62/2 takes every second one."
      />
      <SelectField v-model="step" :label="OPTION_LABELS.step" :options="choicesOf(STEPS)" />
      <TextField
        v-if="!importing.options.dateColumns || start.text"
        v-model="start.text"
        :label="OPTION_LABELS.start"
        placeholder="If no dates"
        :error="start.fault"
        help="For values with no dates: the month (1951-01) or day (1951-01-31) of the first. The rest follow along each line, then down."
      />
    </div>
    <div v-if="fixed" class="ruled" tabindex="0" role="group" aria-label="Lines under a ruler">
      <div class="muted">{{ ruler }}</div>
      <div v-for="(fields, line) in fielded" :key="line">
        <span v-for="(field, i) in fields" :key="i">{{ field }}</span>
      </div>
    </div>
    <p class="small muted">Over each column that you need, choose what it holds.</p>
  </div>
</template>

<style scoped>
.fields {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(116px, 1fr));
  align-items: start;
  gap: var(--space-2);
}
.ruled {
  overflow-x: auto;
  font: var(--text-s) / 1.4 var(--font-mono);
  white-space: pre;
}
.ruled span:nth-child(even) {
  background: var(--accent-soft);
}
</style>
