/** Lists of lines, columns and field widths, as they are typed in the window and on the command line. */
import { RECORD_LIMITS, type ReadOptions } from './record';

function parseList(text: string, expand: (item: string) => number[] | null): number[] | null {
  const items = text
    .trim()
    .split(/\s*[,;]\s*|\s+/)
    .slice(0, RECORD_LIMITS.columns + 1)
    .map(expand);
  const all = items.flatMap((item) => item ?? [0]);
  return all.includes(0) || all.length > RECORD_LIMITS.columns ? null : all;
}

/** "3", "3-14", or "2-62/2" for every second column; null for anything else. */
export function parseColumnList(text: string): number[] | null {
  return parseList(text, (item) => {
    const match = /^(\d{1,4})(?:[-–](\d{1,4})(?:\/([1-9]))?)?$/.exec(item);
    if (!match) return null;
    const [first, last, stride] = [match[1], match[2] ?? match[1], match[3] ?? 1].map(Number);
    if (last < first || last > RECORD_LIMITS.columns) return null;
    return Array.from({ length: Math.floor((last - first) / stride) + 1 }, (_, i) => first + i * stride);
  });
}

/** "4,12x8" is a field of 4 characters and twelve of 8; null for anything else. */
export function parseWidths(text: string): number[] | null {
  return parseList(text, (item) => {
    const match = /^(?:([1-9]\d{0,2})[x×*])?(\d{1,3})$/i.exec(item);
    return match && Array<number>(Number(match[1] ?? 1)).fill(Number(match[2]));
  });
}

/** "5-124", "5-" or "-124"; null for anything else. */
export function parseLines(text: string): NonNullable<ReadOptions['rows']> | null {
  const [, first, last] = /^(\d+)? *[-–] *(\d+)?$/.exec(text.trim()) ?? [];
  return first || last
    ? { ...(first && { first: Number(first) }), ...(last && { last: Number(last) }) }
    : null;
}

function runsOf(numbers: readonly number[], rise: number): number[][] {
  const runs: number[][] = [];
  for (const [i, number] of numbers.entries())
    if (number === numbers[i - 1] + rise) runs.at(-1)!.push(number);
    else runs.push([number]);
  return runs;
}

export function writeColumnList(columns: readonly number[]): string {
  return runsOf(columns, 1)
    .map((run) => (run.length > 1 ? `${run[0]}-${run.at(-1)}` : run[0]))
    .join(', ');
}

export function writeWidths(widths: readonly number[]): string {
  return runsOf(widths, 0)
    .map((run) => (run.length > 1 ? `${run.length}x${run[0]}` : run[0]))
    .join(', ');
}
