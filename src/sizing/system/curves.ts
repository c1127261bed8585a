/**
 * A rule curve from a few knots, as a periodic cubic B-spline. Each month is a weighted mean of the knots, so limits
 * and an order that hold for the knots hold for every month.
 */

/** `smooth` has a knot for every second month; `monthly` leaves each month free. */
export const KNOTS = { smooth: 6, monthly: 12 } as const;
export type CurveShape = keyof typeof KNOTS;

const ON_KNOT = [1 / 6, 4 / 6, 1 / 6, 0];
const BETWEEN = [1 / 48, 23 / 48, 23 / 48, 1 / 48];
/** Each pass leaves at most two thirds of the miss. */
const FITTING_PASSES = 90;

export function curveAt(knots: ArrayLike<number>, month: number): number {
  if (knots.length === KNOTS.monthly) return knots[month];
  const weights = month % 2 ? BETWEEN : ON_KNOT;
  const own = knots[month >> 1];
  let value = own;
  for (let i = 0; i < 4; i++) value += weights[i] * (knots[((month >> 1) + i + 5) % KNOTS.smooth] - own);
  return value;
}

/** The knots whose curve passes through `values` in their own months. */
export function knotsThrough(values: readonly number[], shape: CurveShape): number[] {
  if (shape === 'monthly') return [...values];
  let knots = values.filter((_, month) => month % 2 === 0);
  for (let pass = 0; pass < FITTING_PASSES; pass++) {
    knots = knots.map((knot, k, all) => knot + values[2 * k] - curveAt(all, 2 * k));
  }
  return knots;
}

/** The nearest values that rise along `places`, by pooling adjacent violators. */
export function makeRising(x: Float64Array, places: readonly number[]): void {
  const pools: { total: number; count: number }[] = [];
  for (const j of places) {
    const pool = { total: x[j], count: 1 };
    for (let last; (last = pools.at(-1)) && last.total / last.count > pool.total / pool.count; pools.pop()) {
      pool.total += last.total;
      pool.count += last.count;
    }
    pools.push(pool);
  }
  let at = 0;
  for (const { total, count } of pools) for (let i = 0; i < count; i++) x[places[at++]] = total / count;
}
