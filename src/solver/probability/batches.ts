/**
 * Averages over randomly shifted lattice points, for integrands whose points are dear to prepare. Points
 * come in batches that every level shares, and the first batches are kept. The error is three standard
 * errors over the shifts.
 */
import { latticeCoordinate, latticeGenerator, latticeShift, MOST_LATTICE_POINTS } from './lattice';
import { meanOf } from './multinormal/replicates';
import { Random } from './random';
import type { Effort, Estimate } from './types';

const SHIFTS = 16;
const SEED = 0x61;
const KEPT_BYTES = 48e6;
const KEPT_STREAMS = 2;
const KEPT_LEVELS = 7;
/** The finest level does about this many elementary steps, which takes a few seconds. */
const MOST_WORK = 2e9;
/** Points that take more steps than this come in smaller batches. */
const DEAR_POINT = 15_000;
const INDEX_BITS = Math.log2(MOST_LATTICE_POINTS);

export interface BatchPlan<Batch> {
  readonly cubeDimension: number;
  readonly bytesPerPoint: number;
  readonly workPerPoint: number;
  /** Each call of `next` gives a further point of the unit cube. */
  prepare(count: number, next: () => Float64Array): Batch;
}

/** The sum of an integrand over a batch. It adds the sum of the gradients to `gradient`. */
export type BatchSum<Batch> = (batch: Batch, gradient: Float64Array) => number;

export interface Batches<Batch> {
  readonly finestLevel: number;
  /** A finer level of the same `sum` as last time adds only the further points. */
  average(sum: BatchSum<Batch>, effort: Effort, gradient: Float64Array): Estimate;
}

interface Running<Batch> {
  readonly sum: BatchSum<Batch>;
  readonly stream: number;
  batches: number;
  readonly totals: Float64Array;
  readonly gradient: Float64Array;
}

/** Gives the same sum for as long as z stays the same, so that its average can be carried on. */
export function steady<Batch>(sumAt: (z: Float64Array) => BatchSum<Batch>): typeof sumAt {
  let last: { z: Float64Array; sum: BatchSum<Batch> } | undefined;
  return (given) => {
    if (!last?.z.every((value, i) => value === given[i])) {
      const z = given.slice();
      last = { z, sum: sumAt(z) };
    }
    return last.sum;
  };
}

/** In this order every leading power of two of the points is a lattice of its own. */
function bitReversed(index: number): number {
  let bits = ((index >>> 1) & 0x55555555) | ((index & 0x55555555) << 1);
  bits = ((bits >>> 2) & 0x33333333) | ((bits & 0x33333333) << 2);
  bits = ((bits >>> 4) & 0x0f0f0f0f) | ((bits & 0x0f0f0f0f) << 4);
  bits = ((bits >>> 8) & 0x00ff00ff) | ((bits & 0x00ff00ff) << 8);
  return ((bits >>> 16) | (bits << 16)) >>> (32 - INDEX_BITS);
}

export function latticeBatches<Batch>(plan: BatchPlan<Batch>): Batches<Batch> {
  const { cubeDimension, bytesPerPoint, workPerPoint } = plan;
  const count = workPerPoint > DEAR_POINT ? 64 : 128;
  const generator = latticeGenerator(cubeDimension);
  const keptPerShift = Math.min(2 ** KEPT_LEVELS, Math.floor(KEPT_BYTES / (SHIFTS * count * bytesPerPoint)));
  const streams = new Map<number, Batch[][]>();
  const point = new Float64Array(cubeDimension);

  const prepare = (shift: Float64Array, position: number): Batch => {
    let index = position * count;
    return plan.prepare(count, () => {
      const at = bitReversed(index++);
      for (let j = 0; j < cubeDimension; j++) {
        point[j] = latticeCoordinate(at, MOST_LATTICE_POINTS, generator[j], shift[j]);
      }
      return point;
    });
  };
  const keptFor = (stream: number): Batch[][] => {
    const kept = streams.get(stream) ?? Array.from({ length: SHIFTS }, () => []);
    streams.delete(stream);
    streams.set(stream, kept);
    for (const old of [...streams.keys()].slice(0, -KEPT_STREAMS)) streams.delete(old);
    return kept;
  };

  let running: Running<Batch> | undefined;
  const affordable = Math.min(MOST_WORK / (SHIFTS * workPerPoint), MOST_LATTICE_POINTS) / count;
  return {
    finestLevel: Math.max(2, Math.floor(Math.log2(affordable))),
    average(sum, { level, stream }, gradient) {
      const random = new Random(SEED, stream);
      const keptByShift = keptFor(stream);
      const batches = 2 ** level;
      if (running?.sum !== sum || running.stream !== stream || running.batches > batches) {
        const totals = new Float64Array(SHIFTS);
        running = { sum, stream, batches: 0, totals, gradient: new Float64Array(gradient.length) };
      }
      const { totals } = running;
      for (const [s, kept] of keptByShift.entries()) {
        const shift = latticeShift(cubeDimension, random);
        for (let position = running.batches; position < batches; position++) {
          const batch = kept[position] ?? prepare(shift, position);
          if (position < keptPerShift) kept[position] = batch;
          totals[s] += sum(batch, running.gradient);
        }
      }
      running.batches = batches;
      gradient.set(running.gradient.map((slope) => slope / (SHIFTS * batches * count)));
      const { mean, variance } = meanOf(SHIFTS, (s) => totals[s] / (batches * count));
      return { value: mean, error: 3 * Math.sqrt(variance) };
    },
  };
}
