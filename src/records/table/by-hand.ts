/** The layout that the user gives, in place of one that is found. */
import { badInput } from '@/contract/errors';
import type { DateColumns, ReadOptions } from '@/contract/record';
import { addSteps, fromDayOfYear, MINUTES_A_DAY } from '../cells/calendar';
import { parseBareTime, parseDate, parseSerialDate, parseTime } from '../cells/date-cell';
import { monthByName, monthOf } from '../cells/month-names';
import { isNumber, withoutFlag } from '../cells/number-cell';
import { isComment, type Row } from '../file/grid';
import type { Lazy } from '../lazy';
import { wholeNumber, type HeadingRow, type Layout, type Spread } from './layout';
import { filledDown, SERIAL_WARNING, yearReader } from './layouts-long';
import { runsThrough, TITLE_WARNING, titleYear } from './layouts-wide';

export type HandOptions = Pick<ReadOptions, 'rows' | 'dateColumns' | 'valueColumns' | 'start' | 'step'>;

export function isChosenLine({ rows }: HandOptions, index: number): boolean {
  return index + 1 >= (rows?.first ?? 1) && index + 1 <= (rows?.last ?? Infinity);
}

function spreadOver(columns: readonly number[], of: Spread['of'], numberAt: (i: number) => number): Spread {
  return { of, named: true, columns: columns.map((column, i) => ({ column, number: numberAt(i) })) };
}

function monthsSpread(columns: readonly number[], headings: readonly HeadingRow[]): Spread {
  const named = headings
    .map(({ cells }) => spreadOver(columns, 'month', (i) => monthByName(cells[columns[i]] ?? '')))
    .find((spread) => runsThrough(spread.columns, 12));
  return named ?? { ...spreadOver(columns, 'month', (i) => i + 1), named: false };
}

/** Values side by side are the parts of whatever the row's date leaves undivided. */
function spreadOf(
  { date, month, day, time }: DateColumns,
  columns: readonly number[],
  headings: readonly HeadingRow[],
): Spread | undefined {
  const count = columns.length;
  if (!date && !month && count === 12) return monthsSpread(columns, headings);
  if (!date && !month && !day)
    throw badInput(
      'A year needs a column of months or days beside it, or twelve columns of values, one for each month.',
    );
  if (count < 2) return undefined;
  if (!day && count === 31) return spreadOver(columns, 'day', (i) => i + 1);
  if ((date || day) && !time && MINUTES_A_DAY % count === 0)
    return spreadOver(columns, 'minute', (i) => (i * MINUTES_A_DAY) / count);
  throw badInput(
    `${count} columns of values do not fit these dates. A row can hold one value, the 12 months of a year, the 31 days of a month, or readings evenly spaced through a day.`,
  );
}

function datedLayout(
  parts: DateColumns,
  spread: Spread | undefined,
  rows: Lazy<Row>,
  sampled: readonly Row[],
): Layout {
  const [date, year, month, day, time] = [parts.date, parts.year, parts.month, parts.day, parts.time].map(
    (column) => (column ?? 0) - 1,
  );
  const minuteOf = (cell = ''): number | null => {
    const hour = cell.length <= 2 ? wholeNumber(cell, 0, 24) : null;
    return parseTime(cell) ?? (hour === null ? parseBareTime(cell.padStart(4, '0')) : 60 * hour);
  };
  const shared = {
    description: 'Laid out by hand',
    dateColumns: [date, year, month, day, time].filter((column) => column >= 0),
    spread,
    byHand: true,
  };
  if (date >= 0) {
    if (year >= 0 || month >= 0 || day >= 0)
      throw badInput('Choose a column of whole dates, or columns of their parts, but not both.');
    const serial = !sampled.some((row) => parseDate(row[date] ?? ''));
    return {
      ...shared,
      warning: serial ? SERIAL_WARNING : undefined,
      dateOf(row) {
        const found = (serial ? parseSerialDate : parseDate)(row[date] ?? '');
        return found && time >= 0 ? { ...found, minute: minuteOf(row[time]) ?? found.minute } : found;
      },
    };
  }
  const ordinal = month < 0 && spread?.of !== 'month';
  const yearAt = yearReader(rows, year, month < 0 && day < 0 ? 0 : day < 0 ? 11 : 365);
  return {
    ...shared,
    yearColumn: year,
    monthColumn: month < 0 ? undefined : month,
    warning: year < 0 ? TITLE_WARNING : undefined,
    dateOf(row, index) {
      const number = day < 0 ? 0 : wholeNumber(row[day], 1, ordinal ? 366 : 31);
      if (number === null) return null;
      const named = month < 0 ? 1 : monthOf(filledDown(rows, index, month, Math.max(0, number - 1)));
      if (!named) return null;
      const isData = (cells: Row): unknown =>
        day < 0 ? monthOf(cells[month] ?? '') : wholeNumber(cells[day], 1, 366);
      const label = year < 0 ? titleYear(rows, index, isData, false) : yearAt(index);
      if (!label) return null;
      const within = ordinal ? fromDayOfYear(label.year, number) : { month: named, day: number };
      return { ...label, ...within, minute: time < 0 ? 0 : (minuteOf(row[time]) ?? 0) };
    },
  };
}

/** Values with no dates follow one another from the start, along each row and then down. */
function countedLayout(options: HandOptions, columns: readonly number[], rows: Lazy<Row>): Layout | null {
  const [year, month, day = 0] = options.start!.split('-').map(Number);
  if (options.step === 'sub-daily') throw badInput('Values with no dates must be monthly or daily.');
  const daily = options.step ? options.step === 'daily' : day > 0;
  const first = { year, month, day: daily ? day || 1 : 0 };
  const filled = rows.where(
    (row, index) =>
      isChosenLine(options, index) &&
      !isComment(row) &&
      (columns.length ? columns.map((column) => row[column] ?? '') : row).some((cell) =>
        isNumber(withoutFlag(cell)),
      ),
  );
  if (!filled.length) return null;
  // A chosen line counts even if its value is missing.
  const top = (options.rows?.first ?? filled[0] + 1) - 1;
  const bottom = filled[filled.length - 1];
  const each = Math.max(1, columns.length);
  if (addSteps(first, (bottom - top + 1) * each).year > 9999)
    throw badInput('Counted from that start, the values run past the year 9999.');
  return {
    description: 'Laid out by hand, with dates counted from the start',
    dateColumns: [],
    spread: each > 1 ? spreadOver(columns, 'step', (i) => i) : undefined,
    byHand: true,
    warning: `The dates were counted from ${options.start} in line ${top + 1}, a ${daily ? 'day' : 'month'} for each value or blank. Check the last month.`,
    dateOf: (_, index) =>
      index < top || index > bottom
        ? null
        : { ...addSteps(first, (index - top) * each), minute: 0, shortYear: false },
  };
}

/** Undefined if the dates are left to the reader. */
export function layoutByHand(
  options: HandOptions,
  rows: Lazy<Row>,
  headings: readonly HeadingRow[],
  sampled: readonly Row[],
): Layout | null | undefined {
  const { dateColumns, start } = options;
  const columns = (options.valueColumns ?? []).map((column) => column - 1);
  if (dateColumns && start) throw badInput('Give the columns of the dates, or a start, but not both.');
  if (start) return countedLayout(options, columns, rows);
  if (!dateColumns) {
    if (columns.length > 1)
      throw badInput('With several columns of values, choose the columns of the dates too, or give a start.');
    return undefined;
  }
  const chosen = [...Object.values(dateColumns), ...(options.valueColumns ?? [])];
  const twice = chosen.find((column, i) => chosen.indexOf(column) < i);
  if (twice) throw badInput(`Column ${twice} is chosen twice.`);
  const width = Math.max(0, ...sampled.map((row) => row.length));
  const absent = chosen.find((column) => column > width);
  if (absent && width) throw badInput(`There is no column ${absent}: the lines have at most ${width}.`);
  return datedLayout(dateColumns, spreadOf(dateColumns, columns, headings), rows, sampled);
}
