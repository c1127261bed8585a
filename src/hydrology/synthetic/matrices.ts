/** The little linear algebra that the generator needs. Singular matrices are ordinary here: sites may outnumber years. */
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { firstIndefiniteOrder } from '@/contract/correlation';
import type { Rows } from '../statistics';

/** A symmetric matrix with ones on its diagonal, from its entries below it. */
export function correlationMatrix(size: number, entry: (i: number, j: number) => number): number[][] {
  const lower = Array.from({ length: size }, (_, i) => Array.from({ length: i }, (_, j) => entry(i, j)));
  return lower.map((_, i) => lower.map((_, j) => (i === j ? 1 : i > j ? lower[i][j] : lower[j][i])));
}

/** The symmetric matrix with the same eigenvectors, and each eigenvalue changed. */
export function mapEigenvalues(matrix: Matrix, change: (eigenvalue: number) => number): Matrix {
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(matrix, {
    assumeSymmetric: true,
  });
  return eigenvectorMatrix
    .clone()
    .mulRowVector(realEigenvalues.map(change))
    .mmul(eigenvectorMatrix.transpose());
}

/**
 * Correlations matched pair by pair may not all hold at once. This takes steps of Higham's (2002) method toward
 * the nearest that can: fewer for a large matrix, since each step's result is valid already.
 */
export function nearestValid(correlations: Rows, mostSteps: number): Rows {
  if (firstIndefiniteOrder(correlations) === null) return correlations;
  const size = correlations.length;
  const shifted = new Matrix(correlations.map((row) => [...row]));
  let clipped = shifted;
  for (let step = 0; step < Math.min(mostSteps, 1e6 / size ** 3); step++) {
    clipped = mapEigenvalues(shifted, (value) => Math.max(0, value));
    for (let i = 0; i < size; i++) shifted.set(i, i, shifted.get(i, i) + 1.5 * (1 - clipped.get(i, i)));
  }
  const scale = clipped.diag().map(Math.sqrt);
  return correlationMatrix(size, (i, j) => clipped.get(i, j) / (scale[i] * scale[j]));
}

/** The rows of the Cholesky factor, one after another. The small ridge lets a singular matrix through. */
export function packedFactor(matrix: Rows): Float64Array {
  const RIDGE = 2e-8;
  const factor: number[][] = [];
  for (const [i, given] of matrix.entries()) {
    const row: number[] = [];
    factor.push(row);
    for (let j = 0; j <= i; j++) {
      let rest = (given[j] + (i === j ? RIDGE : 0)) / (1 + RIDGE);
      for (let k = 0; k < j; k++) rest -= row[k] * factor[j][k];
      row.push(i === j ? Math.sqrt(rest) : rest / factor[j][j]);
    }
  }
  return Float64Array.from(factor.flat());
}

/** Multiplies `size` values, `stride` apart from `start` on, by a packed factor, in place. */
export function applyFactor(
  factor: Float64Array,
  size: number,
  values: Float64Array,
  start: number,
  stride: number,
): void {
  // Two rows at a time, whose sums run side by side on the same values.
  let i = size - 1;
  for (let at = factor.length - 1; i > 0; at -= i, i -= 2) {
    const last = start + i * stride;
    let lower = factor[at--] * values[last];
    let upper = 0;
    for (let j = last - stride; j >= start; j -= stride, at--) {
      lower += factor[at] * values[j];
      upper += factor[at - i] * values[j];
    }
    values[last] = lower;
    values[last - stride] = upper;
  }
  if (i === 0) values[start] *= factor[0];
}
