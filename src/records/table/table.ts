/** Finds the table in a grid: its layout, its rows, and the notes around it. */
import { inBlocks, type DataRow, type Run } from './blocks';
import { dateLabel } from '../cells/calendar';
import { isBlank, isComment, type Grid, type Row } from '../file/grid';
import { headingCells } from './headings';
import type { HeadingRow, Layout } from './layout';
import {
  barePartsLayout,
  dateColumnLayout,
  datesIn,
  headedPartsLayout,
  serialDateLayout,
} from './layouts-long';
import { bareMonthsLayout, daysAcrossLayout, monthsAcrossLayout } from './layouts-wide';
import { isNumber } from '../cells/number-cell';
import { bestBy, countOf, range, sample } from '../tally';
import { turnYearsAcross } from './turned';
import { wordsOf } from '../cells/words';

export type { DataRow };

export interface Table {
  readonly grid: Grid;
  readonly layout: Layout;
  readonly rows: readonly DataRow[];
  /** The lines that are not data, headings among them. */
  readonly notes: readonly string[];
  /** Rows among the data that hold numbers but no date. */
  readonly undated: readonly number[];
  /** Of all series together. */
  readonly datedRows: number;
  /** The first title that differs from the one before, over rows that were taken as more of the same series. */
  readonly retitled?: string;
}

/** Headings are looked for among this many rows from the top. */
const SEARCHED_ROWS = 600;
/** A layout is preferred to a less trusted one if it dates this share as many rows. */
const ENOUGH = 0.6;
const MOST_NOTES = 1000;
const LONGEST_NOTE = 600;
/** Dated lines in a file's metadata, such as the changes of a gauge's datum, are no more than this. */
const STRAY_ROWS = 30;

function headingRows({ rows, separator }: Grid): HeadingRow[] {
  const found: HeadingRow[] = [];
  const seen = new Set<string>();
  for (const [index, row] of rows.slice(0, SEARCHED_ROWS).entries()) {
    const shape = row.join().replace(/[\d.-]+/g, '0');
    // Data rows repeat a few shapes, so most are passed over at little cost.
    if (row.length < 2 || seen.has(shape)) continue;
    seen.add(shape);
    const cells = headingCells(row, separator === ' ');
    found.push({ index, cells, words: cells.map((cell) => wordsOf(cell.slice(0, 100))) });
  }
  return found;
}

function findLayout({ rows }: Grid, headings: readonly HeadingRow[], dateColumn?: number): Layout | null {
  const indexes = sample(
    range(rows.length).filter((index) => !isComment(rows[index]) && rows[index].some(Boolean)),
  );
  const sampled = indexes.map((index) => rows[index]);
  if (dateColumn !== undefined) return datesIn(dateColumn, sampled);
  const headed = (find: (heading: HeadingRow) => Layout | null): Layout[] =>
    headings
      .flatMap((heading) => find(heading) ?? [])
      .slice(-4)
      .toReversed();
  const distinctDates = (layout: Layout): number =>
    new Set(sampled.map((row, i) => layout.dateOf(row, indexes[i])).map((date) => date && dateLabel(date)))
      .size;
  function* inOrderOfTrust(): Generator<Layout | null> {
    yield* headed((heading) => daysAcrossLayout(heading, rows));
    yield* headed((heading) => monthsAcrossLayout(heading, rows)).toReversed();
    yield bareMonthsLayout(sampled);
    const dates = dateColumnLayout(sampled, headings);
    const parts = headed((heading) => headedPartsLayout(heading, rows, sampled));
    // A column that names only the month yields to columns that name the day too.
    if (!sampled.some((row, i) => dates?.dateOf(row, indexes[i])?.day))
      yield* parts.filter(({ dateColumns }) => dateColumns.length > 2);
    // So does one that repeats its dates, such as that of the last update.
    yield* parts.filter((layout) => dates && distinctDates(layout) > 2 * distinctDates(dates));
    yield* [dates, ...parts];
    yield barePartsLayout(sampled);
    yield* headed(serialDateLayout);
  }

  const tried: { layout: Layout; count: number }[] = [];
  for (const layout of inOrderOfTrust()) {
    if (!layout) continue;
    const count = countOf(indexes, (index) => rows[index].length > 1 && layout.dateOf(rows[index], index));
    tried.push({ layout, count });
    if (count >= ENOUGH * indexes.length) break;
  }
  const most = Math.max(1, ...tried.map(({ count }) => count));
  return tried.find(({ count }) => count >= ENOUGH * most)?.layout ?? null;
}

function datedRuns({ rows }: Grid, layout: Layout): Run[] {
  const runs: Run[] = [];
  let text = 0;
  for (const [index, cells] of rows.entries()) {
    const date = isComment(cells) ? null : layout.dateOf(cells, index);
    if (date) {
      if (text || !runs.length) runs.push({ textBefore: text, rows: [] });
      runs.at(-1)!.rows.push({ index, cells, date });
      text = 0;
    } else if (!isBlank(cells)) text++;
  }
  return runs;
}

/** Leaves out the short runs at either end that are plainly not of a piece with the table. */
function withoutStrays(runs: readonly Run[], layout: Layout): readonly Run[] {
  const main = bestBy(runs.toReversed(), ({ rows }) => rows.length)!;
  const shape = ({ rows: [{ cells }] }: Run): string =>
    layout.dateColumns.map((column) => cells[column]?.replace(/[\p{L}\d]+/gu, '0')).join();
  const isStray = (run: Run, apart: number): boolean =>
    run !== main &&
    run.rows.length <= STRAY_ROWS &&
    (shape(run) !== shape(main) || (!layout.spread && apart > 2 && 20 * run.rows.length < main.rows.length));
  const first = runs.findIndex((run, i) => !isStray(run, runs[i + 1]?.textBefore ?? 0));
  return runs.slice(first, runs.findLastIndex((run) => !isStray(run, run.textBefore)) + 1);
}

/** `dateColumn` settles which of several columns of dates is meant. */
export function findTable(original: Grid, dateColumn?: number): Table | null {
  let grid = original;
  let headings = headingRows(grid);
  const spaced = original.separator === ' ';
  const turned = headings.map((heading) => turnYearsAcross(heading, original.rows, spaced)).find(Boolean);
  if (turned) {
    grid = { rows: turned.rows, separator: spaced ? '\t' : original.separator, lines: [] };
    headings = headingRows(grid);
  }
  const found = findLayout(grid, headings, dateColumn);
  if (!found) return null;
  const layout = turned ? { ...found, description: turned.description } : found;
  const { rows, retitled } = inBlocks(grid, layout, withoutStrays(datedRuns(grid, layout), layout));

  const isData = new Uint8Array(grid.rows.length);
  for (const { index } of rows) isData[index] = 1;
  const others = range(grid.rows.length).filter((index) => !isData[index] && !isBlank(grid.rows[index]));
  const hasFigures = (row: Row): boolean =>
    !isComment(row) &&
    row.some(isNumber) &&
    layout.dateColumns.every((column) => !/^\p{L}[\p{L} .:]+$/u.test(row[column] ?? ''));
  const isNear = (index: number): boolean =>
    index >= rows[0].index - 1 && index <= rows.at(-1)!.index + 1 && !rows[0].headings.rows.includes(index);
  return {
    grid,
    layout,
    rows,
    retitled,
    datedRows: rows.length,
    notes: others.slice(0, MOST_NOTES).map((index) =>
      grid.rows[index]
        .filter(Boolean)
        .join(grid.separator === ' ' ? ' ' : '\t')
        .slice(0, LONGEST_NOTE),
    ),
    undated: others.filter((index) => isNear(index) && hasFigures(grid.rows[index])),
  };
}
