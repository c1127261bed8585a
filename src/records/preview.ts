import type { Preview, PreviewRow } from '@/contract/reading';
import type { Grid } from './file/grid';
import { shorten } from './inquiry';
import type { Table } from './table/table';
import { range, sortedDistinct } from './tally';

const SHOWN = { top: 4, aboveTable: 4, firstRows: 8, lastRows: 3, withNoTable: 30, columns: 80 };

/** The top of the file, and the start and end of its table. */
export function previewOf(original: Grid, table: Table | null, valueColumns: readonly number[]): Preview {
  const { rows, lines, separator } = table?.grid ?? original;
  const data = new Map(
    [...(table?.rows.slice(0, SHOWN.firstRows) ?? []), ...(table?.rows.slice(-SHOWN.lastRows) ?? [])].map(
      (row) => [row.index, row.cells],
    ),
  );
  const start = table?.rows[0].index ?? 0;
  const headings = table?.rows[0].headings.rows ?? [];
  const around = table
    ? [
        ...range(Math.min(SHOWN.top, start)),
        ...range(SHOWN.aboveTable, start - SHOWN.aboveTable),
        ...range(2, table.rows.at(-1)!.index + 1),
      ]
    : range(SHOWN.withNoTable);
  const shown = sortedDistinct([...around, ...headings, ...data.keys()]).filter(
    (index) => index >= 0 && index < rows.length,
  );
  const rowAt = (index: number): PreviewRow => {
    const role = data.has(index) ? 'data' : headings.includes(index) ? 'heading' : 'note';
    if (role === 'note')
      return { line: index + 1, role, cells: [shorten(lines[index] ?? rows[index].join('  '), 200)] };
    const named = separator === ' ' && index === headings[0] ? table!.rows[0].headings.names : undefined;
    const cells = data.get(index) ?? named ?? rows[index];
    return { line: index + 1, role, cells: cells.slice(0, SHOWN.columns).map((cell) => shorten(cell, 60)) };
  };
  return {
    rows: shown.map(rowAt),
    lines: rows.length,
    dateColumns: table?.layout.dateColumns ?? [],
    valueColumns,
  };
}
