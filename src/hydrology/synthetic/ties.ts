/** How each period's noise is correlated between sites, so that their volumes in that period are. */
import type { Rows } from '../statistics';
import { correlationMatrix, packedFactor, nearestValid } from './matrices';
import { scoreCorrelation } from './shape';
import { conditionScores, type Site } from './site';

const SWEEPS = 6;
/** Holds a noise that matters little near the correlation of its own period. */
const RIDGE = 0.01;

/** What each period's score gains from a unit of each period's noise, and last from the year before. */
function responsesOf(site: Site): Float64Array[] {
  const n = site.floors.length;
  return Array.from({ length: n + 1 }, (_, source) => {
    const scores = new Float64Array(n);
    if (source < n) scores[source] = 1;
    conditionScores(site, scores, 0, 0, Number(source === n));
    return scores;
  });
}

/** Least squares within ±1, a period at a time. `wanted` is what the totals leave of the scores' correlations. */
function noiseCorrelations(
  a: Float64Array[],
  b: Float64Array[],
  wanted: number[],
  start: number[],
  carried: number,
): number[] {
  const n = wanted.length;
  const found = [...start];
  const missing = [...wanted];
  for (let m = 0; m <= n; m++) {
    for (let k = 0; k < n; k++) missing[k] -= a[m][k] * b[m][k] * (m < n ? found[m] : carried);
  }
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (let m = 0; m < n; m++) {
      let slope = RIDGE * (start[m] - found[m]);
      let curvature = RIDGE;
      for (let k = 0; k < n; k++) {
        const effect = a[m][k] * b[m][k];
        slope += effect * missing[k];
        curvature += effect * effect;
      }
      const step = Math.max(-1, Math.min(1, found[m] + slope / curvature)) - found[m];
      found[m] += step;
      for (let k = 0; k < n; k++) missing[k] -= a[m][k] * b[m][k] * step;
    }
  }
  return found;
}

/** A packed factor for each period. `annual` correlates the totals' scores, and `periods` the volumes. */
export function noiseFactors(sites: readonly Site[], annual: Rows, periods: readonly Rows[]): Float64Array[] {
  const responses = sites.map(responsesOf);
  const last = periods.length - 1;
  const pairs = sites.map((a, i) =>
    sites.slice(0, i).map((b, j) => {
      const scores = periods.map((matrix, k) => scoreCorrelation(a.shapes[k], b.shapes[k], matrix[i][j]));
      const wanted = scores.map((value, k) => value - a.loadings[k] * b.loadings[k] * annual[i][j]);
      const spread = Math.sqrt((1 - a.loadings[last] ** 2) * (1 - b.loadings[last] ** 2));
      const carried = spread > 0 ? Math.max(-1, Math.min(1, wanted[last] / spread)) : 0;
      return noiseCorrelations(responses[i], responses[j], wanted, scores, carried);
    }),
  );
  return periods.map((_, k) =>
    packedFactor(
      nearestValid(
        correlationMatrix(sites.length, (i, j) => pairs[i][j][k]),
        5,
      ),
    ),
  );
}
