/** Standard gamma variates by inversion, from a table of the log quantile against the logit: right to about 1e-6. */
import gammaln from '@stdlib/math-base-special-gammaln';
import { CubicTable } from '../cubic-table';
import { gammaDensity, gammaTailInverse } from '../marginal/standard-gamma';

const LOGIT_END = 28;
const CELLS = 112;
/** Below this a variate is (u·Γ(shape + 1))^(1/shape), to rounding. */
const SMALL = 1e-9;
const LEAST = 1e-300;
/** Between the tails a second table gives the quantile itself, which saves a logarithm and an exponential. */
const MIDDLE_TAIL = 0.04;
const MIDDLE_CELLS = 256;
/** Near 0 the quantile goes as u^(1/shape), which that table can follow only from this / shape on. */
const STEEP = 0.03;

let places = new Int32Array(0);

export class GammaVariate {
  private readonly shape: number;
  private readonly logGamma: number;
  /** The probability of a small variate. */
  private readonly smallBelow: number;
  private readonly table: CubicTable;
  private readonly middleFrom: number;
  private readonly middle: CubicTable | null;

  constructor(shape: number) {
    this.shape = shape;
    this.logGamma = gammaln(shape + 1);
    const logSmall = shape * Math.log(SMALL) - this.logGamma;
    this.smallBelow = Math.exp(logSmall);
    const from = Math.max(-LOGIT_END, logSmall - Math.log(-Math.expm1(logSmall))) - 1e-6;
    // The log quantile of a small shape bends sharply, so it needs closer nodes.
    this.table = new CubicTable(from, LOGIT_END, shape < 0.3 ? 2 * CELLS : CELLS, (logit) => {
      const tail = 1 / (1 + Math.exp(Math.abs(logit)));
      const x = gammaTailInverse(shape, tail, logit > 0 ? 'upper' : 'lower');
      return [Math.log(x), (tail * (1 - tail)) / (x * gammaDensity(shape, x))];
    });
    this.middleFrom = Math.max(MIDDLE_TAIL, STEEP / shape);
    const withSlope = (x: number): [number, number] => [x, 1 / gammaDensity(shape, x)];
    this.middle =
      this.middleFrom < 1 - 2 * MIDDLE_TAIL
        ? new CubicTable(this.middleFrom, 1 - MIDDLE_TAIL, MIDDLE_CELLS, (u) => withSlope(this.byLogs(u)))
        : null;
  }

  /** Never zero, so that shares of a sum are defined. u must be at least 2⁻⁴⁰ from 0 and from 1. */
  at(u: number): number {
    return this.middle && u > this.middleFrom && u < 1 - MIDDLE_TAIL ? this.middle.value(u) : this.byLogs(u);
  }

  /** `at` in place, for many. Each table is read in a loop of its own, so that the waits for memory overlap. */
  invertAll(values: Float64Array): void {
    const { table, middle, middleFrom, smallBelow, logGamma, shape } = this;
    if (places.length < values.length) places = new Int32Array(values.length);
    const order = places;
    let tails = 0;
    let middles = values.length;
    for (let i = 0; i < values.length; i++) {
      const u = values[i];
      if (middle && u > middleFrom && u < 1 - MIDDLE_TAIL) order[--middles] = i;
      else if (u > smallBelow) values[(order[tails++] = i)] = Math.log(u / (1 - u));
      else values[i] = Math.max(LEAST, Math.exp((Math.log(u) + logGamma) / shape));
    }
    for (let k = middles; k < values.length; k++) values[order[k]] = middle!.value(values[order[k]]);
    for (let k = 0; k < tails; k++) values[order[k]] = table.value(values[order[k]]);
    for (let k = 0; k < tails; k++) values[order[k]] = Math.exp(values[order[k]]);
  }

  private byLogs(u: number): number {
    if (u > this.smallBelow) return Math.exp(this.table.value(Math.log(u / (1 - u))));
    return Math.max(LEAST, Math.exp((Math.log(u) + this.logGamma) / this.shape));
  }
}
