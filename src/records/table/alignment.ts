/** Rows whose cells may have slipped into the wrong columns: put right where that can be done, or else set aside. */
import { badInput, type HeadpondError } from '@/contract/errors';
import { SPACED_CELL, splitter, type Row } from '../file/grid';
import { listSome, quote, type Inquiry } from '../inquiry';
import { isNumber, withoutFlag } from '../cells/number-cell';
import type { DataRow, Table } from './table';
import { commonest, countOf, range, sample } from '../tally';

type Span = readonly [start: number, end: number];

function spansOf(line: string): Span[] {
  return [...line.matchAll(SPACED_CELL)].map((match) => [match.index, match.index + match[0].length]);
}

/** Where each column lies in the line, if the full rows are set in fixed columns. */
function fixedColumns(lines: readonly string[], width: number): Span[] | null {
  const rows = lines.map(spansOf);
  const spans = range(width).map((column): Span => [
    Math.min(...rows.map((row) => row[column][0])),
    Math.max(...rows.map((row) => row[column][1])),
  ]);
  return spans.every(([start], i) => i === 0 || start >= spans[i - 1][1]) ? spans : null;
}

function placed(line: string, cells: Row, columns: readonly Span[]): Row | null {
  const row = columns.map(() => '');
  for (const [i, [start, end]] of spansOf(line).slice(0, cells.length).entries()) {
    const under = range(columns.length).filter(
      (column) => start < columns[column][1] && end > columns[column][0],
    );
    if (under.length !== 1 || row[under[0]]) return null;
    row[under[0]] = cells[i];
  }
  return row;
}

const withCells = ({ index, date, headings }: DataRow, cells: Row): DataRow => ({
  index,
  cells,
  date,
  headings,
});
const headedWidth = ({ headings }: DataRow): number => headings.names.findLastIndex(Boolean) + 1;
const figures = (cells: Row): number => cells.findLastIndex((cell) => isNumber(withoutFlag(cell))) + 1;

function slippedRow({ index, cells }: DataRow): HeadpondError {
  return badInput(
    `Line ${index + 1} has more cells than there are columns: ${quote(cells.join(' '))}. A flag among the values cannot be told from a missing one.`,
  );
}

/** In a row of many values, a flag one space after its number would pass for the next value. */
function withFlagsAttached(table: Table): Table {
  const { grid, layout, rows } = table;
  if (!layout.spread) return table;
  const unflagged = sample(rows).filter(({ cells }) => !cells.some((cell) => /^\D$/.test(cell)));
  const expected = Math.max(
    headedWidth(rows.first),
    layout.spread.columns.at(-1)!.column + 1,
    commonest(unflagged.map(({ cells }) => cells.length)) ?? 0,
  );
  const split = splitter(' ');
  const lines = grid.lines.map((line, index) =>
    figures(grid.rows.get(index)) <= expected && !/\S\s\s+\S/.test(line)
      ? line
      : line.replace(/(?<=\d) ([a-jln-z*#?+&])(?!\S)/gi, '$1 '),
  );
  const changed = new Set(rows.where(({ index }) => lines.get(index) !== grid.lines.get(index)));
  const attached = rows.map((row, i) => (changed.has(i) ? withCells(row, split(lines.get(row.index))) : row));
  return { ...table, grid: { ...grid, lines }, rows: attached };
}

/** Between spaces, a blank cell leaves no trace but its position. */
export function alignSpacedRows(found: Table, inquiry: Inquiry): Table {
  if (found.grid.separator !== ' ') return found;
  const table = withFlagsAttached(found);
  const { grid, layout, rows } = table;
  const lastSpread = Math.max(-1, ...(layout.spread?.columns.map(({ column }) => column) ?? []));
  const usual = commonest(
    sample(rows)
      .map(({ cells }) => figures(cells))
      .toSorted((a, b) => b - a),
  )!;
  const width = Math.max(usual, lastSpread + 1);
  const full = sample(rows.filter(({ cells }) => cells.length >= width));
  const columns = full.length
    ? fixedColumns(
        full.map(({ index }) => grid.lines.get(index)),
        width,
      )
    : null;
  const lastDate = Math.max(-1, ...layout.dateColumns);
  const unplaced = new Set<number>();

  const align = (row: DataRow): DataRow => {
    const { cells, index } = row;
    const line = grid.lines.get(index);
    // A space inside a number, as in "1 234", splits it in two.
    const split =
      figures(cells) > width && cells.slice(lastDate + 2).some((cell) => /^\d{3}([.,]\d+)?$/.test(cell));
    if (split && cells.length > row.headings.names.length)
      throw badInput(
        `Line ${index + 1} has more numbers than the other rows: ${quote(line)}. A space inside a number cannot be told from one between columns.`,
      );
    const slipped =
      layout.spread &&
      figures(cells) > width &&
      cells.slice(lastDate + 1, width).some((cell) => !/\d/.test(cell));
    if (slipped && figures(cells) > headedWidth(row)) throw slippedRow(row);
    if (cells.length >= width || cells.length <= lastDate + 1) return row;
    // Single spaces throughout say nothing of position.
    const byPosition =
      columns &&
      /\s\s/.test(line.trim() + grid.lines.get(full[0].index).trim()) &&
      placed(line, cells, columns);
    if (byPosition) return withCells(row, byPosition);
    if (layout.spread?.of === 'day' && cells.length > lastSpread - 3) return row;
    if (countOf(cells.slice(lastDate + 1), isNumber)) unplaced.add(index + 1);
    return withCells(row, cells.slice(0, lastDate + 1));
  };
  const changed = new Uint8Array(rows.length);
  rows.forEach((row, i) => (changed[i] = Number(align(row) !== row)));
  const aligned = rows.map((row, i) => (changed[i] ? align(row) : row));
  if (unplaced.size) {
    const lines = listSome([...unplaced].map(String));
    inquiry.warn(`Rows with too few values to tell which is missing were taken as gaps: line ${lines}.`);
  }
  return { ...table, rows: aligned };
}

/** Flags in cells of their own, under no headings, push the values past the last column and its total. */
export function checkUnheadedFlags({ layout, rows }: Table): void {
  const columns = layout.spread?.columns.map(({ column }) => column);
  if (!columns || !layout.spread?.named) return;
  const width = Math.max(headedWidth(rows.first), Math.max(...columns) + 1);
  const slipped = rows.find(
    ({ cells }) => figures(cells) > width + 4 && columns.some((column) => !/\d/.test(cells[column] ?? '')),
  );
  if (slipped) throw slippedRow(slipped);
}

/** An unquoted comma inside a number splits it, and leaves the row longer than its headings. */
export function checkSplitNumbers({ grid, rows }: Table, columns: readonly number[]): void {
  if (grid.separator !== ',') return;
  const { headings } = rows.first;
  const headed = headings.rows.length
    ? Math.max(grid.rows.get(headings.rows[0]).length, headedWidth(rows.first))
    : 0;
  const width = headed || commonest(sample(rows).map(({ cells }) => cells.length))!;
  const isSplit = ({ cells }: DataRow): boolean =>
    cells.length > width &&
    !cells[width].startsWith('#') &&
    columns.some(
      (column) => /^-?\d+$/.test(cells[column] ?? '') && /^\d+(\.\d+)?$/.test(cells[column + 1] ?? ''),
    );
  const row = rows.find(isSplit);
  if (!row) return;
  throw badInput(
    `Line ${row.index + 1} has ${row.cells.length} cells where ${width} are expected: ${quote(row.cells.join())}. ` +
      'If a comma stands inside a number, save the file with semicolons or with the numbers in quotes.',
  );
}
