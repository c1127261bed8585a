/** The two figures that bootstraps and growth studies ask of many scenarios, without the cost of a full check. */
import type { Control } from '@/contract/progress';
import type { Scenario } from '@/contract/scenario';
import type { ModelName } from '@/contract/solution';
import { simulatedCapacity } from '@/sizing/search';
import { jointProbability } from '@/solver/analysis/evaluate';
import { VAST } from '@/solver/analysis/mends';
import { sharedHighs } from '@/solver/linear/lp';
import { compile } from '@/solver/model/compile';
import { CAPACITY } from '@/solver/model/forms';
import { bestPoint } from '@/solver/optimise';

const COMMON_STEPS = 600_000;
const MOST_COMMON_YEARS = 100_000;

/** How many synthetic years to give each of many variants. With one count and seed, they differ by no luck of the draw. */
export function commonYears({ periods }: Scenario): number {
  return Math.min(MOST_COMMON_YEARS, 1000 * Math.ceil(COMMON_STEPS / periods.length / 1000));
}

/** The model's capacity when the scenario's limits on it are lifted; null if no capacity is enough. */
export async function capacityWithoutLimits(
  scenario: Scenario,
  model: ModelName,
  sample: { readonly seed: number; readonly years?: number },
  { signal }: Control,
): Promise<number | null> {
  const unlimited = { ...scenario, capacity: { ...scenario.capacity, min: 0 } };
  if (model === 'simulated') return simulatedCapacity(unlimited, sample, { signal }).capacity;
  const { program, toDesign } = compile(unlimited, model);
  const variables = program.variables.with(CAPACITY, { ...program.variables[CAPACITY], upper: VAST });
  const best = bestPoint({ ...program, variables }, { highs: await sharedHighs(), signal });
  return best?.reached ? toDesign(best.x).capacity : null;
}

/** The highest supply reliability at a given capacity; null if the storage goals cannot be kept. */
export async function reliabilityAt(
  scenario: Scenario,
  capacity: number,
  { signal }: Control,
): Promise<{ reliability: number | null; met: boolean }> {
  const { program } = compile({ ...scenario, capacity: { min: capacity, max: capacity } }, 'chance');
  const best = bestPoint(program, { highs: await sharedHighs(), signal });
  const { joint } = program;
  return {
    reliability: best && (joint ? jointProbability(joint, best.x).value : 1),
    met: best?.reached ?? false,
  };
}
