/** Quantiles from counts in equal steps between 0 and a top, which spares keeping and sorting the values. */
import type { StorageBand } from '@/contract/check';

const SHARES = [0.05, 0.25, 0.5, 0.75, 0.95];

/** Series are stored with the run, so they keep no more digits than a chart or a table shows. */
export const compact = (value: number): number => Number(value.toPrecision(6));

/** `counts` runs from 0 to `top`, both included, and is not empty. `shares` rise. */
export function quantilesOf(counts: Int32Array, top: number, shares: readonly number[]): number[] {
  let total = 0;
  for (let i = 0; i < counts.length; i++) total += counts[i];
  let level = -1;
  let below = 0;
  return shares.map((share) => {
    const wanted = Math.max(1, Math.ceil(share * total - 1e-9));
    while (below < wanted) below += counts[++level];
    return compact((level * top) / (counts.length - 1));
  });
}

export function bandOf(counts: Int32Array, top: number): Omit<StorageBand, 'period'> {
  const [p05, p25, median, p75, p95] = quantilesOf(counts, top, SHARES);
  return { p05, p25, median, p75, p95 };
}
