/** Settles what single dates leave open, from all of them together: the order of the parts, and the century. */
import { badInput } from '@/contract/errors';
import { DATE_ORDERS, type DateOrder } from '@/contract/record';
import { dayNumber, monthNumber } from '../cells/calendar';
import { quote, type Inquiry } from '../inquiry';
import type { RowDate } from '../table/layout';
import type { Lazy } from '../lazy';
import { resolveMidnight } from './midnight';
import type { DataRow, Table } from '../table/table';
import { sortedDistinct } from '../tally';

const ORDER_LABELS = { dmy: 'day, month, year', mdy: 'month, day, year', ymd: 'year, month, day' } as const;

function inOrder(date: RowDate, order: DateOrder): RowDate | null {
  if (!date.open) return date;
  const { day: a, month: b, year: c } = date;
  if (order === 'ymd' && date.open !== 'all') return null;
  if (order === 'dmy') return b <= 12 && a >= 1 && a <= 31 ? date : null;
  const [year, month, day] = order === 'mdy' ? [c, a, b] : [a, b, c];
  return month >= 1 && month <= 12 && day >= 1 && day <= 31 ? { ...date, year, month, day } : null;
}

/** Two-digit years counted on across each turn of a century, in either direction. */
function unrolled(dates: Lazy<RowDate>, backwards = false): Lazy<RowDate> {
  const years = new Int32Array(dates.length);
  let last: number | undefined;
  for (let step = 0; step < dates.length; step++) {
    const i = backwards ? dates.length - 1 - step : step;
    const { year, shortYear } = dates.get(i);
    if (shortYear && last !== undefined) last = year + 100 * Math.round((last - year) / 100);
    else last = shortYear ? year + 2000 : year;
    years[i] = last;
  }
  return dates.map((date, i) => (years[i] === date.year ? date : { ...date, year: years[i] }));
}

/** How nearly the dates fill the days, or the months, between their first and last. */
function density(dates: Lazy<RowDate>): number {
  const days = sortedDistinct(dates.numbers(dayNumber));
  const months = sortedDistinct(dates.numbers(monthNumber));
  const steps = months.length === days.length ? months : days;
  return steps.length / (steps.at(-1)! - steps[0] + 1);
}

function resolveOrder({ layout, rows }: Table, inquiry: Inquiry): Lazy<RowDate> {
  const open = rows.find(({ date }) => date.open);
  if (!open) return rows.map(({ date }) => date);
  const shown = ({ cells, index }: DataRow): string =>
    `${quote(layout.dateColumns.map((column) => cells[column]).join(' '))} in line ${index + 1}`;
  const orders = DATE_ORDERS.filter((order) => order !== 'ymd' || open.date.open === 'all');
  const choices = orders.map((value) => ({ value, label: ORDER_LABELS[value] }));
  const misfit = (order: DateOrder): DataRow | undefined => rows.find(({ date }) => !inOrder(date, order));
  const read = (order: DateOrder): Lazy<RowDate> => rows.map(({ date }) => inOrder(date, order)!);
  const given = inquiry.options.dateOrder;
  if (given && misfit(given))
    throw inquiry.ask(
      'dateOrder',
      `The date ${shown(misfit(given)!)} cannot be ${ORDER_LABELS[given]}.`,
      choices,
    );
  let possible = given ? [given] : orders.filter((order) => !misfit(order));
  if (!possible.length)
    throw badInput(
      `The dates mix two orders of day and month: ${shown(misfit('mdy')!)}, and ${shown(misfit('dmy')!)}. A spreadsheet may have converted some of them.`,
    );
  if (possible.length > 1) {
    // The first of each month, read the other way round, is twelve days of every January.
    const densities = possible.map((order) => density(unrolled(read(order))));
    const regular = possible.filter((_, i) => densities[i] > 0.15);
    if (regular.length !== 1 || Math.max(...densities) < 0.7)
      throw inquiry.ask(
        'dateOrder',
        `The order of day and month is in doubt in dates such as ${shown(open)}.`,
        choices.filter(({ value }) => possible.includes(value)),
      );
    possible = regular;
    inquiry.warn(
      `Dates such as ${shown(open)} were read as ${ORDER_LABELS[regular[0]]}, the only order that gives a regular series.`,
    );
  }
  inquiry.settle('dateOrder', possible[0], choices);
  return read(possible[0]);
}

/** The century is taken as known only if just one puts the whole record between 1900 and today. */
function resolveCentury(written: Lazy<RowDate>, inquiry: Inquiry): Lazy<RowDate> {
  const allShort =
    written.every(({ year }) => year < 100) && written.some(({ shortYear }) => shortYear !== false);
  if (!allShort && !written.some(({ shortYear }) => shortYear)) return written;
  if (!allShort) {
    // Spreadsheets shorten the years that they know as dates, and leave earlier ones in full.
    inquiry.warn('Some years have two digits. They were given the century of the dates beside them.');
    return unrolled(written, written.first.shortYear);
  }
  const dates = unrolled(written.map((date) => ({ ...date, shortYear: true })));
  const years = sortedDistinct(dates.numbers(({ year }) => year));
  const [first, length] = [years[0], years.at(-1)! - years[0]];
  const digits = ((first % 100) + 100) % 100;
  const starts = [1900, 2000]
    .map((century) => century + digits)
    .filter((year) => year + length <= new Date().getUTCFullYear());
  const given = inquiry.options.firstYear;
  if (given === undefined ? starts.length !== 1 : given % 100 !== digits)
    throw inquiry.ask(
      'firstYear',
      `The years have two digits, and the first is ${String(digits).padStart(2, '0')}: its century is in doubt.`,
    );
  const start = given ?? starts[0];
  if (!given) inquiry.warn(`The years have two digits. They were read as ${start} to ${start + length}.`);
  inquiry.settle('firstYear', start);
  return dates.map((date) => ({ ...date, year: date.year + start - first }));
}

export function resolveDates(table: Table, inquiry: Inquiry): Lazy<RowDate> {
  return resolveMidnight(resolveCentury(resolveOrder(table, inquiry), inquiry), inquiry);
}
