<script setup lang="ts">
/** A figure as a card. It takes the builder, so that a saved picture is drawn for white paper in either theme. */
import { ChartLine, Download, Table2 } from '@lucide/vue';
import type { EChartsOption } from 'echarts';
import { computed, ref } from 'vue';
import { LIGHT, PRINT, type ChartTheme, type Figure } from '@/report/charts/theme';
import { useToasts } from '../stores/toasts';
import AppButton from './AppButton.vue';
import AppMenu from './AppMenu.vue';
import { useChartTheme } from './chart-theme';
import ChartView from './ChartView.vue';
import DataTable from './DataTable.vue';
import { download, downloadTable } from './files';
import type { MenuItem } from './menu';
import PageSection from './PageSection.vue';
import SegmentedField from './SegmentedField.vue';

/** `canvas` suits many thousands of points, or several redraws a second. */
const { figure, height = 280 } = defineProps<{
  figure: (theme: ChartTheme) => Figure;
  height?: number;
  canvas?: boolean;
}>();
defineEmits<{ pick: [point: { seriesIndex: number; dataIndex: number }] }>();

const VIEWS = [
  { value: 'chart', label: 'Chart', icon: ChartLine },
  { value: 'table', label: 'Table', icon: Table2 },
];
const toasts = useToasts();
const theme = useChartTheme();
const view = ref('chart');
const shown = computed(() => figure(theme.value));

function savePicture(extension: 'svg' | 'png'): Promise<void> {
  return toasts.attempt('The chart was not saved', async () => {
    const { toPng, toSvg } = await import('./echarts');
    const { title, option } = figure({ ...PRINT, palette: LIGHT.palette, fontSize: 13 });
    const onWhite: EChartsOption = { ...option, backgroundColor: '#ffffff' };
    download(title, extension, extension === 'svg' ? toSvg(onWhite) : await toPng(onWhite));
  });
}

const saves: MenuItem[] = [
  { label: 'Chart as SVG', run: () => savePicture('svg') },
  { label: 'Chart as PNG', run: () => savePicture('png') },
  { label: 'Table as CSV', run: () => downloadTable(shown.value.table) },
];
</script>

<template>
  <PageSection :title="shown.title">
    <template #actions>
      <slot name="actions" />
      <SegmentedField v-model="view" label="Show as" :options="VIEWS" hide-label small icons-only />
      <AppMenu :items="saves"
        ><AppButton variant="quiet" small :icon="Download" :label="`Save ${shown.title}`"
      /></AppMenu>
    </template>
    <div v-if="view === 'chart'" class="plot">
      <ChartView
        :option="shown.option"
        :label="shown.title"
        :height
        :canvas
        @pick="$emit('pick', $event)"
      /><slot name="overlay" />
    </div>
    <DataTable v-else :table="shown.table" :max-height="height" :style="{ minHeight: `${height}px` }" />
    <p v-if="shown.caption" class="small muted">{{ shown.caption }}</p>
    <slot />
  </PageSection>
</template>

<style scoped>
.plot {
  position: relative;
}
</style>
