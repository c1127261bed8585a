/**
 * P(Y ≤ limits) for a centred normal vector, by Genz's separation of variables on lattice points.
 * Rows that a singular matrix makes dependent narrow the range of the last variable that they involve.
 */
import { CubicTable } from '../cubic-table';
import { latticeCoordinate, latticeGenerator, latticeShift } from '../lattice';
import { normalCdf, normalDensity, normalQuantile } from '../normal';
import type { Random } from '../random';
import { pivotedFactor } from './factor';

/** Added to or taken from a limit, so that of two identical components exactly one counts as the worst. */
export const TIE = 1e-11;
const TINY = 1e-300;
const FAR = 40;
/** Each variable of a point waits for the one before, so the processor is given this many points side by side. */
export const BLOCK = 16;
const [limit, uppers, lowers, products] = Array.from({ length: 4 }, () => new Float64Array(BLOCK));

/** Between these tails a table gives the normal quantile, right to 3e-8. */
const QUANTILE_TAIL = 0.01;
const QUANTILE_CELLS = 2048;
let quantileTable: CubicTable | undefined;

function tabulatedQuantile(): CubicTable {
  return (quantileTable ??= new CubicTable(QUANTILE_TAIL, 1 - QUANTILE_TAIL, QUANTILE_CELLS, (u) => {
    const x = normalQuantile(u);
    return [x, 1 / normalDensity(x)];
  }));
}

/** Over the orthant: the probability, and the means of the first row's slack and of its square, times it. */
export interface OrthantMoments {
  probability: number;
  slack: number;
  squaredSlack: number;
}

export class Orthant {
  private readonly rank: number;
  /** Rows sorted by their last column; those of column k start at `starts[k]`, after the constant ones. */
  private readonly rows: Int32Array;
  private readonly starts: Int32Array;
  private readonly pivots: Float64Array;
  /** Each row's earlier loadings over its pivot, packed. */
  private readonly weights: Float64Array;
  private readonly generator: Int32Array;
  private readonly scaled: Float64Array;
  private readonly drawn: Float64Array;
  private readonly firstSd: number;
  private readonly quantile = tabulatedQuantile();

  /** The variables are ordered to suit the limits `near`. With `keepFirst`, row 0 is drawn first. */
  constructor(covariance: Float64Array, near: Float64Array, keepFirst = false) {
    const { size, rank, loadings, lastColumn } = pivotedFactor(covariance, {
      limits: near,
      first: keepFirst ? 0 : undefined,
    });
    this.rank = rank;
    this.rows = Int32Array.from(lastColumn.keys()).sort((a, b) => lastColumn[a] - lastColumn[b]);
    this.starts = new Int32Array(rank + 1);
    for (const column of lastColumn) for (let k = column + 1; k <= rank; k++) this.starts[k]++;
    this.pivots = Float64Array.from(this.rows, (i) =>
      lastColumn[i] < 0 ? 1 : loadings[i * size + lastColumn[i]],
    );
    this.weights = new Float64Array(lastColumn.reduce((sum, column) => sum + Math.max(0, column), 0));
    let at = 0;
    this.rows.forEach((i, row) => {
      for (let k = 0; k < lastColumn[i]; k++) this.weights[at++] = loadings[i * size + k] / this.pivots[row];
    });
    this.generator = latticeGenerator(rank);
    this.scaled = new Float64Array(size);
    this.drawn = new Float64Array(Math.max(1, rank) * BLOCK);
    this.firstSd = Math.sqrt(covariance[0]);
  }

  /** Sets `limit` for each point of the block: the row's limit, less what the first `k` variables take of it. */
  private limitOf(start: number, at: number, k: number): void {
    const { weights, drawn } = this;
    for (let p = 0; p < BLOCK; p += 4) {
      let a = start;
      let b = start;
      let c = start;
      let d = start;
      for (let j = 0, from = p; j < k; j++, from += BLOCK) {
        const weight = weights[at + j];
        a -= weight * drawn[from];
        b -= weight * drawn[from + 1];
        c -= weight * drawn[from + 2];
        d -= weight * drawn[from + 3];
      }
      limit[p] = a;
      limit[p + 1] = b;
      limit[p + 2] = c;
      limit[p + 3] = d;
    }
  }

  /** Leaves each point's probability in `products`. False if all are nothing. */
  private integrateBlock(first: number, count: number, shift: Float64Array): boolean {
    const { rank, starts, pivots, generator, scaled, drawn, quantile } = this;
    const draws = Math.max(1, rank - 1);
    products.fill(1);
    for (let k = 0, at = 0; k < rank; k++) {
      for (let p = 0; p < BLOCK; p++) {
        uppers[p] = FAR;
        lowers[p] = -FAR;
      }
      for (let row = starts[k]; row < starts[k + 1]; row++, at += k) {
        this.limitOf(scaled[row], at, k);
        if (pivots[row] < 0) for (let p = 0; p < BLOCK; p++) lowers[p] = Math.max(lowers[p], limit[p]);
        else for (let p = 0; p < BLOCK; p++) if (limit[p] < uppers[p]) uppers[p] = limit[p];
      }
      let alive = false;
      for (let p = 0; p < BLOCK; p++) {
        if (products[p] === 0) continue;
        const below = lowers[p] > -FAR ? normalCdf(lowers[p]) : 0;
        const share = (uppers[p] < 8 ? normalCdf(uppers[p]) : 1) - below;
        const product = products[p] * share;
        products[p] = product > TINY ? product : 0;
        alive ||= product > TINY;
        limit[p] = below + share * latticeCoordinate(first + p, count, generator[k], shift[k]);
      }
      if (!alive) return false;
      if (k === draws) break;
      for (let p = 0; p < BLOCK; p++) {
        const u = limit[p];
        if (products[p] === 0) continue;
        drawn[k * BLOCK + p] =
          u > QUANTILE_TAIL && u < 1 - QUANTILE_TAIL
            ? quantile.value(u)
            : normalQuantile(Math.min(u, 1 - 1e-16));
      }
    }
    return true;
  }

  /** One unbiased estimate from `count` points, a power of two and at least a block. The slack needs `keepFirst`. */
  estimate(limits: Float64Array, count: number, random: Random): OrthantMoments {
    const { rank, rows, starts, pivots, scaled, drawn } = this;
    const shift = latticeShift(rank, random);
    for (let row = 0; row < rows.length; row++) {
      scaled[row] = limits[rows[row]] / pivots[row];
      if (row < starts[0] && scaled[row] < 0) return { probability: 0, slack: 0, squaredSlack: 0 };
    }
    let probability = 0;
    let slack = 0;
    let squaredSlack = 0;
    for (let first = 0; first < count; first += BLOCK) {
      if (!this.integrateBlock(first, count, shift)) continue;
      for (let p = 0; p < BLOCK; p++) {
        const room = limits[0] - this.firstSd * drawn[p];
        probability += products[p];
        slack += products[p] * room;
        squaredSlack += products[p] * room * room;
      }
    }
    return { probability: probability / count, slack: slack / count, squaredSlack: squaredSlack / count };
  }
}
