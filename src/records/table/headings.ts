/** The headings over a table's columns, which may take several rows or be missing. */
import { parseDate, parseTime } from '../cells/date-cell';
import { isBlank, isComment, type Grid, type Row } from '../file/grid';
import type { Layout } from './layout';
import { isNumber } from '../cells/number-cell';
import { bestBy, commonest, countOf, range } from '../tally';
import { DATE, wordsOf } from '../cells/words';

export interface Headings {
  readonly rows: readonly number[];
  /** Empty where a column has none. */
  readonly names: readonly string[];
  /** The name with whatever stands over and under it, such as a unit. */
  readonly details: readonly string[];
}

const NONE: Headings = { rows: [], names: [], details: [] };
const SEARCHED_ROWS = 5;
const TALLEST_BLOCK = 16;

/** The cells without a comment mark before them, and with a bracketed unit joined to its name. */
export function headingCells(row: Row, spaced: boolean): string[] {
  const cells = row.map((cell, i) => (i ? cell : cell.replace(/^(#+[>:]?|\/\/|%|!)\s*/, '')));
  if (!spaced) return cells;
  return cells.filter(Boolean).reduce<string[]>((joined, cell) => {
    const last = joined.at(-1);
    const continues =
      last !== undefined &&
      ((/^[([]/.test(cell) && !/[)\]]$/.test(last)) ||
        /[([][^)\]]*$/.test(last) ||
        /^(water|hydro\w*) year$/i.test(`${last} ${cell}`));
    return continues ? [...joined.slice(0, -1), `${last} ${cell}`] : [...joined, cell];
  }, []);
}

/** A ruled line, or the field widths of a USGS RDB file. */
function isRule(row: Row): boolean {
  return row.every((cell) => /^([-=_*+:#\s]*|\d+[sdn])$/i.test(cell));
}

/** Headings can hold spaces too, so they are split in whichever way matches the columns. */
function spacedCells(grid: Grid, index: number, data: Row): Row {
  const clock = data.findIndex((cell) => parseTime(cell) !== null);
  const ways = [
    grid.rows.get(index),
    grid.lines
      .get(index)
      .trim()
      .split(/\s{2,}/),
  ].map((row) => headingCells(row, true));
  const withClock = clock < 0 ? [] : ways.map((cells) => cells.toSpliced(clock, 0, ''));
  const fitting = [...ways, ...withClock].find((cells) => cells.length === data.length);
  if (fitting) return fitting;
  const [cells] = ways;
  if (data.length === 2 && cells.length > 2 && DATE.test(wordsOf(cells[0])))
    return [cells[0], cells.slice(1).join(' ')];
  // The last column may be one of flags that these rows lack, and R leaves the first unnamed.
  return Math.abs(cells.length - data.length) === 1 &&
    (cells.length < data.length || /flag|qual|code|sym/i.test(cells.at(-1)!))
    ? cells
    : [];
}

interface Tier {
  readonly index: number;
  readonly cells: Row;
}

/** Exports of HEC-DSS and of models stack many rows over a column. Its name is in the one that varies most. */
function withTallBlock(grid: Grid, layout: Layout, tiers: readonly Tier[]): readonly Tier[] {
  const [main] = tiers;
  const firstValue = Math.max(...layout.dateColumns) + 1;
  const over = ({ cells }: Tier): Row => cells.slice(firstValue).filter(Boolean);
  const variety = (tier: Tier): number => new Set(over(tier)).size;
  const isLabelled = firstValue > 1 && !!main.cells[0] && !main.cells[firstValue - 1];
  if (layout.spread || grid.separator === ' ' || (variety(main) === over(main).length && !isLabelled))
    return tiers;
  const top = Math.min(...tiers.map(({ index }) => index));
  const higher: Tier[] = [];
  for (let index = top - 1; index >= Math.max(0, top - TALLEST_BLOCK); index--) {
    const cells = headingCells(grid.rows.get(index), false);
    if (isBlank(cells) || cells.length !== main.cells.length || layout.dateOf(cells, index)) break;
    // A title or a note fills only the first of the columns.
    if (2 * over({ index, cells }).length >= over(main).length) higher.unshift({ index, cells });
  }
  const all = [...tiers, ...higher];
  const located = higher.find(({ cells }) => /^(part )?b:?$/i.test(cells[0]));
  const worded = all.filter((tier) => !over(tier).every(isNumber));
  const naming = bestBy([located ?? main, ...worded, ...all], variety)!;
  return [naming, ...all.filter((tier) => tier !== naming).toSorted((a, b) => a.index - b.index)];
}

/** `body` is the first rows of the table, and `start` the index of the first. */
export function findHeadings(grid: Grid, layout: Layout, start: number, body: readonly Row[]): Headings {
  const data = body.reduce((widest, row) => (row.length > widest.length ? row : widest));
  const usualLength = grid.separator === ' ' ? data.length : commonest(body.map((row) => row.length))!;
  const [dateColumn] = layout.dateColumns;
  const spaced = grid.separator === ' ';
  const namesDate = (cells: Row): boolean => DATE.test(wordsOf(cells[dateColumn] ?? ''));
  const cellsAt = (index: number): Row => {
    const cells =
      spaced && index !== layout.headingRow
        ? spacedCells(grid, index, data)
        : headingCells(grid.rows.get(index), spaced);
    // R writes no heading over its row names.
    const shifted = ['', ...cells];
    const lacksFirst =
      cells.length === usualLength - 1 &&
      cells[0] !== '' &&
      !namesDate(cells) &&
      (namesDate(shifted) || dateColumn === 0);
    return lacksFirst && cells.length > (grid.lines.get(index)?.startsWith('"') ? 0 : 1) ? shifted : cells;
  };
  const above = range(Math.min(start, 3 * SEARCHED_ROWS))
    .map((i) => start - 1 - i)
    .filter((index) => !isBlank(grid.rows.get(index)) && !isRule(grid.rows.get(index)))
    .slice(0, SEARCHED_ROWS)
    .map((index) => ({ index, cells: cellsAt(index) }));
  const filled = countOf(data, Boolean);
  // Metadata often comes in groups that share their first cell, as "data,first,…" and "data,last,…".
  const isGrouped = (index: number, [first]: Row): boolean =>
    !!first &&
    [index - 1, index + 1].some(
      (at) => at >= 0 && grid.rows.get(at)[0] === first && countOf(grid.rows.get(at), Boolean) === 3,
    );
  const couldHead = ({ index, cells }: Tier): boolean =>
    cells.length > Math.min(1, layout.dateColumns.length) &&
    !isGrouped(index, cells) &&
    !cells[0].endsWith(':') &&
    !cells.some((cell) => !isNumber(cell) && parseDate(cell)) &&
    countOf(cells, Boolean) >= Math.min(2, filled - 1);
  const fits = ({ index, cells }: Tier): boolean =>
    couldHead({ index, cells }) &&
    !isComment(grid.rows.get(index)) &&
    cells.length >= filled &&
    !isNumber(cells[dateColumn] ?? '');
  const main =
    above.find(({ index }) => index === layout.headingRow) ??
    above.find((row) => couldHead(row) && namesDate(row.cells) && countOf(row.cells, Boolean) > 1) ??
    above
      .slice(0, 2)
      .findLast((row, i) => fits(row) && (i === 0 || (fits(above[0]) && !above[0].cells[dateColumn])));
  if (!main) return NONE;

  const isTier = ({ index, cells }: Tier): boolean =>
    index > main.index
      ? cells.length > 1 && !isComment(grid.rows.get(index))
      : index === main.index - 1 &&
        cells.length === main.cells.length &&
        (cells[0] === '' || countOf(cells, Boolean) > 2);
  const near = [main, ...above.filter((row) => row !== main && isTier(row)).toReversed()];
  const tiers = withTallBlock(grid, layout, near);
  const stacks = range(Math.max(main.cells.length, data.length)).map((column) =>
    tiers.map(({ cells }) => cells[column] ?? '').filter(Boolean),
  );
  return {
    rows: tiers.map(({ index }) => index),
    names: stacks.map((stack) => stack[0] ?? ''),
    details: stacks.map((stack) => stack.join(' ')),
  };
}
