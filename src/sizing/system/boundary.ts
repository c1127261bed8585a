/**
 * The cheapest designs that just meet the reliabilities lie on a boundary. A design is brought to it by bisection,
 * and moved along it by successive quadratic programs in a shrinking box, on the logarithms of the failed years.
 */
import { sum } from '@/common/arithmetic';
import { QuadraticSolver } from '@/solver/linear/qp';
import { narrowed } from '../bisection';
import type { Sample } from './samples';
import type { Space } from './space';
import { meetsAll, type Tried, type Trials } from './trials';

/** Where every year fails, only the size of the shortages shows the way. */
const EXCESS_WEIGHT = 10;
/** What missing a goal by a factor of e costs, in costs of the design. */
const MISS_PRICE = 30;
/** Of a width. Shorter differences would count too few failed years. */
const SHORTEST_DIFFERENCE = 0.25;
const MOST_STRIDES = 24;

/** The least factor on the capacities of x that passes the test, looked for from 1 in growing strides; or null. */
export function toBoundary(
  space: Space,
  x: Float64Array,
  passes: (x: Float64Array) => boolean,
  stride: number,
  precision: number,
): Float64Array | null {
  const at = (factor: number): Float64Array => space.scaled(x, factor);
  const isAt = (factor: number, limit: Float64Array): boolean =>
    space.capacities.every(({ first }) => at(factor)[first] === limit[first]);
  const suffices = (factor: number): boolean => passes(at(factor));
  let [low, high] = [1, 1];
  if (suffices(1)) {
    do {
      if (isAt(low, space.lower)) return at(low);
      high = low;
      low = Math.max(0, low - stride);
      stride *= 3;
    } while (suffices(low));
  } else {
    let strides = 0;
    do {
      if (isAt(high, space.upper) || strides++ === MOST_STRIDES) return null;
      low = high;
      high += stride;
      stride *= 3;
    } while (!suffices(high));
  }
  return at(narrowed({ low, high }, precision, suffices).high);
}

/** For each goal, above 0 if it is missed. */
export function misses({ failed, allowed, excess }: Tried): number[] {
  return failed.map((count, g) => {
    const floor = 0.5 + 0.1 * allowed[g];
    return Math.log((count + floor) / (allowed[g] + floor)) + EXCESS_WEIGHT * excess[g];
  });
}

/** 0 for a design that meets every goal. */
export function totalMiss(tried: Tried): number {
  return meetsAll(tried) ? 0 : sum(misses(tried).map((miss) => Math.max(0, miss)));
}

/** By variable, what a move of one width adds to each miss. `side` is the way to look first. */
export function slopesAt(
  trials: Trials,
  x: Float64Array,
  base: readonly number[],
  sample: Sample,
  reach: number,
  side: number,
): number[][] {
  const { space } = trials;
  return Array.from(x, (value, j) => {
    const width = space.width(x, j);
    const delta = side * Math.max(reach, SHORTEST_DIFFERENCE) * width;
    const within = (to: number): number => Math.max(space.lower[j], Math.min(space.upper[j], to));
    const [ahead, behind] = [within(value + delta), within(value - delta)];
    const to = Math.abs(ahead - value) >= Math.abs(behind - value) / 2 ? ahead : behind;
    if (to === value) return base.map(() => 0);
    const moved = misses(trials.try(x.with(j, to), sample));
    return moved.map((miss, g) => ((miss - base[g]) * width) / (to - value));
  });
}

/** The cheapest point within `reach` widths of x that meets the goals, were the slopes to hold. */
export function stepAlong(
  space: Space,
  x: Float64Array,
  base: readonly number[],
  slopes: readonly number[][],
  reach: number,
): Float64Array {
  const widths = x.map((_, j) => space.width(x, j));
  const whole = sum(widths.map((width, j) => 3 * width * space.prices[j])) || 1;
  const moves = Array.from(x, (value, j) => ({
    name: '',
    lower: Math.max(-reach, (space.lower[j] - value) / widths[j]),
    upper: Math.min(reach, (space.upper[j] - value) / widths[j]),
    cost: (space.prices[j] * widths[j]) / whole,
  }));
  const variables = [...moves, ...base.map(() => ({ name: '', lower: 0, upper: 1e6, cost: MISS_PRICE }))];
  const rows = base.map((miss, g) => ({
    name: '',
    form: {
      indices: [...x.keys(), x.length + g],
      coefficients: [...slopes.map((own) => -own[g]), 1],
      constant: -miss,
    },
  }));
  // With this curvature a variable that nothing holds back goes the whole reach, and a near tie moves it little.
  const n = variables.length;
  const hessian = new Float64Array(n * n);
  for (const [j, { cost }] of variables.entries()) {
    hessian[j * n + j] = j < x.length ? (cost || 0.1 / x.length) / (4 * reach) : 1;
  }
  const step = new Float64Array(n);
  new QuadraticSolver({ variables, rows }).minimise(
    hessian,
    Float64Array.from(variables, ({ cost }) => cost),
    step,
    step,
  );
  const next = x.map((value, j) => value + step[j] * widths[j]);
  // What rounding leaves of a reservoir would still pay its fixed cost.
  for (const j of x.keys()) if (next[j] - space.lower[j] < 1e-9 * widths[j]) next[j] = space.lower[j];
  space.project(next);
  return next;
}

export function walkBoundary(
  trials: Trials,
  from: Float64Array,
  sample: Sample,
  reaches: readonly number[],
): Float64Array {
  return reaches.reduce((x, reach, i) => {
    const base = misses(trials.try(x, sample));
    return stepAlong(trials.space, x, base, slopesAt(trials, x, base, sample, reach, i % 2 ? 1 : -1), reach);
  }, from);
}
