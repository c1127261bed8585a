<script setup lang="ts">
import { computed } from 'vue';
import { formatTyped } from '@/contract/format';
import { highest, linkName } from '@/contract/system-parts';
import { useChartTheme } from '@/renderer/kit/chart-theme';
import { RETURN_DASHES } from '@/report/charts/schematic/labels';
import { LINK_WIDTH } from '@/report/charts/schematic/readings';
import type { Route } from '@/report/charts/schematic/routes';
import { linkColour } from '@/report/charts/schematic/symbols';
import { isPart, useSystemEditor } from '../editor';
import { usePlayback } from '../playback';

const { index, cause } = defineProps<{ index: number; route: Route; cause: boolean }>();
const editor = useSystemEditor();
const playback = usePlayback();
const theme = useChartTheme();
const link = computed(() => editor.draft.links[index]);
const reading = computed(() => playback.readings?.links[index]);
const returns = computed(() =>
  editor.draft.nodes.some(({ name, kind }) => kind === 'demand' && name === link.value.from),
);
const highlight = computed(() => {
  const part = { list: 'links', index } as const;
  if (isPart(editor.selected, part)) return 'var(--accent)';
  return editor.faultsOf(part).length ? 'var(--bad)' : cause ? 'var(--warn)' : null;
});
const text = computed(() => {
  const { max } = link.value;
  return reading.value?.text || (max === undefined ? '' : `≤ ${formatTyped(highest(max), 3)}`);
});
</script>

<template>
  <g :style="{ color: highlight ?? linkColour(theme) }">
    <title>{{ linkName(link) }}</title>
    <path :d="route.line" class="reach" :class="{ lit: highlight }" />
    <g :opacity="reading?.dry && !highlight ? 0.35 : 1">
      <path
        :d="route.line"
        fill="none"
        stroke="currentColor"
        :stroke-width="reading?.width ?? LINK_WIDTH.plain"
        :stroke-dasharray="returns ? RETURN_DASHES : undefined"
      />
      <path :d="route.head" fill="currentColor" />
    </g>
    <text v-if="text" class="num flow" :x="route.middle.x" :y="route.middle.y + 4">{{ text }}</text>
  </g>
</template>

<style scoped>
.reach {
  fill: none;
  stroke: currentColor;
  stroke-opacity: 0;
  stroke-width: 14;
}
.reach.lit,
g:hover > .reach {
  stroke-opacity: 0.2;
}
.brief .flow {
  display: none;
}
.flow {
  fill: var(--text);
  font-size: 11px;
  paint-order: stroke;
  stroke: var(--surface);
  stroke-linejoin: round;
  stroke-width: 5;
  text-anchor: middle;
}
</style>
