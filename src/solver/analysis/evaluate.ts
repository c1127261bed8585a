/** True values at a design, on sample points that no method uses. */
import { CHECK_STREAM, optimalGap, probabilityTolerance, refined, type Refined } from '../accuracy';
import type { Compiled } from '../model/compile';
import { formValue, formValues, linearCost, type Cover, type Program } from '../model/program';
import type { Limit } from '../model/requirements';
import { expectedPenalty } from '../probability/penalty';
import type { Estimate, Marginal } from '../probability/types';
import { worstAtDesign, type WorstAtDesign } from './worst-at-design';

const FIRST_EFFORT = { level: 3, stream: CHECK_STREAM };

/** A volume that falls short by no more than this, in engine units, falls short by rounding. */
export const VOLUME_ROUNDING = 1e-7;

/** Where a distribution has jumps, rounding must not decide on which side of one a design lies. */
export function forgiven(marginal: Marginal, z: number): number {
  return marginal.continuous ? z : z + VOLUME_ROUNDING;
}

/** The limit that a variable lies beyond, of those that the scenario sets. */
export function brokenBound({ lower, upper }: Compiled['bounds'][number], value: number): Limit | null {
  if (value < lower.volume - VOLUME_ROUNDING) return lower;
  return value > upper.volume + VOLUME_ROUNDING && !upper.implied ? upper : null;
}

export function jointProbability({ forms, distribution }: Cover, x: Float64Array): Estimate {
  const z = formValues(forms, x).map((value, i) => forgiven(distribution.marginals[i], value));
  const cdf = distribution.cdfNear(z);
  const { value, error } = refined(
    distribution,
    FIRST_EFFORT,
    (effort) => cdf(z, effort),
    probabilityTolerance,
  );
  return { value: Math.max(0, Math.min(1, value)), error };
}

/** A goal met to within the solver's tolerance counts as met. */
export function reaches(probability: number, target: number): boolean {
  return probability >= target - 1e-6 * Math.min(1, 100 * (1 - target));
}

/** A sampled probability may miss its target by its own error and by that of the method which aimed at it. */
export function jointReaches({ distribution }: Cover, { value, error }: Estimate, target: number): boolean {
  const allowance = distribution.finestLevel ? error + Math.max(error, probabilityTolerance(target)) : 0;
  return reaches(value + allowance, target);
}

export function expectedWorst(
  worst: WorstAtDesign,
  tolerance: (value: number) => number,
  level = FIRST_EFFORT.level,
): Refined {
  return refined(worst, { level, stream: CHECK_STREAM }, (effort) => worst.at(effort.level), tolerance);
}

export function trueObjective(program: Program, x: Float64Array): Estimate {
  const { worst, terms } = program;
  const known = terms.reduce(
    (sum, { penalty, marginal, form }) => sum + expectedPenalty(penalty, marginal, formValue(form, x)).value,
    linearCost(program, x),
  );
  if (!worst) return { value: known, error: 0 };
  const tolerance = (value: number): number => (optimalGap(program) / 4) * Math.max(1, known + value);
  const { value, error } = expectedWorst(
    worstAtDesign(worst.distribution, worst.penalty, formValues(worst.forms, x)),
    tolerance,
  );
  return { value: known + value, error };
}
