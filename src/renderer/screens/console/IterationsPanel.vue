<script setup lang="ts">
import { Download } from '@lucide/vue';
import { useElementVisibility } from '@vueuse/core';
import { computed, ref, useTemplateRef } from 'vue';
import type { Intervention, TracePoint } from '@/contract/steering';
import { AppButton, DataTable, downloadTable, SegmentedField } from '@/renderer/kit';
import type { Outline } from '@/report/tables/steered-outline';
import { iterationTable } from '@/report/tables/steering';
import { roundUp } from '@/report/charts/steering/plot';
import { usePaced } from './paced';

const props = defineProps<{
  outline: Outline;
  heldOutYears: number;
  points: readonly TracePoint[];
  interventions: readonly Intervention[];
}>();
defineEmits<{ rewind: [step: number] }>();

const ROWS = 25;
const SPANS = [
  { value: 'whole', label: 'Whole run' },
  { value: 'latest', label: 'Latest steps' },
];
const span = ref('whole');
const visible = useElementVisibility(useTemplateRef('box'));
const paced = usePaced(
  () => props.points,
  400,
  () => visible.value,
);

const table = computed(() => {
  const points = paced.value;
  const last = points[points.length - 1].step;
  const stride = roundUp(Math.max(1, last / ROWS));
  const shown =
    span.value === 'latest'
      ? points.slice(-ROWS)
      : points.filter(({ step }) => step % stride === 0 || step === last);
  return iterationTable(props.outline, shown, props.interventions, props.heldOutYears);
});
</script>

<template>
  <div ref="box" class="stack">
    <div class="row">
      <SegmentedField v-model="span" label="Rows shown" :options="SPANS" hide-label small />
      <span class="small muted">Choose a step to rewind to it.</span>
      <AppButton
        small
        class="push"
        :icon="Download"
        @click="downloadTable(iterationTable(outline, points, interventions, heldOutYears))"
      >
        All recorded steps as CSV
      </AppButton>
    </div>
    <DataTable :table :max-height="460">
      <template #cell="{ cell, column }">
        <button
          v-if="column === 0"
          type="button"
          :aria-label="`Rewind to step ${cell.text}`"
          @click="$emit('rewind', Number(cell.value))"
        >
          {{ cell.text }}
        </button>
        <template v-else>{{ cell.text }}</template>
      </template>
    </DataTable>
  </div>
</template>

<style scoped>
th button {
  min-width: 24px;
  padding: 0;
  border: 0;
  background: none;
  color: var(--accent);
  text-align: right;
  text-decoration: underline;
  cursor: pointer;
}
</style>
