/** Tables with a column for each year, turned into a layout that the other finders know. */
import { isBlank, type Row } from '../file/grid';
import type { Lazy } from '../lazy';
import { wholeNumber, type HeadingRow } from './layout';
import { likelyYear } from './layouts-long';
import { runsThrough } from './layouts-wide';
import { monthOf } from '../cells/month-names';
import { commonest, countOf, differences, range } from '../tally';

export interface Turned {
  readonly rows: readonly Row[];
  readonly description: string;
}

/** A year of days, with room for blank lines and the notes that follow. */
const SEARCHED_ROWS = 2000;

type Turn = (heading: Row, years: readonly number[], below: readonly Row[]) => Body | null;
interface Body {
  readonly of: 'month' | 'day';
  /** How many rows of the file it stands for. */
  readonly length: number;
  readonly rows: readonly Row[];
}

const monthsDown: Turn = (heading, years, below) => {
  const months = below.slice(0, 12);
  const numbers = months.map((row, column) => ({ column, number: monthOf(row[0] ?? '') }));
  if (!runsThrough(numbers, 12)) return null;
  const rows = [0, ...years].map((column) => [
    column ? heading[column] : 'Year',
    ...months.map((row) => row[column] ?? ''),
  ]);
  return { of: 'month', length: 12, rows };
};

/** The month and day of each row, as in "1-Jan", "Jan 1", "01/31" or two cells; null unless they fill a year. */
function daysOfYear(rows: readonly Row[], width: number): (readonly [month: number, day: number])[] | null {
  const parts = rows.map(
    (row) =>
      row
        .slice(0, width)
        .join(' ')
        .match(/\d+|\p{L}+/gu)
        ?.slice(-2) ?? [],
  );
  for (const monthAt of [0, 1]) {
    const dates = parts.map(
      (pair) => [monthOf(pair[monthAt] ?? ''), wholeNumber(pair[1 - monthAt], 1, 31) ?? 0] as const,
    );
    const end = dates.findIndex(([month, day]) => !month || !day);
    const year = end < 0 ? dates : dates.slice(0, end);
    if (year.length >= 365) return year;
  }
  return null;
}

const daysDown: Turn = (heading, years, below) => {
  const dates = daysOfYear(below.slice(0, 366), years[0]);
  if (!dates) return null;
  const rows = years.flatMap((column) =>
    dates.map(([month, day], i) => [heading[column], String(month), String(day), below[i][column] ?? '']),
  );
  return { of: 'day', length: dates.length, rows: [['Year', 'Month', 'Day', 'Value'], ...rows] };
};

/** Notes stay above, and what follows the table becomes comments. Between spaces, no cell may be blank. */
export function turnYearsAcross(
  { index, cells }: HeadingRow,
  rows: Lazy<Row>,
  spaced: boolean,
): Turned | null {
  const years = range(cells.length).filter((column) => column > 0 && likelyYear(cells[column]));
  if (years.length < 2 || /\d/.test(cells[0])) return null;
  const steps = differences(years.map((column) => likelyYear(cells[column])!.year));
  if (Math.abs(commonest(steps) ?? 0) !== 1) return null;
  const below = rows.slice(index + 1, index + SEARCHED_ROWS).filter((row) => !isBlank(row));
  const body = daysDown(cells, years, below) ?? monthsDown(cells, years, below);
  if (!body) return null;
  const misfits = (row: Row): boolean => row.length > cells.length || (spaced && row.length < cells.length);
  if (countOf(below.slice(0, body.length), misfits)) return null;
  return {
    description: `A row for each ${body.of} and a column for each year (shown turned)`,
    rows: [
      ...rows.slice(0, index),
      cells.slice(0, 1),
      ...body.rows,
      ...below.slice(body.length).map((row) => [`# ${row.join(' ')}`]),
    ],
  };
}
