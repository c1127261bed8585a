<script setup lang="ts">
import { Columns2, FileText, Rewind } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { Check, Design } from '@/contract/check';
import { formatNumber, formatProbability } from '@/contract/format';
import type { Run } from '@/contract/workspace';
import { AppButton, GoalMark, PageSection, StatTile } from '@/renderer/kit';
import { projectPath } from '@/renderer/navigation';
import CompareDialog from './CompareDialog.vue';

const { run, optimum } = defineProps<{
  run: Run;
  design: Design;
  check: Check;
  optimum: number | null;
}>();
defineEmits<{ rewind: [] }>();

const comparing = ref(false);
const excess = computed(() => {
  if (run.objective === null) return null;
  if (!optimum) {
    const { gap, confidence } = run.solution!;
    const sure = confidence ? `, with ${100 * confidence}% confidence` : '';
    return gap === null ? null : `At most ${formatNumber(gap, 2)} above the optimum${sure}`;
  }
  const percent = 100 * (run.objective / optimum - 1);
  return percent < 0.01
    ? 'Within 0.01% of the true optimum'
    : `${formatNumber(percent, 2)}% above the true optimum`;
});
</script>

<template>
  <PageSection title="Kept design" lead="Checked apart from the method.">
    <StatTile label="Kept capacity" :value="formatNumber(design.capacity)" :unit="run.unit" />
    <StatTile v-if="run.model !== 'simulated'" label="True objective" :value="formatNumber(run.objective)">{{
      excess
    }}</StatTile>
    <StatTile
      label="Supply reliability"
      :value="formatProbability(check.supplyReliability, check.supplyReliabilityError)"
    />
    <GoalMark :met="check.allGoalsMet">{{
      check.allGoalsMet ? 'Every goal is met' : 'Not every goal is met'
    }}</GoalMark>
    <AppButton variant="primary" :icon="Columns2" @click="comparing = true"
      >Compare with another run</AppButton
    >
    <AppButton :icon="FileText" :to="projectPath(run.projectId, `runs/${run.id}`)"
      >Open the full check</AppButton
    >
    <AppButton :icon="Rewind" @click="$emit('rewind')">Rewind and branch</AppButton>
    <CompareDialog v-if="comparing" :run @close="comparing = false" />
  </PageSection>
</template>
