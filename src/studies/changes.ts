/** A scenario with one thing changed, as sweeps, stress tests and growth all change it. */
import { sum } from '@/common/arithmetic';
import type { Period, Scenario } from '@/contract/scenario';
import { scaleQuantity, scaleRecord } from '@/common/scenario-scale';

/** Means and spreads change alike, and so does the record. Correlations stay. */
export function scaleInflow(scenario: Scenario, factor: number): Scenario {
  const { inflow, record } = scenario;
  return {
    ...scenario,
    inflow: scaleQuantity(inflow, factor),
    ...(record && { record: scaleRecord(record, factor) }),
  };
}

/** Means and correlations stay. The record is not of such a river, and is left out. Not for observed years. */
export function scaleInflowSpread(scenario: Scenario, factor: number): Scenario {
  const { inflow } = scenario;
  return { ...scenario, inflow: { ...inflow, sd: inflow.sd?.map((sd) => sd * factor) }, record: undefined };
}

/** A smallest release that covers the fixed demand goes on covering it, and one that equals it follows it. */
function withFixedDemand(period: Period, fixedDemand: number): Period {
  if (!period.release) return { ...period, fixedDemand };
  const { min, max } = period.release;
  const least =
    min < period.fixedDemand ? min : min === period.fixedDemand ? fixedDemand : Math.max(min, fixedDemand);
  return { ...period, fixedDemand, release: { min: Math.min(least, max), max } };
}

export function scaleDemand(scenario: Scenario, random: number, fixed = random): Scenario {
  const { periods, demand } = scenario;
  return {
    ...scenario,
    periods: periods.map((period) => withFixedDemand(period, period.fixedDemand * fixed)),
    ...(demand && { demand: scaleQuantity(demand, random) }),
  };
}

/** By their months where they name them, and else equal. */
function sharesOfYear({ periods }: Scenario): number[] {
  const lengths = periods.map(({ months }) => (periods.every((own) => own.months) ? months!.length : 1));
  return lengths.map((length) => length / sum(lengths));
}

export const yearlyFixedDemand = ({ periods }: Scenario): number =>
  sum(periods.map((own) => own.fixedDemand));

/** In the present pattern, or evenly through the year if there is none. */
export function withYearlyFixedDemand(scenario: Scenario, volume: number): Scenario {
  const present = yearlyFixedDemand(scenario);
  if (present > 0) return scaleDemand(scenario, 1, volume / present);
  const shares = sharesOfYear(scenario);
  return { ...scenario, periods: scenario.periods.map((own, k) => withFixedDemand(own, volume * shares[k])) };
}

export const yearlyEvaporation = ({ periods }: Scenario): number =>
  sum(periods.map(({ evaporation = 0 }) => evaporation));

/** The difference falls on the periods that lose water, as they lose it, or evenly if none does. */
export function withYearlyEvaporation(scenario: Scenario, depth: number): Scenario {
  const losses = scenario.periods.map(({ evaporation = 0 }) => Math.max(0, evaporation));
  const shares = sum(losses) > 0 ? losses.map((loss) => loss / sum(losses)) : sharesOfYear(scenario);
  const more = depth - yearlyEvaporation(scenario);
  return {
    ...scenario,
    periods: scenario.periods.map((own, k) => ({
      ...own,
      evaporation: (own.evaporation ?? 0) + more * shares[k],
    })),
  };
}

const NO_LIMIT_YEARS = 5;

/** A capacity of the size that matters. The largest allowed may be set so far off that it says nothing. */
export function usualCapacity(scenario: Scenario): number {
  const { min, max } = scenario.capacity;
  const need = yearlyFixedDemand(scenario) + sum(scenario.demand?.mean ?? []);
  return min < max && need > 0 && max > NO_LIMIT_YEARS * need ? Math.max(min, need) : max;
}
