/** A scenario's inflow and demand as distributions. */
import { identityMatrix } from '@/contract/correlation';
import type { Demand, Inflow } from '@/contract/scenario';
import { aroundConstants, NOTHING_RANDOM } from '../probability/constants';
import { dirichlet } from '../probability/dirichlet';
import { independentUniform } from '../probability/independent-uniform';
import { multiLognormal } from '../probability/lognormal';
import { constantMarginal } from '../probability/marginal/constant';
import { gammaWithMoments } from '../probability/marginal/gamma';
import { lognormalMarginal } from '../probability/marginal/lognormal';
import { normalMarginal } from '../probability/marginal/normal';
import { observedMarginal } from '../probability/marginal/observed';
import { multigamma } from '../probability/multigamma';
import { multinormal } from '../probability/multinormal';
import { observedYears } from '../probability/observed-years';
import type { JointDistribution, Marginal, Moments } from '../probability/types';

/** Outside the normal family, a standard deviation below this share of the mean is taken as none. */
const LEAST_VARIATION = 1e-5;

const varies = (mean: number, sd: number): boolean => sd > LEAST_VARIATION * Math.abs(mean);

function momentsOf({ mean = [], sd = [], correlation }: Inflow | Demand): Moments {
  return { mean, sd, correlation: correlation ?? identityMatrix(mean.length) };
}

export function demandDistribution(demand: Demand | undefined): JointDistribution {
  if (!demand) return NOTHING_RANDOM;
  const { distribution, periods, years = [], concentration } = demand;
  if (distribution === 'observed') return observedYears(years);
  const moments = momentsOf(demand);
  if (distribution === 'normal') return multinormal(moments);
  const sd = moments.sd.map((spread, i) => (varies(moments.mean[i], spread) ? spread : 0));
  const names = periods.filter((_, i) => sd[i] > 0);
  const family = {
    gamma: multigamma,
    lognormal: multiLognormal,
    uniform: independentUniform,
    dirichlet: (random: Moments) => dirichlet(random, concentration),
  }[distribution];
  return aroundConstants({ ...moments, sd }, (random) => family(random, names));
}

function runningTotals(values: readonly number[]): number[] {
  let total = 0;
  return values.map((value) => (total += value));
}

function cumulativeMoments({ mean, sd, correlation }: Moments): Omit<Moments, 'correlation'> {
  const added = sd.map((own, k) =>
    sd.slice(0, k).reduce((sum, other, j) => sum + 2 * correlation[j][k] * other * own, own * own),
  );
  return {
    mean: runningTotals(mean),
    sd: runningTotals(added).map((variance) => Math.sqrt(Math.max(0, variance))),
  };
}

/** The inflow from the start of the year to the end of each period. The family is that of these totals. */
export function cumulativeInflows(inflow: Inflow): Marginal[] {
  const { distribution, cumulative, years = [] } = inflow;
  if (distribution === 'observed') {
    const totals = cumulative ? years : years.map(runningTotals);
    return totals[0].map((_, k) => observedMarginal(totals.map((year) => year[k])));
  }
  const { mean, sd } = cumulative ? momentsOf(inflow) : cumulativeMoments(momentsOf(inflow));
  if (distribution === 'normal') return mean.map((centre, k) => normalMarginal(centre, sd[k]));
  const family = distribution === 'gamma' ? gammaWithMoments : lognormalMarginal;
  return mean.map((centre, k) => (varies(centre, sd[k]) ? family(centre, sd[k]) : constantMarginal(centre)));
}

export function inflowNotes({ distribution, years = [] }: Inflow): string[] {
  if (distribution !== 'observed') return [];
  return [
    `Inflow is the ${years.length} observed years, each equally likely. Storage reliabilities move in steps of 1/${years.length}, and no year is drier or wetter than those.`,
  ];
}
