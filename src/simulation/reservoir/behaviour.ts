/**
 * A reservoir that starts full and releases its target whenever it can, with no losses: behaviour analysis,
 * Thomas and Burden's sequent peak (exact), and their inverses by bisection to 1e-9 of the search range.
 */
import type { SupplyPerformance } from '@/contract/yield';
import { SupplyTally } from '../performance';

const HALVINGS = 30;

export function behaviour(
  inflows: Float64Array,
  capacity: number,
  target: number,
  onStep?: (storage: number, release: number) => void,
): SupplyPerformance {
  const tally = new SupplyTally();
  let storage = capacity;
  for (let step = 0; step < inflows.length; step++) {
    const available = Math.max(0, storage + inflows[step]);
    const release = Math.min(target, available);
    storage = Math.min(capacity, available - release);
    tally.add(target, release);
    onStep?.(storage, release);
  }
  return tally.performance();
}

export interface Drawdown {
  readonly storage: number;
  /** The first and the lowest step of the deepest drawdown. */
  readonly from: number;
  readonly to: number;
  /** What is still to be refilled when the record ends. */
  readonly finalDeficit: number;
}

export function sequentPeak(inflows: Float64Array, target: number, initialDeficit = 0): Drawdown {
  let [deficit, start] = [initialDeficit, 0];
  let [storage, from, to] = [0, 0, 0];
  for (let step = 0; step < inflows.length; step++) {
    deficit = Math.max(0, deficit + target - inflows[step]);
    if (deficit === 0) start = step + 1;
    if (deficit > storage) [storage, from, to] = [deficit, start, step];
  }
  return { storage, from, to, finalDeficit: deficit };
}

export function meanOf(inflows: Float64Array): number {
  return inflows.reduce((sum, inflow) => sum + inflow, 0) / inflows.length;
}

/** The point nearest to `fails` that was seen to hold. */
function bisect(holds: number, fails: number, test: (value: number) => boolean): number {
  for (let i = 0; i < HALVINGS; i++) {
    const middle = (holds + fails) / 2;
    if (test(middle)) holds = middle;
    else fails = middle;
  }
  return holds;
}

/** Whether the mean inflow covers so much. A full start can carry more through a record, but not for ever. */
export function isSustainable(inflows: Float64Array, supply: number): boolean {
  return supply <= Math.max(0, meanOf(inflows)) * (1 + 1e-12);
}

/** The least capacity that meets the target in this share of the steps, or null if that is not sustainable. */
export function storageFor(inflows: Float64Array, target: number, reliability: number): number | null {
  if (!isSustainable(inflows, target * reliability)) return null;
  const noFail = sequentPeak(inflows, target).storage;
  if (reliability === 1) return noFail;
  const allowed = (1 - reliability) * inflows.length + 1e-9;
  const suffices = (capacity: number): boolean =>
    behaviour(inflows, capacity, target).failingSteps <= allowed;
  return suffices(0) ? 0 : bisect(noFail, 0, suffices);
}

/** The largest target that the capacity meets in every step. */
export function firmYield(inflows: Float64Array, capacity: number): number {
  const ceiling = Math.max(0, meanOf(inflows) + capacity / inflows.length);
  const suffices = (target: number): boolean => sequentPeak(inflows, target).storage <= capacity;
  return suffices(ceiling) ? ceiling : bisect(0, ceiling, suffices);
}
