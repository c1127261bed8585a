import type { Demand, Inflow, Scenario } from '@/contract/scenario';

interface Moments {
  readonly mean: number;
  readonly sd: number;
}

export function momentsOf({ distribution, mean, sd, years }: Demand | Inflow, index: number): Moments {
  if (distribution !== 'observed' || !years) return { mean: mean?.[index] ?? 0, sd: sd?.[index] ?? 0 };
  const average = years.reduce((total, year) => total + year[index], 0) / years.length;
  const squares = years.reduce((total, year) => total + (year[index] - average) ** 2, 0);
  return { mean: average, sd: Math.sqrt(squares / (years.length - 1)) };
}

/** The whole demand of each period: its fixed part and its random part. */
export function periodDemands({ periods, demand }: Scenario): Moments[] {
  return periods.map(({ name, fixedDemand }) => {
    const index = demand?.periods.indexOf(name) ?? -1;
    const { mean, sd } = !demand || index < 0 ? { mean: 0, sd: 0 } : momentsOf(demand, index);
    return { mean: fixedDemand + mean, sd };
  });
}

export function meanYearlyInflow({ periods, inflow }: Scenario): number {
  const means = periods.map((_, index) => momentsOf(inflow, index).mean);
  return inflow.cumulative ? means[means.length - 1] : means.reduce((total, mean) => total + mean);
}
