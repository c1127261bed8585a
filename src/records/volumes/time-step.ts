/** The time step of the entries, and one value for each day or month. */
import { badInput } from '@/contract/errors';
import type { RecordSource } from '@/contract/record';
import { dateLabel, dayNumber, MINUTES_A_DAY, monthNumber } from '../cells/calendar';
import type { Entry } from './entries';
import { quote, type Inquiry } from '../inquiry';
import { commonest, countOf, differences, sortedDistinct } from '../tally';

export type Step = RecordSource['step'];

const DUPLICATE_CHOICES = [
  { value: 'first', label: 'keep the first' },
  { value: 'last', label: 'keep the last' },
];

/** A day has room for 24:00 as well as 00:00. */
const SLOTS = 2 * MINUTES_A_DAY;
const instant = (entry: Entry): number => dayNumber(entry) * SLOTS + Math.min(entry.minute, SLOTS - 1);

export function findStep(entries: readonly Entry[]): Step {
  const undayed = entries.find(({ day }) => day === 0);
  const days = sortedDistinct(entries.map(dayNumber));
  const months = sortedDistinct(entries.map(monthNumber));
  const spacing = commonest(differences(days));
  if (
    entries.some(({ minute }) => minute !== entries[0].minute) &&
    new Set(entries.map(instant)).size > 1.2 * days.length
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
  throw badInput(
    `The dates are mostly ${spacing} days apart. Monthly volumes need a time step of a month, a day or less.`,
  );
}

/** The small hours of a spring or autumn Sunday, when clocks skip or repeat an hour. */
function mayChangeClock(entry: Entry): boolean {
  return dayNumber(entry) % 7 === 0 && entry.minute <= 4 * 60 && [3, 4, 9, 10, 11].includes(entry.month);
}

/** The index of the entry that stands for each month, day or instant. */
function withoutDuplicates(
  entries: readonly Entry[],
  values: Float64Array,
  step: Step,
  inquiry: Inquiry,
): Map<number, number> {
  const keyOf = step === 'monthly' ? monthNumber : step === 'daily' ? dayNumber : instant;
  const kept = new Map<number, number>();
  const rule = inquiry.options.duplicates;
  let [repeats, conflicts] = [0, 0];
  entries.forEach((entry, i) => {
    const key = keyOf(entry);
    const earlier = kept.get(key);
    if (earlier === undefined || Number.isNaN(values[earlier])) return void kept.set(key, i);
    if (Number.isNaN(values[i]) || (step === 'sub-daily' && mayChangeClock(entry))) return;
    if (values[i] === values[earlier]) return void repeats++;
    if (!rule) {
      const other = entries[earlier];
      const date = dateLabel(step === 'monthly' ? { ...entry, day: 0 } : entry);
      const both = `${quote(other.cell)} in line ${other.line} and ${quote(entry.cell)} in line ${entry.line}`;
      throw inquiry.ask(
        'duplicates',
        `The date ${date} is duplicated, with different values: ${both}.`,
        DUPLICATE_CHOICES,
      );
    }
    conflicts++;
    if (rule === 'last') kept.set(key, i);
  });
  if (repeats) inquiry.warn(`Duplicates with the same date and value were counted once: ${repeats}.`);
  if (conflicts) {
    inquiry.settle('duplicates', rule!, DUPLICATE_CHOICES);
    inquiry.warn(`Duplicates with different values, of which the ${rule} was kept: ${conflicts}.`);
  }
  return kept;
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

/** Values by month number for a monthly step, and otherwise by day number. */
export function valuesByStep(
  entries: readonly Entry[],
  values: Float64Array,
  step: Step,
  isRate: boolean,
  inquiry: Inquiry,
): Map<number, number> {
  const kept = withoutDuplicates(entries, values, step, inquiry);
  const result = new Map<number, number>();
  if (step !== 'sub-daily') {
    for (const [key, i] of kept) result.set(key, values[i]);
    return result;
  }
  const instants = [...kept.keys()].sort((a, b) => a - b);
  const usual = commonest(differences(instants).filter((minutes) => minutes < MINUTES_A_DAY)) ?? 0;
  for (const [day, keys] of Map.groupBy(instants, (key) => Math.floor(key / SLOTS))) {
    const indexes = keys.map((key) => kept.get(key)!);
    result.set(
      day,
      dayValue(
        indexes.map((i) => entries[i]),
        indexes.map((i) => values[i]),
        usual,
        isRate,
      ),
    );
  }
  inquiry.warn(
    `Readings come every ${usual} minutes. They were ${isRate ? 'averaged' : 'summed'} by day, and a day with one missing is a gap.`,
  );
  return result;
}
