/** The lines of a text, as views into it. */
import { badInput } from '@/contract/errors';
import { RECORD_LIMITS } from '@/contract/record';
import { Lazy } from '../lazy';
import { countOf, sample } from '../tally';

const LONGEST_LINE = 200_000;

/** One spelling for the spaces, minus signs and invisible marks that word processors and web pages bring. */
export function plainText(text: string): string {
  if (!/[^ -~\t\n\r]/.test(text)) return text;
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

export function isMostlyFigures(line: string): boolean {
  return 3 * line.replace(/\D/g, '').length > line.replace(/\P{L}/gu, '').length;
}

function cutAtLineEnds(text: string): Lazy<string> {
  const room = Math.min(text.length, RECORD_LIMITS.rows) + 1;
  const [starts, ends] = [new Uint32Array(room), new Uint32Array(room)];
  const lineEnd = /\r{0,8}\n|\r|$/g;
  let count = 0;
  for (let start = 0; start < text.length; start = lineEnd.lastIndex) {
    const end = lineEnd.exec(text)!.index;
    if (end - start > LONGEST_LINE)
      throw badInput(
        `Line ${count + 1} is longer than the limit of 200,000 characters, so it is no row of a table.`,
      );
    starts[count] = start;
    ends[count] = end;
    if (++count > RECORD_LIMITS.rows) checkSize(count, 0, 0);
  }
  return new Lazy(count, (index) => text.slice(starts[index], ends[index]));
}

/** A spreadsheet that did not split the lines saves each as one quoted cell. */
function unwrapped(lines: Lazy<string>): Lazy<string> {
  const isWrapped = (line: string): boolean =>
    line.length > 2 &&
    line.startsWith('"') &&
    line.endsWith('"') &&
    !line.slice(1, -1).replaceAll('""', '').includes('"');
  const sampled = sample(lines, 200);
  if (2 * countOf(sampled, isWrapped) <= sampled.length) return lines;
  return lines.map((line) => (isWrapped(line) ? line.slice(1, -1).replaceAll('""', '"') : line));
}

/** A quoted cell broken over two lines, as a wrapped heading is, moves to the second of them. */
function withCellsJoined(lines: Lazy<string>): Lazy<string> {
  const isOpen = (line: string): boolean => line.includes('"') && line.split('"').length % 2 === 0;
  const joined = new Map<number, string>();
  for (let i = 0; i + 1 < lines.length; i++) {
    const line = joined.get(i) ?? lines.get(i);
    if (line.length > 2000 || !isOpen(line) || !/(^|[\t;,])"[^"]*$/.test(line)) continue;
    const next = lines.get(i + 1);
    if (/^[^"]*[^"\t;,]"([\t;,]|$)/.test(next)) joined.set(i, '').set(i + 1, `${line} ${next}`);
  }
  return joined.size ? lines.map((line, index) => joined.get(index) ?? line) : lines;
}

export function linesOf(text: string): Lazy<string> {
  return withCellsJoined(unwrapped(cutAtLineEnds(plainText(text))));
}
