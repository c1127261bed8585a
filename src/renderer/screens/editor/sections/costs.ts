import type { Costs, Scenario } from '@/contract/scenario';

export type CostKey = keyof Costs;

/** What each price is charged on. */
export const CHARGED_ON: Readonly<Record<CostKey, string>> = {
  capacity: 'Capacity',
  worstShortage: 'Worst shortage',
  shortage: 'Each shortage',
  minStorage: 'Low storage',
  freeboard: 'Lost freeboard',
};

/** The periods that may each have a price of their own; none for a price of the whole year. */
export function pricedPeriods({ periods, demand }: Scenario, key: CostKey): string[] {
  if (key === 'shortage') return demand?.periods ?? [];
  return key === 'minStorage' || key === 'freeboard' ? periods.map(({ name }) => name) : [];
}

/** A volume of the size that the price is likely to be charged on. */
export function usualVolume({ capacity, periods, demand }: Scenario, key: CostKey): number {
  const shortages = demand?.sd ?? periods.map(({ fixedDemand }) => fixedDemand);
  const sizes = {
    capacity: [capacity.max],
    worstShortage: shortages,
    shortage: shortages,
    minStorage: periods.map(({ minStorage }) => minStorage?.volume ?? 0),
    freeboard: periods.map(({ freeboard }) => freeboard?.volume ?? 0),
  };
  return Math.max(0, ...sizes[key].filter(Number.isFinite)) || capacity.max / 10 || 1;
}
