<script setup lang="ts">
import type { NodeKind } from '@/contract/system';
import { useChartTheme } from '@/renderer/kit/chart-theme';
import { SYMBOL } from '@/report/charts/schematic/layout';
import { symbolOf, type SymbolState } from '@/report/charts/schematic/symbols';

const { size = SYMBOL } = defineProps<{ kind: NodeKind; state?: SymbolState; size?: number }>();
const theme = useChartTheme();
const box = [-SYMBOL / 2, -SYMBOL / 2, SYMBOL, SYMBOL].join(' ');
</script>

<template>
  <svg :width="size" :height="size" :viewBox="box" aria-hidden="true">
    <path v-for="(shape, i) in symbolOf(kind, theme, state)" :key="i" v-bind="shape" />
  </svg>
</template>

<style scoped>
svg {
  flex: none;
}
</style>
