/**
 * E penalty(max(ξ − z)) for lognormal ξ in any dimension. The components' own expected penalties are exact;
 * what they count twice is sampled, moving each draw into each component's failing tail in turn (after Owen,
 * Maximov and Chertkov). Failing components share the worst penalty in proportion to their excess, which
 * keeps the sum continuous in z. Where some failure is nearly certain, the penalty is simply averaged.
 */
import { latticeBatches, steady, type BatchSum } from '../batches';
import { CubicTable } from '../cubic-table';
import { allHoldAlone, blend, evaluator, PENALTY_HANDOVER, PLAIN_LEVELS, type Evaluation } from '../handover';
import { normalCdf, normalQuantile } from '../normal';
import { expectedPenalty, penaltySlope, penaltyValue, type Penalty } from '../penalty';
import type { Effort, JointDistribution, Marginal } from '../types';
import { sumWorstPenalty } from '../worst-excess';

const NEGLIGIBLE = 1e-14;
const WORK_PER_COMPONENT = 100;
/** Up to here a table gives eˣ − 1, to 1e-11. */
const GROWTH_END = 2;
const growth = new CubicTable(0, GROWTH_END, 512, (x) => [Math.expm1(x), Math.exp(x)]);

/** Points of the logarithms, one after another, the volumes, and the probability of exceeding each value. */
interface Draws {
  readonly logs: Float64Array;
  readonly outcomes: Float64Array;
  readonly tails: Float64Array;
}

function doubleCounting(
  { marginals: logMarginals, covariance }: JointDistribution,
  penalty: Penalty,
  z: Float64Array,
): BatchSum<Draws> {
  const size = z.length;
  const limits = z.map((limit) => (limit > 0 ? Math.log(limit) : -Infinity));
  const [failed, failedLogs] = [new Int32Array(size), new Float64Array(size)];
  return ({ logs, tails }, gradient) => {
    let sum = 0;
    for (let i = 0; i < size; i++) {
      const { mean, sd } = logMarginals[i];
      const failing = logMarginals[i].atLeast(limits[i]);
      for (let at = 0; failing > NEGLIGIBLE && at < logs.length; at += size) {
        const moved = mean - sd * normalQuantile(tails[at + i] * failing);
        const shift = (moved - logs[at + i]) / (sd * sd);
        // Listing the failures without a branch is several times quicker than guessing at each.
        let count = 0;
        for (let k = 0, row = i * size; k < size; k++) {
          const log = logs[at + k] + shift * covariance[row + k];
          failed[count] = k;
          failedLogs[count] = log;
          count += +(log > limits[k]);
        }
        let others = 0;
        let most = 0;
        let worst = i;
        for (let n = 0; n < count; n++) {
          const k = failed[n];
          if (k === i) continue;
          const over = failedLogs[n] - limits[k];
          const excess = over < GROWTH_END ? z[k] * growth.value(over) : Math.exp(failedLogs[n]) - z[k];
          others += excess;
          if (excess <= most) continue;
          most = excess;
          worst = k;
        }
        if (others <= 0) continue;
        const own = Math.exp(moved) - z[i];
        if (own > most) worst = i;
        most = Math.max(most, own);
        const share = own / (own + others);
        sum += failing * (penaltyValue(penalty, own) - share * penaltyValue(penalty, most));
        gradient[i] -= failing * penaltySlope(penalty, own);
        gradient[worst] += failing * share * penaltySlope(penalty, most);
      }
    }
    return sum;
  };
}

/** `logs` is the multinormal distribution of the logarithms. */
export function sampledWorstPenalty(
  logs: JointDistribution,
  marginals: readonly Marginal[],
): JointDistribution['worstPenalty'] {
  const size = marginals.length;
  const batches = latticeBatches<Draws>({
    cubeDimension: logs.cubeDimension,
    bytesPerPoint: 24 * size,
    workPerPoint: size * (WORK_PER_COMPONENT + 3 * size),
    prepare(count, next) {
      const values = new Float64Array(count * size);
      for (let at = 0; at < values.length; at += size) logs.fromCube(next(), values.subarray(at, at + size));
      const tails = values.map((log, at) => {
        const { mean, sd } = logs.marginals[at % size];
        return Math.min(1 - NEGLIGIBLE, normalCdf((mean - log) / sd));
      });
      return { logs: values, outcomes: values.map(Math.exp), tails };
    },
  });
  const average = (sum: BatchSum<Draws>, { level, stream }: Effort, more = 0): Evaluation => {
    const gradient = new Float64Array(size);
    // The probability has finer levels than this. A caller that climbs through them gets the last answer again.
    const effort = { level: Math.min(level + more, batches.finestLevel), stream };
    return { ...batches.average(sum, effort, gradient), gradient };
  };
  return (penalty) => {
    const overlapAt = steady((z) => doubleCounting(logs, penalty, z));
    const worstAt = steady<Draws>(
      (z) =>
        ({ outcomes }, gradient) =>
          sumWorstPenalty(penalty, outcomes, z, gradient),
    );
    return evaluator((z, effort) => {
      const split = (): Evaluation => {
        const overlap = average(overlapAt(z), effort);
        const alone = marginals.map((marginal, i) => expectedPenalty(penalty, marginal, z[i]));
        return {
          value: Math.max(0, alone.reduce((sum, { value }) => sum + value, 0) - overlap.value),
          error: overlap.error,
          gradient: overlap.gradient.map((slope, i) => alone[i].slope - slope),
        };
      };
      const plain = (): Evaluation => average(worstAt(z), effort, PLAIN_LEVELS);
      return blend(allHoldAlone(marginals, z), PENALTY_HANDOVER, plain, split);
    });
  };
}
