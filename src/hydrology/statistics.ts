/** Sample statistics of a table with a row per year and a column per period. */
import { mean, sum } from '@/common/arithmetic';
import type { Moments } from '@/solver/probability/types';

export type Rows = readonly (readonly number[])[];

/** A short record can show a lag-one correlation near ±1, which no river has. */
export const MOST_LAG_ONE = 0.95;
export const MOST_SKEW = 20;

export function within(value: number, most: number): number {
  return Math.max(-most, Math.min(most, value));
}

export function column(rows: Rows, index: number): number[] {
  return rows.map((row) => row[index]);
}

export function runningTotals(values: readonly number[]): number[] {
  let total = 0;
  return values.map((value) => (total += value));
}

/** With n − 1. Exactly zero for values that differ by rounding alone. */
export function standardDeviation(values: readonly number[]): number {
  const centre = mean(values);
  const sd = Math.sqrt(sum(values.map((value) => (value - centre) ** 2)) / (values.length - 1));
  return sd > 1e-12 * Math.abs(centre) ? sd : 0;
}

/** All zero for a constant. */
function standardised(values: readonly number[]): number[] {
  const centre = mean(values);
  const sd = standardDeviation(values);
  return values.map((value) => (sd ? (value - centre) / sd : 0));
}

function correlationOfScores(a: readonly number[], b: readonly number[]): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return Math.max(-1, Math.min(1, total / (a.length - 1)));
}

/** Zero if either is constant, or if there are fewer than three pairs. */
export function correlation(a: readonly number[], b: readonly number[]): number {
  return a.length < 3 ? 0 : correlationOfScores(standardised(a), standardised(b));
}

/** The adjusted Fisher–Pearson coefficient; null for a constant. */
export function skew(values: readonly number[]): number | null {
  const n = values.length;
  if (n < 3 || !standardDeviation(values)) return null;
  return (n * sum(standardised(values).map((score) => score ** 3))) / ((n - 1) * (n - 2));
}

/** A constant period counts as uncorrelated, so the matrix is always a valid one. */
export function momentsOf(rows: Rows): { mean: number[]; sd: number[]; correlation: number[][] } {
  const columns = rows[0].map((_, k) => column(rows, k));
  const scores = columns.map(standardised);
  return {
    mean: columns.map(mean),
    sd: columns.map(standardDeviation),
    correlation: scores.map((a, i) => scores.map((b, j) => (i === j ? 1 : correlationOfScores(a, b)))),
  };
}

/** Of `earlier` in one year with `later` in the next, over the years that follow each other. */
export function nextYearCorrelation(
  years: readonly number[],
  earlier: readonly number[],
  later: readonly number[],
): number {
  const followed = years.flatMap((year, i) => (years[i + 1] === year + 1 ? [i] : []));
  return correlation(
    followed.map((i) => earlier[i]),
    followed.map((i) => later[i + 1]),
  );
}

/** The standard deviation of the year's total. */
export function totalSd({ sd, correlation: matrix }: Moments): number {
  return Math.sqrt(Math.max(0, sum(sd.map((a, i) => sum(sd.map((b, j) => a * b * matrix[i][j]))))));
}

/** Where a rising function crosses zero, or the nearer end if it does not. */
export function bisect(rising: (x: number) => number, low: number, high: number, steps = 50): number {
  for (let i = 0; i < steps; i++) {
    const middle = (low + high) / 2;
    if (rising(middle) < 0) low = middle;
    else high = middle;
  }
  return high;
}
