<script setup lang="ts">
import { AppBadge } from '@/renderer/kit';
import { runStanding, type AnyRun } from '@/renderer/results/runs';

defineProps<{ run: AnyRun }>();
</script>

<template>
  <span class="badges">
    <AppBadge :tone="runStanding(run).tone">{{ runStanding(run).word }}</AppBadge>
    <AppBadge v-if="run.stale" tone="warn" title="The alternative has been edited since this run"
      >Earlier version</AppBadge
    >
  </span>
</template>

<style scoped>
.badges {
  display: inline-flex;
  flex-wrap: wrap;
  gap: var(--space-1);
}
</style>
