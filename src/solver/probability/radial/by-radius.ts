import type { BatchSum } from '../batches';
import { CubicTable } from '../cubic-table';
import type { Marginal } from '../types';
import type { Draws } from './family';

const CELLS = 2048;
/** A density may be infinite at either end of its support, so this many cells there are left to the marginal. */
const EDGE_CELLS = 8;
const [LOW_TAIL, HIGH_TAIL] = [1e-30, 1e-13];

type Radius = Pick<Marginal, 'cdf' | 'density'>;

/** The logarithm is tabulated, so that a small probability keeps its digits. */
export function tabulated(exact: Marginal): Radius {
  const [start, end] = [exact.quantile(LOW_TAIL), exact.exceededWith(HIGH_TAIL)];
  const edge = ((end - start) * EDGE_CELLS) / CELLS;
  const [from, to] = [start + 4 * edge, end - edge];
  const table = new CubicTable(from, to, CELLS, (x) => [
    Math.log(exact.cdf(x)),
    exact.density(x) / exact.cdf(x),
  ]);
  return {
    cdf: (x) => (x > from && x < to ? Math.exp(table.value(x)) : exact.cdf(x)),
    density: (x) => (x > from && x < to ? Math.exp(table.value(x)) * table.slope(x) : exact.density(x)),
  };
}

/** P(ξ ≤ z) with the radius integrated exactly, which is positive wherever the true probability is. */
export function cdfByRadius(radius: Radius, z: Float64Array): BatchSum<Draws> {
  const size = z.length;
  if (z.some((limit) => limit <= 0)) return () => 0;
  return ({ count, outcomes, radii }, gradient) => {
    let sum = 0;
    for (let draw = 0; draw < count; draw++) {
      let tightest = 0;
      let load = 0;
      for (let k = 0; k < size; k++) {
        if (outcomes[draw * size + k] <= load * z[k]) continue;
        load = outcomes[draw * size + k] / z[k];
        tightest = k;
      }
      const reach = Math.min(radii[draw] / load, Number.MAX_VALUE);
      sum += radius.cdf(reach);
      gradient[tightest] += (radius.density(reach) * reach) / z[tightest];
    }
    return sum;
  };
}
