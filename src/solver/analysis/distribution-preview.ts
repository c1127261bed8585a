/** The distributions that the solver would use, as figures for the editor to draw. */
import type { Scenario } from '@/contract/scenario';
import type { DistributionPreview, PeriodPreview } from '@/contract/tasks/editor';
import { cumulativeInflows, demandDistribution, inflowNotes } from '../model/distributions';
import type { Marginal } from '../probability/types';

const LEVELS = [0.05, 0.25, 0.5, 0.75, 0.95];
const POINTS = 80;
const TAIL = 0.002;

function curveOf(marginal: Marginal): PeriodPreview['curve'] {
  const midpoints = Array.from({ length: POINTS }, (_, i) => (i + 0.5) / POINTS);
  if (!marginal.continuous) {
    const jumps = [...new Set([TAIL, ...midpoints, 1 - TAIL].map((p) => marginal.quantile(p)))];
    return [[jumps[0], 0], ...jumps.map((x) => [x, marginal.cdf(x)] as const)];
  }
  const [low, high] = [marginal.quantile(TAIL), marginal.quantile(1 - TAIL)];
  return midpoints.map((share) => low + share * (high - low)).map((x) => [x, marginal.density(x)]);
}

export function previewDistribution(scenario: Scenario, quantity: 'inflow' | 'demand'): DistributionPreview {
  const { marginals, notes, account } =
    quantity === 'demand'
      ? demandDistribution(scenario.demand)
      : {
          marginals: cumulativeInflows(scenario.inflow),
          notes: inflowNotes(scenario.inflow),
          account: undefined,
        };
  const year = scenario.periods.map(({ name }) => name);
  const names = quantity === 'demand' ? (scenario.demand?.periods ?? []) : year;
  const periods = marginals.map((marginal, i) => ({
    period: names[i],
    quantiles: LEVELS.map((p) => marginal.quantile(p)),
    belowZero: 1 - marginal.atLeast(0),
    curve: curveOf(marginal),
    continuous: marginal.continuous,
  }));
  return {
    periods: periods.sort((a, b) => year.indexOf(a.period) - year.indexOf(b.period)),
    notes: account ? [account, ...notes] : notes,
  };
}
