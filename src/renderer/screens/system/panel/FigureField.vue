<script setup lang="ts">
/** A figure that may be one number, twelve by month, or a range within which it is to be chosen. */
import { computed } from 'vue';
import type { FieldPath } from '@/contract/errors';
import { MONTH_NAMES } from '@/contract/months';
import type { Monthly, Range } from '@/contract/system';
import { isRange, twelveOf } from '@/contract/system-parts';
import { tidied, valueAt } from '@/renderer/editing/draft';
import DraftNumber from '@/renderer/editing/DraftNumber.vue';
import { HelpTip, SegmentedField } from '@/renderer/kit';
import type { Sheet } from '@/renderer/kit/sheet/sheet';
import SheetGrid from '@/renderer/kit/sheet/SheetGrid.vue';
import { useSystemEditor } from '../editor';
import { readYear } from './monthly-paste';

type Form = 'one' | 'twelve' | 'range';

/** `within` offers a range, and is the one first proposed. A `yearly` figure cannot vary by month. */
const { path, within, yearly, optional } = defineProps<{
  path: FieldPath;
  within?: Range;
  yearly?: boolean;
  optional?: boolean;
}>();
const editor = useSystemEditor();
const words = computed(() => editor.wordsAt(path) ?? { label: '' });
const value = computed(() => valueAt(editor.draft, path) as Monthly | Range | undefined);
const forms = computed(() => [
  { value: 'one' as Form, label: 'Fixed' },
  ...(yearly ? [] : [{ value: 'twelve' as Form, label: 'Monthly' }]),
  ...(within ? [{ value: 'range' as Form, label: 'To be chosen' }] : []),
]);

function mean(own: Monthly | Range | undefined): number {
  if (own === undefined) return NaN;
  const figures = isRange(own) ? [own.max] : [own].flat().filter(Number.isFinite);
  return tidied(figures.reduce((sum, figure) => sum + figure, 0) / figures.length);
}

const form = computed<Form>({
  get: () => (Array.isArray(value.value) ? 'twelve' : typeof value.value === 'object' ? 'range' : 'one'),
  set(chosen) {
    const one = mean(value.value);
    const single = optional && Number.isNaN(one) ? undefined : one;
    editor.set(path, { one: single, twelve: twelveOf(one), range: within }[chosen]);
  },
});

const sheet = computed<Sheet>(() => {
  const months = Array.isArray(value.value) ? value.value : [];
  return {
    label: words.value.label,
    corner: 'Month',
    rowNames: MONTH_NAMES,
    columns: [{ label: words.value.unit ?? '', kind: 'number', help: 'Paste a row or a column of twelve.' }],
    cells: months.map((own, month) => [{ value: own, error: editor.errorAt([...path, month]) }]),
    write: (edits) =>
      editor.set(
        path,
        months.map((own, month) => edits.find(({ row }) => row === month)?.value ?? own),
      ),
  };
});

/** A whole year is taken wherever it is pasted; anything less is left to the cell. */
function paste(event: ClipboardEvent): void {
  if (yearly) return;
  let taken = true;
  editor.attempt(() => {
    const year = readYear(event.clipboardData?.getData('text/plain') ?? '');
    if (year) editor.set(path, year);
    taken = year !== null;
  });
  if (!taken) return;
  event.preventDefault();
  event.stopPropagation();
}
</script>

<template>
  <div class="figure" role="group" :aria-label="words.label" @paste.capture="paste">
    <div class="head">
      <span class="small muted name">{{ words.label }}<HelpTip v-if="words.help" :text="words.help" /></span>
      <SegmentedField v-model="form" :label="`${words.label} is`" :options="forms" hide-label small />
    </div>
    <SheetGrid v-if="form === 'twelve'" :sheet dense />
    <div v-else-if="form === 'range'" class="pair">
      <DraftNumber :path="[...path, 'min']" />
      <DraftNumber :path="[...path, 'max']" />
    </div>
    <DraftNumber v-else :path :optional hide-label />
    <p v-if="form !== 'one' && editor.errorAt(path)" class="small fault" role="alert">
      {{ editor.errorAt(path) }}
    </p>
  </div>
</template>

<style scoped>
.figure {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-1);
}
.head {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  justify-content: space-between;
  gap: 0 var(--space-2);
}
.name {
  display: flex;
  align-items: center;
  gap: 2px;
  font-weight: 500;
}
.figure :deep(.frame) {
  max-height: none;
}
.figure :deep(tbody > tr > *) {
  height: 22px;
}
</style>
