/** Synthetic years that keep droughts, at one site or many: first each year's totals, then its periods. */
import { fillWithNormals } from '@/solver/probability/ziggurat';
import type { Rows } from '../statistics';
import { annualProcess, AnnualScores, NoiseRows } from './annual-scores';
import { applyFactor, correlationMatrix, nearestValid } from './matrices';
import { scoreCorrelation } from './shape';
import { conditionScores, scoresToVolumes, siteOf } from './site';
import { noiseFactors } from './ties';
import type { AnnualRiver, YearSource } from './types';

/** Correlations between sites: of their yearly totals, and of their volumes in each period. */
export interface Ties {
  readonly annual: Rows;
  readonly periods: readonly Rows[];
}

const ALONE: Ties = { annual: [[1]], periods: [] };

/** The rivers share their periods and their Hurst exponent. */
export function twoLevelYears(rivers: readonly AnnualRiver[], ties = ALONE): YearSource {
  const sites = rivers.map(siteOf);
  const count = sites.length;
  const n = rivers[0].mean.length;
  const width = count * n;
  const between = nearestValid(
    correlationMatrix(count, (i, j) => scoreCorrelation(sites[i].total, sites[j].total, ties.annual[i][j])),
    30,
  );
  const process = annualProcess(
    between,
    sites.map(({ lagOne }) => lagOne),
    rivers[0].annual.hurst,
  );
  const factors = count > 1 ? noiseFactors(sites, between, ties.periods) : [];
  return (random) => {
    const annual = new AnnualScores(process, random);
    const residuals = new Float64Array(count);
    fillWithNormals(random, residuals);
    if (count > 1) applyFactor(factors[n - 1], count, residuals, 0, 1);
    const noise = new NoiseRows(random, width);
    return {
      next(out) {
        for (let start = 0; start + width <= out.length; start += width) {
          annual.advance();
          const row = noise.next();
          for (let i = 0; i < width; i++) out[start + i] = noise.values[row + i];
          for (let k = 0; k < factors.length; k++) applyFactor(factors[k], count, out, start + k, n);
          for (let s = 0; s < count; s++) {
            residuals[s] = conditionScores(sites[s], out, start + s * n, annual.scores[s], residuals[s]);
            scoresToVolumes(sites[s], out, start + s * n, annual.scores[s]);
          }
        }
      },
    };
  };
}
