/** The same means and standard deviations under another family of distributions. */
import type { Demand, Inflow, Scenario } from '@/contract/scenario';
import { momentsOf } from '@/report/tables/moments';

function withMoments<T extends Demand | Inflow>(quantity: T): T {
  const { distribution, years } = quantity;
  if (distribution !== 'observed' || !years) return quantity;
  const moments = years[0].map((_, i) => momentsOf(quantity, i));
  const scores = years.map((year) =>
    year.map((value, i) => (value - moments[i].mean) / (moments[i].sd || 1)),
  );
  const correlation = moments.map((_, i) =>
    moments.map((_, j) => {
      const sum = scores.reduce((total, year) => total + year[i] * year[j], 0);
      return i === j ? 1 : Math.max(-1, Math.min(1, sum / (years.length - 1)));
    }),
  );
  return { ...quantity, mean: moments.map(({ mean }) => mean), sd: moments.map(({ sd }) => sd), correlation };
}

export function keepsCorrelation(family: Demand['distribution']): boolean {
  return family !== 'uniform' && family !== 'dirichlet';
}

function demandUnder(demand: Demand, distribution: Demand['distribution']): Demand {
  if (distribution === demand.distribution) return demand;
  const { correlation, ...rest } = withMoments(demand);
  if (!keepsCorrelation(distribution)) return { ...rest, distribution };
  const independent = demand.periods.map((_, i) => demand.periods.map((_, j) => Number(i === j)));
  return { ...rest, distribution, correlation: correlation ?? independent };
}

export function underDistributions(
  scenario: Scenario,
  demand: Demand['distribution'] | undefined,
  inflow: Inflow['distribution'],
): Scenario {
  return {
    ...scenario,
    demand: scenario.demand && demand && demandUnder(scenario.demand, demand),
    inflow:
      inflow === scenario.inflow.distribution
        ? scenario.inflow
        : { ...withMoments(scenario.inflow), distribution: inflow },
  };
}
