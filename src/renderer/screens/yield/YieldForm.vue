<script setup lang="ts">
/** A capacity and a target on one record. The slot holds the choice of the record. */
import { ChartSpline } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import { formatNumber } from '@/contract/format';
import { LIMITS } from '@/contract/limits';
import { unitLabel, volumeFactor, type VolumeUnit } from '@/contract/units';
import type { StoredRecord } from '@/contract/workspace';
import { meanVolume } from '@/report/tables/record';
import type { YieldOptions } from '@/studies/yield/study';
import { monthName, YEAR } from '@/renderer/editing/months';
import { NumberField, SelectField } from '@/renderer/kit';
import FieldRow from '@/renderer/studies/FieldRow.vue';
import { filledIn, refilled } from '@/renderer/studies/form';
import StudyFrame from '@/renderer/studies/StudyFrame.vue';
import UnitChoice from '../records/UnitChoice.vue';
import MonthlyChoice from './MonthlyChoice.vue';

/** A first trial, in months of mean inflow. */
const TRIAL = { capacity: 6, target: 0.6 };
const BASES = [
  { value: 'years', label: 'Years' },
  { value: 'months', label: 'Months' },
] as const;
const YEAR_STARTS = [
  { value: null, label: 'Natural' },
  ...YEAR.map((value) => ({ value, label: monthName(value) })),
];

const { stored, fittedScale = 1 } = defineProps<{
  stored: StoredRecord;
  /** At which a scenario was fitted to the record. */
  fittedScale?: number;
}>();
const unit = defineModel<VolumeUnit>('unit', { required: true });

const meanInflow = (scale: number): number =>
  scale * volumeFactor('Mm3', unit.value) * Math.max(0, meanVolume(stored.record) ?? 0);
const trial = (months: number): number => Number((months * meanInflow(fittedScale)).toPrecision(2));

const form = ref({
  scale: fittedScale as number | null,
  capacity: trial(TRIAL.capacity) as number | null,
  target: trial(TRIAL.target) as number | null,
  pattern: null as number[] | null,
  evaporation: null as number[] | null,
  lakeArea: null as number | null,
  basis: (stored.completeMonths < 24 ? 'months' : 'years') as YieldOptions['basis'],
  yearStart: null as number | null,
});

function convert(from: VolumeUnit, to: VolumeUnit): void {
  for (const key of ['capacity', 'target'] as const) {
    const value = form.value[key];
    if (from !== to && value) form.value[key] = Number((value * volumeFactor(from, to)).toPrecision(6));
  }
}
watch(unit, (to, from) => convert(from, to));

function load(asked: YieldOptions): void {
  form.value = refilled(form.value, asked);
  convert(asked.volumeUnit, unit.value);
}

const request = computed(() => {
  const { scale, capacity, target, evaporation, lakeArea } = form.value;
  if ([scale, capacity, target].includes(null) || (evaporation && !lakeArea)) return null;
  return filledIn({ ...form.value, lakeArea: evaporation && lakeArea, volumeUnit: unit.value, curves: true });
});

/** The value in months of mean inflow, in words. */
function hint(value: number | null, words: (months: number) => string): string | undefined {
  const mean = meanInflow(form.value.scale ?? 0);
  return value === null || !mean ? undefined : words(value / mean);
}
</script>

<template>
  <StudyFrame
    kind="yield"
    :project-id="stored.projectId"
    :subject="{ kind: 'record', id: stored.id }"
    :live="{ record: stored.record }"
    :form="request"
    :request="() => request!"
    lead="The classical cross-check: a reservoir that starts full and releases its target in every month of the record."
    :icon="ChartSpline"
    @load="load"
  >
    <template #actions><UnitChoice v-model="unit" /></template>
    <template #empty
      >Give the scale, the capacity and the target, and with evaporation the lake's area.</template
    >
    <slot />
    <NumberField
      v-model="form.capacity"
      label="Active capacity"
      :unit
      :min="0"
      :max="LIMITS.magnitude"
      :hint="hint(form.capacity, (months) => `${formatNumber(months, 2)} months of mean inflow`)"
      help="The storage that can be drawn: without the dead storage and the flood space."
    />
    <NumberField
      v-model="form.target"
      label="Target release"
      :unit="`${unitLabel(unit)}/month`"
      :min="0"
      :max="LIMITS.magnitude"
      :hint="hint(form.target, (months) => `${formatNumber(100 * months, 2)}% of the mean inflow`)"
      help="With a pattern, that of the mean month."
    />
    <FieldRow>
      <MonthlyChoice v-model="form.pattern" label="Demand pattern" none="Even" />
      <MonthlyChoice v-model="form.evaporation" label="Net evaporation" none="None" unit="mm" />
    </FieldRow>
    <NumberField
      v-if="form.evaporation"
      v-model="form.lakeArea"
      label="Lake area at this capacity"
      unit="km²"
      :min="1e-6"
      :max="1e6"
    />
    <FieldRow>
      <SelectField
        v-model="form.basis"
        label="Curves count"
        :options="BASES"
        help="A year fails if any of its months does, so reliability by years is the stricter."
      />
      <SelectField
        v-model="form.yearStart"
        label="Year begins"
        :options="YEAR_STARTS"
        help="The natural year begins after the driest month."
      />
    </FieldRow>
    <NumberField
      v-model="form.scale"
      label="Scale"
      :min="1e-6"
      :max="1e6"
      :hint="fittedScale === 1 ? undefined : `Fitted at ${fittedScale}`"
      help="Multiplies every volume. To move a gauge's record to the dam site, enter the dam's catchment area divided by the gauge's."
    />
  </StudyFrame>
</template>
