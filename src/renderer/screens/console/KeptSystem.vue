<script setup lang="ts">
import { Columns2, FileText, Network, Rewind } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { SystemSolution } from '@/contract/system-solution';
import type { SystemRun } from '@/contract/workspace';
import { AppButton, GoalMark, PageSection, StatTile } from '@/renderer/kit';
import { useAlternativeActions } from '@/renderer/manage/alternative-actions';
import { runPath } from '@/renderer/results/runs';
import { useToasts } from '@/renderer/stores/toasts';
import { costText, systemSolutionFinding } from '@/report/tables/system-solution-words';
import CompareDialog from './CompareDialog.vue';

const { run, solution } = defineProps<{ run: SystemRun; solution: SystemSolution }>();
defineEmits<{ rewind: [] }>();

const actions = useAlternativeActions();
const toasts = useToasts();
const comparing = ref(false);
const finding = computed(() => systemSolutionFinding(run.system, solution));
const verdicts = computed(() => {
  const { record, synthetic } = solution.operated ?? {};
  return [record, synthetic].flatMap((own) => own?.users.flatMap(({ met }) => met ?? []) ?? []);
});

function openAsAlternative(): Promise<unknown> {
  const name = actions.unusedName(`${run.system.name}, steered`);
  return toasts.attempt('The alternative was not made', () =>
    actions.create(run.projectId, { ...solution.system!, name }),
  );
}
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
    <AppButton variant="primary" :icon="Network" @click="openAsAlternative">Open as an alternative</AppButton>
    <AppButton :icon="Columns2" @click="comparing = true">Compare with another run</AppButton>
    <AppButton :icon="FileText" :to="runPath(run)">Open the full check</AppButton>
    <AppButton :icon="Rewind" @click="$emit('rewind')">Rewind and branch</AppButton>
    <CompareDialog v-if="comparing" :run @close="comparing = false" />
  </PageSection>
</template>
