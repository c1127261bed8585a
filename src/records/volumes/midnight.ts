/** Local midnight written in UTC falls late on the day before, which would move each value by a day or a month. */
import { daysInMonth, fromMonthNumber, MINUTES_A_DAY, monthNumber } from '../cells/calendar';
import type { Inquiry } from '../inquiry';
import type { Lazy } from '../lazy';
import type { RowDate } from '../table/layout';

const CHOICES = [
  { value: 'written', label: 'the day as written' },
  { value: 'next', label: 'the next day' },
];

function isLate({ minute }: RowDate): boolean {
  return minute > MINUTES_A_DAY / 2 && minute < MINUTES_A_DAY && minute % 30 === 0;
}

function endsMonth({ year, month, day }: RowDate): boolean {
  return day === daysInMonth(year, month);
}

function nextDay(date: RowDate): RowDate {
  const next = endsMonth(date)
    ? { ...fromMonthNumber(monthNumber(date) + 1), day: 1 }
    : { day: date.day + 1 };
  return { ...date, ...next, minute: 0 };
}

export function resolveMidnight(dates: Lazy<RowDate>, inquiry: Inquiry): Lazy<RowDate> {
  // In Britain, local midnight is 00:00 in winter and 23:00 in summer.
  const atMidnight = (date: RowDate): boolean => isLate(date) || (!!date.utc && date.minute === 0);
  if (!dates.every(atMidnight) || !dates.some(isLate)) return dates;
  const monthly = dates.every((date) => !isLate(date) || endsMonth(date));
  if (!monthly && !dates.first.utc) return dates;
  const given = inquiry.options.lateDates;
  const doubt = 'The times are late in the day, as local midnight is when it is written in UTC.';
  if (!given && (monthly || !dates.every(isLate)))
    throw inquiry.ask(
      'lateDates',
      `${doubt} A value may belong to the day as written, or to the next.`,
      CHOICES,
    );
  inquiry.settle('lateDates', given ?? 'written', CHOICES);
  if (!given)
    inquiry.warn(`${doubt} The dates were read as written, but each value may belong to the next day.`);
  return given === 'next' ? dates.map((date) => (isLate(date) ? nextDay(date) : date)) : dates;
}
