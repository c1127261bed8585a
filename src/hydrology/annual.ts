/** A scenario's mean year. */
import { mean, sum } from '@/common/arithmetic';
import type { Demand, Inflow, Scenario } from '@/contract/scenario';
import { column } from './statistics';

function meanAnnual({ distribution, mean: means, years }: Inflow | Demand, last = false): number {
  const each =
    distribution === 'observed' && years ? years[0].map((_, k) => mean(column(years, k))) : (means ?? []);
  return last ? each[each.length - 1] : sum(each);
}

export function meanAnnualInflow({ inflow }: Scenario): number {
  return meanAnnual(inflow, inflow.cumulative);
}

export function meanAnnualNeed({ periods, demand }: Scenario): number {
  return (demand ? meanAnnual(demand) : 0) + sum(periods.map(({ fixedDemand }) => fixedDemand));
}
