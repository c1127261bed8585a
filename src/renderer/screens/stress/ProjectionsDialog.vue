<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import { badInput } from '@/contract/errors';
import { LIMITS } from '@/contract/limits';
import {
  INFLOW_SPAN,
  STRESS_LIMITS,
  STRESSOR_INFO,
  type Projection,
  type Stressor,
} from '@/studies/stress/study';
import { AppButton, AppDialog } from '@/renderer/kit';
import type { Sheet } from '@/renderer/kit/sheet/sheet';
import SheetGrid from '@/renderer/kit/sheet/SheetGrid.vue';

const FIELDS = ['name', 'inflow', 'change'] as const;
const BLANK: Projection = { name: '', inflow: NaN, change: NaN };
const FEWEST_ROWS = 4;

const { against, projections } = defineProps<{ against: Stressor; projections: readonly Projection[] }>();
const emit = defineEmits<{ apply: [projections: Projection[]]; close: [] }>();
const { axis, unit, span } = STRESSOR_INFO[against];

const typed = shallowRef(projections);
const isBlank = ({ name, inflow, change }: Projection): boolean => !name && isNaN(inflow) && isNaN(change);
/** There is always a blank row to type in. */
const rows = computed(() => {
  const count = Math.max(FEWEST_ROWS, typed.value.findLastIndex((own) => !isBlank(own)) + 2);
  return Array.from(
    { length: Math.min(count, STRESS_LIMITS.projections) },
    (_, i) => typed.value[i] ?? BLANK,
  );
});

function faultsOf(own: Projection): (string | undefined)[] {
  if (isBlank(own)) return [];
  const within = (value: number, { least, most }: typeof span): string | undefined =>
    value >= least && value <= most ? undefined : `Enter a change between ${least} and ${most}.`;
  return [
    own.name ? undefined : 'Give it a name.',
    within(own.inflow, INFLOW_SPAN),
    within(own.change || 0, span),
  ];
}
const complete = computed(() => !rows.value.flatMap(faultsOf).some(Boolean));

const sheet = computed<Sheet>(() => ({
  label: 'Climate projections',
  corner: 'Mark',
  rowNames: rows.value.map((_, i) => String(i + 1)),
  columns: [
    {
      label: 'Name',
      kind: 'text',
      help: 'Type the projections, or paste their rows. Clear a row to remove it.',
    },
    { label: 'Change in mean inflow', kind: 'number', unit: '%' },
    { label: axis, kind: 'number', unit: unit || undefined, help: 'Empty for no change.' },
  ],
  cells: rows.value.map((own) => FIELDS.map((field, i) => ({ value: own[field], error: faultsOf(own)[i] }))),
  grows: true,
  write(edits) {
    const next = [...rows.value];
    for (const { row, column, value } of edits) {
      if (row >= STRESS_LIMITS.projections)
        throw badInput(`At most ${STRESS_LIMITS.projections} projections can be marked.`);
      const entry = column ? Number(value) : String(value).trim().slice(0, LIMITS.nameLength);
      next[row] = { ...(next[row] ?? BLANK), [FIELDS[column]]: entry };
    }
    typed.value = Array.from(next, (own) => own ?? BLANK);
  },
}));

function apply(): void {
  if (!complete.value) return;
  emit(
    'apply',
    rows.value.flatMap((own) => (isBlank(own) ? [] : { ...own, change: own.change || 0 })),
  );
  emit('close');
}
</script>

<template>
  <AppDialog
    open
    wide
    title="Climate projections"
    lead="Each is marked on the map, and the design is operated under it. A fall is negative."
    @update:open="emit('close')"
    @submit="apply"
  >
    <SheetGrid :sheet />
    <template #actions>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton type="submit" variant="primary" :disabled="!complete">Use these</AppButton>
    </template>
  </AppDialog>
</template>
