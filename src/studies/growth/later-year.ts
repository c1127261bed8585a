/** A scenario some years on. Means and spreads change alike, and correlations stay. */
import type { GrowthOptions } from '@/contract/growth';
import type { Period, Scenario } from '@/contract/scenario';
import { scaleQuantity } from '@/contract/scenario-scale';

/** A smallest release that covers the fixed demand goes on covering it, and one that equals it follows it. */
function laterPeriod(period: Period, factor: number): Period {
  const { min, max } = period.release;
  const fixedDemand = period.fixedDemand * factor;
  const least =
    min < period.fixedDemand ? min : min === period.fixedDemand ? fixedDemand : Math.max(min, fixedDemand);
  return { ...period, fixedDemand, release: { min: Math.min(least, max), max } };
}

export function laterYear(scenario: Scenario, options: GrowthOptions, yearsOn: number): Scenario {
  const { demandGrowth, fixedDemandGrowth = demandGrowth, inflowChange, everyPool } = options;
  const factor = (percent: number): number => (1 + percent / 100) ** yearsOn;
  return {
    ...scenario,
    periods: scenario.periods.map((period) => laterPeriod(period, factor(fixedDemandGrowth))),
    inflow: scaleQuantity(scenario.inflow, factor(inflowChange)),
    demand: scaleQuantity(scenario.demand, factor(demandGrowth)),
    ...(everyPool && { pools: scenario.pools?.map((pool) => ({ ...pool, enforce: true })) }),
  };
}
