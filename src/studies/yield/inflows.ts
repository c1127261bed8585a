/** A record's months in the form that behaviour analysis takes. Months with a gap are left out. */
import { mean } from '@/common/arithmetic';
import { badInput } from '@/contract/errors';
import type { FlowRecord } from '@/contract/record';
import { volumeFactor, volumeOfDepth } from '@/contract/units';
import { naturalYearStart } from '@/hydrology/fitting/monthly';
import { meanOf, type Conditions } from '@/simulation/reservoir/behaviour';
import type { YieldOptions } from './study';

export interface Inflows {
  /** From the first month with a volume to the last. */
  readonly span: FlowRecord['months'];
  readonly labels: readonly string[];
  readonly volumes: Float64Array;
  readonly yearStart: number;
  readonly conditions: Conditions;
}

/** From 0 for January. */
const calendarMonth = (label: string): number => Number(label.slice(5)) - 1;

function wholeYears(labels: readonly string[], yearStart: number): Int32Array {
  const yearOf = (label: string): number =>
    Number(label.slice(0, 4)) - (calendarMonth(label) + 1 < yearStart ? 1 : 0);
  const years = new Int32Array(labels.length).fill(-1);
  for (let first = 0, count = 0; first + 12 <= labels.length; first++) {
    if (yearOf(labels[first]) === yearOf(labels[first + 11])) years.fill(count++, first, first + 12);
  }
  return years;
}

/** The lake is one cone through the given capacity and area, so a larger reservoir in the same valley loses more. */
function lossOf(labels: readonly string[], options: YieldOptions): Conditions['loss'] {
  const { evaporation, lakeArea, capacity, volumeUnit } = options;
  if (!evaporation || !lakeArea) return undefined;
  const whenFull = Float64Array.from(labels, (label) => {
    const depth = evaporation.length === 1 ? evaporation[0] / 12 : evaporation[calendarMonth(label)];
    return depth * lakeArea * volumeOfDepth(volumeUnit);
  });
  return (step, storage) => whenFull[step] * Math.cbrt((storage / capacity) ** 2);
}

export function inflowsOf(record: FlowRecord, options: YieldOptions): Inflows {
  const { months } = record;
  const hasVolume = ({ volume }: FlowRecord['months'][number]): boolean => volume !== null;
  const known = months.filter(hasVolume);
  if (!known.length)
    throw badInput('The record has no complete month. Fill its gaps, or use another record.');
  const factor = options.scale * volumeFactor('Mm3', options.volumeUnit);
  const volumes = Float64Array.from(known, ({ volume }) => volume! * factor);
  if (!(meanOf(volumes) > 0))
    throw badInput("The record's mean flow is not above zero, so no storage gives a yield from it.");
  const labels = known.map(({ month }) => month);
  const { pattern, yearStart = naturalYearStart({ record }) } = options;
  return {
    span: months.slice(months.findIndex(hasVolume), months.findLastIndex(hasVolume) + 1),
    labels,
    volumes,
    yearStart,
    conditions: {
      pattern: pattern && Float64Array.from(labels, (label) => pattern[calendarMonth(label)] / mean(pattern)),
      loss: lossOf(labels, options),
      years: wholeYears(labels, yearStart),
    },
  };
}
