<script setup lang="ts">
import { computed } from 'vue';
import { sum } from '@/common/arithmetic';
import { formatNumber, formatProbability } from '@/contract/format';
import type { SteeredYears, TracePoint } from '@/contract/steering';
import { formatCount } from '@/contract/steering-words';
import { unitLabel } from '@/contract/units';
import { HelpTip } from '@/renderer/kit';
import type { Outline } from '@/report/tables/steered-outline';
import { targetText } from '@/report/tables/words';

const { point, outline, years, optimum, seeking } = defineProps<{
  point: TracePoint;
  outline: Outline;
  years: SteeredYears;
  optimum: number | null;
  seeking: boolean;
}>();

interface Readout {
  readonly label: string;
  readonly value: string;
  readonly after?: string;
  readonly help?: string;
}

const MOST_CAPACITIES = 2;

function costs(): Readout[] {
  const { estimate, low, high, runningMean } = point;
  const { aim, simulated, estimateName: label } = outline;
  const value = formatNumber(estimate);
  if (aim === 'reliability') {
    const help =
      'What the capacities cost, at 1 for each unit of volume where no price counts. A low cost is good only while the supply meets its target.';
    return [{ label, value, help }];
  }
  const margin = Math.max(high - estimate, estimate - low);
  const truth = {
    label: 'True optimum',
    value: formatNumber(optimum),
    after: optimum === null ? (seeking ? 'solving…' : 'not known') : undefined,
    help: 'Found apart from this run by an exact method, and shown only where a bound proves it. The estimate can dip below it by chance.',
  };
  const spread = simulated ? formatNumber(margin, 2) : formatNumber(margin, 5, estimate);
  return [
    {
      label,
      value,
      after: margin ? `± ${spread}` : simulated ? undefined : 'exact',
      help: `The objective at the current design, on ${formatCount(years.heldOut)} years that the method never sees, with its 95% interval. Judge the run by this.`,
    },
    ...(simulated ? [] : [truth]),
    {
      label: 'Running mean',
      value: formatNumber(runningMean),
      help: `The mean (27) of the costs observed at every step so far${simulated ? ', without any fixed costs' : ''}. It remembers the early steps, so it lags behind.`,
    },
  ];
}

function capacities(): Readout[] {
  const all = outline.capacities.map(({ name, read }) => ({ label: name, volume: read(point.design) }));
  const total = { label: `${all.length} capacities`, volume: sum(all.map(({ volume }) => volume)) };
  return (all.length > MOST_CAPACITIES ? [total] : all).map(({ label, volume }) => ({
    label,
    value: formatNumber(volume),
    after: unitLabel(outline.unit),
  }));
}

function supply(): Readout {
  const { supplyReliability, supplyReliabilityError, weakest } = point;
  const heldOut = `${formatCount(years.heldOut)} held-out years`;
  return {
    label: weakest ? `Supply, ${weakest.name}` : 'Supply',
    value: formatProbability(supplyReliability, supplyReliabilityError),
    after: outline.simulated ? `target ${targetText(outline.targetAt(point)!)}` : undefined,
    help: weakest
      ? `The share of ${heldOut} with no shortage, for the user that has the least to spare over its target.`
      : `Supply reliability: the share of ${heldOut} in which every demand is met.`,
  };
}

const readouts = computed<Readout[]>(() => [
  {
    label: 'Step',
    value: formatCount(point.step),
    help: `${formatCount(point.observations)} observations so far. An observation is the cost of one design in ${outline.simulated ? `a drawn stretch of ${formatCount(years.observed)} years` : 'one drawn year'}.`,
  },
  ...costs(),
  ...capacities(),
  ...(outline.hasTarget ? [supply()] : []),
]);
</script>

<template>
  <div class="readouts">
    <div v-for="({ label, value, after, help }, i) in readouts" :key="i" role="group" :aria-label="label">
      <div class="label small muted">
        <span class="truncate">{{ label }}</span> <HelpTip v-if="help" :text="help" />
      </div>
      <span class="value num">{{ value }}</span>
      <span v-if="after" class="small muted num">{{ ` ${after}` }}</span>
    </div>
  </div>
</template>

<style scoped>
.readouts {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-1) var(--space-3);
  padding: 6px var(--space-3);
  border: 1px solid var(--border);
  border-radius: var(--radius-l);
  background: var(--surface);
  white-space: nowrap;
}
.readouts > div {
  flex: 1 1 0;
}
.readouts > div:nth-child(2) {
  flex-grow: 1.45;
}
.label {
  display: flex;
  align-items: center;
  gap: 2px;
  height: 18px;
}
.label > .truncate {
  max-width: 20ch;
}
.value {
  font-size: 16px;
  font-weight: 600;
  letter-spacing: -0.01em;
}
</style>
