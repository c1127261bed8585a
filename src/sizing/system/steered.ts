/** A system's mixed or simulated model, as the console takes it. */
import { badInput } from '@/contract/errors';
import type { System } from '@/contract/system';
import { choicesOf } from '@/contract/system-choices';
import { modelFault } from '@/contract/system-design';
import type { SystemDesign, SystemSolveOptions } from '@/contract/system-solution';
import { sampledSettings } from '@/solver/methods/sqg/set-ups';
import { operatedProblem } from '../operated-cost';
import { HELD_OUT_BLOCKS, judgementOf, STEERED_STEPS, type Steered } from '../steered';
import { mixedStart } from './descent';
import { trialsWithin, usualYears } from './effort';
import { groundOf } from './ground';
import { operationOf } from './operation';
import { reliableStart } from './reliable';
import { heldOutSamples, SyntheticYears } from './samples';

/** A point is judged in about this long, so that the console stays fluid. */
const JUDGING = { seconds: 0.03, fewestYears: 25, mostYears: 500 } as const;
const MEMORY_YEARS = 500;

/** With `years` 0 the run is tuned on the record. It is judged on synthetic years either way. */
export function steeredSystem(
  system: System,
  { model, seed, years = usualYears(system, model) }: SystemSolveOptions,
): Steered<SystemDesign> {
  if (model === 'foresight')
    throw badInput('Perfect foresight is one linear program, and has no steps to steer.');
  const fault = choicesOf(system).length
    ? modelFault(system, model)
    : 'The system leaves nothing to be chosen. Give a capacity, a zone top or a trigger a min and a max.';
  if (fault) throw badInput(fault);
  const ground = groundOf({ system, years, seed });
  const { trials, synthetic, record } = ground;
  const { space } = trials;
  const start = (model === 'mixed' ? mixedStart : reliableStart)(ground, 0);
  const operation = operationOf(trials, model, synthetic ?? record, start);
  const problem = operatedProblem(operation);
  const blockYears = trialsWithin(
    system,
    HELD_OUT_BLOCKS,
    JUDGING.seconds,
    JUDGING.fewestYears,
    JUDGING.mostYears,
  );
  const heldOut = heldOutSamples(
    system,
    HELD_OUT_BLOCKS,
    blockYears,
    trials.memory(start, synthetic ?? new SyntheticYears(system, MEMORY_YEARS, seed)),
  );
  return {
    problem,
    start: space.toDesign(start),
    settings: sampledSettings(problem, STEERED_STEPS),
    observedYears: operation.years,
    heldOutYears: HELD_OUT_BLOCKS * blockYears,
    toDesign: (x) => space.toDesign(x),
    toPoint: (design) => space.toPoint(design),
    judge(x) {
      const blocks = heldOut.map((sample) => {
        const { shortageCost, failed } = trials.try(x, sample);
        return {
          cost: space.cost(x) + (model === 'mixed' ? shortageCost : 0),
          failing: failed.map((count) => count / blockYears),
        };
      });
      return judgementOf(
        blocks,
        blockYears,
        trials.goals.map(({ target }) => target),
      );
    },
  };
}
