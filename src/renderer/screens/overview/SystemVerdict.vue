<script setup lang="ts">
/** A system's place in the overview: what its simulation finds, by its own rules. */
import { computed } from 'vue';
import { RouterLink } from 'vue-router';
import type { ScenarioSummary } from '@/contract/workspace';
import { systemFinding } from '@/report/tables/system';
import { systemSolutionFinding } from '@/report/tables/system-solution';
import { call, useLiveWork, useQuery } from '@/renderer/client';
import { WorkStatus } from '@/renderer/kit';
import { systemPath } from '@/renderer/navigation';
import FindingNotice from '@/renderer/results/FindingNotice.vue';
import { runPath } from '@/renderer/results/runs';
import { rememberedTask } from '@/renderer/results/session';
import { useTrials } from '../system/trial';

const { summary } = defineProps<{ summary: ScenarioSummary }>();
const trials = useTrials();

const runs = useQuery('systemRuns.list', () => ({ projectId: summary.projectId, systemId: summary.id }));
/** A system that has been sized is judged as sized, and not at its trial figures. */
const latest = computed(() =>
  runs.data?.find(
    ({ model, state, stale, steered }) => model === 'simulated' && state === 'done' && !stale && !steered,
  ),
);

const work = useLiveWork(
  () => runs.data && { id: summary.id, revision: summary.revision, runId: latest.value?.id },
  async ({ id, runId }, control) => {
    const { system, draft } = await call('systems.get', { id });
    if (draft !== null)
      return { caution: 'It has faults on its schematic, and is not simulated until they are mended.' };
    const sized = runId ? await call('systemRuns.get', { id: runId }) : null;
    if (sized?.solution)
      return { finding: systemSolutionFinding(system, sized.solution), link: runPath(sized) };
    const input = { system: trials.runnable(id, system), options: {} };
    const tried = trials.describe(id, system);
    return {
      finding: systemFinding(await rememberedTask('simulateSystem', input, control)),
      caution: tried && `It has figures to be chosen, and is run with ${tried}.`,
    };
  },
);
</script>

<template>
  <div class="stack system">
    <h3>
      <RouterLink
        :to="
          work.data?.link ??
          systemPath(summary.projectId, summary.id, work.data?.finding ? 'simulate' : 'edit')
        "
        >{{ summary.name }}</RouterLink
      >
    </h3>
    <WorkStatus resumable :work label="Simulating" />
    <FindingNotice
      v-if="work.data?.finding"
      :label="`Finding for ${summary.name}`"
      :finding="work.data.finding"
    />
    <p v-if="work.data?.caution" class="small muted">{{ work.data.caution }}</p>
  </div>
</template>

<style scoped>
.system {
  gap: 6px;
}
</style>
