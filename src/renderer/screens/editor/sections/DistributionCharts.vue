<script setup lang="ts">
import { computed, ref } from 'vue';
import { useLiveTask } from '@/renderer/client';
import { AppNotice, ChartPanel, SelectField, WorkStatus } from '@/renderer/kit';
import { rangeFigure, shapeFigure } from '@/report/charts/distribution-preview';
import type { ChartTheme, Figure } from '@/report/charts/theme';
import { useEditor } from '../editor';
import type { QuantityKey } from './quantity-sheets';

/** A chance of a negative volume above this is worth a word. */
const NOTABLE = 0.05;

const { quantity } = defineProps<{ quantity: QuantityKey }>();
const editor = useEditor();
const chosen = ref<string | null>(null);
const preview = useLiveTask(
  'previewDistribution',
  () => editor.figures && { scenario: editor.figures, quantity },
  {
    debounce: 150,
    keep: true,
  },
);

const periods = computed(() => preview.data?.periods ?? []);
const options = computed(() => periods.value.map(({ period }) => ({ value: period, label: period })));
const shown = computed(() => periods.value.find(({ period }) => period === chosen.value) ?? periods.value[0]);
const words = computed(() => ({
  quantity: quantity === 'inflow' ? 'Inflow so far' : 'Random demand',
  unit: editor.unit,
}));
const mostNegative = computed(() => periods.value.toSorted((a, b) => b.belowZero - a.belowZero)[0]);

const range = (theme: ChartTheme): Figure => rangeFigure(periods.value, words.value, theme);
const shape = (theme: ChartTheme): Figure => shapeFigure(shown.value, words.value, theme);
</script>

<template>
  <WorkStatus v-if="!preview.data" :work="preview" label="Drawing the distribution" />
  <template v-else>
    <AppNotice v-if="preview.data.notes.length">{{ preview.data.notes.join(' ') }}</AppNotice>
    <AppNotice
      v-if="mostNegative.belowZero > NOTABLE && editor.draft[quantity]?.distribution !== 'observed'"
      tone="warn"
    >
      This distribution gives a negative volume in {{ mostNegative.period }} in
      {{ Math.round(100 * mostNegative.belowZero) }}% of years. Gamma and lognormal never do.
    </AppNotice>
    <div class="columns charts" :class="{ outdated: preview.busy }">
      <ChartPanel :figure="range" :height="250" @pick="chosen = periods[$event.dataIndex].period" />
      <ChartPanel :figure="shape" :height="208">
        <SelectField
          :model-value="shown.period"
          label="Period drawn"
          :options
          hide-label
          @update:model-value="chosen = $event"
        />
      </ChartPanel>
    </div>
  </template>
</template>

<style scoped>
.charts {
  grid-template-columns: repeat(auto-fit, minmax(min(340px, 100%), 1fr));
}
</style>
