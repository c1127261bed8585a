<script setup lang="ts">
import { computed, ref } from 'vue';
import type { QuantityFit } from '@/contract/fit';
import { formatNumber } from '@/contract/format';
import type { VolumeUnit } from '@/contract/units';
import { quantileFigure, yearsUsedFigure } from '@/studies/fit/charts';
import { fittedCorrelationTable, fittedPeriodsTable } from '@/studies/fit/tables';
import { ChartPanel, SelectField, StatTile, TablePanel } from '@/renderer/kit';
import { distributionLabel } from './distributions';

const props = defineProps<{ fit: QuantityFit; kind: 'inflow' | 'demand'; unit: VolumeUnit; used: string }>();

const chosenPeriod = ref<string | null>(null);
const plot = computed(
  () => props.fit.plots.find(({ period }) => period === chosenPeriod.value) ?? props.fit.plots.at(-1),
);
const periods = computed(() =>
  props.fit.plots.map(({ period }) => ({
    value: period,
    label: props.kind === 'inflow' ? `Up to ${period}` : period,
  })),
);
const quantity = computed(() => (props.kind === 'inflow' ? 'Cumulative inflow' : 'Random demand'));
const leftOut = computed(() =>
  props.fit.skippedYears.length ? `, ${props.fit.skippedYears.length} left out` : '',
);
const annualMean = computed(() => props.fit.periods.reduce((total, { mean }) => total + mean, 0));
</script>

<template>
  <div class="tiles">
    <StatTile label="Complete years" :value="String(fit.years.length)">
      {{ fit.years[0] }} to {{ fit.years.at(-1) }}{{ leftOut }}
    </StatTile>
    <StatTile
      :label="kind === 'inflow' ? 'Mean annual inflow' : 'Mean random demand'"
      :value="formatNumber(annualMean, 4)"
      :unit
    >
      a year, after scaling
    </StatTile>
    <StatTile
      label="Recommended"
      :value="distributionLabel(fit.recommended)"
      :help="`${fit.reason} The distance is that of Cramér and von Mises, averaged over the quantile plots.`"
    >
      {{ used === fit.recommended ? 'in use' : `${used} is in use` }}
    </StatTile>
  </div>
  <div class="columns">
    <ChartPanel v-if="plot" :figure="(theme) => quantileFigure(plot!, quantity, unit, theme)">
      <template #actions>
        <SelectField
          :model-value="plot.period"
          label="Period"
          hide-label
          :options="periods"
          @update:model-value="chosenPeriod = $event"
        />
      </template>
    </ChartPanel>
    <ChartPanel :figure="(theme) => yearsUsedFigure(fit, unit, theme)" />
  </div>
  <div :class="fit.periods.length > 6 ? 'stack' : 'columns'">
    <TablePanel :table="fittedPeriodsTable(fit, unit)" />
    <TablePanel v-if="fit.periods.length > 1" :table="fittedCorrelationTable(fit)" />
  </div>
</template>
