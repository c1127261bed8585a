/**
 * 95% intervals for years that depend on each other. The variance comes from long blocks of years, and gives the
 * sample size of a Clopper–Pearson interval (Korn and Graubard, 1998), which stays sound near 0 and 1.
 */
import betaincinv from '@stdlib/math-base-special-betaincinv';
import { sum } from '@/common/arithmetic';
import type { Interval } from '@/contract/simulation';

const TAIL = 0.025;
const NORMAL_QUANTILE = 1.959964;
const MOST_BLOCKS = 100;
/** A block spans this many memories, so that blocks are nearly independent. */
const MEMORIES_PER_BLOCK = 5;
/** A short record takes shorter blocks, since two or three tell next to nothing of the variance. */
const ENOUGH_BLOCKS = 7;
const FEWEST_MEMORIES = 2;
/** With fewer blocks that hold both outcomes, their spread says too little. */
const TELLING_BLOCKS = 8;

export interface Blocks {
  /** The first year of each block, and then the number of years. */
  readonly edges: readonly number[];
  readonly effectiveYears: number;
  /** What is left of a sample size, given that the variance is itself estimated: (z / t)². */
  readonly discount: number;
}

const discounts: number[] = [];

/** The `discount` of so many blocks. */
export function discountFor(count: number): number {
  const freedom = count - 1;
  return (discounts[count] ??=
    NORMAL_QUANTILE ** 2 / (freedom * (1 / betaincinv(2 * TAIL, freedom / 2, 0.5) - 1)));
}

/** `memory` is the number of years that are worth one independent year. */
export function blocksOf(years: number, memory: number): Blocks {
  const effectiveYears = Math.max(1, years / memory);
  const long = Math.min(MOST_BLOCKS, effectiveYears / MEMORIES_PER_BLOCK);
  const short = Math.min(ENOUGH_BLOCKS, effectiveYears / FEWEST_MEMORIES);
  const count = Math.floor(Math.max(2, long, short));
  return {
    edges: Array.from({ length: count + 1 }, (_, b) => Math.round((b * years) / count)),
    effectiveYears,
    discount: discountFor(count),
  };
}

/** A share between 0 and 1, as each block's part of its whole. */
export interface Share {
  readonly parts: Float64Array;
  readonly wholes: Float64Array;
  /** The sample size to fall back on where the blocks say little, and the most that they can ever earn. */
  readonly sureSize: number;
  readonly largestSize: number;
}

export function intervalOf(
  { parts, wholes, sureSize, largestSize }: Share,
  { discount }: Pick<Blocks, 'discount'>,
): Interval {
  const whole = sum(wholes);
  const value = whole > 0 ? Math.min(1, sum(parts) / whole) : 1;
  const count = parts.length;
  const squares = sum(parts.map((part, b) => (part - value * wholes[b]) ** 2));
  const variance = (squares * count) / (count - 1) / whole ** 2;
  const earned = variance > 1e-24 ? (discount * value * (1 - value)) / variance : Infinity;
  const telling = parts.filter((part, b) => part > 0 && part < wholes[b]).length >= TELLING_BLOCKS;
  const size = Math.max(1, Math.min(earned, telling ? largestSize : sureSize));
  const hits = size * value;
  const bound = (a: number, b: number): number => (a < 1e-3 ? 0 : betaincinv(TAIL, a, b + 1));
  return { value, low: bound(hits, size - hits), high: 1 - bound(size - hits, hits) };
}

/** A mean between 0 and `most`, from each block's total and its length: Student's t on the blocks. */
export function meanInterval(totals: Float64Array, lengths: Float64Array, most: number): Interval {
  const length = sum(lengths);
  const value = sum(totals) / length;
  const count = lengths.filter(Boolean).length;
  if (count < 2) return { value, low: 0, high: most };
  const squares = sum(totals.map((total, b) => (total - value * lengths[b]) ** 2));
  const margin = (NORMAL_QUANTILE * Math.sqrt((squares * count) / (count - 1) / discountFor(count))) / length;
  return { value, low: Math.max(0, value - margin), high: Math.min(most, value + margin) };
}
