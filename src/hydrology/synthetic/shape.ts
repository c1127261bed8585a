/**
 * A period's inflow as a function of one standard normal score, with exactly the wanted mean and variance.
 * The gamma shape is Wilson and Hilferty's cube, cut at zero and then matched to the moments.
 */
import { firstIndefiniteOrder } from '@/contract/correlation';
import type { FlowFamily } from '@/contract/simulation';
import { normalCdf, normalDensity } from '@/solver/probability/normal';
import { bisect, type Rows } from '../statistics';
import { correlationMatrix } from './matrices';

const TERMS = 24;
/** Below this coefficient of variation the families cannot be told apart. */
const NEARLY_CONSTANT = 1e-3;

/** The inflow is t, exp t or max(t, 0)³, where t = offset + slope · score. */
export interface Shape {
  readonly family: FlowFamily;
  readonly offset: number;
  readonly slope: number;
  /** Coefficients of the standardised inflow in the orthonormal Hermite polynomials, from degree 1. */
  readonly hermite: readonly number[];
}

/** From the expected derivatives of the standardised inflow, of order 1 upwards. */
function hermiteOf(derivatives: readonly number[]): number[] {
  let factorial = 1;
  return derivatives.map((derivative, i) => derivative / Math.sqrt((factorial *= i + 1)));
}

/** E max(b + Z, 0)ᵏ for k from 0 to 6. */
function partialMoments(b: number): number[] {
  const moments = [normalCdf(b), b * normalCdf(b) + normalDensity(b)];
  for (let k = 2; k <= 6; k++) moments.push(b * moments[k - 1] + (k - 1) * moments[k - 2]);
  return moments;
}

function gammaShape(mean: number, cv: number): Shape {
  const cvAt = (b: number): number => {
    const moments = partialMoments(b);
    return Math.sqrt(moments[6] / moments[3] ** 2 - 1);
  };
  const b = bisect((x) => cv - cvAt(x), -4, 4 / NEARLY_CONSTANT, 60);
  const [m0, m1, m2, m3] = partialMoments(b);
  const ofDensity = [normalDensity(b), -b * normalDensity(b)];
  for (let j = 2; j < TERMS - 3; j++) ofDensity.push(-b * ofDensity[j - 1] - (j - 1) * ofDensity[j - 2]);
  const derivatives = [3 * m2, 6 * m1, 6 * m0, ...ofDensity.map((value) => 6 * value)];
  const slope = Math.cbrt(mean / m3);
  const sd = m3 * cvAt(b);
  return { family: 'gamma', offset: b * slope, slope, hermite: hermiteOf(derivatives.map((d) => d / sd)) };
}

function lognormalShape(mean: number, cv: number): Shape {
  const slope = Math.sqrt(Math.log1p(cv * cv));
  const derivatives = Array.from({ length: TERMS }, (_, i) => slope ** (i + 1) / cv);
  return {
    family: 'lognormal',
    offset: Math.log(mean) - (slope * slope) / 2,
    slope,
    hermite: hermiteOf(derivatives),
  };
}

/** A period whose mean is not positive can only be normal. */
export function shapeOf(family: FlowFamily, mean: number, sd: number): Shape {
  if (family === 'normal' || mean <= 0 || sd < NEARLY_CONSTANT * mean) {
    return { family: 'normal', offset: mean, slope: sd, hermite: [1] };
  }
  return (family === 'gamma' ? gammaShape : lognormalShape)(mean, sd / mean);
}

type Expansion = Pick<Shape, 'hermite'>;

/** The correlation of scores that gives two inflows the wanted one (Mehler's formula), or the nearest they can have. */
export function scoreCorrelation(a: Expansion, b: Expansion, wanted: number): number {
  if (wanted === 0 || !a.hermite[0] || !b.hermite[0]) return 0;
  const terms = Math.min(a.hermite.length, b.hermite.length);
  if (a.hermite.length === 1 && b.hermite.length === 1) return Math.max(-1, Math.min(1, wanted));
  const excess = (rho: number): number => {
    let value = 0;
    for (let k = terms - 1; k >= 0; k--) value = (value + a.hermite[k] * b.hermite[k]) * rho;
    return value - wanted;
  };
  return bisect(excess, -1, 1);
}

/**
 * Skewed inflows can ask for score correlations that cannot all hold. The longer lags then give way, toward
 * those of a Markov chain, which is always valid and has the same lag-one correlations.
 */
function madeValid(matrix: Rows): Rows {
  if (firstIndefiniteOrder(matrix) === null) return matrix;
  const chain = (i: number, j: number): number => {
    let product = 1;
    for (let k = Math.min(i, j); k < Math.max(i, j); k++) product *= matrix[k][k + 1];
    return product;
  };
  const markov = matrix.map((row, i) => row.map((_, j) => chain(i, j)));
  const blend = (t: number): Rows =>
    matrix.map((row, i) => row.map((value, j) => value + t * (markov[i][j] - value)));
  return blend(bisect((t) => (firstIndefiniteOrder(blend(t)) === null ? 1 : -1), 0, 1, 12));
}

/** A valid matrix of the periods' scores, for the wanted correlations of their inflows. */
export function periodScoreMatrix(shapes: readonly Expansion[], wanted: Rows): Rows {
  return madeValid(
    correlationMatrix(shapes.length, (i, j) => scoreCorrelation(shapes[i], shapes[j], wanted[i][j])),
  );
}
