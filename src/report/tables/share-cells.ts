/** A share of simulated years as a cell: with its interval, its count of failed years, and its verdict. */
import { formatNumber, formatProbability, formatTyped } from '@/contract/format';
import {
  recordVerdictOf,
  verdictOf,
  type Interval,
  type SimulatedGoal,
  type Verdict,
} from '@/contract/simulation';
import { markedCell, probabilityCell, type Cell } from './table';
import { yearsText } from './words';

export const INTERVAL_NOTE = 'Ranges are 95% intervals, which allow for the dependence between years.';

/** The estimate with the decimals that its interval earns, and the interval as its detail. */
export function intervalCell(interval: Interval | null): Cell {
  if (!interval) return { text: 'No failure', value: null };
  const { value, low, high } = interval;
  const text = (p: number): string => formatProbability(p, (high - low) / 4);
  return { text: text(value), value, detail: `${text(low)} to ${text(high)}` };
}

/** With a demand that is drawn afresh on each run of a record, the count is a mean. */
export function failuresText({ value }: Interval, years: number): string {
  const failed = (1 - value) * years;
  const whole = Math.round(failed);
  const count =
    Math.abs(failed - whole) < 1e-6
      ? whole
        ? formatNumber(whole, 1)
        : 'none'
      : `about ${failed < 10 ? formatTyped(failed, 2) : formatNumber(whole, 1)}`;
  return `${count} of ${yearsText(years)}`;
}

export function syntheticCell(
  { synthetic, target }: Pick<SimulatedGoal, 'synthetic' | 'target'>,
  years: number,
  verdict: Verdict = verdictOf(synthetic, target),
): Cell {
  const cell = intervalCell(synthetic);
  const never = synthetic.value === 1;
  const detail = `${failuresText(synthetic, years)} failed${never ? '' : `; ${cell.detail}`}`;
  if (verdict !== 'unclear') return markedCell({ ...cell, detail }, verdict === 'met');
  return {
    ...cell,
    detail,
    text: never ? 'Never failed, in too few years' : `${cell.text}, at the target`,
    mark: 'warning',
  };
}

export function recordCell(share: Interval, target: number, years: number): Cell {
  const cell = {
    ...probabilityCell(share.value, 0.5 / years),
    detail: `${failuresText(share, years)} failed`,
  };
  return markedCell(cell, recordVerdictOf(share, target) === 'met');
}

export const UNCLEAR_NOTE =
  'Where the target lies within the interval, these years cannot tell on which side of it the goal falls.';
