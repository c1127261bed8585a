/**
 * Scaled Dirichlet demands: the periods and an unused remainder share one whole, and each period's share has
 * its own scale. Shapes and scales match every mean and standard deviation; the concentration, which is the
 * sum of all the shapes, then sets how negative the correlations are.
 */
import { sum } from '@/common/arithmetic';
import { badInput } from '@/contract/errors';
import { formatNumber } from '@/contract/format';
import { betaMarginal } from './marginal/beta';
import { matrixOf } from './multinormal/replicates';
import { radialDistribution } from './radial';
import type { JointDistribution, Moments } from './types';

/** Past this many times the least concentration, the correlations are below rounding. */
const AS_GOOD_AS_INFINITE = 1e9;
const LEAST_REMAINDER = 1e-3;

function shapesAt({ mean, sd }: Moments, concentration: number): number[] {
  return mean.map((centre, i) => concentration / (1 + (sd[i] / centre) ** 2 * (concentration + 1)));
}

/** The concentration that leaves the remainder the shape asked for, by bisection. */
function concentrationLeaving(moments: Moments, remainder: (shapes: number[]) => number): number {
  const enough = (concentration: number): boolean => {
    const shapes = shapesAt(moments, concentration);
    return concentration - sum(shapes) >= remainder(shapes);
  };
  let [low, high] = [0, 1];
  while (!enough(high)) [low, high] = [high, 2 * high];
  for (let step = 0; step < 50; step++) {
    const middle = (low + high) / 2;
    if (enough(middle)) high = middle;
    else low = middle;
  }
  return high;
}

const roundedUp = (value: number): string => formatNumber(value * 1.0005, 4).replaceAll(',', '');

function checkedConcentration(moments: Moments, given: number | undefined): number {
  const usual = concentrationLeaving(moments, (shapes) => Math.max(1, sum(shapes) / shapes.length));
  if (given === undefined) return usual;
  const least = concentrationLeaving(moments, () => LEAST_REMAINDER);
  if (given >= least) return Math.min(given, AS_GOOD_AS_INFINITE * usual);
  const field = 'demand.concentration';
  const message = `is ${given}, but these means and standard deviations need at least ${roundedUp(least)}. Raise it, or leave it out`;
  throw badInput(`${field} ${message}.`, [{ path: ['demand', 'concentration'], field, message }]);
}

function accountOf(concentration: number, rivalry: number[]): string {
  const pairs = rivalry.flatMap((own, i) => rivalry.slice(0, i).map((other) => -own * other));
  const ends = [Math.min(...pairs), Math.max(...pairs)].map((value) => formatNumber(value, 4, 1));
  const correlations = pairs.length ? ` Its correlations follow: ${[...new Set(ends)].join(' to ')}.` : '';
  return `The Dirichlet demand has the given means and standard deviations, at a concentration of ${formatNumber(concentration, 4)}.${correlations}`;
}

function notConvex(moments: Moments): string {
  const safe = roundedUp(concentrationLeaving(moments, () => 1));
  return `Below a Dirichlet concentration of ${safe} the chance model is not known to be convex. The expectation models are convex at any concentration.`;
}

/** Every mean and standard deviation is positive. */
export function dirichlet(moments: Moments, givenConcentration?: number): JointDistribution {
  const { mean, sd } = moments;
  const size = mean.length;
  const concentration = checkedConcentration(moments, givenConcentration);
  const shapes = shapesAt(moments, concentration);
  const remainder = concentration - sum(shapes);
  const scales = mean.map((centre, i) => (centre * concentration) / shapes[i]);
  const rivalry = shapes.map((shape) => Math.sqrt(shape / (concentration - shape)));
  // The logarithms of the shares have a log-concave density whatever the periods' own shapes.
  const logConcave = size === 1 || remainder >= 1 - 1e-9;

  const sumWithout = (gammas: Float64Array, left: number): number => {
    let sum = 0;
    for (let k = 0; k <= size; k++) if (k !== left) sum += gammas[k];
    return sum;
  };
  return radialDistribution({
    marginals: shapes.map((shape, i) => betaMarginal(shape, concentration - shape, scales[i])),
    covariance: matrixOf(size, (i, k) => (i === k ? 1 : -rivalry[i] * rivalry[k]) * sd[i] * sd[k]),
    logConcave,
    notes: logConcave ? [] : [notConvex(moments)],
    account: accountOf(concentration, rivalry),
    shapes: [...shapes, remainder],
    scales,
    radius: betaMarginal(sum(shapes), remainder, 1),
    work: 2 * size * size,
    outcome(gammas, out) {
      const used = sumWithout(gammas, size);
      const whole = used + gammas[size];
      for (let i = 0; i < size; i++) out[i] = (scales[i] * gammas[i]) / whole;
      return used / whole;
    },
    // What one share gains, the others lose in proportion to their size.
    slopes(gammas, out) {
      for (let i = 0; i < size; i++) {
        const perUnit = -1 / sumWithout(gammas, i);
        for (let k = 0; k < size; k++) out[i * size + k] = k === i ? 1 : gammas[k] * perUnit;
      }
    },
  });
}
