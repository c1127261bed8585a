/**
 * Conditional Monte Carlo for failure, split by the component that fails worst (after Asmussen and Kroese).
 * Along a draw's line for component i, "i is worst and fails" is an interval, over which the marginal is
 * integrated exactly. The error is a share of the failure probability however small that is.
 *
 * The gradient leaves out the movement of the intervals' ends, which only passes loss from one component to
 * another: it cancels in the mean, and would be unbounded where two lines are nearly parallel. A probability's
 * slope in zᵢ is the density there times the chance that the others hold. Newton steps need that to be
 * continuous, so "holds" is a short ramp, which biases the slope by about 0.1% and the value not at all.
 */
import type { BatchSum } from '../batches';
import { matrixOf } from '../multinormal/replicates';
import type { Penalty } from '../penalty';
import { SLOPE_STEPS, type RadialFamily, type SlopedDraws } from './family';
import type { TailTable } from './tail-table';

const PARALLEL = 1e-9;
/** Half the ramp, in standard deviations of one component given the other. */
const RAMP = 0.12;

/** Entry (i, k) is half the ramp for k on i's line, in standard scores. A skewed k changes on the scale of z. */
function rampsAt({ marginals, covariance }: RadialFamily, z: Float64Array): Float64Array {
  return matrixOf(z.length, (i, k) => {
    const correlation = covariance[i * z.length + k] / (marginals[i].sd * marginals[k].sd);
    const spread = i === k ? 0 : Math.sqrt(Math.max(0, 1 - correlation ** 2));
    return RAMP * spread * Math.max(0, Math.min(1, z[k] / marginals[k].sd));
  });
}

/** E[loss(ξ − z); ξ > t] for t ≥ z, and its slope in z. The loss is a penalty, or 1 for a probability. */
class TailLoss {
  value = 0;
  slope = 0;
  private readonly penalty: Penalty | null;

  constructor(penalty: Penalty | null) {
    this.penalty = penalty;
  }

  evaluate(tail: TailTable, z: number, t: number): void {
    const { penalty } = this;
    this.value = this.slope = 0;
    if (t >= tail.end) return;
    if (!penalty) {
      this.value = tail.atLeast(t);
      return;
    }
    for (let h = 0; h < penalty.length && z + penalty[h].at < tail.end; h++) {
      const { at, linear, quadratic } = penalty[h];
      const start = Math.max(t, z + at);
      const past = start - z - at;
      const beyond = tail.atLeast(start);
      const excess = tail.excess(start);
      const first = excess + past * beyond;
      this.value += linear * first;
      if (quadratic) this.value += quadratic * (tail.squaredExcess(start) + past * (excess + first));
      this.slope -= linear * beyond + 2 * quadratic * first;
    }
  }
}

/** E penalty(max(ξ − z)) at a given z, or with no penalty the probability that any component fails. */
export function byWorstComponent(
  family: RadialFamily,
  tails: readonly TailTable[],
  penalty: Penalty | null,
): (z: Float64Array) => BatchSum<SlopedDraws> {
  const { marginals, scales } = family;
  const size = marginals.length;
  // A penalty falls on the largest volume. For a probability any ranking serves, so standard scores do.
  const weights = Float64Array.from(marginals, ({ sd }) => (penalty ? 1 : 1 / sd));
  const units = weights.map((weight, i) => weight * scales[i]);
  const scores = new Float64Array(size);
  const loss = new TailLoss(penalty);

  return (z) => {
    const ramps = penalty ? new Float64Array(size * size) : rampsAt(family, z);
    const alone = tails.map((tail, i) => {
      loss.evaluate(tail, z[i], z[i]);
      return { value: loss.value, slope: penalty ? loss.slope : -marginals[i].density(z[i]) };
    });

    const term = (i: number, slopes: Int16Array, row: number, gradient: Float64Array): number => {
      const own = scores[i];
      const perStep = 1 / (units[i] * SLOPE_STEPS);
      const far = (tails[i].end - z[i]) * weights[i];
      let low = 0;
      let high = far;
      let othersHold = 1;
      for (let k = 0; k < size; k++) {
        // Where i's score is y, component k is ahead of it by ahead − lead·y.
        const lead = 1 - slopes[row + k] * units[k] * perStep;
        const ahead = scores[k] - own + lead * own;
        const ramp = ramps[i * size + k];
        if (ahead > -ramp && k !== i) othersHold *= ahead < ramp ? (ramp - ahead) / (2 * ramp) : 0;
        if (lead > PARALLEL) {
          if (ahead > lead * low) low = ahead / lead;
        } else if (lead < -PARALLEL) {
          if (ahead > lead * high) high = ahead / lead;
        } else if (scores[k] > own || (scores[k] === own && k < i)) {
          high = 0;
          if (!ramp) othersHold = 0;
        }
      }
      if (!penalty) gradient[i] += othersHold * alone[i].slope;
      if (low >= high) return 0;
      if (low > 0) loss.evaluate(tails[i], z[i], z[i] + low / weights[i]);
      const value = low > 0 ? loss.value : alone[i].value;
      if (penalty) gradient[i] += low > 0 ? loss.slope : alone[i].slope;
      if (high === far) return value;
      loss.evaluate(tails[i], z[i], z[i] + high / weights[i]);
      gradient[i] -= loss.slope;
      return value - loss.value;
    };

    return ({ count, outcomes, slopes }, gradient) => {
      let sum = 0;
      for (let draw = 0; draw < count; draw++) {
        for (let k = 0; k < size; k++) scores[k] = (outcomes[draw * size + k] - z[k]) * weights[k];
        for (let i = 0; i < size; i++) {
          if (alone[i].value > 0) sum += term(i, slopes, (draw * size + i) * size, gradient);
        }
      }
      return sum;
    };
  };
}
