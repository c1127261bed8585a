<script setup lang="ts">
/** Asks for twelve figures, January to December. */
import { computed, shallowRef } from 'vue';
import { sum } from '@/common/arithmetic';
import { AppButton, AppDialog } from '../kit';
import type { Sheet } from '../kit/sheet/sheet';
import SheetGrid from '../kit/sheet/SheetGrid.vue';
import { monthName, YEAR } from './months';

/** Without a `unit` the figures are weights, of which only the ratios count. */
const { title, unit, values, signed } = defineProps<{
  title: string;
  unit?: string;
  values?: readonly number[] | null;
  signed?: boolean;
}>();
const emit = defineEmits<{ apply: [values: number[]]; close: [] }>();

const typed = shallowRef(values ?? YEAR.map(() => NaN));
const total = computed(() => sum(typed.value));
const faults = computed(() =>
  typed.value.map((value, i) =>
    value < 0 && !signed ? `${monthName(i + 1)} cannot be negative.` : undefined,
  ),
);
const complete = computed(
  () => !faults.value.some(Boolean) && (unit ? Number.isFinite(total.value) : total.value > 0),
);

const sheet = computed<Sheet>(() => ({
  label: title,
  corner: 'Month',
  rowNames: YEAR.map(monthName),
  columns: unit
    ? [
        {
          label: 'Value',
          kind: 'number',
          unit,
          help: 'Every month needs a figure. Type them, or paste a column.',
        },
      ]
    : [
        {
          label: 'Weight',
          kind: 'number',
          help: 'Every month needs a figure: a percentage, a factor or a volume. Only their ratios count.',
        },
        { label: 'Share of the year', kind: 'number', unit: 'computed' },
      ],
  cells: typed.value.map((value, i) => {
    const share = {
      value: value / total.value,
      text: complete.value ? `${((100 * value) / total.value).toFixed(1)}%` : '',
      locked: true,
    };
    return [{ value, error: faults.value[i] }, ...(unit ? [] : [share])];
  }),
  write(edits) {
    typed.value = edits.reduce(
      (all, { row, column, value }) => (column ? all : all.with(row, Number(value))),
      typed.value,
    );
  },
}));

function apply(): void {
  if (!complete.value) return;
  emit('apply', [...typed.value]);
  emit('close');
}
</script>

<template>
  <AppDialog open :title @update:open="emit('close')" @submit="apply">
    <SheetGrid :sheet dense />
    <template #actions>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton type="submit" variant="primary" :disabled="!complete">Use these</AppButton>
    </template>
  </AppDialog>
</template>
