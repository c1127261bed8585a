/** From the moments of cumulative inflows to those of each period's inflow. */
import { sum } from '@/common/arithmetic';
import type { Moments } from '@/solver/probability/types';
import { type Rows } from '../statistics';

export function differences(totals: readonly number[]): number[] {
  return totals.map((total, k) => total - (k ? totals[k - 1] : 0));
}

function fromCovariance(mean: readonly number[], covariance: Rows): Moments {
  const largest = Math.max(...covariance.map((row, k) => row[k]));
  const sd = covariance.map((row, k) => (row[k] > 1e-14 * largest ? Math.sqrt(row[k]) : 0));
  const correlation = covariance.map((row, i) =>
    row.map((value, j) => (i === j ? 1 : sd[i] && sd[j] ? value / (sd[i] * sd[j]) : 0)),
  );
  return { mean, sd, correlation };
}

/** Exact, where the correlations of the cumulative inflows are known. */
export function incrementsOf({ mean, sd, correlation }: Moments): Moments {
  const rows = correlation.map((row, i) => differences(row.map((rho, j) => rho * sd[i] * sd[j])));
  return fromCovariance(
    differences(mean),
    rows.map((row, i) => row.map((value, j) => value - (i ? rows[i - 1][j] : 0))),
  );
}

/**
 * Where those correlations are not known: the periods form a chain with one lag-one correlation, and each has
 * the variance that gives the cumulative variance. If that falls, the period offsets the total so far.
 */
export function chainedIncrements(
  mean: readonly number[],
  sd: readonly number[],
  persistence: number,
): Moments {
  const dot = (a: readonly number[], b: readonly number[]): number => sum(a.map((value, i) => value * b[i]));
  // Every quantity is held as its loadings on independent standard normals.
  let total = sd.map(() => 0);
  let score = total;
  const loadings = sd.map((wanted, k) => {
    const before = k ? sd[k - 1] : 0;
    const rho = k ? persistence : 0;
    let own: number[];
    if (wanted < before) {
      score = total.map((value) => -value / before);
      own = score.map((value) => value * (before - wanted));
    } else {
      score = score.map((value, i) => (i === k ? Math.sqrt(1 - rho * rho) : rho * value));
      const shared = dot(score, total);
      const spread = Math.sqrt(shared ** 2 + wanted ** 2 - before ** 2) - shared;
      own = score.map((value) => value * spread);
    }
    total = total.map((value, i) => value + own[i]);
    return own;
  });
  return fromCovariance(
    differences(mean),
    loadings.map((a) => loadings.map((b) => dot(a, b))),
  );
}
