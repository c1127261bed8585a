/** Exact changes to a random vector that is given by means, deviations and correlations, or by observed years. */
import { sum } from '@/common/arithmetic';
import { identityMatrix } from '@/contract/correlation';
import type { Demand, Inflow } from '@/contract/scenario';

export type Quantity = Inflow | Demand;
type Term = readonly [index: number, weight: number];

/** A variance this far below those that it was computed from is a rounding error. */
const CANCELLED = 1e-13;

export const indices = (count: number, from = 0): number[] =>
  Array.from({ length: count }, (_, i) => from + i);

export function takesCorrelation({ distribution }: Quantity): boolean {
  return distribution === 'normal' || distribution === 'lognormal' || distribution === 'gamma';
}

/** Drops the lists of another length than `size`, which only a distribution that ignores them can have. */
export function withListsOf<Q extends Quantity>(quantity: Q, size: number): Q {
  const { mean, sd, correlation, years } = quantity;
  const fits = (list?: readonly unknown[]): boolean => list?.length === size;
  const moments = fits(mean) && fits(sd);
  return {
    ...quantity,
    mean: moments ? mean : undefined,
    sd: moments ? sd : undefined,
    correlation: moments && fits(correlation) && correlation?.every(fits) ? correlation : undefined,
    years: years?.every(fits) ? years : undefined,
  };
}

/** The components at `picks`, in that order. A pick of -1 is a component that is always zero. */
export function select<Q extends Quantity>(quantity: Q, picks: readonly number[]): Q {
  const pick = (list: readonly number[]): number[] => picks.map((i) => list[i] ?? 0);
  const { mean, sd, years } = quantity;
  const correlation =
    quantity.correlation ?? (sd && takesCorrelation(quantity) ? identityMatrix(sd.length) : undefined);
  return {
    ...quantity,
    mean: mean && pick(mean),
    sd: sd && pick(sd),
    correlation:
      correlation && picks.map((i, a) => picks.map((j, b) => (a === b ? 1 : (correlation[i]?.[j] ?? 0)))),
    years: years?.map(pick),
  };
}

/** Each new component is a weighted sum of the old. Without a matrix the old are independent, and none is made. */
export function combine<Q extends Quantity>(quantity: Q, rows: readonly (readonly Term[])[]): Q {
  const apply = (list: readonly number[]): number[] =>
    rows.map((row) => sum(row.map(([i, w]) => w * list[i])));
  const { mean, sd, correlation, years } = quantity;
  const mapped = { ...quantity, mean: mean && apply(mean), years: years?.map(apply) };
  if (!sd) return mapped;

  const old = (correlation ?? identityMatrix(sd.length)).map((row, i) =>
    row.map((r, j) => r * sd[i] * sd[j]),
  );
  const half = old.map(apply);
  const covariance = rows.map((_, a) => apply(half.map((row) => row[a])));
  const spread = rows.map((row, a) => {
    const scale = sum(row.map(([i, w]) => Math.abs(w) * sd[i]));
    return covariance[a][a] > CANCELLED * scale ** 2 ? Math.sqrt(covariance[a][a]) : 0;
  });
  return { ...mapped, sd: spread, correlation: correlation && correlationOf(covariance, spread) };
}

function correlationOf(covariance: readonly number[][], sd: readonly number[]): number[][] {
  const entry = (i: number, j: number): number => {
    if (i === j) return 1;
    const value = sd[i] && sd[j] ? covariance[Math.min(i, j)][Math.max(i, j)] / (sd[i] * sd[j]) : 0;
    return Math.max(-1, Math.min(1, Number(value.toFixed(12))));
  };
  return sd.map((_, i) => sd.map((_, j) => entry(i, j)));
}

export function sumGroups<Q extends Quantity>(quantity: Q, groups: readonly (readonly number[])[]): Q {
  return combine(
    quantity,
    groups.map((group) => group.map((i) => [i, 1])),
  );
}

/**
 * Divides component k into parts with the given shares of its mean, one coefficient of variation, and the
 * correlation `within` among them. Their sum keeps its variance and its covariance with every other component,
 * and given that sum they are independent of the others, so the matrix stays valid. Observed years are shared out.
 */
export function divide<Q extends Quantity>(
  quantity: Q,
  size: number,
  k: number,
  shares: readonly number[],
  within: number,
): Q {
  const picks = indices(size).toSpliced(k, 1, ...shares.map(() => k));
  const share = (i: number): number | undefined => shares[i - k];
  const squares = sum(shares.map((w) => w * w));
  const narrowing = Math.sqrt(squares + within * (1 - squares));
  const withSum = (i: number, w = share(i)): number =>
    w === undefined ? 1 : (w + within * (1 - w)) / narrowing;
  const shareOut = (list: readonly number[]): number[] => list.map((value, i) => value * (share(i) ?? 1));
  const copies = select(quantity, picks);
  return {
    ...copies,
    mean: copies.mean && shareOut(copies.mean),
    sd: copies.sd && shareOut(copies.sd).map((value, i) => (share(i) ? value / narrowing : value)),
    correlation: copies.correlation?.map((row, i) =>
      row.map((r, j) => (i === j ? 1 : share(i) && share(j) ? within : r * (withSum(i) * withSum(j)))),
    ),
    years: copies.years?.map(shareOut),
  };
}

/** Sample moments, with n − 1. */
export function momentsOfYears(
  years: readonly number[][],
): Required<Pick<Quantity, 'mean' | 'sd' | 'correlation'>> {
  const mean = years[0].map((_, k) => sum(years.map((year) => year[k])) / years.length);
  const covariance = mean.map((_, i) =>
    mean.map(
      (_, j) => years.reduce((sum, y) => sum + (y[i] - mean[i]) * (y[j] - mean[j]), 0) / (years.length - 1),
    ),
  );
  const sd = mean.map((centre, k) =>
    covariance[k][k] > (CANCELLED * centre) ** 2 ? Math.sqrt(covariance[k][k]) : 0,
  );
  return { mean, sd, correlation: correlationOf(covariance, sd) };
}
