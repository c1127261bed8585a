/** Finds the table in a grid: its layout, its rows, and the notes around it. */
import { inBlocks, type DataRow } from './blocks';
import { isChosenLine, layoutByHand, type HandOptions } from './by-hand';
import { datedRows, type DatedRow, type Run } from './dated-rows';
import { withHoursAcross } from './layouts-hours';
import { indexesTo, Lazy } from '../lazy';
import { dateLabel } from '../cells/calendar';
import { isBlank, isComment, type Grid, type Row } from '../file/grid';
import { isMostlyFigures } from '../file/lines';
import { headingCells } from './headings';
import type { HeadingRow, Layout } from './layout';
import {
  barePartsLayout,
  dateColumnLayout,
  datesIn,
  headedPartsLayout,
  likelyYear,
  serialDateLayout,
} from './layouts-long';
import { bareMonthsLayout, daysAcrossLayout, monthsAcrossLayout } from './layouts-wide';
import { isNumber } from '../cells/number-cell';
import { bestBy, countOf, sample } from '../tally';
import { turnYearsAcross } from './turned';
import { wordsOf } from '../cells/words';

export type { DataRow };

export interface Table {
  readonly grid: Grid;
  readonly layout: Layout;
  readonly rows: Lazy<DataRow>;
  /** The lines that are not data, headings among them. */
  readonly notes: readonly string[];
  /** Rows among the data that hold numbers but no date. */
  readonly undated: Uint32Array;
  /** Of all series together. */
  readonly datedRows: number;
  /** The first title that differs from the one before, over rows that were taken as more of the same series. */
  readonly retitled?: string;
}

/** Headings are looked for among this many rows from the top. */
const SEARCHED_ROWS = 600;
/** Where the user chose the lines, they are looked for from this many above them. */
const ABOVE_CHOSEN = 10;
/** A layout is preferred to a less trusted one if it dates this share as many rows. */
const ENOUGH = 0.6;
const MOST_NOTES = 1000;
const LONGEST_NOTE = 600;
/** Dated lines in a file's metadata, such as the changes of a gauge's datum, are no more than this. */
const STRAY_ROWS = 30;
/** More lines of figures than this, above the chosen ones, are another table. */
const STRAY_DATA = 5;
/** A layout must date one in so many of the rows that hold only numbers. */
const CHANCE = 5;

function headingRows({ rows, separator }: Grid, hand: HandOptions): HeadingRow[] {
  const from = Math.max(0, (hand.rows?.first ?? 0) - ABOVE_CHOSEN);
  const found: HeadingRow[] = [];
  const seen = new Set<string>();
  for (const [i, row] of rows.slice(from, from + SEARCHED_ROWS).entries()) {
    const index = from + i;
    const shape = row.join().replace(/[\d.-]+/g, '0');
    // Data rows repeat a few shapes, so most are passed over at little cost.
    if (row.length < 2 || seen.has(shape)) continue;
    seen.add(shape);
    const cells = headingCells(row, separator === ' ');
    found.push({ index, cells, words: cells.map((cell) => wordsOf(cell.slice(0, 100))) });
  }
  return found;
}

function findLayout(
  rows: Lazy<Row>,
  headings: readonly HeadingRow[],
  indexes: readonly number[],
): Layout | null {
  const sampled = indexes.map(rows.get);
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
    const count = countOf(
      indexes,
      (index) => rows.get(index).length > 1 && layout.dateOf(rows.get(index), index),
    );
    tried.push({ layout, count });
    if (count >= ENOUGH * indexes.length) break;
  }
  const most = Math.max(1, ...tried.map(({ count }) => count));
  // Among thousands of flows, a few look like dates or years by chance.
  if (CHANCE * most < countOf(sampled, (row) => row.every((cell) => !cell || isNumber(cell)))) return null;
  const found = tried.find(({ count }) => count >= ENOUGH * most)?.layout;
  return found ? withHoursAcross(found, headings) : null;
}

/** Leaves out the short runs at either end that are plainly not of a piece with the table. */
function withoutStrays(dated: Lazy<DatedRow>, runs: readonly Run[], layout: Layout): readonly Run[] {
  const size = ({ start, end }: Run): number => end - start;
  const main = bestBy(runs.toReversed(), size)!;
  const shape = ({ start }: Run): string =>
    layout.dateColumns.map((column) => dated.get(start).cells[column]?.replace(/[\p{L}\d]+/gu, '0')).join();
  const isStray = (run: Run, apart: number): boolean =>
    run !== main &&
    size(run) <= STRAY_ROWS &&
    (shape(run) !== shape(main) || (!layout.spread && apart > 2 && 20 * size(run) < size(main)));
  const first = runs.findIndex((run, i) => !isStray(run, runs[i + 1]?.textBefore ?? 0));
  return runs.slice(first, runs.findLastIndex((run) => !isStray(run, run.textBefore)) + 1);
}

/** The lines around and among the data. Those of other tables, outside the chosen lines, say nothing of this one. */
function besideData(
  grid: Grid,
  layout: Layout,
  rows: Lazy<DataRow>,
  hand: HandOptions,
): Pick<Table, 'notes' | 'undated'> {
  const isData = new Uint8Array(grid.rows.length);
  rows.forEach(({ index }) => (isData[index] = 1));
  const others = indexesTo(grid.rows.length).filter(
    (index) => !isData[index] && !isBlank(grid.rows.get(index)),
  );
  const hasFigures = (row: Row): boolean =>
    !isComment(row) &&
    row.some(isNumber) &&
    !(layout.yearColumn === -1 && countOf(row, Boolean) <= 2 && row.some(likelyYear)) &&
    layout.dateColumns.every((column) => !/^\p{L}[\p{L} .:]+$/u.test(row[column] ?? ''));
  const [first, last] = [rows.first, rows.last];
  const isNear = (index: number): boolean =>
    index >= first.index - 1 && index <= last.index + 1 && !first.headings.rows.includes(index);
  const isOtherData = (index: number): boolean =>
    !isChosenLine(hand, index) &&
    countOf(grid.rows.get(index), isNumber) > 0 &&
    isMostlyFigures(grid.rows.get(index).join(''));
  const ownFrom = hand.rows
    ? others.filter(
        (index) => index < first.index && isOtherData(index) && !first.headings.rows.includes(index),
      )
    : null;
  const top = ownFrom && ownFrom.length > STRAY_DATA ? ownFrom.last : -1;
  return {
    notes: others
      .filter((index) => index > top && (index < first.index || isChosenLine(hand, index)))
      .slice(0, MOST_NOTES)
      .map((index) =>
        grid.rows
          .get(index)
          .filter(Boolean)
          .join(grid.separator === ' ' ? ' ' : '\t')
          .slice(0, LONGEST_NOTE),
      ),
    undated: Uint32Array.from(
      others.filter(
        (index) => isNear(index) && isChosenLine(hand, index) && hasFigures(grid.rows.get(index)),
      ),
    ),
  };
}

/** `dateColumn` settles which of several columns of dates is meant. */
export function findTable(original: Grid, hand: HandOptions, dateColumn?: number): Table | null {
  let grid = original;
  let headings = headingRows(grid, hand);
  const spaced = original.separator === ' ';
  const mayTurn = !hand.rows && !hand.dateColumns && !hand.start;
  const turned =
    mayTurn && headings.map((heading) => turnYearsAcross(heading, original.rows, spaced)).find(Boolean);
  if (turned) {
    const separator = spaced ? '\t' : original.separator;
    grid = { ...original, rows: Lazy.of(turned.rows), separator, lines: Lazy.of([]) };
    headings = headingRows(grid, hand);
  }
  const filled = grid.rows.where(
    (row, index) => isChosenLine(hand, index) && !isComment(row) && row.some(Boolean),
  );
  const indexes = sample(indexesTo(grid.rows.length).pick(filled));
  const sampled = indexes.map(grid.rows.get);
  const given =
    dateColumn === undefined
      ? layoutByHand(hand, grid.rows, headings, sampled)
      : datesIn(dateColumn, sampled);
  const found = given === undefined ? findLayout(grid.rows, headings, indexes) : given;
  if (!found) return null;
  const layout: Layout = {
    ...found,
    description: (turned || found).description,
    dateOf: (row, index) => (isChosenLine(hand, index) ? found.dateOf(row, index) : null),
  };
  const { dated, runs } = datedRows(grid, layout);
  if (!runs.length) return null;
  const { rows, retitled } = inBlocks(
    grid,
    layout,
    dated,
    hand.rows || hand.start ? runs : withoutStrays(dated, runs, layout),
  );
  return { grid, layout, rows, retitled, datedRows: rows.length, ...besideData(grid, layout, rows, hand) };
}
