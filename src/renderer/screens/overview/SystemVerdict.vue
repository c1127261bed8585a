<script setup lang="ts">
/** A system's place in the overview: what its simulation finds, by its own rules. */
import { RouterLink } from 'vue-router';
import type { ScenarioSummary } from '@/contract/workspace';
import { systemFinding } from '@/report/tables/system';
import { call, useLiveWork } from '@/renderer/client';
import { WorkStatus } from '@/renderer/kit';
import { systemPath } from '@/renderer/navigation';
import FindingNotice from '@/renderer/results/FindingNotice.vue';
import { rememberedTask } from '@/renderer/results/session';
import { useTrials } from '../system/trial';

const { summary } = defineProps<{ summary: ScenarioSummary }>();
const trials = useTrials();

const work = useLiveWork(
  () => ({ id: summary.id, revision: summary.revision }),
  async ({ id }, control) => {
    const { system, draft } = await call('systems.get', { id });
    if (draft !== null)
      return { caution: 'It has faults on its schematic, and is not simulated until they are mended.' };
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
      <RouterLink :to="systemPath(summary.projectId, summary.id, work.data?.finding ? 'simulate' : 'edit')">{{
        summary.name
      }}</RouterLink>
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
