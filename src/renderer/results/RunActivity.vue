<script setup lang="ts">
/** Among runs listed newest first: those under way, and those that ended badly and have not been run again. */
import { computed } from 'vue';
import { AppButton, AppNotice } from '../kit';
import RunProgress from './RunProgress.vue';
import { runPath, runStanding, type AnyRun } from './runs';

const { runs } = defineProps<{ runs: readonly AnyRun[] }>();

const methodOf = (run: AnyRun): string => ('method' in run ? run.method : 'auto');

const running = computed(() => runs.filter(({ state, steered }) => state === 'running' && !steered));
const unfinished = computed(() =>
  runs.filter(
    (run, i) =>
      !run.stale &&
      !run.steered &&
      (run.state === 'failed' || run.state === 'interrupted') &&
      !runs
        .slice(0, i)
        .some((later) => later.model === run.model && ['auto', methodOf(later)].includes(methodOf(run))),
  ),
);
</script>

<template>
  <RunProgress v-for="run in running" :key="run.id" :run />
  <AppNotice v-for="run in unfinished" :key="run.id" tone="warn">
    {{ run.label }}: {{ runStanding(run).word.toLowerCase() }}.
    <template #actions><AppButton small :to="runPath(run)">See why</AppButton></template>
  </AppNotice>
</template>
