/**
 * A volume that is never negative, as a tabulated function of one standard normal score. Its mean and spread are
 * matched to about one part in 10⁶, and one more number, its `tail`, sets its skew.
 */
import { normalDensity, normalQuantile } from '@/solver/probability/normal';
import { mean as meanOf, sum } from '@/common/arithmetic';
import { standardDeviation } from '../statistics';

const REACH = 6;
const PER_UNIT = 8;
const KNOTS = 2 * REACH * PER_UNIT + 1;
const HERMITE_TERMS = 12;

/**
 * From -1 to 0 the volume is the power -1/tail of a normal variable that is kept above zero. Beyond those ends
 * the wet side is squeezed or stretched.
 */
export const TAILS = { lightest: -1.9, normal: -1, gamma: -1 / 3, lognormal: 0, heaviest: 12 } as const;
const CANDIDATE_TAILS = [-1.6, -1, -2 / 3, -1 / 2, -1 / 3, -1 / 5, -1 / 10, 0, 0.5, 1.5];

export interface Form {
  readonly tail: number;
  /** Whether the volume can be exactly zero, or only come near it. */
  readonly driesUp: boolean;
}

export interface TabulatedShape {
  readonly knots: Float64Array;
  /** Coefficients of the standardised volume in the orthonormal Hermite polynomials, from degree 1. */
  readonly hermite: readonly number[];
}

export function volumeAt(knots: Float64Array, score: number): number {
  const position = (score + REACH) * PER_UNIT;
  if (position <= 0) return knots[0];
  if (position >= KNOTS - 1) return knots[KNOTS - 1];
  const i = position | 0;
  return knots[i] + (position - i) * (knots[i + 1] - knots[i]);
}

/** Simpson's rule on each straight piece. */
const NODES = Float64Array.from({ length: 2 * KNOTS - 1 }, (_, i) => i / (2 * PER_UNIT) - REACH);
const WEIGHTS = NODES.map((z, i) => (normalDensity(z) * (i % 2 ? 2 : 1)) / (3 * PER_UNIT));

const atNode = (knots: Float64Array, i: number): number => (knots[i >> 1] + knots[(i + 1) >> 1]) / 2;

function momentsOfKnots(knots: Float64Array): { mean: number; sd: number; skew: number } {
  let [mean, second, third] = [0, 0, 0];
  for (let i = 0; i < NODES.length; i++) mean += WEIGHTS[i] * atNode(knots, i);
  for (let i = 0; i < NODES.length; i++) {
    const deviation = atNode(knots, i) - mean;
    second += WEIGHTS[i] * deviation * deviation;
    third += WEIGHTS[i] * deviation * deviation * deviation;
  }
  return { mean, sd: Math.sqrt(second), skew: third / second ** 1.5 };
}

/** max(x, 0) with its corner rounded. */
function soft(x: number, sharpness: number): number {
  return sharpness * x > 30 ? x : Math.log1p(Math.exp(sharpness * x)) / sharpness;
}

/** Where a rising function crosses zero, or the nearer end if it does not: regula falsi, Illinois rule. */
function rootOf(rising: (x: number) => number, low: number, high: number, tolerance: number): number {
  let [below, above, side] = [rising(low), rising(high), 0];
  if (below >= 0) return low;
  if (above <= 0) return high;
  for (let step = 0; step < 60; step++) {
    const x = (low * above - high * below) / (above - below);
    const value = rising(x);
    if (Math.abs(value) < tolerance) return x;
    if (value < 0) [low, below, above, side] = [x, value, side < 0 ? above / 2 : above, -1];
    else [high, above, below, side] = [x, value, side > 0 ? below / 2 : below, 1];
  }
  return (low + high) / 2;
}

function knotsOf({ tail, driesUp }: Form, mean: number, sd: number): Float64Array {
  const knots = new Float64Array(KNOTS);
  if (!(mean > 0) || sd < 1e-7 * mean) return knots.fill(Math.max(0, mean));
  const scores = knots.map((_, i) => {
    const z = NODES[2 * i];
    return tail > 0 ? z + tail * soft(z - 1, 2) : tail < -1 ? z + (tail + 1) * soft(z, 2) : z;
  });
  const power = -1 / Math.max(-1, tail);
  const top = scores[KNOTS - 1];
  const kept = driesUp ? (x: number): number => Math.max(0, x) : (x: number): number => soft(x, 4);
  const fill = (steadiness: number): void => {
    if (tail > -0.01) {
      const slope = Math.exp(-steadiness) / (1 + tail);
      for (let i = 0; i < KNOTS; i++) knots[i] = Math.exp(slope * (scores[i] - top));
    } else {
      const shift = Math.sinh(steadiness) + REACH - top;
      const largest = kept(shift + top);
      for (let i = 0; i < KNOTS; i++) knots[i] = (kept(shift + scores[i]) / largest) ** power;
    }
  };
  const shortfall = (steadiness: number): number => {
    fill(steadiness);
    const made = momentsOfKnots(knots);
    return Math.log((sd * made.mean) / (mean * made.sd));
  };
  fill(rootOf(shortfall, -2.4, 18, 1e-7));
  const scale = mean / momentsOfKnots(knots).mean;
  return knots.map((value) => value * scale);
}

export function tabulatedShape(form: Form, mean: number, sd: number): TabulatedShape {
  const knots = knotsOf(form, mean, sd);
  const hermite = new Array<number>(HERMITE_TERMS).fill(0);
  if (knots[0] === knots[KNOTS - 1]) return { knots, hermite };
  for (let i = 0; i < NODES.length; i++) {
    const weighted = (WEIGHTS[i] * (atNode(knots, i) - mean)) / sd;
    for (let k = 0, before = 1, value = NODES[i]; k < HERMITE_TERMS; k++) {
      hermite[k] += weighted * value;
      const next = (NODES[i] * value - Math.sqrt(k + 1) * before) / Math.sqrt(k + 2);
      before = value;
      value = next;
    }
  }
  return { knots, hermite };
}

/** The form with this skew, or the nearest that a volume of this spread can have. */
export function formWithSkew(mean: number, sd: number, skew: number, driesUp: boolean): Form {
  if (!(mean > 0) || sd < 1e-7 * mean) return { tail: TAILS.normal, driesUp };
  const excess = (tail: number): number => momentsOfKnots(knotsOf({ tail, driesUp }, mean, sd)).skew - skew;
  const [low, high] = excess(0) > 0 ? [TAILS.lightest, 0] : [0, TAILS.heaviest];
  return { tail: rootOf((tail) => Math.asinh(excess(tail)), low, high, 1e-4), driesUp };
}

/**
 * The form, above one of these floors, that is nearest to a sample. It is judged on the cube roots of the
 * quantiles, so that low flows, which size a reservoir, count as much as floods.
 */
export function formNearest(
  sample: readonly number[],
  floors: readonly number[],
): { floor: number; form: Form } {
  const sorted = [...sample].sort((a, b) => a - b);
  const [mean, sd, driesUp] = [meanOf(sorted), standardDeviation(sorted), sorted[0] === 0];
  const scores = sorted.map((_, i) => normalQuantile((i + 0.625) / (sorted.length + 0.25)));
  const origin = Math.min(0, ...floors);
  const roots = sorted.map((volume) => Math.cbrt(volume - origin));
  const candidates = floors.flatMap((floor) =>
    CANDIDATE_TAILS.filter((tail) => !driesUp || tail < 0).map((tail) => ({
      floor,
      form: { tail, driesUp },
    })),
  );
  const misfits = candidates.map(({ floor, form }) => {
    const knots = knotsOf(form, mean - floor, sd);
    return sum(scores.map((z, i) => (Math.cbrt(floor - origin + volumeAt(knots, z)) - roots[i]) ** 2));
  });
  return candidates[misfits.indexOf(Math.min(...misfits))];
}
