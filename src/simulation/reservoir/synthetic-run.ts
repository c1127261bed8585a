/** Seeded synthetic years, and a reservoir run through them. */
import type { Scenario } from '@/contract/scenario';
import { Random } from '@/solver/probability/random';
import { generateYears, type River } from '@/hydrology/synthetic/generator';
import { drawNeeds } from './needs';
import { operate, traceOf, type Reservoir, type Totals, type Trace } from './reservoir';

export const WARM_UP_YEARS = 100;
/** Apart from the streams of the solver's methods, so that no design is tried on the years that shaped it. */
export const STREAMS = { inflow: 7001, demand: 7002, recordDemand: 7003 } as const;

export interface SyntheticYears {
  readonly warmUp: Trace;
  readonly trace: Trace;
}

export function syntheticYears(
  scenario: Scenario,
  river: River,
  years: number,
  seed: number,
): SyntheticYears {
  const n = scenario.periods.length;
  const inflow = generateYears(river, WARM_UP_YEARS + years, new Random(seed, STREAMS.inflow));
  const need = drawNeeds(scenario, WARM_UP_YEARS + years, new Random(seed, STREAMS.demand));
  const split = WARM_UP_YEARS * n;
  return {
    warmUp: traceOf(n, inflow.subarray(0, split), need.subarray(0, split)),
    trace: traceOf(n, inflow.subarray(split), need.subarray(split)),
  };
}

/** With carry-over, from the storage that the warm-up years leave. */
export function operateSettled(reservoir: Reservoir, { warmUp, trace }: SyntheticYears): Totals {
  operate(reservoir, warmUp, WARM_UP_YEARS);
  const settled = { ...reservoir, initialStorage: warmUp.storage.at(-1)! };
  return operate(settled, trace, trace.need.length / trace.periods);
}
