/** Layouts with many values to a row: the months of a year, or the days of a month. */
import { parseDate, type YearLabel } from '../cells/date-cell';
import { isBlank, isComment, type Row } from '../file/grid';
import type { Lazy } from '../lazy';
import { wholeNumber, type HeadingRow, type Layout, type Spread } from './layout';
import { filledDown, findYears, likelyYear, yearColumnOf, yearReader } from './layouts-long';
import { monthByName, monthOf } from '../cells/month-names';
import { holdsValue, isNumber, parseNumber, withoutFlag } from '../cells/number-cell';
import { bestBy, commonest, countOf, range } from '../tally';
import { anyWord, DAY, FLAG, MONTH } from '../cells/words';

type Numbered = Spread['columns'];

/** Numbered columns that are a series each. */
const OF_SERIES = anyWord(
  'site station gauge gage ens* member trace run sim* scenario series reali[sz]ation',
);

export function runsThrough(columns: Numbered, length: number): boolean {
  return (
    columns.length === length &&
    columns.every(({ number }, i) => number === ((columns[0].number + i - 1) % length) + 1)
  );
}

/** Headings that differ only in a number which runs to `length`: "1", "2", … or "Flow01", "Flow02", … */
function numberedColumns(words: readonly string[], length: number): Numbered | null {
  const all = words.flatMap((word, column) => {
    const match = /^(\D*)(\d\d?)(\D*)$/.exec(word);
    return match ? [{ column, number: Number(match[2]), stem: `${match[1]} ${match[3]}` }] : [];
  });
  const groups = [...Map.groupBy(all, ({ stem }) => stem)];
  return (
    groups.find(
      ([stem, columns]) => !FLAG.test(stem) && !OF_SERIES.test(stem) && runsThrough(columns, length),
    )?.[1] ?? null
  );
}

function monthSpread({ cells, words }: HeadingRow): Spread | null {
  if (cells.length < 12) return null;
  const named = words.flatMap((word, column) => {
    const number = FLAG.test(word) ? 0 : word.split(' ').slice(0, 3).map(monthByName).find(Boolean);
    return number ? [{ column, number }] : [];
  });
  const twelve = range(Math.max(0, named.length - 11)).map((start) => named.slice(start, start + 12));
  const run = named.length < 24 ? twelve.find((columns) => runsThrough(columns, 12)) : undefined;
  if (run) return { of: 'month', columns: run, named: true };
  if (named.length === 12 && new Set(named.map(({ number }) => number)).size === 12)
    return { of: 'month', columns: named.toSorted((a, b) => a.number - b.number), named: true };

  const initials = words.map((word) => (word.length === 1 ? word : ' ')).join('');
  for (const first of range(12)) {
    const start = initials.indexOf('jfmamjjasond'.repeat(2).slice(first, first + 12));
    const columns = range(12).map((i) => ({ column: start + i, number: ((first + i) % 12) + 1 }));
    if (start >= 0) return { of: 'month', columns, named: true };
  }
  const numbered = numberedColumns(words, 12);
  return numbered && { of: 'month', columns: numbered, named: numbered[0].number !== 1 };
}

export const TITLE_WARNING = 'The year of each table was taken from the title above it.';

/** The one year, or the water year of two, named in the lines above a page of a yearbook. */
export function titleYear(
  rows: Lazy<Row>,
  index: number,
  isData: (row: Row) => unknown,
  spans: boolean,
): YearLabel | null {
  let notes = 0;
  for (let at = index - 1; at >= Math.max(0, index - 400) && notes < 8; at--) {
    if (isData(rows.get(at)) || isBlank(rows.get(at))) continue;
    notes++;
    const years = new Set(
      rows
        .get(at)
        .join(' ')
        .match(/(?<![\d./-])(1[89]|20)\d\d(?![\d./-])/g),
    );
    const [year, next] = [...years].map(Number);
    if (years.size === 1) return { year, spans: false };
    if (years.size) return spans && years.size === 2 && next === year + 1 ? { year, spans } : null;
  }
  return null;
}

/** The column of years, left of the values. A year that stands alone in another part's column is a title. */
function yearsBefore(rows: readonly Row[], start: number, taken: number): number {
  const left = rows.map((row) => [
    ...row.slice(0, start).map((cell, at) => (at === taken ? '' : cell)),
    '',
    '',
  ]);
  return findYears(left)?.column ?? -1;
}

/** Whether the first column runs through the days of a month. */
function countsDays(rows: readonly Row[]): boolean {
  return (
    rows
      .map((row) => Number(row[0]))
      .join()
      .includes(range(31, 1).join()) && !rows.some((row) => wholeNumber(row[0], 32, 99))
  );
}

/** Months across, and down either the years or, as in a yearbook, the days. */
export function monthsAcrossLayout(heading: HeadingRow, rows: Lazy<Row>): Layout | null {
  const found = monthSpread(heading);
  if (!found) return null;
  const below = rows.slice(heading.index + 1, heading.index + 41).filter((row) => !isComment(row));
  // Headings that start with the first month leave out the column of the years.
  const shift =
    found.columns[0].column === 0 && (below.some((row) => likelyYear(row[0])) || countsDays(below)) ? 1 : 0;
  const spread = {
    ...found,
    columns: found.columns.map(({ column, number }) => ({ column: column + shift, number })),
  };
  const words = shift ? ['', ...heading.words] : heading.words;
  const start = Math.min(...spread.columns.map(({ column }) => column));
  if (!spread.named && words.slice(0, start).some((word) => MONTH.test(word))) return null;
  const headed = yearColumnOf(words.slice(0, start));
  const namedDay = words.slice(0, start).findIndex((word) => DAY.test(word));
  const day = namedDay < 0 && headed !== 0 && start > 0 && countsDays(below) ? 0 : namedDay;
  const year = headed >= 0 ? headed : yearsBefore(below, start, day);
  const shared = {
    spread,
    headingRow: heading.index,
    dateColumns: [year, day].filter((column) => column >= 0),
  };
  if (year < 0 && day < 0) return null;
  const yearAt = yearReader(rows, year, day < 0 ? 0 : 30);
  return {
    ...shared,
    description: `A row for each ${day < 0 ? 'year' : 'day'} and a column for each month`,
    yearColumn: year,
    warning: year < 0 ? TITLE_WARNING : undefined,
    dateOf(row, index) {
      const number = day < 0 ? 0 : wholeNumber(row[day], 1, 31);
      if (number === null || index <= heading.index) return null;
      const label =
        year < 0
          ? titleYear(rows, index, (cells) => wholeNumber(cells[day], 1, 31), spread.columns[0].number !== 1)
          : yearAt(index);
      return label && { ...label, month: 1, day: number, minute: 0 };
    },
  };
}

/** A row for each month and a column for each day, as in HYDAT and HidroWeb. */
export function daysAcrossLayout({ index, words }: HeadingRow, rows: Lazy<Row>): Layout | null {
  const numbered = numberedColumns(words, 31);
  if (!numbered) return null;
  // Headings that start with the first day leave out the column of the months.
  const shift = numbered[0].column === 0 ? 1 : 0;
  const columns = numbered.map(({ column, number }) => ({ column: column + shift, number }));
  const shared = {
    description: 'A row for each month and a column for each day',
    spread: { of: 'day', columns, named: true },
    headingRow: index,
  } as const;
  const below = rows.slice(index + 1, index + 41);
  const namedMonth = words.findIndex((word) => MONTH.test(word));
  const holdsMonths = (at: number): boolean =>
    new Set(below.map((row) => monthOf(row[at] ?? '')).filter(Boolean)).size > 1 &&
    !below.some((row) => wholeNumber(row[at], 13, 99));
  const month = namedMonth >= 0 ? namedMonth : range(columns[0].column).findLastIndex(holdsMonths);
  const namedYear = yearColumnOf(words);
  const isDated = below.some((row) =>
    row.slice(0, columns[0].column).some((cell) => !isNumber(cell) && parseDate(cell)),
  );
  if (month >= 0 && below.some((row) => monthOf(row[month] ?? '')) && (namedYear >= 0 || !isDated)) {
    const year =
      namedYear >= 0
        ? namedYear
        : yearsBefore(
            below.filter((row) => monthOf(row[month] ?? '')),
            columns[0].column,
            month,
          );
    const monthIn = (row: Row): number => monthOf(row[month] ?? '');
    const dateOf: Layout['dateOf'] = (row, at) => {
      if (!monthIn(row) || at === index) return null;
      const label =
        year < 0 ? titleYear(rows, at, monthIn, true) : likelyYear(filledDown(rows, at, year, 12));
      return label && { ...label, month: monthIn(row), day: 0, minute: 0 };
    };
    return {
      ...shared,
      dateColumns: [year, month].filter((column) => column >= 0),
      yearColumn: year,
      monthColumn: month,
      warning: year < 0 ? TITLE_WARNING : undefined,
      dateOf,
    };
  }
  const column = bestBy(
    range(columns[0].column),
    (at) => new Set(below.map((row) => row[at] ?? '').filter(parseDate)).size,
  );
  const namesDays = (at: number): boolean =>
    new Set(below.map((row) => row[at]?.match(/^\d{4}-\d\d-(\d\d)/)?.[1])).size > 12;
  return column === undefined || namesDays(column)
    ? null
    : { ...shared, dateColumns: [column], dateOf: (row) => parseDate(row[column] ?? '') };
}

/** Whether a column is the sum or the mean of twelve others, in most rows that have them all. */
function summarises(rows: readonly Row[], column: number, start: number): boolean {
  return (['point', 'comma'] as const).some((mark) => {
    const whole = rows.filter((row) =>
      [column, ...range(12, start)].every((at) => holdsValue(row[at] ?? '')),
    );
    const agreeing = countOf(whole, (row) => {
      const sum = range(12, start).reduce((total, at) => total + parseNumber(withoutFlag(row[at]), mark), 0);
      return [sum, sum / 12].some(
        (value) => Math.abs(parseNumber(withoutFlag(row[column]), mark) - value) <= 0.02 * Math.abs(value),
      );
    });
    return agreeing > 0.7 * whole.length;
  });
}

/** A station's name or number: it never changes, is no number, or tells apart the rows of one year. */
function isLabel(rows: readonly Row[], column: number, year: number): boolean {
  const distinct = (at: number): number => new Set(rows.map((row) => row[at])).size;
  return (
    rows.every((row) => /\p{L}/u.test(row[column] ?? '') && !isNumber(withoutFlag(row[column]))) ||
    (rows.length > 2 && distinct(column) === 1) ||
    (2 * distinct(year) <= rows.length && 2 * distinct(column) <= rows.length)
  );
}

/** A year and twelve values with no headings, and perhaps a station before them and their total or mean. */
export function bareMonthsLayout(sampled: readonly Row[]): Layout | null {
  const years = findYears(sampled.map((row) => (row.length > 12 ? row.slice(0, -10) : [])));
  if (!years) return null;
  const year = years.column;
  const rows = sampled.filter((row) => row.length > year + 12 && likelyYear(row[year]));
  const lengths = rows.map((row) => row.findLastIndex(Boolean) - year);
  const extra = Math.max(12, commonest(lengths) ?? 0) - 12;
  const starts = range(Math.min(extra, 2) + 1, year + 1);
  const startWith = (isOther: (at: number, first: number) => boolean): number | undefined =>
    starts.find((first) =>
      range(extra + 12, year + 1).every(
        (at) => (at >= first && at < first + 12) || summarises(rows, at, first) || isOther(at, first),
      ),
    );
  const plain = startWith(() => false);
  const endsInLabel = extra > 0 && isLabel(rows, year + 12 + extra, year);
  const start =
    plain ?? (endsInLabel ? undefined : startWith((at, first) => at < first && isLabel(rows, at, year)));
  if (start === undefined) return null;
  const keys = new Set(rows.map((row) => row.slice(0, plain === undefined ? start : year + 1).join()));
  if (keys.size < 0.9 * rows.length) return null;
  return {
    description: 'A row for each year and a column for each month',
    warning:
      plain === undefined
        ? `Column ${start} was taken for a station's name or number, and the twelve after it for the months.`
        : undefined,
    dateColumns: [year],
    yearColumn: year,
    spread: {
      of: 'month',
      columns: range(12).map((i) => ({ column: start + i, number: i + 1 })),
      named: false,
    },
    dateOf(row) {
      const label = likelyYear(row[year]);
      return label && { ...label, month: 1, day: 0, minute: 0 };
    },
  };
}
