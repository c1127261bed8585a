/** Synthetic years for a scenario. Build a generator once, and draw any number of streams from it. */
import type { Scenario } from '@/contract/scenario';
import type { SimulationOptions } from '@/contract/simulation';
import { Random } from '@/solver/probability/random';
import { periodicYears } from './periodic';
import { riverOf } from './river';
import { twoLevelYears } from './two-level';
import type { FlowGenerator, River, YearSource } from './types';

export type { FlowGenerator, River, YearStream } from './types';

function sourceOf(river: River): YearSource {
  const { annual } = river;
  return annual ? twoLevelYears([{ ...river, annual }]) : periodicYears(river);
}

export function riverGenerator(river: River, assumptions: readonly string[] = []): FlowGenerator {
  const source = sourceOf(river);
  return {
    sites: ['Inflow'],
    periods: river.mean.length,
    assumptions,
    stream: (seed, stream) => source(new Random(seed, stream)),
  };
}

export function scenarioGenerator(
  scenario: Scenario,
  { family = 'auto', persistence }: Partial<Pick<SimulationOptions, 'family' | 'persistence'>> = {},
): FlowGenerator {
  const { river, assumptions } = riverOf(scenario, { family, persistence });
  return riverGenerator(river, assumptions);
}

/** The volumes of `years` years at once, period after period. */
export function generateYears(river: River, years: number, random: Random): Float64Array {
  const volumes = new Float64Array(years * river.mean.length);
  sourceOf(river)(random).next(volumes);
  return volumes;
}
