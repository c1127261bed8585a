/** Text to cells. Lines are split one by one, so that a stray quote in a note cannot swallow the table. */
import Papa from 'papaparse';
import { badInput } from '@/contract/errors';
import { RECORD_LIMITS } from '@/contract/record';
import { parseDate, parseTime } from '../cells/date-cell';
import { isNumber } from '../cells/number-cell';
import { bestBy, countOf, sample } from '../tally';

export type Row = readonly string[];

export const SEPARATORS = {
  '\t': 'tabs',
  ';': 'semicolons',
  '|': 'bars',
  ',': 'commas',
  ' ': 'spaces',
} as const;
type Separator = keyof typeof SEPARATORS;

export interface Grid {
  /** Row i is line i + 1. Cells are trimmed. */
  readonly rows: readonly Row[];
  /** Null in a worksheet. */
  readonly separator: Separator | null;
  /** The text behind the rows, where there is any. */
  readonly lines: readonly string[];
}

const NAME = String.raw`\p{L}{3,10}\.?`;
/** Quoted text, a date that has spaces in it, or a run without spaces. */
export const SPACED_CELL = new RegExp(
  String.raw`"[^"]*"|(?:\d\d?\.? ${NAME} \d{4}|${NAME} \d\d?, \d{4}|\d\d?\. \d\d?\. \d{4}|\d\d?:[\d:]{2,5} [AP]M)(?!\S)|\S+`,
  'gu',
);
const LONGEST_LINE = 200_000;

export function isComment(row: Row): boolean {
  const first = row[0] ?? '';
  return /^(#|\/\/|%|!)/.test(first) && !/^#(N\/A|[A-Z/0]+[!?]|#+$)/.test(first);
}

export function isBlank(row: Row): boolean {
  return row.every((cell) => cell === '');
}

/** One spelling for the spaces, minus signs and invisible marks that word processors and web pages bring. */
export function plainText(text: string): string {
  return text
    .replace(/[\u00a0\u2007\u2009\u202f\u3000]/g, ' ')
    .replace(/\u2212|(?<![\p{L}\d])\u2013(?=\d)/gu, '-')
    .replace(/[\uff0c-\uff1b]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[\u200b\u200e\u200f\u2060\ufeff]|[^\P{Cc}\t\n\r]/gu, '');
}

export function checkSize(rows: number, columns: number, cells: number): void {
  const sizes = { rows, columns, cells };
  for (const what of ['rows', 'columns', 'cells'] as const) {
    const limit = RECORD_LIMITS[what];
    if (sizes[what] > limit)
      throw badInput(`It has more than the limit of ${limit.toLocaleString('en-US')} ${what}.`);
  }
}

function unquoted(cell: string): string {
  const text = cell.trim();
  const last = text[text.length - 1];
  return last === '"' || last === "'" ? text.replace(/^=?(["'])(.*)\1$/, '$2').trim() : text;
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
  return (line) => {
    const cells: string[] = line.includes('"') ? parser.parse(line, 0, false).data[0] : line.split(separator);
    return cells.map(unquoted);
  };
}

/** The share of a line's cells that are whole: none of them still holds a separator. */
function tidiness(cells: Row): number {
  const isDatum = (cell: string): boolean => isNumber(cell) || !!parseDate(cell) || parseTime(cell) !== null;
  const data = countOf(cells, isDatum);
  if (cells.length < 2 || data === 0) return 0;
  return (data + countOf(cells, (cell) => !/[\t;|,]|\d\s+[-\d]/.test(cell) && !isDatum(cell))) / cells.length;
}

function findSeparator(lines: readonly string[]): Separator {
  const isMostlyFigures = (line: string): boolean =>
    3 * line.replace(/\D/g, '').length > line.replace(/\P{L}/gu, '').length;
  const dataLines = sample(lines, 200).filter((line) => !isComment([line]) && isMostlyFigures(line));
  const separators = Object.keys(SEPARATORS) as Separator[];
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

/** A quoted cell broken over two lines, as a wrapped heading is, moves to the second of them. */
function joinWrappedCells(lines: string[]): void {
  const isOpen = (line: string): boolean => line.includes('"') && line.split('"').length % 2 === 0;
  for (let i = 0; i + 1 < lines.length; i++) {
    if (!isOpen(lines[i]) || !/(^|[\t;,])"[^"]*$/.test(lines[i]) || lines[i].length > 2000) continue;
    if (/^[^"]*[^"\t;,]"([\t;,]|$)/.test(lines[i + 1])) lines.splice(i, 2, '', `${lines[i]} ${lines[i + 1]}`);
  }
}

/** A spreadsheet that did not split the lines saves each as one quoted cell. */
function unwrapLines(lines: string[]): void {
  const isWrapped = (line: string): boolean =>
    line.length > 2 &&
    line.startsWith('"') &&
    line.endsWith('"') &&
    !line.slice(1, -1).replaceAll('""', '').includes('"');
  const sampled = sample(lines, 200);
  if (2 * countOf(sampled, isWrapped) <= sampled.length) return;
  for (const [i, line] of lines.entries())
    if (isWrapped(line)) lines[i] = line.slice(1, -1).replaceAll('""', '"');
}

export function splitText(text: string): Grid {
  const lines = plainText(text).split(/\r*\n|\r/, RECORD_LIMITS.rows + 2);
  if (lines.at(-1) === '') lines.pop();
  checkSize(lines.length, 0, 0);
  const long = lines.findIndex((line) => line.length > LONGEST_LINE);
  if (long >= 0)
    throw badInput(
      `Line ${long + 1} is longer than the limit of 200,000 characters, so it is no row of a table.`,
    );
  unwrapLines(lines);
  joinWrappedCells(lines);
  const separator = findSeparator(lines);
  const split = splitter(separator);
  let cells = 0;
  const rows = lines.map((line) => {
    const row = split(line);
    cells += row.length;
    if (cells > RECORD_LIMITS.cells || row.length > RECORD_LIMITS.columns) checkSize(0, row.length, cells);
    return row;
  });
  return { rows, separator, lines };
}
