/**
 * A search works on a coarse sample. A fine evaluation at its answer shows that sample's bias, and the search
 * then aims at a limit moved by as much. Where the frontier is steep, a small error of probability is worth much
 * capacity, so both samples get finer and the answer is evaluated until it stands.
 */
import { METHOD_STREAM, probabilityTolerance, refined } from '@/solver/accuracy';
import { formValues } from '@/solver/model/program';
import type { Evaluator } from '@/solver/probability/types';
import { riskPiece } from '../convex/pieces';
import { pointAt, type Point } from '../convex/problem';
import {
  costOf,
  safestWithin,
  withRelaxation,
  type ChanceTask,
  type Found,
  type Relaxed,
  type Search,
} from './task';

export type Setting = Omit<ChanceTask, 'risk' | 'tolerance'>;

export interface Attempt {
  readonly task: ChanceTask;
  readonly cdf: Evaluator;
  readonly level: number;
  readonly start: Point;
}

export interface Answer {
  readonly task: ChanceTask;
  readonly found: Found;
  /** Of the probability at the answer. */
  readonly error: number;
}

/** The search's sample may be this many times as coarse as the answer must be. */
const COARSENESS = { gentle: 15, steep: 6 };
/** The search evaluates dozens of times, so it stays this many levels below the finest. */
const LEVELS_SPARED = 4;
/** Before a level is called out of reach, the error is brought to this share of the usual. */
const CLOSE_CALL = 0.1;
const MOST_CORRECTIONS = 6;
/** The share of the optimal gap that the probability's error may take. */
const ERROR_SHARE = { gentle: 0.6, steep: 0.4 };

function onLevel(task: Omit<ChanceTask, 'risk'>, cdf: Evaluator, level: number, x: Float64Array): Attempt {
  const { forms, distribution, level: probability } = task.joint;
  const effort = { level, stream: METHOD_STREAM };
  const risk = riskPiece(forms, distribution.marginals, cdf, effort, -1 / Math.log(probability));
  return { task: { ...task, risk }, cdf, level, start: pointAt(safestWithin(task.polytope, [risk]), x) };
}

/** The task with its sample tuned to `x`. Without `sampled`, the sample is the coarsest. */
export function attemptAt(setting: Setting, x: Float64Array, tolerance: number, sampled = false): Attempt {
  const { forms, distribution, level: probability } = setting.joint;
  const z = formValues(forms, x);
  const cdf = distribution.cdfNear(z);
  const coarse = (value: number): number =>
    COARSENESS.gentle * probabilityTolerance(Math.min(value, probability));
  const level = sampled
    ? refined(distribution, { level: 0, stream: METHOD_STREAM }, (effort) => cdf(z, effort), coarse).level
    : 0;
  return onLevel({ ...setting, tolerance }, cdf, level, x);
}

/** The attempt at `x` on a sample whose error is within `tolerance`; null if it has that, or can have no finer. */
function sharpened({ task, cdf, level }: Attempt, x: Float64Array, tolerance: number): Attempt | null {
  const { forms, distribution } = task.joint;
  const z = formValues(forms, x);
  const finestLevel = Math.max(level, distribution.finestLevel - LEVELS_SPARED);
  const needed = refined(
    { finestLevel },
    { level, stream: METHOD_STREAM },
    (effort) => cdf(z, effort),
    () => tolerance,
  ).level;
  const finer = needed > level ? onLevel(task, cdf, needed, x) : null;
  return finer && Number.isFinite(finer.start.value) ? finer : null;
}

export function relaxed(task: ChanceTask, { points }: Found): Relaxed | null {
  return withRelaxation(task, (relaxation) => {
    if (task.joint.distribution.logConcave) relaxation.cutAt(task.risk, points);
    return relaxation.solve();
  });
}

export function corrected(search: Search, first: Attempt, gap: number): Answer {
  const { forms, distribution, level: probability, rough } = first.task.joint;
  const usual = probabilityTolerance(probability);
  let attempt = first;
  let { task } = first;
  let found = search(task, { point: first.start, points: [] });
  let fine = { level: first.level + 2, value: 0, error: 0 };
  for (let round = 0; !task.run.stopped; round++) {
    const { x } = found.point;
    const z = formValues(forms, x);
    const price = (found.reached && relaxed(task, found)?.levelPrice) || 0;
    // The change of probability that is worth the whole gap.
    const worth = rough ? Infinity : (gap * Math.max(1, costOf(task, x))) / price;
    const slope = worth < usual / 2 ? 'steep' : 'gentle';
    const aim = Math.min(usual, ERROR_SHARE[slope] * worth);
    // Far from the level, a coarse value already says on which side of it the answer lies.
    const tolerance = (value: number): number =>
      price
        ? aim
        : Math.max(found.reached || rough ? aim : CLOSE_CALL * aim, Math.abs(value - probability) / 2);
    const finerFor = (error: number): Attempt | null => sharpened({ ...attempt, task }, x, error);
    const fineAt = (within: (value: number) => number): typeof fine =>
      refined(
        distribution,
        { level: fine.level, stream: METHOD_STREAM },
        (effort) => attempt.cdf(z, effort),
        within,
      );

    let finer = slope === 'steep' ? finerFor(COARSENESS.steep * aim) : null;
    // A point that is about to move needs no more than the new sample's own accuracy.
    fine = fineAt(finer ? () => COARSENESS.steep * aim : tolerance);
    const miss = Math.abs(fine.value - probability);
    if (!found.reached) finer = finerFor(Math.max(usual, miss));
    const trueRisk = Math.log(fine.value) / Math.log(probability);
    const rebased = ({ value }: Point): number => value / trueRisk || 1;
    const stands = found.reached ? (price ? miss <= Math.max(aim, fine.error) : trueRisk <= 1) : trueRisk > 1;
    if (round === MOST_CORRECTIONS || (stands && !finer && (round > 0 || slope === 'steep' || !price))) {
      return { task: price ? { ...task, limit: rebased(found.point) } : task, found, error: fine.error };
    }

    attempt = finer ?? attempt;
    const from = finer ? { point: finer.start, points: [] } : found;
    task = { ...attempt.task, limit: rebased(from.point) };
    found = search(task, from);
    // The coarse sample's bias drifts with the move, by about its own size times the move's.
    const drift =
      Math.abs(Math.log(found.point.value / from.point.value)) * from.point.error * -Math.log(probability);
    if (price && slope === 'gentle' && found.reached && drift < Math.max(1e-7, fine.error / 2))
      return { task, found, error: Math.hypot(fine.error, drift) };
  }
  return { task, found, error: fine.error };
}
