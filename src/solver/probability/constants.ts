/** Lets any family have components of zero variance: it is built on the others, and the constants are put back. */
import { constantMarginal } from './marginal/constant';
import { penaltySlope, penaltyValue, type Penalty } from './penalty';
import type { Evaluator, JointDistribution, Moments } from './types';

export const NOTHING_RANDOM: JointDistribution = {
  marginals: [],
  covariance: new Float64Array(0),
  logConcave: true,
  finestLevel: 0,
  notes: [],
  cdfNear: () => () => ({ value: 1, error: 0 }),
  worstPenalty: () => () => ({ value: 0, error: 0 }),
  sample: () => undefined,
  cubeDimension: 0,
  fromCube: () => undefined,
};

/** y ↦ penalty(floor + y) − penalty(floor). */
function beyond(penalty: Penalty, floor: number): Penalty {
  const passed = penalty.filter(({ at }) => at < floor);
  const quadratic = passed.reduce((sum, hinge) => sum + hinge.quadratic, 0);
  const ahead = penalty.slice(passed.length).map((hinge) => ({ ...hinge, at: hinge.at - floor }));
  return [{ at: 0, linear: penaltySlope(penalty, floor), quadratic }, ...ahead];
}

export function aroundConstants(
  moments: Moments,
  build: (random: Moments) => JointDistribution,
): JointDistribution {
  const { mean, sd, correlation } = moments;
  const size = mean.length;
  const random = Array.from(sd.keys()).filter((i) => sd[i] > 0);
  const fixed = Array.from(sd.keys()).filter((i) => sd[i] === 0);
  if (!fixed.length) return build(moments);
  const pick = <T>(values: ArrayLike<T>): T[] => random.map((i) => values[i]);
  const inner = random.length
    ? build({ mean: pick(mean), sd: pick(sd), correlation: pick(correlation).map(pick) })
    : NOTHING_RANDOM;

  const covariance = new Float64Array(size * size);
  random.forEach((i, a) =>
    random.forEach((j, b) => (covariance[i * size + j] = inner.covariance[a * random.length + b])),
  );
  const part = new Float64Array(random.length);
  const spread = (out: Float64Array, rest: ArrayLike<number> | null): void => {
    for (let a = 0; a < random.length; a++) out[random[a]] = part[a];
    for (const i of fixed) out[i] = rest ? rest[i] : 0;
  };
  const raised = (z: Float64Array, by = 0): Float64Array => Float64Array.from(random, (i) => z[i] + by);

  const worstPenalty = (penalty: Penalty): Evaluator => {
    const unaffected = inner.worstPenalty(penalty);
    let cdf: Evaluator | undefined;
    return (z, effort, gradient) => {
      const worst = fixed.reduce((best, i) => (mean[i] - z[i] > mean[best] - z[best] ? i : best));
      const certain = Math.max(0, mean[worst] - z[worst]);
      const limits = raised(z, certain);
      const evaluate = certain ? inner.worstPenalty(beyond(penalty, certain)) : unaffected;
      const { value, error } = evaluate(limits, effort, gradient && part);
      if (gradient) spread(gradient, null);
      if (gradient && certain) {
        cdf ??= inner.cdfNear(limits);
        gradient[worst] = -penaltySlope(penalty, certain) * cdf(limits, effort).value;
      }
      return { value: value + penaltyValue(penalty, certain), error };
    };
  };

  return {
    marginals: mean.map((value, i) => inner.marginals[random.indexOf(i)] ?? constantMarginal(value)),
    covariance,
    logConcave: inner.logConcave,
    finestLevel: inner.finestLevel,
    notes: inner.notes,
    account: inner.account,
    cdfNear(anchor) {
      const cdf = inner.cdfNear(raised(anchor));
      return (z, effort, gradient) => {
        if (fixed.some((i) => z[i] < mean[i])) {
          gradient?.fill(0);
          return { value: 0, error: 0 };
        }
        const estimate = cdf(raised(z), effort, gradient && part);
        if (gradient) spread(gradient, null);
        return estimate;
      };
    },
    worstPenalty,
    sample(generator, out) {
      inner.sample(generator, part);
      spread(out, mean);
    },
    cubeDimension: inner.cubeDimension,
    fromCube(point, out) {
      inner.fromCube(point, part);
      spread(out, mean);
    },
  };
}
