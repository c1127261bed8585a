/**
 * The standard normal score of each site's yearly total. Sites are mixtures of first-order autoregressive factors,
 * which keeps each site's lag-one correlation and all correlations between sites, however many sites there are.
 * Long-term persistence adds slow factors, as in Mandelbrot's (1971) fast fractional Gaussian noise.
 */
import gammaln from '@stdlib/math-base-special-gammaln';
import { Matrix, solve } from 'ml-matrix';
import { mean, sum } from '@/common/arithmetic';
import { Random } from '@/solver/probability/random';
import { fillWithNormals } from '@/solver/probability/ziggurat';
import type { Rows } from '../statistics';
import { mapEigenvalues } from './matrices';

const MOST_MEMORY = 0.98;
/** In years. The last stands for all longer ones too. */
const TIME_SCALES = [2, 8, 32, 128, 512, 2048];
const SCALE_RATIO = 4;

export interface AnnualProcess {
  readonly sites: number;
  /** Square matrices, row after row: scores = mixing · state, and state = memory · state + renewal · noise. */
  readonly mixing: Float64Array;
  readonly memory: Float64Array;
  readonly renewal: Float64Array;
  readonly slow: readonly { readonly share: number; readonly memory: number }[];
}

/** The lag-one correlation of fractional Gaussian noise. */
export function hurstLagOne(hurst: number): number {
  return 2 ** (2 * hurst - 1) - 1;
}

/** Shares of the variance whose decays add up to H (2H − 1) k^(2H − 2) at lag k. */
function slowFactors(hurst: number): AnnualProcess['slow'] {
  if (hurst <= 0.5) return [];
  const decay = 2 - 2 * hurst;
  const density = (hurst * (2 * hurst - 1) * Math.log(SCALE_RATIO)) / Math.exp(gammaln(decay));
  return TIME_SCALES.map((years, j) => ({
    share: (density * years ** -decay) / (j === TIME_SCALES.length - 1 ? 1 - SCALE_RATIO ** -decay : 1),
    memory: Math.exp(-1 / years),
  }));
}

/** The memory that gives each site its lag-one correlation, and departs least from one memory for all. */
function memoryOf(mixing: Matrix, lagOnes: readonly number[]): Matrix {
  const size = lagOnes.length;
  const squares = mixing.mmul(mixing).pow(2).add(Matrix.eye(size).mul(1e-6));
  const bounded = (matrix: Matrix): Matrix =>
    mapEigenvalues(matrix, (value) => Math.max(-MOST_MEMORY, Math.min(MOST_MEMORY, value)));
  let memory = bounded(Matrix.eye(size).mul(mean(lagOnes)));
  // Bounding undoes a part of each step, so it can take a few.
  for (let round = 0; round < 8; round++) {
    const reached = mixing.mmul(memory).mmul(mixing).diag();
    const missing = lagOnes.map((wanted, i) => wanted - reached[i]);
    if (missing.every((value) => Math.abs(value) < 1e-4)) break;
    const weights = solve(squares, Matrix.columnVector(missing)).getColumn(0);
    memory = bounded(memory.add(mixing.clone().mulRowVector(weights).mmul(mixing)));
  }
  return memory;
}

/** `correlations` is a valid matrix; it and `lagOnes` are those of the scores. */
export function annualProcess(correlations: Rows, lagOnes: readonly number[], hurst = 0.5): AnnualProcess {
  const slow = slowFactors(hurst);
  const fastShare = 1 - sum(slow.map(({ share }) => share));
  const slowLagOne = sum(slow.map(({ share, memory }) => share * memory));
  const root = (value: number): number => Math.sqrt(Math.max(0, value));
  const mixing = mapEigenvalues(new Matrix(correlations.map((row) => [...row])), root);
  const memory = memoryOf(
    mixing,
    lagOnes.map((lagOne) => (lagOne - slowLagOne) / fastShare),
  );
  const flat = (matrix: Matrix): Float64Array => Float64Array.from(matrix.to1DArray());
  return {
    sites: lagOnes.length,
    mixing: flat(mixing),
    memory: flat(memory),
    renewal: flat(mapEigenvalues(memory, (value) => root(1 - value * value))),
    slow,
  };
}

/** Standard normal numbers, drawn in bulk and handed out a row at a time. */
export class NoiseRows {
  readonly values: Float64Array;
  private readonly random: Random;
  private readonly width: number;
  private at: number;

  constructor(random: Random, width: number) {
    this.random = random;
    this.width = width;
    this.values = new Float64Array(width * Math.ceil(1024 / Math.max(1, width)));
    this.at = this.values.length;
  }

  /** Where the next row starts in `values`. */
  next(): number {
    if (this.at === this.values.length) {
      fillWithNormals(this.random, this.values);
      this.at = 0;
    }
    return (this.at += this.width) - this.width;
  }
}

export class AnnualScores {
  readonly scores: Float64Array;
  private readonly process: AnnualProcess;
  private readonly fast: Float64Array;
  private readonly slow: Float64Array;
  private readonly state: Float64Array;
  private readonly fastNoise: NoiseRows;
  private readonly slowNoise: NoiseRows;
  private readonly fastWeight: number;

  /** The slow factors have numbers of their own, so that adding them leaves all others as they were. */
  constructor(process: AnnualProcess, random: Random) {
    const { sites, slow } = process;
    const [ofFast, ofSlow] = [0, 1].map(() => new Random(random.uint32(), random.uint32()));
    this.process = process;
    this.scores = new Float64Array(sites);
    this.state = new Float64Array(sites);
    fillWithNormals(ofFast, (this.fast = new Float64Array(sites)));
    fillWithNormals(ofSlow, (this.slow = new Float64Array(sites * slow.length)));
    this.fastNoise = new NoiseRows(ofFast, sites);
    this.slowNoise = new NoiseRows(ofSlow, this.slow.length);
    this.fastWeight = Math.sqrt(1 - sum(slow.map(({ share }) => share)));
  }

  advance(): void {
    const { fast, state, scores } = this;
    const { sites, mixing, memory, renewal, slow } = this.process;
    const noise = this.fastNoise.values;
    const row = this.fastNoise.next();
    for (let i = 0, at = 0; i < sites; i++) {
      let total = 0;
      for (let j = 0; j < sites; j++, at++) total += memory[at] * fast[j] + renewal[at] * noise[row + j];
      state[i] = total;
    }
    for (let i = 0; i < sites; i++) {
      fast[i] = state[i];
      state[i] *= this.fastWeight;
    }
    if (slow.length) this.addSlowFactors();
    for (let i = 0, at = 0; i < sites; i++) {
      let total = 0;
      for (let j = 0; j < sites; j++) total += mixing[at++] * state[j];
      scores[i] = total;
    }
  }

  private addSlowFactors(): void {
    const { slow, state } = this;
    const noise = this.slowNoise.values;
    const row = this.slowNoise.next();
    for (let factor = 0, at = 0; at < slow.length; factor++) {
      const { share, memory } = this.process.slow[factor];
      const weight = Math.sqrt(share);
      const renewal = Math.sqrt(1 - memory * memory);
      for (let i = 0; i < state.length; i++, at++) {
        slow[at] = memory * slow[at] + renewal * noise[row + at];
        state[i] += weight * slow[at];
      }
    }
  }
}
