<script setup lang="ts">
/** All that one model found for a system, below its verdict. */
import { computed } from 'vue';
import type { System } from '@/contract/system';
import { choicesOf } from '@/contract/system-choices';
import { filledIn } from '@/contract/system-design';
import { nodesOf } from '@/contract/system-parts';
import type { SystemSolution } from '@/contract/system-solution';
import { ruleCurveFigure, ruleCurvesOf } from '@/report/charts/system/rule-curves';
import { advisedDesign, systemSolutionTables } from '@/report/tables/system-solution';
import { AppNotice, ChartPanel, TablePanel } from '../kit';

const { system, solution } = defineProps<{ system: System; solution: SystemSolution }>();

/** Foresight chooses no curves. */
const ruled = computed(() => {
  const design = solution.model !== 'foresight' && advisedDesign(solution);
  if (!design || choicesOf(system).every(({ kind }) => kind === 'capacity')) return [];
  const chosen = filledIn(system, design);
  return nodesOf(chosen, 'reservoir')
    .filter(({ name, capacity }) => capacity && ruleCurvesOf(chosen, name).length)
    .map((reservoir) => ({ chosen, reservoir }));
});
</script>

<template>
  <div v-if="ruled.length" class="columns">
    <ChartPanel
      v-for="{ chosen, reservoir } in ruled"
      :key="reservoir.name"
      :figure="(theme) => ruleCurveFigure(chosen, reservoir, theme)"
    />
  </div>
  <TablePanel v-for="table in systemSolutionTables(system, solution)" :key="table.title" :table />
  <AppNotice v-if="solution.notes.length">
    <p v-for="note in solution.notes" :key="note">{{ note }}</p>
  </AppNotice>
</template>
