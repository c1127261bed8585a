/** The worksheets of an xlsx file as grids of text. */
import readXlsxFile from 'read-excel-file/universal';
import { badInput, HeadpondError } from '@/contract/errors';
import type { ReadOptions } from '@/contract/record';
import { cellGrid, splitText, type Grid } from './grid';
import { plainText } from './lines';
import { workbookStretches } from './workbook-parts';

export interface Worksheet {
  readonly sheet: string;
  readonly grid: Grid;
}

const DAY_MS = 86_400_000;

function dateText(date: Date): string {
  if (Number.isNaN(date.getTime())) return '';
  let time = Math.round(date.getTime() / 60_000) * 60_000;
  const serial = (time - Date.UTC(1899, 11, 30)) / DAY_MS;
  if (serial >= 0 && serial < 1) return new Date(time).toISOString().slice(11, 16);
  // Excel counts a 29 February 1900, which the library allows for in earlier dates too.
  if (serial >= 1 && serial < 60) time += DAY_MS;
  return new Date(time).toISOString().slice(0, 16).replace('T00:00', '').replace('T', ' ');
}

function cellText(cell: unknown): string {
  if (cell instanceof Date) return dateText(cell);
  return typeof cell === 'string' ? plainText(cell).replace(/\s+/g, ' ').trim() : String(cell ?? '');
}

function gridOf(rows: string[][], options: ReadOptions): Grid {
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  // A CSV file opened with the wrong separator has whole lines in its first column.
  if (width <= 1) return splitText(rows.join('\n'), options);
  for (const row of rows) while (row.length < width) row.push('');
  return cellGrid(rows, 'Worksheet');
}

export async function readWorkbook(bytes: Uint8Array, options: ReadOptions): Promise<Worksheet[]> {
  try {
    const sheets: { sheet: string; rows: string[][] }[] = [];
    for (const stretch of workbookStretches(bytes)) {
      for (const [i, { sheet, data }] of (await readXlsxFile(stretch.slice().buffer)).entries()) {
        const { rows } = (sheets[i] ??= { sheet, rows: [] });
        for (const row of data) rows.push(row.map(cellText));
      }
    }
    return sheets.map(({ sheet, rows }) => ({ sheet, grid: gridOf(rows, options) }));
  } catch (error) {
    if (error instanceof HeadpondError) throw error;
    throw badInput(
      'The workbook is damaged or incomplete. Download it again, or save it anew as xlsx or CSV.',
    );
  }
}
