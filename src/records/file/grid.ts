/** Text to cells. Lines are split one by one, so that a stray quote in a note cannot swallow the table. */
import Papa from 'papaparse';
import { RECORD_LIMITS, type ReadOptions } from '@/contract/record';
import { parseDate, parseTime } from '../cells/date-cell';
import { isNumber } from '../cells/number-cell';
import { Lazy } from '../lazy';
import { bestBy, countOf, sample } from '../tally';
import { widthSplitter, withFieldsParted } from './fixed-widths';
import { checkSize, isMostlyFigures, linesOf } from './lines';

export type Row = readonly string[];

const SEPARATORS = {
  '\t': 'tabs',
  ';': 'semicolons',
  '|': 'bars',
  ',': 'commas',
  ' ': 'spaces',
} as const;
type Separator = keyof typeof SEPARATORS;
const separators = Object.keys(SEPARATORS) as Separator[];

export interface Grid {
  /** Row i is line i + 1. Cells are trimmed. */
  readonly rows: Lazy<Row>;
  /** Null where the file keeps its cells apart itself, as a worksheet does. */
  readonly separator: Separator | 'widths' | null;
  /** The text behind the rows, where there is any. */
  readonly lines: Lazy<string>;
  /** The lines before any touching fields were parted. */
  readonly written?: Lazy<string>;
  readonly description: string;
}

const NAME = String.raw`\p{L}{3,10}\.?`;
/** Quoted text, a date that has spaces in it, or a run without spaces. */
export const SPACED_CELL = new RegExp(
  String.raw`"[^"]*"|(?:\d\d?\.? ${NAME} \d{4}|${NAME} \d\d?, \d{4}|\d\d?\. \d\d?\. \d{4}|\d\d?:[\d:]{2,5} [AP]M)(?!\S)|\S+`,
  'gu',
);
/** Rows that would take more memory than this are split anew each time that they are needed. */
const KEPT_BYTES = 100e6;
const [ROW_BYTES, CELL_BYTES] = [64, 32];

export function isComment(row: Row): boolean {
  const first = row[0] ?? '';
  return /^(#|\/\/|%|!)/.test(first) && !/^#(N\/A|[A-Z/0]+[!?]|#+$)/.test(first);
}

export function isBlank(row: Row): boolean {
  return row.every((cell) => cell === '');
}

function unquoted(cell: string): string {
  const text = cell.trim();
  const last = text && text[text.length - 1];
  return last === '"' || last === "'" ? text.replace(/^=?(["'])(.*)\1$/, '$2').trim() : text;
}

/** Several times as fast as `split`, and a long file's lines are split more than once. */
function cellsBetween(line: string, separator: Separator): string[] {
  let count = 1;
  for (let at = line.indexOf(separator); at >= 0; at = line.indexOf(separator, at + 1)) count++;
  const cells = new Array<string>(count);
  for (let i = 0, start = 0; i < count; i++) {
    const end = i + 1 < count ? line.indexOf(separator, start) : line.length;
    cells[i] = unquoted(line.slice(start, end));
    start = end + 1;
  }
  return cells;
}

export function splitter(separator: Separator): (line: string) => string[] {
  if (separator === ' ') {
    return (line) => {
      // A mark that figures follow flags a value, and starts no comment.
      const comment = line.trimEnd().search(/\s#\s(?![^\p{L}]*$)/u);
      const data = comment > 0 && /\S/.test(line.slice(0, comment)) ? line.slice(0, comment) : line;
      return (data.match(SPACED_CELL) ?? []).map(unquoted);
    };
  }
  const parser = new Papa.Parser({ delimiter: separator, newline: '\n' });
  return (line) =>
    line.includes('"')
      ? (parser.parse(line, 0, false).data[0] as string[]).map(unquoted)
      : cellsBetween(line, separator);
}

/** The share of a line's cells that are whole: none of them still holds a separator. */
function tidiness(cells: Row): number {
  const isDatum = (cell: string): boolean => isNumber(cell) || !!parseDate(cell) || parseTime(cell) !== null;
  const data = countOf(cells, isDatum);
  if (cells.length < 2 || data === 0) return 0;
  return (data + countOf(cells, (cell) => !/[\t;|,]|\d\s+[-\d]/.test(cell) && !isDatum(cell))) / cells.length;
}

function findSeparator(lines: Lazy<string>): Separator {
  const dataLines = sample(lines, 200).filter((line) => !isComment([line]) && isMostlyFigures(line));
  const scores = separators.map((separator) => {
    const split = splitter(separator);
    return dataLines.reduce((sum, line) => sum + tidiness(split(line.slice(0, 400)).slice(0, 16)), 0);
  });
  // Commas and spaces also occur inside cells, so they must win by a margin.
  return bestBy(separators, (separator) => {
    const rank = separators.indexOf(separator);
    return scores[rank] * (1 - 0.03 * rank);
  })!;
}

function rowsOf(lines: Lazy<string>, split: (line: string) => Row): Lazy<Row> {
  const sampled = sample(lines, 200).map((line) => split(line).length);
  const width = sampled.reduce((sum, length) => sum + length, 0) / Math.max(1, sampled.length);
  const kept: Row[] | null = lines.length * (ROW_BYTES + width * CELL_BYTES) < KEPT_BYTES ? [] : null;
  let cells = 0;
  lines.forEach((line) => {
    const row = split(line);
    cells += row.length;
    if (cells > RECORD_LIMITS.cells || row.length > RECORD_LIMITS.columns) checkSize(0, row.length, cells);
    kept?.push(row);
  });
  if (kept) return Lazy.of(kept);
  let last = { index: -1, row: [] as Row };
  return new Lazy(lines.length, (index) => {
    if (index !== last.index) last = { index, row: split(lines.get(index)) };
    return last.row;
  });
}

export function splitText(text: string, { widths, separator: named }: ReadOptions): Grid {
  const written = linesOf(text);
  if (widths) {
    const rows = rowsOf(written, widthSplitter(widths));
    return { rows, separator: 'widths', lines: written, description: 'Text in fields of the given widths' };
  }
  const separator = separators.find((mark) => SEPARATORS[mark] === named) ?? findSeparator(written);
  const parted = separator === ' ' && !named ? withFieldsParted(written) : null;
  const lines = parted ?? written;
  const description = parted
    ? 'Text in fields of fixed width, some of which touch'
    : `Text separated by ${SEPARATORS[separator]}`;
  return { rows: rowsOf(lines, splitter(separator)), separator, lines, description, written };
}

export function cellGrid(rows: readonly Row[], description: string): Grid {
  return { rows: Lazy.of(rows), separator: null, lines: Lazy.of([]), description };
}
