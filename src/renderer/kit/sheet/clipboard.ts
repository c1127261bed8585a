/** Text from and for a spreadsheet. */
import Papa from 'papaparse';
import { badInput } from '@/contract/errors';
import {
  isAmbiguous,
  readNumber,
  readNumberWith,
  whyNoNumber,
  writeNumber,
  type DecimalMark,
} from '../number-text';
import { placesIn, type Block, type Sheet, type SheetColumn, type SheetEdit, type SheetValue } from './sheet';

type Layout = Pick<Sheet, 'columns' | 'rowNames' | 'grows'>;

export function writeValue(value: SheetValue): string {
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  return typeof value === 'string' ? value : Number.isNaN(value) ? '' : writeNumber(value);
}

export function readValue(text: string, kind: SheetColumn['kind'], mark?: DecimalMark): SheetValue {
  if (kind === 'text') return text.trim().replace(/^'(?=[=+\-@])/, '');
  if (kind === 'check') {
    if (/^(yes|y|true|x|1)$/i.test(text.trim())) return true;
    if (/^(no|n|false|0|)$/i.test(text.trim())) return false;
    throw badInput(`"${text}" is neither yes nor no.`);
  }
  if (!text.trim()) return NaN;
  const value = mark ? readNumberWith(text, mark) : readNumber(text);
  if (value === null) throw badInput(whyNoNumber(text));
  return value;
}

export function copyBlock({ cells }: Sheet, { top, bottom, left, right }: Block): string {
  const rows = cells.slice(top, bottom + 1).map((row) =>
    row.slice(left, right + 1).map(({ value }) => {
      const formula = typeof value === 'string' && /^[=+\-@]/.test(value);
      return `${formula ? "'" : ''}${writeValue(value)}`;
    }),
  );
  return Papa.unparse(rows, { delimiter: '\t' });
}

/** Begins with a letter: a heading, where a mistyped number such as "1O" is not. */
const isHeading = (text = ''): boolean => /^\s*\p{L}/u.test(text);

/** The cells, less a line of headings and a column of the rows' own names if those were copied too. */
function cellsOf(
  text: string,
  { columns, rowNames }: Layout,
  { top, left }: Block,
): { rows: string[][]; heading?: string } {
  const delimiter = text.includes('\t') || !text.includes(';') ? '\t' : ';';
  let rows = Papa.parse<string[]>(text.replace(/[\r\n]+$/, ''), { delimiter }).data;
  const named = (skip: number): boolean =>
    rows.length > skip &&
    rows.slice(skip).every((row, r) => row.length > 1 && row[0].trim() === rowNames[top + r]);
  const labels = (skip: number): boolean => named(skip) && isHeading(rows[skip][0]);
  if (columns[left].kind !== 'text' && (labels(0) || (labels(1) && rows[0].slice(1).every(isHeading))))
    rows = rows.map((row) => row.slice(1));
  const numeric = (rows[0] ?? []).filter((_, c) => columns[left + c]?.kind === 'number');
  const headed = rows.length > 1 && numeric.length && numeric.every(isHeading);
  return headed ? { rows: rows.slice(1), heading: numeric[0] } : { rows };
}

/** The mark with which every number can be read, 'either' if only the engineer can tell, or undefined. */
function markOf(texts: readonly string[]): DecimalMark | 'either' | undefined {
  const fits = (mark: DecimalMark): boolean => texts.every((text) => readNumberWith(text, mark) !== null);
  if (fits('.')) return fits(',') && texts.some(isAmbiguous) ? 'either' : '.';
  return fits(',') ? ',' : undefined;
}

/** One value fills the selected block; more are laid down from its first cell. */
export function readPaste(
  text: string,
  layout: Layout,
  block: Block,
  chosenMark?: DecimalMark,
): { edits: SheetEdit[]; heading?: string } | { ambiguous: string } {
  const { columns, rowNames, grows } = layout;
  const { rows, heading } = cellsOf(text, layout, block);
  const pasted =
    rows.length === 1 && rows[0].length === 1
      ? placesIn(block).map((place) => ({ ...place, text: rows[0][0] }))
      : rows.flatMap((row, r) =>
          row.map((text, c) => ({ row: block.top + r, column: block.left + c, text })),
        );

  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  const tooMany = (what: string, count: number, room: number): Error =>
    badInput(`The paste has ${count} ${what}, but from this cell there is room for ${room}.`);
  if (block.left + width > columns.length) throw tooMany('columns', width, columns.length - block.left);
  if (!grows && block.top + rows.length > rowNames.length)
    throw tooMany('rows', rows.length, rowNames.length - block.top);

  const numbers = pasted
    .filter((cell) => columns[cell.column].kind === 'number' && cell.text.trim())
    .map((cell) => cell.text);
  const mark = chosenMark ?? markOf(numbers);
  if (mark === 'either') return { ambiguous: numbers.find(isAmbiguous) ?? '' };
  const edits = pasted.map(({ row, column, text }) => {
    try {
      return { row, column, value: readValue(text, columns[column].kind, mark) };
    } catch (error) {
      const place = `Row ${row - block.top + 1}, column ${column - block.left + 1} of the paste`;
      throw badInput(`${place}: ${(error as Error).message}`);
    }
  });
  return { edits, heading };
}
