import { badInput } from '@/contract/errors';
import { formatCount } from '@/contract/steering-words';
import type { SteeringScript } from '@/contract/steering';

/** The script of a run as it was after `step` steps. */
export function branchOf<Start>(
  parent: SteeringScript<Start>,
  step: number,
  keepLaterChanges: boolean,
): SteeringScript<Start> {
  if (step > parent.steps) {
    throw badInput(
      `The run has taken ${formatCount(parent.steps)} steps, so it has no step ${formatCount(step)}.`,
    );
  }
  const interventions = parent.interventions.filter((made) => keepLaterChanges || made.step < step);
  const atLimit = step === parent.steps && parent.ending !== null && parent.ending !== 'user';
  if (!atLimit) return { ...parent, interventions, steps: step, ending: null };

  // The limits that ended the parent would end its branch at once.
  const earlier = interventions.filter((made) => made.step < step);
  const lifted = { step, change: { minStepSize: null, maxObservations: null } };
  return { ...parent, interventions: [...earlier, lifted], ending: null };
}
