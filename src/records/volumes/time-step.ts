/** The time step of the entries, and one value for each day or month. */
import { badInput } from '@/contract/errors';
import type { RecordSource } from '@/contract/record';
import { dateLabel, dayNumber, MINUTES_A_DAY, monthNumber } from '../cells/calendar';
import type { Entry } from './entries';
import { quote, type Inquiry } from '../inquiry';
import { indexesTo, type Lazy } from '../lazy';
import { NEEDS_MONTHS } from '../table/no-table';
import { commonest, countOf, differences, sortedDistinct } from '../tally';

export type Step = RecordSource['step'];

/** A value for each month or day, from the first in the file to the last. NaN is a gap. */
export interface Stepped {
  readonly monthly: boolean;
  /** The number of the first month or day. */
  readonly first: number;
  readonly values: Float64Array;
}

const DUPLICATE_CHOICES = [
  { value: 'first', label: 'keep the first' },
  { value: 'last', label: 'keep the last' },
];

/** A day has room for 24:00 as well as 00:00. */
const SLOTS = 2 * MINUTES_A_DAY;
const instant = (entry: Entry): number => dayNumber(entry) * SLOTS + Math.min(entry.minute, SLOTS - 1);

function checkedStep(step: Step, entries: Lazy<Entry>, days: number, months: number): Step {
  const undayed = entries.find(({ day }) => day === 0);
  if (step !== 'monthly' && undayed)
    throw badInput(`The step cannot be ${step}: line ${undayed.line} names no day.`);
  if (step === 'monthly' && days > 2 * months)
    throw badInput('The step cannot be monthly: the months have several dates each.');
  return step;
}

export function findStep(entries: Lazy<Entry>, given?: Step): Step {
  if (!entries.length) throw badInput('None of the dates exists.');
  const undayed = entries.find(({ day }) => day === 0);
  const days = sortedDistinct(entries.numbers(dayNumber));
  const months = sortedDistinct(entries.numbers(monthNumber));
  if (given) return checkedStep(given, entries, days.length, months.length);
  const spacing = commonest(differences(days));
  const { minute: firstMinute } = entries.first;
  if (
    entries.some(({ minute }) => minute !== firstMinute) &&
    sortedDistinct(entries.numbers(instant)).length > 1.2 * days.length
  )
    return 'sub-daily';
  if (spacing === 1 && !undayed) return 'daily';
  const monthSpacing = commonest(differences(months).toSorted((a, b) => a - b));
  const atEnds = entries.every(({ day }) => day <= 1 || day >= 28);
  const oneAMonth = months.length >= 0.95 * days.length && (days.length > 1 || undayed);
  if (
    oneAMonth &&
    (monthSpacing === 1 || (atEnds && differences(months).includes(1)) || (undayed && months.length < 3))
  )
    return 'monthly';
  if (undayed && spacing === 1)
    throw badInput(`The dates mix days and whole months: line ${undayed.line} names no day.`);
  if (spacing === undefined)
    throw badInput(
      'The table has only one date, which does not tell whether its value is for a day or a month.',
    );
  const kind =
    spacing === 7
      ? ', as in a weekly table'
      : spacing >= 365 && spacing <= 366
        ? ', as in a yearly table'
        : '';
  throw badInput(`The dates are mostly ${spacing} days apart${kind}. ${NEEDS_MONTHS}`);
}

/** The small hours of a spring or autumn Sunday, when clocks skip or repeat an hour. */
function mayChangeClock(entry: Entry): boolean {
  return dayNumber(entry) % 7 === 0 && entry.minute <= 4 * 60 && [3, 4, 9, 10, 11].includes(entry.month);
}

/** The index of the entry that stands for each month, day or instant, in the order of time. */
function withoutDuplicates(
  entries: Lazy<Entry>,
  values: Float64Array,
  step: Step,
  inquiry: Inquiry,
): Uint32Array {
  const keys = entries.numbers(step === 'monthly' ? monthNumber : step === 'daily' ? dayNumber : instant);
  const order = new Uint32Array(keys.length).map((_, i) => i);
  if (keys.some((key, i) => key < keys[i - 1])) order.sort((a, b) => keys[a] - keys[b] || a - b);
  const kept = new Uint32Array(keys.length);
  const rule = inquiry.options.duplicates;
  let [count, repeats, conflicts] = [0, 0, 0];
  order.forEach((i) => {
    const earlier = kept[count - 1];
    if (!count || keys[earlier] !== keys[i]) return void (kept[count++] = i);
    if (Number.isNaN(values[earlier])) return void (kept[count - 1] = i);
    const entry = entries.get(i);
    if (Number.isNaN(values[i]) || (step === 'sub-daily' && mayChangeClock(entry))) return;
    if (values[i] === values[earlier]) return void repeats++;
    if (!rule) {
      const other = entries.get(earlier);
      const date = dateLabel(step === 'monthly' ? { ...entry, day: 0 } : entry);
      const both = `${quote(other.cell)} in line ${other.line} and ${quote(entry.cell)} in line ${entry.line}`;
      throw inquiry.ask(
        'duplicates',
        `The date ${date} is duplicated, with different values: ${both}.`,
        DUPLICATE_CHOICES,
      );
    }
    conflicts++;
    if (rule === 'last') kept[count - 1] = i;
  });
  if (repeats) inquiry.warn(`Duplicates with the same date and value were counted once: ${repeats}.`);
  if (conflicts) {
    inquiry.settle('duplicates', rule!, DUPLICATE_CHOICES);
    inquiry.warn(`Duplicates with different values, of which the ${rule} was kept: ${conflicts}.`);
  }
  return kept.subarray(0, count);
}

/** A day's mean rate or total volume, if its readings leave no stretch longer than their usual interval. */
function dayValue(
  readings: readonly Entry[],
  values: readonly number[],
  usual: number,
  isRate: boolean,
): number {
  const held = readings.map(
    ({ minute }, i) => (readings[i + 1]?.minute ?? readings[0].minute + MINUTES_A_DAY) - minute,
  );
  const interval = Math.max(usual, new Set(held).size === 1 && held.length >= 4 ? held[0] : 0);
  if (
    countOf(
      held.map((minutes, i) => minutes > interval + (mayChangeClock(readings[i]) ? 60 : 0)),
      Boolean,
    )
  )
    return NaN;
  return values.reduce((sum, value, i) => sum + value * (isRate ? held[i] / MINUTES_A_DAY : 1), 0);
}

export function valuesByStep(
  entries: Lazy<Entry>,
  values: Float64Array,
  step: Step,
  isRate: boolean,
  inquiry: Inquiry,
): Stepped {
  const indexes = withoutDuplicates(entries, values, step, inquiry);
  const kept = entries.pick(indexes);
  const monthly = step === 'monthly';
  const keyOf = monthly ? monthNumber : dayNumber;
  const first = keyOf(kept.first);
  const result = { monthly, first, values: new Float64Array(keyOf(kept.last) - first + 1).fill(NaN) };
  if (step !== 'sub-daily') {
    kept.forEach((entry, i) => (result.values[keyOf(entry) - first] = values[indexes[i]]));
    return result;
  }
  const instants = kept.numbers(instant);
  const intervals = indexesTo(instants.length - 1).map((i) => instants[i + 1] - instants[i]);
  const usual = commonest(intervals.filter((minutes) => minutes < MINUTES_A_DAY)) ?? 0;
  if (!usual) throw badInput('The step cannot be sub-daily: no day has two times.');
  for (let start = 0, end = 0; start < instants.length; start = end) {
    const day = Math.floor(instants[start] / SLOTS);
    while (instants[end] < (day + 1) * SLOTS) end++;
    const readings = Array.from(indexes.subarray(start, end), (i) => values[i]);
    result.values[day - first] = dayValue(kept.slice(start, end), readings, usual, isRate);
  }
  inquiry.warn(
    `Readings come every ${usual} minutes. They were ${isRate ? 'averaged' : 'summed'} by day, and a day with one missing is a gap.`,
  );
  return result;
}
