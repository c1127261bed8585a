/** The months of a system's record, and its series summed over the nodes. */
import { MONTH_NAMES, monthNumber, monthText } from '@/contract/months';
import type { NodeSeries, RecordOutcome } from '@/contract/system-simulation';

/** Months of the record, counted from its first. Both ends are included. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** Months shown after a drought, in which the reservoirs begin to fill. */
const RECOVERY = 3;

/** As in "Mar 1976", from months since January of the year 0. */
export function monthLabel(number: number): string {
  return `${MONTH_NAMES[number % 12]} ${Math.floor(number / 12)}`;
}

/** As in "Mar 1976", of the record's month `t`. */
export function labelAt({ first }: RecordOutcome, t: number): string {
  return monthLabel(monthNumber(first) + t);
}

/** Every month, as "1976-03". */
export function monthsOf({ first, months }: RecordOutcome): string[] {
  return Array.from({ length: months }, (_, t) => monthText(monthNumber(first) + t));
}

/** From the start of the drawdown to a little after the last shortage. */
export function droughtSpan({ droughts, months }: RecordOutcome, place: number): Span {
  const { drawdown, first, last } = droughts[place];
  return { from: Math.max(0, Math.min(drawdown, first)), to: Math.min(months - 1, last + RECOVERY) };
}

/** As in "Jul 1976 to Oct 1976": the months with a shortage. */
export function droughtName(record: RecordOutcome, place: number): string {
  const { first, last } = record.droughts[place];
  return [...new Set([first, last])].map((t) => labelAt(record, t)).join(' to ');
}

export function totalOf({ series = {}, months }: RecordOutcome, key: keyof NodeSeries): number[] {
  const all = Object.values(series).flatMap((own) => (own[key] ? [own[key]] : []));
  return Array.from({ length: months }, (_, t) => all.reduce((sum, own) => sum + own[t], 0));
}

/** The month of a user's largest shortage; null if it never goes short. */
export function worstMonth({ series }: RecordOutcome, user: string): number | null {
  const shortage = series?.[user]?.shortage ?? [];
  const worst = shortage.reduce((best, own, t) => (own > shortage[best] ? t : best), 0);
  return shortage[worst] > 0 ? worst : null;
}
