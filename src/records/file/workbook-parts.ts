/** An xlsx file checked against the limits, and packed again as workbooks that each hold a stretch of its rows. */
import { strFromU8, strToU8, unzipSync, zipSync, type Unzipped } from 'fflate';
import { badInput } from '@/contract/errors';
import { RECORD_LIMITS } from '@/contract/record';
import { checkSize } from './lines';

/** The library calls itself once for each chunk of a sheet, and shrinks its chunks as the rows mount up. */
const STRETCH_BYTES = 4_000_000;
const NO_ROWS = strToU8('<worksheet><sheetData/></worksheet>');
const ADDRESS = /(<(?:\w+:)?(?:c|row) (?:[^<>]{0,200}? )?r=["'])([A-Z]*)(\d+)/g;
const ROW_START = /<(?:\w+:)?row[ >]/;

function unpack(bytes: Uint8Array): Unzipped {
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
  return parts;
}

/** Where the first row at or after a byte begins, or the end of the sheet. */
function rowStartFrom(sheet: Uint8Array, from: number): number {
  for (let at = sheet.indexOf(0x3c, from); at >= 0; at = sheet.indexOf(0x3c, at + 1))
    if (strFromU8(sheet.subarray(at, at + 24), true).search(ROW_START) === 0) return at;
  return sheet.length;
}

/** Sheets of their own, each numbered on from the last row of the one before. */
function* stretchesOf(sheet: Uint8Array): Generator<Uint8Array, undefined> {
  let [lastRow, columns] = [0, 0];
  for (let from = 0; from < sheet.length;) {
    const to = rowStartFrom(sheet, from + STRETCH_BYTES);
    const before = lastRow;
    const xml = strFromU8(sheet.subarray(from, to)).replace(ADDRESS, (_, start, letters: string, row) => {
      const column = [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0);
      columns = Math.max(columns, column);
      lastRow = Math.max(lastRow, Number(row));
      return `${start}${letters}${Number(row) - before}`;
    });
    // The library lays a sheet out in full, so one cell in a far corner would take all memory.
    checkSize(lastRow, columns, lastRow * columns);
    const head = from ? '<worksheet><sheetData>' : '';
    yield strToU8(head + xml + (to < sheet.length ? '</sheetData></worksheet>' : ''));
    from = to;
  }
}

export function* workbookStretches(bytes: Uint8Array): Generator<Uint8Array> {
  const parts = unpack(bytes);
  const names = Object.keys(parts).filter((name) => /worksheets\/[^/]+\.xml$/.test(name));
  const sheets = names.map((name) => stretchesOf(parts[name]));
  for (let isFirst = true; ; isFirst = false) {
    const stretches = sheets.map((sheet) => sheet.next().value);
    if (!isFirst && !stretches.some(Boolean)) return;
    const replaced = Object.fromEntries(names.map((name, i) => [name, stretches[i] ?? NO_ROWS]));
    yield zipSync({ ...parts, ...replaced }, { level: 0 });
  }
}
