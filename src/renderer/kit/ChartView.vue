<script setup lang="ts">
import { useResizeObserver } from '@vueuse/core';
import type { EChartsOption } from 'echarts';
import type { EChartsType } from 'echarts/core';
import { onBeforeUnmount, onMounted, useTemplateRef, watch } from 'vue';

const props = defineProps<{ option: EChartsOption; label: string; height: number; canvas?: boolean }>();
const emit = defineEmits<{ pick: [point: { seriesIndex: number; dataIndex: number }] }>();
const element = useTemplateRef('element');
const PATIENCE_MS = 200;
let chart: EChartsType | undefined;

/** Series that the reader has switched off stay off when the figures change. */
let hidden: Record<string, boolean> = {};

function draw(): void {
  const { legend } = props.option;
  const single = legend && !Array.isArray(legend);
  const kept = single && { legend: { ...legend, selected: { ...legend.selected, ...hidden } } };
  chart?.setOption({ ...props.option, ...kept }, { notMerge: true });
}

/** Words and figures come first: a chart takes long to draw, and answers that have arrived must not wait for it. */
function lull(): Promise<unknown> {
  return new Promise((resolve) =>
    'requestIdleCallback' in window
      ? requestIdleCallback(resolve, { timeout: PATIENCE_MS })
      : setTimeout(resolve),
  );
}

onMounted(async () => {
  await lull();
  const { init } = await import('./echarts');
  await document.fonts.ready;
  await lull();
  if (!element.value) return;
  chart = init(element.value, null, { renderer: props.canvas ? 'canvas' : 'svg' });
  chart.on('click', ({ seriesIndex = 0, dataIndex }) => emit('pick', { seriesIndex, dataIndex }));
  chart.on('legendselectchanged', (event) => {
    hidden = (event as { selected: Record<string, boolean> }).selected;
  });
  draw();
});
watch(() => props.option, draw);
useResizeObserver(element, () => chart?.resize());
onBeforeUnmount(() => {
  chart?.dispose();
  chart = undefined;
});
</script>

<template>
  <div ref="element" class="chart" role="img" :aria-label="label" :style="{ height: `${height}px` }" />
</template>

<style scoped>
.chart {
  contain: inline-size;
}
</style>
