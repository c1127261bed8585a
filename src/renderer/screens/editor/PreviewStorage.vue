<script setup lang="ts">
import { computed } from 'vue';
import { ChartPanel } from '@/renderer/kit';
import RecordStorageChart from '@/renderer/results/RecordStorageChart.vue';
import { capacitiesOf } from '@/renderer/results/runs';
import { storageFigure } from '@/report/charts/storage';
import type { ChartTheme, Figure } from '@/report/charts/theme';
import { usePreview } from './preview';

const { solving } = usePreview();
const figure = computed(() => {
  const answer = solving.data;
  if (!answer?.solution.design || !answer.solution.check) return null;
  return (theme: ChartTheme) => storageFigure({ name: 'live preview', ...answer }, theme) as Figure;
});
</script>

<template>
  <RecordStorageChart
    v-if="solving.data"
    :scenario="solving.data.scenario"
    :capacities="capacitiesOf(solving.data.solution)"
  />
  <ChartPanel v-if="figure" :figure :class="{ outdated: solving.busy }" />
</template>
