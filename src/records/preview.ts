import type { Preview, PreviewRow } from '@/contract/reading';
import type { Grid, Row } from './file/grid';
import { isMostlyFigures } from './file/lines';
import { shorten } from './inquiry';
import type { Table } from './table/table';
import { range, sortedDistinct } from './tally';

const SHOWN = { top: 4, aboveTable: 4, firstRows: 8, lastRows: 3, withNoTable: 30, columns: 80, written: 4 };
const SEARCHED_LINES = 200;

/** The top of the file, and the start and end of its table. */
export function previewOf(original: Grid, table: Table | null, valueColumns: readonly number[]): Preview {
  const { rows, lines, separator } = table?.grid ?? original;
  const ends = table
    ? [...table.rows.slice(0, SHOWN.firstRows), ...table.rows.slice(table.rows.length - SHOWN.lastRows)]
    : [];
  const data = new Map(ends.map((row) => [row.index, row.cells]));
  const clipped = (cells: Row): string[] => cells.slice(0, SHOWN.columns).map((cell) => shorten(cell, 60));
  const text = original.written ?? original.lines;
  const figures = text
    .slice(table?.rows.first.index ?? 0, (table?.rows.first.index ?? 0) + SEARCHED_LINES)
    .filter(isMostlyFigures);
  const start = table?.rows.first.index ?? 0;
  const headings = table?.rows.first.headings.rows ?? [];
  const around = table
    ? [
        ...range(Math.min(SHOWN.top, start)),
        ...range(SHOWN.aboveTable, start - SHOWN.aboveTable),
        ...range(2, table.rows.last.index + 1),
      ]
    : [...range(SHOWN.withNoTable), ...range(SHOWN.lastRows, rows.length - SHOWN.lastRows)];
  const shown = [...sortedDistinct([...around, ...headings, ...data.keys()])].filter(
    (index) => index >= 0 && index < rows.length,
  );
  const rowAt = (index: number): PreviewRow => {
    const role = data.has(index) ? 'data' : headings.includes(index) ? 'heading' : 'note';
    if (role === 'note')
      return {
        line: index + 1,
        role,
        cells: [shorten(lines.get(index) ?? rows.get(index).join('  '), 200)],
        split: clipped(rows.get(index)),
      };
    const named = separator === ' ' && index === headings[0] ? table!.rows.first.headings.names : undefined;
    const cells = data.get(index) ?? named ?? rows.get(index);
    return { line: index + 1, role, cells: clipped(cells) };
  };
  return {
    rows: shown.map(rowAt),
    lines: rows.length,
    dateColumns: table?.layout.dateColumns ?? [],
    valueColumns,
    written: figures.slice(0, SHOWN.written).map((line) => line.slice(0, 400)),
  };
}
