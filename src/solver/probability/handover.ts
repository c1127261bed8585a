/** Splitting by component suits rare failures, and plain averaging common ones. This passes from one to the other. */
import type { Effort, Estimate, Evaluator, Marginal } from './types';

/** As the chance of no failure falls through this range, plain averaging of a penalty takes over. */
export const PENALTY_HANDOVER = [0.002, 0.05] as const;
/** A plain average costs so little a point that it takes this many levels more. */
export const PLAIN_LEVELS = 2;

/** The chance of no failure, were the components independent. */
export function allHoldAlone(marginals: readonly Marginal[], z: Float64Array): number {
  return marginals.reduce((product, marginal, i) => product * marginal.cdf(z[i]), 1);
}

export interface Evaluation extends Estimate {
  readonly gradient: Float64Array;
}

/** Moves smoothly from `direct` to `split` as `guide` rises through the range. Both estimate the same thing. */
export function blend(
  guide: number,
  [from, to]: readonly [number, number],
  direct: () => Evaluation,
  split: () => Evaluation,
): Evaluation {
  const t = (guide - from) / (to - from);
  if (t >= 1) return split();
  if (t <= 0) return direct();
  const [a, b] = [direct(), split()];
  const mix = (first: number, second: number): number => first + t * t * (3 - 2 * t) * (second - first);
  return {
    value: mix(a.value, b.value),
    error: mix(a.error, b.error),
    gradient: a.gradient.map((slope, i) => mix(slope, b.gradient[i])),
  };
}

export function evaluator(evaluate: (z: Float64Array, effort: Effort) => Evaluation): Evaluator {
  return (z, effort, out) => {
    const { value, error, gradient } = evaluate(z, effort);
    out?.set(gradient);
    return { value, error };
  };
}
