/**
 * How far any design can be from the optimum of an expectation model. The design is compared with the optima
 * of fresh samples, on those same samples: Bayraksan and Morton's averaged replications. Where nothing need
 * be sampled, or failures are too rare for that to be trusted, the answer is a certain lower bound.
 */
import { formValues, type Program, type WorstTerm } from '@/solver/model/program';
import { expectedPenalty, penaltyValue } from '@/solver/probability/penalty';
import { Random } from '@/solver/probability/random';
import { sumWorstPenalty } from '@/solver/probability/worst-excess';
import { pointAt } from '../convex/problem';
import type { MethodContext, Outcome } from '../method';
import { decompose, problemOn, problemWith, relativeTolerance } from './decomposition';
import type { CutPiece } from './groups';
import { allOutcomes, randomPoints } from './sample';

const STREAM = 0x7800;
const REPLICATIONS = 3;
const LEAST_POINTS = 10_000;
const MOST_VALUES = 10_000_000;
/** The normal approximation is asked for 99%, and 95% is claimed, since it is only asymptotic. */
const STANDARD_ERRORS = 2.33;
const CONFIDENCE = 0.95;
const LEAST_FAILURES = 10 * REPLICATIONS;
/** Expected failures of one component, over all the replications. */
const SELDOM = 100;

export const EXACT_TOLERANCE = relativeTolerance(1e-8);

/** Empty if stopped. */
export type Assurance = Pick<Outcome, 'bound' | 'gap' | 'confidence'>;
type Context = Pick<MethodContext, 'highs' | 'signal' | 'onProgress' | 'options'>;

/** The largest of the components' own expected penalties, which is at most that of the worst. */
function largestAlone({ forms, distribution, penalty }: WorstTerm): CutPiece {
  return {
    forms,
    evaluate(z, gradient) {
      const each = distribution.marginals.map((marginal, i) => expectedPenalty(penalty, marginal, z[i]));
      const largest = each.reduce((best, { value }, i) => (value > each[best].value ? i : best), 0);
      if (gradient) gradient.fill(0)[largest] = each[largest].slope;
      return { value: each[largest].value, error: 0 };
    },
  };
}

/** The offset of the first point from `from` on that exceeds z, or the end. */
function nextFailure(points: Float64Array, z: Float64Array, from: number): number {
  for (let at = from; at < points.length; at += z.length) {
    for (let k = 0; k < z.length; k++) if (points[at + k] > z[k]) return at;
  }
  return points.length;
}

/** The variance over the points of the difference in cost between two designs, and the rival's failures and their cost. */
function compare(
  { forms, penalty }: WorstTerm,
  points: Float64Array,
  x: Float64Array,
  rival: Float64Array,
): { variance: number; failures: number; cost: number } {
  const size = forms.length;
  const count = points.length / size;
  const [z, rivalZ, unused] = [formValues(forms, x), formValues(forms, rival), new Float64Array(size)];
  const tighter = z.map((limit, i) => Math.min(limit, rivalZ[i]));
  let [sum, squares, failures, cost] = [0, 0, 0, 0];
  for (
    let at = nextFailure(points, tighter, 0);
    at < points.length;
    at = nextFailure(points, tighter, at + size)
  ) {
    const rivalCost = sumWorstPenalty(penalty, points, rivalZ, unused, at, at + size);
    const difference = sumWorstPenalty(penalty, points, z, unused, at, at + size) - rivalCost;
    sum += difference;
    squares += difference * difference;
    cost += rivalCost;
    if (rivalCost > 0) failures++;
  }
  return { variance: Math.max(0, squares - (sum * sum) / count) / (count - 1), failures, cost };
}

/**
 * The exact cost of the components that fail too seldom for the samples to be fair to them, less what one sample
 * shows of it. A sample that misses their failures also shows no variance, so nothing else would allow for them.
 */
function unseenCost(
  { forms, distribution, penalty }: WorstTerm,
  points: Float64Array,
  x: Float64Array,
): number {
  const size = forms.length;
  const count = points.length / size;
  const z = formValues(forms, x);
  let unseen = 0;
  for (const [i, marginal] of distribution.marginals.entries()) {
    if (REPLICATIONS * count * marginal.atLeast(z[i]) >= SELDOM) continue;
    let seen = 0;
    for (let at = i; at < points.length; at += size) seen += penaltyValue(penalty, points[at] - z[i]);
    unseen += expectedPenalty(penalty, marginal, z[i]).value - seen / count;
  }
  return unseen;
}

/**
 * `x` is within the bounds and rows, and owes nothing to the draws made here. About `points` of them are made
 * in all; each `round` has its own.
 */
export function estimateGap(
  program: Program,
  x: Float64Array,
  context: Context,
  points: number,
  round = 0,
): Assurance {
  const { worst } = program;
  const { signal, onProgress, options } = context;
  if (!worst || worst.distribution.outcomes) {
    const exact = problemOn(program, worst ? allOutcomes(worst.distribution.outcomes!) : new Float64Array(0));
    return { bound: decompose(exact, context, { start: x, tolerance: EXACT_TOLERANCE }).master.objective };
  }

  const most = MOST_VALUES / Math.max(worst.forms.length, worst.distribution.cubeDimension);
  const count = Math.ceil(Math.min(most, Math.max(LEAST_POINTS, points / REPLICATIONS)));
  const random = new Random(options.seed, STREAM + round);
  let [mean, variance, failures, cost, unseen] = [0, 0, 0, 0, 0];
  for (let replication = 0; replication < REPLICATIONS; replication++) {
    onProgress?.({ message: 'Bounding the gap on fresh years', fraction: replication / REPLICATIONS });
    const fresh = randomPoints(worst.distribution, count, random, { signal });
    if (!fresh || signal?.aborted) return {};
    const problem = problemOn(program, fresh);
    const own = pointAt(problem, x).value;
    // Stopping early costs only sharpness, since it is the master's bound that counts.
    const tolerance = (best: number): number => Math.max(0.1 * (own - best), relativeTolerance(2e-7)(best));
    const { point, master } = decompose(problem, context, { start: x, tolerance });
    const pair = compare(worst, fresh, x, point.x);
    mean += Math.max(0, own - master.objective) / REPLICATIONS;
    variance += pair.variance / (count * REPLICATIONS ** 2);
    failures += pair.failures;
    cost += pair.cost;
    unseen += unseenCost(worst, fresh, x) / REPLICATIONS;
  }
  if (signal?.aborted) return {};
  if (failures >= LEAST_FAILURES) {
    const gap = mean + Math.max(0, unseen) + STANDARD_ERRORS * Math.sqrt(variance);
    // Designs can tie on every point and still differ in a year that was not drawn.
    const oneMoreFailure = cost / failures / (REPLICATIONS * count);
    return { gap: Math.max(gap, oneMoreFailure), confidence: CONFIDENCE };
  }
  const relaxed = problemWith(program, [largestAlone(worst)]);
  return {
    bound: decompose(relaxed, context, { start: x, tolerance: relativeTolerance(2e-7) }).master.objective,
  };
}
