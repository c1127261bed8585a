/** A scenario's mean year. */
import { mean, sum } from '@/common/arithmetic';
import type { Scenario } from '@/contract/scenario';
import { column } from './statistics';

function meanAnnual(
  { distribution, mean: means, years }: Scenario['inflow' | 'demand'],
  last = false,
): number {
  const each =
    distribution === 'observed' && years ? years[0].map((_, k) => mean(column(years, k))) : (means ?? []);
  return last ? each[each.length - 1] : sum(each);
}

export function meanAnnualInflow({ inflow }: Scenario): number {
  return meanAnnual(inflow, inflow.cumulative);
}

export function meanAnnualNeed({ periods, demand }: Scenario): number {
  return meanAnnual(demand) + sum(periods.map(({ fixedDemand }) => fixedDemand));
}
