/** The worksheets of an xlsx file as grids of text. */
import { strFromU8, unzipSync, zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { badInput, HeadpondError } from '@/contract/errors';
import { RECORD_LIMITS } from '@/contract/record';
import { checkSize, plainText, splitText, type Grid } from './grid';

export interface Worksheet {
  readonly name: string;
  readonly grid: Grid;
}

/** The reader lays a sheet out in full, so one cell in a far corner would take all memory. */
function checkExtent(xml: string): void {
  let [rows, columns] = [0, 0];
  for (const [, letters, row] of xml.matchAll(/<(?:\w+:)?(?:c|row) [^<>]{0,200}?\br="([A-Z]*)(\d+)"/g)) {
    rows = Math.max(rows, Number(row));
    columns = Math.max(
      columns,
      [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0),
    );
  }
  checkSize(rows, columns, rows * columns);
}

/** The XML parts, checked against the limits and packed again without compression. */
function checkedParts(bytes: Uint8Array): Uint8Array {
  let unpacked = 0;
  const parts = unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (!/\.(xml|rels)$/.test(name)) return false;
      if ((unpacked += originalSize) <= RECORD_LIMITS.unpackedBytes) return true;
      throw badInput(
        `The workbook unpacks to more than the limit of ${RECORD_LIMITS.unpackedBytes / 1e6} MB.`,
      );
    },
  });
  if (!parts['xl/workbook.xml'])
    throw badInput('It is a zip archive, but no xlsx workbook. Unpack it, or save the table as xlsx or CSV.');
  for (const [name, part] of Object.entries(parts))
    if (name.includes('worksheets/')) checkExtent(strFromU8(part));
  return zipSync(parts, { level: 0 });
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

export async function readWorkbook(bytes: Uint8Array): Promise<Worksheet[]> {
  try {
    const sheets = await readXlsxFile(checkedParts(bytes).slice().buffer);
    return sheets.map(({ sheet: name, data }) => {
      const rows = data.map((row) => row.map(cellText));
      // A CSV file opened with the wrong separator has whole lines in its first column.
      const unsplit = rows.every((row) => row.length <= 1);
      return { name, grid: unsplit ? splitText(rows.join('\n')) : { rows, separator: null, lines: [] } };
    });
  } catch (error) {
    if (error instanceof HeadpondError) throw error;
    throw badInput(
      'The workbook is damaged or incomplete. Download it again, or save it anew as xlsx or CSV.',
    );
  }
}
