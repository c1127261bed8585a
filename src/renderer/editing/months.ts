import { badInput } from '@/contract/errors';

const NAMES = 'January February March April May June July August September October November December'.split(
  ' ',
);
const DAYS = [31, 28.25, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

export const YEAR: readonly number[] = NAMES.map((_, i) => i + 1);

export const monthName = (month: number): string => NAMES[month - 1].slice(0, 3);
export const daysIn = (months: readonly number[]): number => months.reduce((sum, m) => sum + DAYS[m - 1], 0);
const after = (month: number): number => (month % 12) + 1;

/** As in "Nov-Apr" or "Jan, Mar-May". */
export function writeMonths(months: readonly number[] = []): string {
  const runs: number[][] = [];
  for (const [i, month] of months.entries()) {
    if (i && month === after(months[i - 1])) runs[runs.length - 1][1] = month;
    else runs.push([month]);
  }
  return runs.map((run) => run.map(monthName).join('-')).join(', ');
}

function readMonth(word: string): number {
  const named =
    word.length < 3 ? -1 : NAMES.findIndex((name) => name.toLowerCase().startsWith(word.toLowerCase()));
  const month = /^\d+$/.test(word) ? Number(word) : named + 1;
  if (month >= 1 && month <= 12) return month;
  throw badInput(`"${word}" is not a month. Write months as in Nov-Apr, or 11, 12, 1.`);
}

export function readMonths(text: string): number[] | undefined {
  const parts = text.replace(/\s*[-–]\s*/g, '-').split(/[\s,;]+/);
  const months = parts.filter(Boolean).flatMap((part) => {
    const ends = part.split('-').map(readMonth);
    const run = [ends[0]];
    for (const end of ends) while (run[run.length - 1] !== end) run.push(after(run[run.length - 1]));
    return run;
  });
  return months.length ? [...new Set(months)] : undefined;
}
