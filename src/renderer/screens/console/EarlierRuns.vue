<script setup lang="ts">
import { computed } from 'vue';
import { RouterLink } from 'vue-router';
import { unitLabel } from '@/contract/units';
import type { RunState, RunSummary } from '@/contract/workspace';
import { formatTime, TablePanel } from '@/renderer/kit';
import type { AnyRun } from '@/renderer/results/runs';
import {
  numberCell,
  numberColumn,
  row,
  textCell,
  textColumn,
  type Cell,
  type Table,
} from '@/report/tables/table';
import { modelLabel } from './problem';

const { runs } = defineProps<{ runs: readonly AnyRun[] }>();

const STATES: Record<RunState, string> = {
  running: 'Running',
  paused: 'Paused: open to resume',
  done: 'Kept',
  failed: 'Failed',
  interrupted: 'Interrupted',
};

function capacityCell({ design, unit }: RunSummary): Cell {
  const cell = numberCell(design?.capacity);
  return design ? { ...cell, text: `${cell.text} ${unitLabel(unit)}` } : cell;
}

const kind = computed(() => ('systemId' in runs[0] ? 'system' : 'scenario'));
const table = computed<Table>(() => ({
  title: 'Earlier runs',
  columns: [
    ...['Run', 'State', 'Model', 'Begun'].map(textColumn),
    ...(kind.value === 'system' ? ['Cost'] : ['Capacity', 'Objective']).map((label) => numberColumn(label)),
  ],
  rows: runs.map((run) => {
    const { label, state, stale, createdAt, objective } = run;
    return row(label, [
      { ...textCell(STATES[state]), ...(stale && { detail: `The ${kind.value} has changed since` }) },
      textCell(modelLabel(run)),
      textCell(formatTime(createdAt)),
      ...('design' in run ? [capacityCell(run)] : []),
      numberCell(objective),
    ]);
  }),
}));
</script>

<template>
  <TablePanel :table :max-height="400">
    <template #cell="{ cell, row: index, column }">
      <RouterLink v-if="column === 0" :to="{ query: { run: runs[index].id } }">{{ cell.text }}</RouterLink>
      <template v-else>{{ cell.text }}</template>
    </template>
  </TablePanel>
</template>
