/** Daily or monthly values to monthly volumes, with gaps left open or filled as the user chose. */
import type { FillMethod, FlowRecord } from '@/contract/record';
import {
  dateLabel,
  dayNumber,
  daysInMonth,
  fromDayNumber,
  fromMonthNumber,
  monthNumber,
} from '../cells/calendar';
import type { ChosenUnit } from '../choosing/choose-unit';
import type { Stepped } from './time-step';
import { countOf, range } from '../tally';
import { SECONDS } from '../cells/units';

/** The longest gap, in days, that is bridged by a straight line. */
const SHORT_GAP = 7;

interface Month {
  readonly label: string;
  readonly ofYear: number;
  /** Its steps in the series: one, or its days. */
  readonly start: number;
  readonly end: number;
  /** Mm³ in one step, for a value of 1. */
  readonly factor: number;
}

function monthsOf(
  { monthly, first: start, values }: Stepped,
  { unit, area }: ChosenUnit,
): { months: Month[]; origin: number } {
  const [first, last] = [start, start + values.length - 1].map((step) =>
    monthly ? step : monthNumber(fromDayNumber(step)),
  );
  const origin = monthly ? first : dayNumber({ ...fromMonthNumber(first), day: 1 });
  const months = range(last - first + 1, first).map((number) => {
    const date = fromMonthNumber(number);
    const days = daysInMonth(date.year, date.month);
    const start = (monthly ? number : dayNumber({ ...date, day: 1 })) - origin;
    const times =
      unit.per && unit.per !== 'month' ? ((monthly ? days : 1) * SECONDS.day) / SECONDS[unit.per] : 1;
    return {
      label: dateLabel(date),
      ofYear: date.month - 1,
      start,
      end: start + (monthly ? 1 : days),
      factor: (times * unit.cubicMetres * area) / 1e6,
    };
  });
  return { months, origin };
}

function bridgeShortGaps(series: Float64Array): void {
  let known = -1;
  series.forEach((value, i) => {
    if (Number.isNaN(value)) return;
    if (known >= 0 && i - known - 1 <= SHORT_GAP)
      for (let at = known + 1; at < i; at++)
        series[at] = series[known] + ((value - series[known]) * (at - known)) / (i - known);
    known = i;
  });
}

/** Fills what is open between the first and last value with the mean observed in that month of the year. */
function fillWithMeans(series: Float64Array, observed: Float64Array, months: readonly Month[]): void {
  const [sums, counts] = [new Float64Array(12), new Float64Array(12)];
  for (const { ofYear, start, end } of months) {
    for (const value of observed.subarray(start, end)) {
      if (Number.isNaN(value)) continue;
      sums[ofYear] += value;
      counts[ofYear]++;
    }
  }
  const first = observed.findIndex(Number.isFinite);
  const last = observed.findLastIndex(Number.isFinite);
  for (const { ofYear, start, end } of months) {
    for (let at = Math.max(start, first); at < Math.min(end, last); at++)
      if (Number.isNaN(series[at])) series[at] = sums[ofYear] / counts[ofYear];
  }
}

export interface Volumes {
  readonly months: FlowRecord['months'];
  readonly filled: string[];
  readonly values: number;
  readonly gaps: number;
}

export function monthlyVolumes(stepped: Stepped, unit: ChosenUnit, fill: FillMethod): Volumes {
  const { months, origin } = monthsOf(stepped, unit);
  const observed = new Float64Array(months.at(-1)!.end).fill(NaN);
  observed.set(stepped.values, stepped.first - origin);
  const values = countOf(stepped.values, Number.isFinite);
  const series = observed.slice();
  if (fill !== 'none' && !stepped.monthly) bridgeShortGaps(series);
  if (fill === 'all') fillWithMeans(series, observed, months);

  const filled: string[] = [];
  const volumes = months.map(({ label, start, end, factor }) => {
    const volume = factor * series.subarray(start, end).reduce((sum, value) => sum + value, 0);
    if (Number.isNaN(volume)) return { month: label, volume: null };
    if (observed.subarray(start, end).includes(NaN)) filled.push(label);
    // The digits past these are the rounding of the sum.
    return { month: label, volume: Number(volume.toPrecision(13)) };
  });
  return { months: volumes, filled, values, gaps: stepped.values.length - values };
}
