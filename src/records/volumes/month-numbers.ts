/** Whether month 1 of a table is January, or the first month of its water year. */
import { daysInMonth } from '../cells/calendar';
import { MONTH_NAMES } from '../cells/month-names';
import { holdsValue } from '../cells/number-cell';
import { WATER_MONTH, wordsOf } from '../cells/words';
import { quote, type Inquiry } from '../inquiry';
import { indexesTo, type Lazy } from '../lazy';
import { wholeNumber, type RowDate } from '../table/layout';
import type { Table } from '../table/table';
import { range, sample } from '../tally';

export interface Counted {
  /** What shows that the numbers are not the calendar's. */
  readonly sign: string;
  /** Where the table shows that too. */
  readonly firstMonth?: number;
}

const A_LEAP_YEAR = 2000;

function isNumbered({ layout: { monthColumn }, rows }: Table): boolean {
  return monthColumn !== undefined && /^\d/.test(rows.first.cells[monthColumn] ?? '');
}

/** A column that runs a fixed number of months ahead gives the calendar month, as in Poland's IMGW files. */
function calendarColumn({ rows, layout }: Table, dates: Lazy<RowDate>): Counted | undefined {
  const pairs = sample(indexesTo(rows.length)).map((i) => [rows.get(i).cells, dates.get(i).month] as const);
  if (new Set(pairs.map(([, month]) => month)).size < 6) return undefined;
  for (const column of range(rows.first.cells.length)) {
    if (layout.dateColumns.includes(column)) continue;
    const [lead, ...others] = new Set(
      pairs.map(([cells, month]) => ((wholeNumber(cells[column], 1, 12) ?? NaN) - month + 12) % 12),
    );
    const isWaterMonth = WATER_MONTH.test(wordsOf(rows.first.headings.names[column] ?? ''));
    // Water years begin in the second half of the year. A smaller lead is the water month beside the calendar's.
    if (lead >= 6 && !others.length && !isWaterMonth && (lead > 6 || !rows.first.headings.names[column]))
      return { sign: `column ${column + 1} gives the calendar months`, firstMonth: lead + 1 };
  }
  return undefined;
}

/** The last day that has a value, for each number of a month. */
function monthLengths({ rows, layout: { spread, dateColumns } }: Table, dates: Lazy<RowDate>): number[] {
  const lengths = range(12).fill(0);
  const after = Math.max(...dateColumns) + 1;
  dates.forEach(({ month, day }, i) => {
    if (!spread && day <= lengths[month - 1]) return;
    const { cells } = rows.get(i);
    const flows = (cell = ''): boolean => holdsValue(cell) && Number(cell) !== 0;
    const last =
      spread?.of === 'day'
        ? (spread.columns.findLast(({ column }) => flows(cells[column]))?.number ?? 0)
        : day * Number(cells.slice(after).some(holdsValue));
    lengths[month - 1] = Math.max(lengths[month - 1], last);
  });
  return lengths;
}

function fits(lengths: readonly number[], firstMonth: number): boolean {
  return lengths.every((days, i) => days <= daysInMonth(A_LEAP_YEAR, ((i + firstMonth - 1) % 12) + 1));
}

/** Null unless the table itself shows that its months are not the calendar's. */
export function countedFrom(table: Table, dates: Lazy<RowDate>): Counted | null {
  if (!isNumbered(table)) return null;
  const beside = calendarColumn(table, dates);
  if (beside) return beside;
  const name = table.rows.first.headings.names[table.layout.monthColumn!] ?? '';
  if (WATER_MONTH.test(wordsOf(name))) return { sign: `their heading is ${quote(name)}` };
  const lengths = monthLengths(table, dates);
  const long = lengths.findIndex((days, i) => days > daysInMonth(A_LEAP_YEAR, i + 1));
  const hasFebruary = lengths.some((days, i) => i !== 1 && days >= 28 && days <= 29);
  return long >= 0 && hasFebruary && range(11, 2).some((first) => fits(lengths, first))
    ? { sign: `month ${long + 1} has ${lengths[long]} days` }
    : null;
}

/** For years that begin in `firstMonth`, and whose months run from 1 to 12. */
export function monthsCountOn(
  table: Table,
  dates: Lazy<RowDate>,
  firstMonth: number,
  counted: Counted | null,
  inquiry: Inquiry,
): boolean {
  if (!isNumbered(table)) return false;
  const first = MONTH_NAMES[firstMonth - 1];
  const choices = [
    { value: 'calendar', label: 'month 1 is January' },
    { value: 'water-year', label: `month 1 is ${first}` },
  ];
  const shown = counted
    ? 'water-year'
    : fits(monthLengths(table, dates), firstMonth)
      ? undefined
      : 'calendar';
  const numbers = inquiry.options.monthNumbers ?? shown;
  if (!numbers)
    throw inquiry.ask(
      'monthNumbers',
      `The years begin in ${first}, and their months run from 1 to 12. Month 1 may be January or ${first}.`,
      choices,
    );
  inquiry.settle('monthNumbers', numbers, choices);
  if (counted && !inquiry.options.monthNumbers)
    inquiry.warn(`Month 1 was read as ${first}: ${counted.sign}.`);
  return numbers === 'water-year';
}
