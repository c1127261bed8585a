/** Layouts with one value to a row: its date in one column, or in several. */
import { fromDayOfYear } from '../cells/calendar';
import {
  isLikelyYear,
  parseBareTime,
  parseDate,
  parseSerialDate,
  parseTime,
  parseYear,
  type YearLabel,
} from '../cells/date-cell';
import type { Row } from '../file/grid';
import type { Lazy } from '../lazy';
import { wholeNumber, type HeadingRow, type Layout } from './layout';
import { monthByName, monthOf } from '../cells/month-names';
import { isNumber } from '../cells/number-cell';
import { bestBy, countOf, differences, range } from '../tally';
import {
  BOOKKEEPING_DATE,
  DAY,
  DAY_OF_YEAR,
  HOUR,
  MINUTE,
  MONTH,
  WATER_MONTH,
  WATER_YEAR,
  YEAR,
} from '../cells/words';

/** Dates are looked for in this many columns from the left. */
const SEARCHED_COLUMNS = 40;
const WEEKS_A_YEAR = 53;

export const SERIAL_WARNING =
  'The dates are plain numbers. They were read as Excel counts days, from 1900: check the first and last month.';

function searchedColumns(sampled: readonly Row[]): number[] {
  return range(Math.min(SEARCHED_COLUMNS, Math.max(0, ...sampled.map((row) => row.length))));
}

/** Times with no colon, told from flows by a leading zero, by 2400 throughout, or by a date that comes again. */
function holdsBareTimes(layout: Layout, column: number, sampled: readonly Row[]): boolean {
  const rows = sampled.filter((row) => /^\d+$/.test(row[column] ?? ''));
  const times = rows.map((row) => row[column]);
  if (2 * rows.length < sampled.length || !rows.some((row) => row.slice(column + 1).some(isNumber)))
    return false;
  if (times.some((time) => parseBareTime(time.padStart(4, '0')) === null)) return false;
  const dates = new Set(rows.map((row) => layout.dateColumns.map((at) => row[at]).join()));
  return (
    times.every((time) => time === '2400') ||
    times.some((time) => /^0\d{3}$/.test(time)) ||
    (2 * dates.size < rows.length && times.some((time) => time.length === 4))
  );
}

/** Adds the time of day, where the column after the date holds it. */
function withClock(layout: Layout, sampled: readonly Row[]): Layout {
  const column = Math.max(...layout.dateColumns) + 1;
  const bare = holdsBareTimes(layout, column, sampled);
  const timeOf = ({ [column]: cell = '' }: Row): number | null =>
    bare ? parseBareTime(cell.padStart(4, '0')) : parseTime(cell);
  if (2 * countOf(sampled, (row) => timeOf(row) !== null) < sampled.length) return layout;
  return {
    ...layout,
    dateColumns: [...layout.dateColumns, column],
    dateOf(row, index) {
      const date = layout.dateOf(row, index);
      return date && { ...date, minute: timeOf(row) ?? date.minute };
    },
  };
}

export function dateColumnLayout(sampled: readonly Row[], headings: readonly HeadingRow[]): Layout | null {
  const isBookkeeping = (column: number): boolean =>
    headings.some(
      ({ words }) => words.length > 2 && column > 0 && BOOKKEEPING_DATE.test(words[column] ?? ''),
    );
  const counts = searchedColumns(sampled).map((column) => {
    const dates = sampled.map((row) => (row.length > 1 ? (row[column] ?? '') : '')).filter(parseDate);
    const distinct = new Set(dates).size;
    // A station's number can look like a date, but it does not change.
    if (distinct === 1 && /^\d+$/.test(dates[0])) return 0;
    return distinct * (isBookkeeping(column) ? 0.1 : 1);
  });
  const most = Math.max(0, ...counts);
  if (most === 0) return null;
  return datesIn(
    counts.findIndex((count) => count >= 0.8 * most),
    sampled,
  );
}

export function datesIn(column: number, sampled: readonly Row[]): Layout {
  const dateOf = (row: Row): ReturnType<typeof parseDate> => parseDate(row[column] ?? '');
  return withClock({ description: 'A row for each date', dateColumns: [column], dateOf }, sampled);
}

export function serialDateLayout({ index, words }: HeadingRow): Layout | null {
  const column = words.findIndex((word) => /^(date|date ?time|datum|fecha)$/.test(word));
  if (column < 0) return null;
  return {
    description: 'A row for each date',
    dateColumns: [column],
    headingRow: index,
    warning: SERIAL_WARNING,
    dateOf: (row) => parseSerialDate(row[column] ?? ''),
  };
}

/** The calendar year where there is one, or else the water year. */
export function yearColumnOf(words: readonly string[]): number {
  const spelt = words.findIndex((word) => YEAR.test(word) && word !== 'y');
  return spelt >= 0
    ? spelt
    : words.findIndex((word) => (WATER_YEAR.test(word) && !WATER_MONTH.test(word)) || word === 'y');
}

/** A cell left blank, as under a merged one, is that of the rows above. */
export function filledDown(rows: Lazy<Row>, index: number, column: number, reach: number): string {
  let at = index;
  while (at > Math.max(0, index - reach) && rows.get(at)[column] === '') at--;
  return rows.get(at)[column] ?? '';
}

export function yearReader(
  rows: Lazy<Row>,
  column: number,
  reach: number,
): (index: number) => YearLabel | null {
  return (index) => parseYear(filledDown(rows, index, column, reach));
}

export function headedPartsLayout(
  { index, words }: HeadingRow,
  rows: Lazy<Row>,
  sampled: readonly Row[],
): Layout | null {
  const find = (pattern: RegExp): number => words.findIndex((word) => pattern.test(word));
  const [year, month] = [yearColumnOf(words), find(MONTH) >= 0 ? find(MONTH) : find(WATER_MONTH)];
  const isOrdinal = (column: number): boolean => sampled.some((row) => wholeNumber(row[column], 32, 366));
  const day = month >= 0 ? (isOrdinal(find(DAY)) ? -1 : find(DAY)) : Math.max(find(DAY), find(DAY_OF_YEAR));
  if (year < 0 || (month < 0 && day < 0)) return null;
  const follows = (column: number, pattern: RegExp): number =>
    column >= 0 && pattern.test(words[column + 1] ?? '') && words[column + 1].length > 1 ? column + 1 : -1;
  const hour = follows(day, HOUR);
  const minute = Math.max(follows(hour, MINUTE), follows(hour, /^(min|mm)$/));
  const yearAt = yearReader(rows, year, day < 0 ? 11 : 365);
  const layout: Layout = {
    description: `A row for each ${day < 0 ? 'month' : 'day'}, with the date in several columns`,
    dateColumns: [year, month, day, hour, minute].filter((column) => column >= 0),
    yearColumn: year,
    monthColumn: month < 0 ? undefined : month,
    headingRow: index,
    dateOf(row, at) {
      const label = yearAt(at);
      const dayNumber = day < 0 ? 0 : wholeNumber(row[day], 1, month < 0 ? 366 : 31);
      if (!label || dayNumber === null) return null;
      const date =
        month < 0
          ? fromDayOfYear(label.year, dayNumber)
          : { month: monthOf(filledDown(rows, at, month, Math.max(0, dayNumber - 1))), day: dayNumber };
      const time =
        parseTime(row[hour] ?? '') ??
        (row[hour]?.length > 2 ? parseBareTime(row[hour].padStart(4, '0')) : null) ??
        60 * (wholeNumber(row[hour], 0, 24) ?? 0) + (wholeNumber(row[minute], 0, 59) ?? 0);
      return date.month ? { ...label, ...date, minute: time } : null;
    },
  };
  return withClock(layout, sampled);
}

export function likelyYear(cell: string | undefined): YearLabel | null {
  const label = parseYear(cell ?? '');
  return label && isLikelyYear(label.year) ? label : null;
}

/** The column with the most years in it, and the sampled rows that have one there. */
export function findYears(sampled: readonly Row[]): { column: number; rows: readonly Row[] } | null {
  const found = searchedColumns(sampled).map((column) => ({
    column,
    rows: sampled.filter((row) => row.length > 2 && likelyYear(row[column])),
  }));
  // Of a station's number and the years beside it, the years change.
  const best = bestBy(
    found,
    ({ column, rows }) => rows.length + (new Set(rows.map((row) => row[column])).size > 1 ? 0.5 : 0),
  );
  return best?.rows.length ? best : null;
}

/** Year, month and perhaps day in neighbouring columns, with no headings to name them. */
export function barePartsLayout(sampled: readonly Row[]): Layout | null {
  const years = findYears(sampled);
  if (!years) return null;
  const { column: year, rows } = years;
  const holds = (column: number, test: (cell: string) => unknown): boolean =>
    countOf(rows, (row) => test(row[column] ?? '')) >= 0.9 * rows.length;
  const distinct = (...columns: number[]): number =>
    new Set(rows.map((row) => columns.map((c) => row[c]).join())).size;
  const isDay = (cell: string): unknown => wholeNumber(cell, 1, 31) ?? monthByName(cell);
  // A wide table of small whole numbers has a new year in every row.
  if (rows.length > 1 && distinct(year) === rows.length) return null;
  const partsIn = (columns: number[], dateOf: Layout['dateOf'], monthColumn?: number): Layout =>
    withClock(
      {
        description: 'A row for each date, in several columns',
        dateColumns: columns,
        yearColumn: year,
        monthColumn,
        dateOf,
      },
      sampled,
    );

  if (holds(year - 2, isDay) && holds(year - 1, isDay)) {
    const columns = range(3, year - 2);
    return partsIn(columns, (row) => parseDate(columns.map((column) => row[column]).join('/')));
  }
  const ordinal = (cell: string | undefined): number | null => wholeNumber(cell, 1, 366);
  const ordinals = rows.map((row) => ordinal(row[year + 1]) ?? 0);
  const countsDays =
    Math.max(...ordinals) > WEEKS_A_YEAR &&
    countOf(differences(ordinals), (step) => step === 1) > 0.8 * rows.length;
  if (holds(year + 1, ordinal) && countsDays)
    return partsIn([year, year + 1], (row) => {
      const [label, day] = [likelyYear(row[year]), ordinal(row[year + 1])];
      return label && day ? { ...label, ...fromDayOfYear(label.year, day), minute: 0 } : null;
    });
  const month = [year + 1, year - 1].find((column) => holds(column, monthOf));
  if (month === undefined) return null;
  const next = year + 2;
  const daily =
    month > year &&
    holds(next, isDay) &&
    // Codes for a month's minimum, mean and maximum are no days.
    (distinct(next) > 3 || distinct(year, month) < 3) &&
    rows.some((row) => row[next + 1]) &&
    distinct(year, month, next) > 2 * distinct(year, month);
  return partsIn(
    daily ? [year, month, next] : [year, month],
    (row) => {
      const label = likelyYear(row[year]);
      const [number, day] = [monthOf(row[month] ?? ''), daily ? wholeNumber(row[next], 1, 31) : 0];
      return label && number && day !== null ? { ...label, month: number, day, minute: 0 } : null;
    },
    month,
  );
}
