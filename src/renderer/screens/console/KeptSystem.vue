<script setup lang="ts">
import { Columns2, FileText, Rewind } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { SystemSolution } from '@/contract/system-solution';
import type { SystemRun } from '@/contract/workspace';
import { AppButton, GoalMark, PageSection, StatTile } from '@/renderer/kit';
import OpenDesignButton from '@/renderer/results/OpenDesignButton.vue';
import { runPath } from '@/renderer/results/runs';
import { costText, systemSolutionFinding } from '@/report/tables/system-solution-words';
import CompareDialog from './CompareDialog.vue';

const { run, solution } = defineProps<{ run: SystemRun; solution: SystemSolution }>();
defineEmits<{ rewind: [] }>();

const comparing = ref(false);
const finding = computed(() => systemSolutionFinding(run.system, solution));
const verdicts = computed(() => {
  const { record, synthetic } = solution.operated ?? {};
  return [record, synthetic].flatMap((own) => own?.users.flatMap(({ met }) => met ?? []) ?? []);
});
</script>

<template>
  <PageSection title="Kept design" lead="Checked on other years. A cheaper one may exist.">
    <StatTile
      :label="run.model === 'mixed' ? 'Checked cost' : 'Cost of the capacities'"
      :value="costText(solution.objective ?? 0, solution.objectiveError ?? 0)"
    />
    <p class="small">{{ finding.headline }}</p>
    <GoalMark v-if="verdicts.length" :met="!verdicts.includes(false)">
      {{ verdicts.includes(false) ? 'Not every reliability is met' : 'Every reliability is met' }}
    </GoalMark>
    <OpenDesignButton
      v-if="solution.system"
      primary
      :project-id="run.projectId"
      :system="solution.system"
      :label="run.label"
    />
    <AppButton :icon="Columns2" @click="comparing = true">Compare with another run</AppButton>
    <AppButton :icon="FileText" :to="runPath(run)">Open the full check</AppButton>
    <AppButton :icon="Rewind" @click="$emit('rewind')">Rewind and branch</AppButton>
    <CompareDialog v-if="comparing" :run @close="comparing = false" />
  </PageSection>
</template>
