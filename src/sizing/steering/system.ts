/** A system's mixed or simulated model, as the console takes it. */
import { badInput } from '@/contract/errors';
import type { System } from '@/contract/system';
import { choicesOf } from '@/contract/system-choices';
import { modelFault, requireDesignFor } from '@/contract/system-design';
import type { SystemDesign, SystemModel } from '@/contract/system-solution';
import { operatedProblem } from '../operated-cost';
import { mixedStart } from '../system/descent';
import { rounded } from '../system/design';
import { trialsWithin, usualYears } from '../system/effort';
import { groundOf } from '../system/ground';
import { operationOf } from '../system/operation';
import { reliableStart } from '../system/reliable';
import { heldOutSamples } from '../system/samples';
import { HELD_OUT_BLOCKS, judgementOf, type SteeredSimulation } from './simulation';

/** A point is judged in about this long, so that the console stays fluid. */
const JUDGING = { seconds: 0.03, fewestYears: 25, mostYears: 500 } as const;

/** The seed fixes the synthetic years that the run draws its stretches from. */
export function steeredSystem(
  system: System,
  model: Exclude<SystemModel, 'foresight'>,
  seed: number,
): SteeredSimulation<SystemDesign> {
  const fault = choicesOf(system).length
    ? modelFault(system, model)
    : 'The system leaves nothing to be chosen. Give a capacity, a zone top or a trigger a min and a max.';
  if (fault) throw badInput(fault);
  const ground = groundOf({ system, years: usualYears(system, model), seed });
  const { trials } = ground;
  const synthetic = ground.synthetic!;
  const { space } = trials;
  const start = (model === 'mixed' ? mixedStart : reliableStart)(ground, 0);
  const operation = operationOf(trials, model, synthetic, start);
  const problem = operatedProblem(operation);
  const blockYears = trialsWithin(
    system,
    HELD_OUT_BLOCKS,
    JUDGING.seconds,
    JUDGING.fewestYears,
    JUDGING.mostYears,
  );
  const heldOut = heldOutSamples(system, HELD_OUT_BLOCKS, blockYears, trials.memory(start, synthetic));
  return {
    problem,
    start: rounded(system, space.toDesign(start)),
    years: { observed: operation.years, heldOut: HELD_OUT_BLOCKS * blockYears },
    toDesign: (x) => space.toDesign(x),
    toPoint(design) {
      requireDesignFor(system, design);
      return space.toPoint(design);
    },
    judge(x) {
      const blocks = heldOut.map((sample) => {
        const { shortageCost, failed } = trials.try(x, sample);
        return {
          cost: space.cost(x) + (model === 'mixed' ? shortageCost : 0),
          failing: failed.map((count) => count / blockYears),
        };
      });
      return judgementOf(blocks, blockYears, trials.goals);
    },
  };
}
