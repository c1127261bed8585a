<script setup lang="ts">
/** A capacity and a target on one record. The slot holds the choice of the record. */
import { computed, ref, watch } from 'vue';
import { formatNumber } from '@/contract/format';
import { LIMITS } from '@/contract/limits';
import type { StoredRecord } from '@/contract/workspace';
import { behaviourFigure, yieldCurvesFigure } from '@/studies/yield/charts';
import { meanVolume } from '@/report/tables/record';
import { curvesTable, yieldMeasures } from '@/studies/yield/tables';
import { useLiveTask } from '@/renderer/client';
import { ChartPanel, NumberField, PageSection, StatTile, TablePanel, WorkStatus } from '@/renderer/kit';
import WarningList from '../records/WarningList.vue';

/** A first trial, in months of mean inflow. */
const TRIAL = { capacity: 6, target: 0.6 };

const { stored, fittedScale = 1 } = defineProps<{
  stored: StoredRecord;
  /** At which a scenario was fitted to the record. */
  fittedScale?: number;
}>();

const scale = ref<number | null>(1);
const capacity = ref<number | null>(null);
const target = ref<number | null>(null);
watch(
  [(): number => stored.id, (): number => fittedScale],
  () => {
    const mean = fittedScale * Math.max(0, meanVolume(stored.record) ?? 0);
    scale.value = fittedScale;
    capacity.value = Number((TRIAL.capacity * mean).toPrecision(2));
    target.value = Number((TRIAL.target * mean).toPrecision(2));
  },
  { immediate: true },
);

const record = computed(() => {
  const factor = scale.value;
  const { months, filled } = stored.record;
  return factor === null
    ? null
    : { filled, months: months.map(({ month, volume }) => ({ month, volume: volume && volume * factor })) };
});
const LIVE = { keep: true, debounce: 150 };
const curves = useLiveTask('yieldCurves', () => record.value && { record: record.value }, LIVE);
const study = useLiveTask(
  'yield',
  () =>
    record.value && capacity.value !== null && target.value !== null
      ? { record: record.value, capacity: capacity.value, target: target.value }
      : null,
  LIVE,
);

const analysis = computed(() => study.data?.analysis ?? null);
const hints = computed(() => {
  const mean = record.value && meanVolume(record.value);
  if (!mean || mean < 0) return {};
  return {
    capacity:
      capacity.value === null ? undefined : `${formatNumber(capacity.value / mean, 2)} months of mean inflow`,
    target:
      target.value === null
        ? undefined
        : `${formatNumber((100 * target.value) / mean, 2)}% of the mean inflow (${formatNumber(mean, 4)})`,
  };
});
</script>

<template>
  <PageSection>
    <div class="inputs">
      <slot />
      <NumberField
        v-model="scale"
        label="Scale"
        :min="1e-6"
        :max="1e6"
        :hint="fittedScale === 1 ? undefined : `Fitted at ${fittedScale}`"
        help="Multiplies every volume. To move a gauge's record to the dam site, enter the dam's catchment area divided by the gauge's."
      />
      <NumberField
        v-model="capacity"
        label="Active capacity"
        unit="Mm³"
        :min="0"
        :max="LIMITS.magnitude"
        :hint="hints.capacity"
        help="The storage that can be drawn: without the dead storage and the flood space."
      />
      <NumberField
        v-model="target"
        label="Target release"
        unit="Mm³/month"
        :min="0"
        :max="LIMITS.magnitude"
        :hint="hints.target"
      />
    </div>
  </PageSection>
  <WorkStatus v-if="!study.data" :work="study" label="Running the record" />
  <div v-if="analysis" class="tiles" role="group" aria-label="Measures" :aria-busy="study.busy">
    <StatTile
      v-for="{ label, value, unit, meaning } in yieldMeasures(analysis)"
      :key="label"
      :label
      :value
      :unit
    >
      {{ meaning }}
    </StatTile>
  </div>
  <WarningList :warnings="analysis?.warnings" />
  <div class="columns">
    <ChartPanel
      v-if="curves.data"
      :figure="(theme) => yieldCurvesFigure(curves.data!, analysis, theme)"
      :height="320"
    />
    <ChartPanel
      v-if="analysis"
      :figure="(theme) => behaviourFigure(analysis!, study.data!.trace, theme)"
      :height="320"
    />
  </div>
  <TablePanel
    v-if="study.data"
    :table="curvesTable(study.data.needs, 'Capacity needed for this target')"
    lead="With no evaporation or other loss. Reliability is the share of months in which the whole target is released."
  />
</template>

<style scoped>
.inputs {
  display: grid;
  grid-template-columns: minmax(0, 3fr) minmax(0, 1fr) repeat(2, minmax(0, 2fr));
  align-items: start;
  gap: var(--space-3);
}
[aria-busy='true'] {
  opacity: 0.6;
}
</style>
