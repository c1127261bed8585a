/** The two figures that bootstraps and growth studies ask of many scenarios, without the cost of a full check. */
import type { Control } from '@/contract/progress';
import type { Scenario } from '@/contract/scenario';
import type { ModelName } from '@/contract/solution';
import { jointProbability } from '@/solver/analysis/evaluate';
import { VAST } from '@/solver/analysis/mends';
import { sharedHighs } from '@/solver/linear/lp';
import { compile } from '@/solver/model/compile';
import { CAPACITY } from '@/solver/model/forms';
import { bestPoint } from '@/solver/optimise';

/** The model's capacity when the scenario's limits on it are lifted; null if no capacity is enough. */
export async function capacityWithoutLimits(
  scenario: Scenario,
  model: ModelName,
  { signal }: Control,
): Promise<number | null> {
  const { program, toDesign } = compile(scenario, model);
  const variables = program.variables.with(CAPACITY, {
    ...program.variables[CAPACITY],
    lower: 0,
    upper: VAST,
  });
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
  return { reliability: best && jointProbability(program.joint!, best.x).value, met: best?.reached ?? false };
}
