<script setup lang="ts">
import { computed } from 'vue';
import type { RunSummary } from '@/contract/workspace';
import { judgeSummary } from '@/report/tables/judgement';
import { GoalMark } from '@/renderer/kit';

const { run } = defineProps<{ run: RunSummary }>();
const verdict = computed(() => judgeSummary(run));
</script>

<template>
  <GoalMark
    v-if="verdict"
    class="verdict"
    :met="verdict.mark === 'met'"
    :partly="verdict.mark === 'warning'"
    >{{ verdict.label }}</GoalMark
  >
</template>

<style scoped>
.verdict.verdict {
  min-width: 96px;
  white-space: normal;
}
</style>
