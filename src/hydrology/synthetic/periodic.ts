/**
 * Synthetic years from a periodic Gaussian process, bent to each period's shape. They keep every period's
 * mean and variance, the correlations within the year, and the lag-one correlation across the year's end.
 */
import { firstIndefiniteOrder } from '@/contract/correlation';
import { Random } from '@/solver/probability/random';
import { fillWithNormals } from '@/solver/probability/ziggurat';
import { bisect, type Rows } from '../statistics';
import { scoreCorrelation, shapeOf, type Shape } from './shape';
import type { River, YearSource } from './types';

/**
 * Skewed inflows can ask for score correlations that cannot all hold. The longer lags then give way, toward
 * those of a Markov chain, which is always valid and has the same lag-one correlations.
 */
function madeValid(matrix: Rows): Rows {
  if (firstIndefiniteOrder(matrix) === null) return matrix;
  const chain = (i: number, j: number): number => {
    let product = 1;
    for (let k = Math.min(i, j); k < Math.max(i, j); k++) product *= matrix[k][k + 1];
    return product;
  };
  const markov = matrix.map((row, i) => row.map((_, j) => chain(i, j)));
  const blend = (t: number): Rows =>
    matrix.map((row, i) => row.map((value, j) => value + t * (markov[i][j] - value)));
  return blend(bisect((t) => (firstIndefiniteOrder(blend(t)) === null ? 1 : -1), 0, 1, 12));
}

/** The rows of the Cholesky factor, one after another. The small ridge lets a singular matrix through. */
function packedFactor(matrix: Rows): Float64Array {
  const RIDGE = 2e-8;
  const factor: number[][] = [];
  for (const [i, given] of matrix.entries()) {
    const row: number[] = [];
    factor.push(row);
    for (let j = 0; j <= i; j++) {
      let rest = (given[j] + (i === j ? RIDGE : 0)) / (1 + RIDGE);
      for (let k = 0; k < j; k++) rest -= row[k] * factor[j][k];
      row.push(i === j ? Math.sqrt(rest) : rest / factor[j][j]);
    }
  }
  return Float64Array.from(factor.flat());
}

function scoreMatrix(shapes: readonly Shape[], wanted: Rows): Rows {
  const lower = shapes.map((a, i) => shapes.slice(0, i).map((b, j) => scoreCorrelation(a, b, wanted[i][j])));
  return shapes.map((_, i) => shapes.map((_, j) => (i === j ? 1 : i > j ? lower[i][j] : lower[j][i])));
}

/** Years are correlated this many at a time, so that their sums run side by side. */
const BATCH = 4;

/** Ties each year's first noise, which is its first score, to the last score before it. Returns the very last. */
function linkYears(
  factor: Float64Array,
  n: number,
  link: number,
  before: number,
  noise: Float64Array,
): number {
  const fresh = Math.sqrt(1 - link * link);
  const lastRow = factor.length - n;
  for (let start = 0; start < noise.length; start += n) {
    noise[start] = link * before + fresh * noise[start];
    before = 0;
    for (let j = n - 1; j >= 0; j--) before += factor[lastRow + j] * noise[start + j];
  }
  return before;
}

/** Turns noise into scores and scores into each shape's t, in place: a year's last period comes first. */
function correlate(factor: Float64Array, shapes: readonly Shape[], values: Float64Array): void {
  const n = shapes.length;
  const offsets = Float64Array.from(shapes, ({ offset }) => offset);
  const slopes = Float64Array.from(shapes, ({ slope }) => slope);
  for (let start = 0; start < values.length; start += BATCH * n) {
    for (let k = n - 1, at = factor.length - 1; k >= 0; k--) {
      let a = 0;
      let b = 0;
      let c = 0;
      let d = 0;
      for (let j = start + k; j >= start; j--) {
        const weight = factor[at--];
        a += weight * values[j];
        b += weight * values[j + n];
        c += weight * values[j + 2 * n];
        d += weight * values[j + 3 * n];
      }
      const t = start + k;
      values[t] = offsets[k] + slopes[k] * a;
      values[t + n] = offsets[k] + slopes[k] * b;
      values[t + 2 * n] = offsets[k] + slopes[k] * c;
      values[t + 3 * n] = offsets[k] + slopes[k] * d;
    }
  }
}

function bend(shapes: readonly Shape[], lognormal: boolean, values: Float64Array): void {
  const n = shapes.length;
  const bent = Uint8Array.from(shapes, ({ family }) => Number(family !== 'normal'));
  for (let start = 0; start < values.length; start += n) {
    for (let k = 0; k < n; k++) {
      const t = values[start + k];
      if (bent[k]) values[start + k] = lognormal ? Math.exp(t) : t > 0 ? t * t * t : 0;
    }
  }
}

const BLOCK_YEARS = 64 * BATCH;

export function periodicYears(river: River): YearSource {
  const n = river.mean.length;
  const shapes = river.mean.map((mean, k) => shapeOf(river.family, mean, river.sd[k]));
  const factor = packedFactor(madeValid(scoreMatrix(shapes, river.correlation)));
  const link = scoreCorrelation(shapes[n - 1], shapes[0], river.yearEnd);
  return (random) => {
    const block = new Float64Array(BLOCK_YEARS * n);
    let used = block.length;
    let before = new Random(random.state[0], random.state[1]).normal();
    return {
      next(out) {
        for (let i = 0; i < out.length; i++) {
          if (used === block.length) {
            fillWithNormals(random, block);
            if (link) before = linkYears(factor, n, link, before, block);
            correlate(factor, shapes, block);
            if (river.family !== 'normal') bend(shapes, river.family === 'lognormal', block);
            used = 0;
          }
          out[i] = block[used++];
        }
      },
    };
  };
}
