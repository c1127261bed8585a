/**
 * What the multigamma and the Dirichlet have in common. Both are made of independent gamma variables, whose
 * sums are independent of their proportions. So an outcome can be slid along a straight line, and the
 * position on that line integrated exactly.
 */
import type { Marginal } from '../types';

/** Slopes lie between −1 and 1, and are stored as whole multiples of 1 / SLOPE_STEPS. */
export const SLOPE_STEPS = 32767;

export interface RadialFamily {
  readonly marginals: readonly Marginal[];
  readonly covariance: Float64Array;
  readonly logConcave: boolean;
  readonly notes: readonly string[];
  readonly account?: string;
  /** The shapes of the independent standard gamma variables. */
  readonly shapes: readonly number[];
  /** Each component in its standard form times its scale is a volume. */
  readonly scales: readonly number[];
  /** An outcome is a radius of this distribution times a direction that is independent of it. */
  readonly radius: Marginal;
  /** Elementary steps in one call of `slopes`. */
  readonly work: number;
  /** Writes the outcome that the gamma variables make, and returns its radius. */
  outcome(gammas: Float64Array, out: Float64Array): number;
  /**
   * Entry (i, k), row-major, is the rise of component k for each unit of component i, both in standard form,
   * when all that is independent of component i is held. It follows a call of `outcome` with the same variables.
   */
  slopes(gammas: Float64Array, out: Float64Array): void;
}

/** Prepared points, one after another in each array. */
export interface Draws {
  readonly count: number;
  readonly outcomes: Float64Array;
  readonly radii: Float64Array;
}

export interface SlopedDraws extends Draws {
  readonly slopes: Int16Array;
}
