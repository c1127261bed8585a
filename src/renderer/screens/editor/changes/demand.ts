/** The random demand, kept in step with the list of shortage prices that runs beside it. */
import type { Demand, PenaltySpec, Scenario } from '@/contract/scenario';
import { topPrice } from '@/renderer/editing/penalties';
import { select, withListsOf } from './moments';

const NO_DEMAND: Demand = { distribution: 'normal', periods: [], mean: [], sd: [], correlation: [] };

const dearest = (prices: readonly PenaltySpec[]): PenaltySpec =>
  prices.reduce((a, b) => (topPrice(b) > topPrice(a) ? b : a));

/** `sources` lists, for each new entry, the old entries that it comes from; it takes the dearest of their prices. */
export function withDemand(
  scenario: Scenario,
  demand: Demand,
  sources: readonly (readonly number[])[],
): Scenario {
  const prices = scenario.costs?.shortage;
  if (!Array.isArray(prices)) return { ...scenario, demand };
  const shortage = sources.map((group) => {
    const known = group.filter((i) => i >= 0).map((i) => prices[i]);
    return dearest(known.length ? known : prices);
  });
  return { ...scenario, demand, costs: { ...scenario.costs, shortage } };
}

/** Gives a random demand to just the named periods, in the order of the year. New ones start at zero. */
export function withRandomPeriods(scenario: Scenario, names: readonly string[]): Scenario {
  const periods = scenario.periods.map(({ name }) => name).filter((name) => names.includes(name));
  if (!periods.length) {
    const { costs } = scenario;
    const shortage = Array.isArray(costs?.shortage) ? dearest(costs.shortage) : costs?.shortage;
    return { ...scenario, demand: undefined, costs: costs && { ...costs, shortage } };
  }
  const { demand = NO_DEMAND } = scenario;
  const picks = periods.map((name) => demand.periods.indexOf(name));
  const picked = select(withListsOf(demand, demand.periods.length), picks);
  return withDemand(
    scenario,
    { ...picked, periods },
    picks.map((i) => [i]),
  );
}
