/** The expected worst penalty at one design, on the check's points, by whichever estimator suits that design. */
import { CHECK_STREAM } from '../accuracy';
import { latticeBatches } from '../probability/batches';
import { allHoldAlone } from '../probability/handover';
import { penaltyOf, type Penalty } from '../probability/penalty';
import type { Estimate, JointDistribution } from '../probability/types';
import { sumWorstPenalty } from '../probability/worst-excess';

export interface WorstAtDesign {
  readonly finestLevel: number;
  at(level: number): Estimate;
}

/**
 * The families split the penalty by component, which suits rare failures and costs a pass for each component.
 * With this many of them, and this small a chance that all hold if independent, plain averaging is far quicker.
 */
const CROWDED = { components: 12, noFailure: 0.01 };
const WORK_PER_VARIATE = 20;

function averaged(distribution: JointDistribution, penalty: Penalty, z: Float64Array): WorstAtDesign {
  const { cubeDimension } = distribution;
  const size = z.length;
  const unused = new Float64Array(size);
  let outcomes = new Float64Array(0);
  const batches = latticeBatches<Float64Array>({
    cubeDimension,
    // No batch is kept, so all can share one array.
    bytesPerPoint: Infinity,
    workPerPoint: cubeDimension * (WORK_PER_VARIATE + size / 4),
    prepare(count, next) {
      if (!outcomes.length) outcomes = new Float64Array(count * size);
      for (let at = 0; at < outcomes.length; at += size)
        distribution.fromCube(next(), outcomes.subarray(at, at + size));
      return outcomes;
    },
  });
  const sum = (batch: Float64Array): number => sumWorstPenalty(penalty, batch, z, unused);
  return {
    finestLevel: batches.finestLevel,
    at: (level) => batches.average(sum, { level, stream: CHECK_STREAM }, unused),
  };
}

function estimator(distribution: JointDistribution, penalty: Penalty, z: Float64Array): WorstAtDesign {
  const { finestLevel, marginals } = distribution;
  const noFailure = allHoldAlone(marginals, z);
  if (finestLevel && z.length >= CROWDED.components && noFailure < CROWDED.noFailure)
    return averaged(distribution, penalty, z);
  const evaluate = distribution.worstPenalty(penalty);
  return { finestLevel, at: (level) => evaluate(z, { level, stream: CHECK_STREAM }) };
}

/** The check asks for the worst shortage, and the objective then for a price times it, so its estimates are kept. */
let last:
  { distribution: JointDistribution; key: string; shortage: WorstAtDesign; byLevel: Estimate[] } | undefined;

export function worstAtDesign(
  distribution: JointDistribution,
  penalty: Penalty,
  z: Float64Array,
): WorstAtDesign {
  if (penalty.length > 1) return estimator(distribution, penalty, z);
  const key = z.join();
  if (last?.distribution !== distribution || last.key !== key)
    last = { distribution, key, shortage: estimator(distribution, penaltyOf(1), z), byLevel: [] };
  const { shortage, byLevel } = last;
  const [{ linear: price }] = penalty;
  return {
    finestLevel: shortage.finestLevel,
    at(level) {
      const { value, error } = (byLevel[level] ??= shortage.at(level));
      return { value: price * value, error: price * error };
    },
  };
}
