/** What the models and methods need of a distribution. */
import type { Penalty } from './hinge';
import type { Random } from './random';

/** One random volume. */
export interface Marginal {
  readonly mean: number;
  readonly sd: number;
  /** False where the distribution function has jumps: observed years, or a constant. */
  readonly continuous: boolean;
  /** P(X ≤ x). */
  cdf(x: number): number;
  /** P(X ≥ x), accurate in the upper tail. */
  atLeast(x: number): number;
  /** Zero where the distribution is not continuous. */
  density(x: number): number;
  /** The least x with P(X ≤ x) ≥ p. */
  quantile(p: number): number;
  /** The greatest x with P(X ≥ x) ≥ p. */
  exceededWith(p: number): number;
  /** E (X − x)⁺. */
  excess(x: number): number;
  /** E ((X − x)⁺)². */
  squaredExcess(x: number): number;
}

/** A value and a bound on its error: three standard errors where it is sampled. */
export interface Estimate {
  readonly value: number;
  readonly error: number;
}

/** How hard a sampled evaluation works. The same effort always uses the same points. */
export interface Effort {
  /** From 0 to the distribution's `finestLevel`; each level has about twice the points of the one before. */
  readonly level: number;
  /** Streams are independent of each other, so a check shares no points with the method that it checks. */
  readonly stream: number;
}

/** A function of the thresholds z. It writes its gradient into `gradient` if that is given. */
export type Evaluator = (z: Float64Array, effort: Effort, gradient?: Float64Array) => Estimate;

/** A random vector ξ. Components may be constant. */
export interface JointDistribution {
  readonly marginals: readonly Marginal[];
  /** Row-major, of the distribution as built. */
  readonly covariance: Float64Array;
  /** Whether the distribution function is log-concave, so that a joint constraint on it is convex. */
  readonly logConcave: boolean;
  /** 0 where evaluation is deterministic. */
  readonly finestLevel: number;
  /** The outcomes, equally likely, where there are finitely many. */
  readonly outcomes?: readonly Float64Array[];
  /** Cautions for the engineer, such as how far a fit misses. */
  readonly notes: readonly string[];
  /** How a fit came out, where that is no cause for caution. */
  readonly account?: string;
  /**
   * P(ξ ≤ z). The evaluator may tune itself to `anchor` (the order of variables, say), but is
   * right everywhere, and for a fixed effort is a continuous function of z.
   */
  cdfNear(anchor: Float64Array): Evaluator;
  /** E penalty(max(ξ − z)), with a subgradient where it has corners. */
  worstPenalty(penalty: Penalty): Evaluator;
  sample(random: Random, out: Float64Array): void;
  /** Fills `out` with outcomes one after another, where a family has a faster way than one at a time. */
  readonly sampleMany?: (random: Random, out: Float64Array) => void;
  /** Maps a point of the open unit cube, of `cubeDimension` coordinates, to an outcome. */
  readonly cubeDimension: number;
  fromCube(point: Float64Array, out: Float64Array): void;
}

/** The moments from which the families are built. */
export interface Moments {
  readonly mean: readonly number[];
  readonly sd: readonly number[];
  readonly correlation: readonly (readonly number[])[];
}
