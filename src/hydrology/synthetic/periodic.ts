/**
 * The years of a river with no annual statistics: a periodic Gaussian process, bent to each period's shape. They keep
 * every period's mean and variance, the correlations within the year, and the lag-one correlation across the year's end.
 */
import { Random } from '@/solver/probability/random';
import { fillWithNormals } from '@/solver/probability/ziggurat';
import { packedFactor } from './matrices';
import { periodScoreMatrix, scoreCorrelation, shapeOf, type Shape } from './shape';
import type { River, YearSource } from './types';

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
  const factor = packedFactor(periodScoreMatrix(shapes, river.correlation));
  const link = scoreCorrelation(shapes[n - 1], shapes[0], river.yearEnd);
  return (random) => {
    const block = new Float64Array(BLOCK_YEARS * n);
    let used = block.length;
    let before = new Random(random.state[0], random.state[1]).normal();
    return {
      next(out) {
        for (let filled = 0; filled < out.length;) {
          if (used === block.length) {
            fillWithNormals(random, block);
            if (link) before = linkYears(factor, n, link, before, block);
            correlate(factor, shapes, block);
            if (river.family !== 'normal') bend(shapes, river.family === 'lognormal', block);
            used = 0;
          }
          const part = block.subarray(used, used + out.length - filled);
          out.set(part, filled);
          used += part.length;
          filled += part.length;
        }
      },
    };
  };
}
