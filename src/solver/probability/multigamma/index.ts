/**
 * Prékopa and Szántai's multigamma: ξ = scale · (A η), with a 0/1 matrix A and independent gamma η.
 * Its distribution function is log-concave even at shapes below 1, where its density is not. y = ln η has the
 * log-concave density exp Σ(shape · y − eʸ), and scale · (A eʸ) ≤ z is a convex set in y and z together, so the
 * integral over y is log-concave in z by Prékopa's theorem.
 */
import { describeMiss } from '../correlation-miss';
import { gammaMarginal } from '../marginal/gamma';
import { matrixOf } from '../multinormal/replicates';
import { radialDistribution } from '../radial';
import type { JointDistribution, Moments } from '../types';
import { fitMultigamma, type MultigammaFit } from './fit';

/** A source this much smaller than every sum that it is in does not show in a stored slope. */
const UNSEEN = 1e-7;

/** Why the fit misses, and the families that may not. */
function causeOf({ closest }: MultigammaFit, { mean, sd, correlation }: Moments): string {
  const variations = sd.map((spread, i) => spread / mean[i]);
  const negative = correlation.flat().some((value) => value < 0);
  const tooStrong = correlation.some((row, i) =>
    row.some((value, k) => value > variations[i] / variations[k]),
  );
  const barred = [
    ...(negative ? ['negative correlations'] : []),
    ...(tooStrong
      ? ["a correlation above the ratio of two periods' coefficients of variation, the smaller to the larger"]
      : []),
  ];
  if (barred.length)
    return `A multigamma cannot have ${barred.join(', nor ')}; a normal or lognormal demand can.`;
  return closest
    ? 'No multigamma comes closer; a normal or lognormal demand may.'
    : 'At this many periods the search for a fit is not exhaustive; a normal or lognormal demand may come closer.';
}

function wordsOn(
  fit: MultigammaFit,
  moments: Moments,
  names: readonly string[],
): Pick<JointDistribution, 'notes' | 'account'> {
  const miss = describeMiss(moments.correlation, fit.correlation, names);
  const opening = 'The multigamma demand has the given means and standard deviations';
  if (!miss)
    return {
      notes: [],
      account: names.length > 1 ? `${opening}, and matches every correlation.` : undefined,
    };
  return { notes: [`${opening}, but not all the correlations. ${miss} ${causeOf(fit, moments)}`] };
}

/** Every mean and standard deviation is positive. */
export function multigamma(moments: Moments, names: readonly string[]): JointDistribution {
  const { mean, sd } = moments;
  const size = mean.length;
  const shapes = mean.map((centre, i) => (centre / sd[i]) ** 2);
  const scales = mean.map((centre, i) => centre / shapes[i]);
  const fit = fitMultigamma(shapes, moments.correlation);
  const groups = fit.sources.map(({ members }) => Int32Array.from(members));
  const totalShape = fit.sources.reduce((sum, { shape }) => sum + shape, 0);
  const sums = new Float64Array(size);

  const sourcesOf = shapes.map((_, i) => Int32Array.from(groups.keys()).filter((j) => groups[j].includes(i)));

  const addUp = (gammas: Float64Array): number => {
    for (let i = 0; i < size; i++) {
      const own = sourcesOf[i];
      let even = 0;
      let odd = own.length % 2 ? gammas[own[own.length - 1]] : 0;
      for (let a = 1; a < own.length; a += 2) {
        even += gammas[own[a - 1]];
        odd += gammas[own[a]];
      }
      sums[i] = even + odd;
    }
    let total = 0;
    for (let j = 0; j < gammas.length; j++) total += gammas[j];
    return total;
  };

  return radialDistribution({
    marginals: shapes.map((shape, i) => gammaMarginal(shape, scales[i])),
    covariance: matrixOf(size, (i, k) => fit.correlation[i][k] * sd[i] * sd[k]),
    logConcave: true,
    ...wordsOn(fit, moments, names),
    shapes: fit.sources.map(({ shape }) => shape),
    scales,
    radius: gammaMarginal(totalShape, 1),
    work: groups.reduce((sum, { length }) => sum + (length * length) / 2, 0),
    outcome(gammas, out) {
      const total = addUp(gammas);
      for (let i = 0; i < size; i++) out[i] = sums[i] * scales[i];
      return total;
    },
    // The slope of k on i is the share of i's sum that comes from sources which the two have in common.
    slopes(gammas, out) {
      let unseen = Infinity;
      for (let i = 0; i < size; i++) unseen = Math.min(unseen, UNSEEN * sums[i]);
      out.fill(0);
      for (let j = 0; j < groups.length; j++) {
        const members = groups[j];
        const gamma = gammas[j];
        if (gamma < unseen) continue;
        for (let a = 1; a < members.length; a++) {
          const row = members[a] * size;
          for (let b = 0; b < a; b++) out[row + members[b]] += gamma;
        }
      }
      for (let i = 0; i < size; i++) {
        out[i * size + i] = 1;
        for (let k = 0; k < i; k++) {
          out[k * size + i] = out[i * size + k] / sums[k];
          out[i * size + k] /= sums[i];
        }
      }
    },
  });
}
