import { MOST_LATTICE_POINTS } from '../lattice';
import { BLOCK } from './orthant';

/** Points in each replicate of one term. `thinning` halves them so many times, for a term that matters little. */
export function pointsAt(level: number, thinning = 0): number {
  return Math.min(MOST_LATTICE_POINTS, BLOCK << Math.max(0, level - thinning));
}

/** Fewer terms need more replicates each, for an error estimate of some 24 degrees of freedom. */
export function replicatesFor(terms: number): number {
  return Math.max(4, Math.min(12, 1 + Math.ceil(24 / terms)));
}

/** The mean of independent estimates, and the variance of that mean. */
export function meanOf(
  replicates: number,
  estimate: (replicate: number) => number,
): { mean: number; variance: number } {
  const values = Array.from({ length: replicates }, (_, replicate) => estimate(replicate));
  const mean = values.reduce((sum, value) => sum + value, 0) / replicates;
  const squares = values.reduce((sum, value) => sum + (value - mean) ** 2, 0);
  return { mean, variance: squares / (replicates * (replicates - 1)) };
}

export function matrixOf(size: number, entry: (row: number, column: number) => number): Float64Array {
  const matrix = new Float64Array(size * size);
  for (let i = 0; i < size; i++) for (let j = 0; j < size; j++) matrix[i * size + j] = entry(i, j);
  return matrix;
}
