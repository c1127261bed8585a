/**
 * A reservoir that starts full and releases its target whenever it can: behaviour analysis, Thomas and Burden's
 * sequent peak (exact, without losses), and their inverses by bisection to 1e-9 of the search range.
 */
import { SupplyTally, type SupplyPerformance } from '../performance';

const HALVINGS = 30;
const MOST_DOUBLINGS = 20;

/** What varies from step to step, besides the inflow. */
export interface Conditions {
  /** Multiplies the target in each step. */
  readonly pattern?: Float64Array;
  /** The net loss of a step at a storage; negative where rain exceeds evaporation. */
  readonly loss?: (step: number, storage: number) => number;
  /** The year of each step, counted from 0; −1 for a step of a year that is not whole. */
  readonly years?: Int32Array;
}

export interface Behaviour extends SupplyPerformance {
  readonly years: number;
  readonly failingYears: number;
  /** Of a step. */
  readonly meanLoss: number;
}

export type Basis = 'months' | 'years';

export function behaviour(
  inflows: Float64Array,
  capacity: number,
  target: number,
  { pattern, loss, years }: Conditions = {},
  onStep?: (storage: number, shortage: number) => void,
): Behaviour {
  const tally = new SupplyTally();
  let storage = capacity;
  let [lost, lastYear, lastFailingYear, failingYears] = [0, -1, -1, 0];
  for (let step = 0; step < inflows.length; step++) {
    const wanted = pattern ? target * pattern[step] : target;
    let available = Math.max(0, storage + inflows[step]);
    if (loss) {
      const end = Math.max(0, Math.min(capacity, available - wanted));
      const taken = Math.min(available, loss(step, (storage + end) / 2));
      available -= taken;
      lost += taken;
    }
    const release = Math.min(wanted, available);
    storage = Math.min(capacity, available - release);
    const year = years ? years[step] : -1;
    if (year > lastYear) lastYear = year;
    if (tally.add(wanted, release) && year > lastFailingYear) {
      lastFailingYear = year;
      failingYears++;
    }
    onStep?.(storage, wanted - release);
  }
  return { ...tally.performance(), years: lastYear + 1, failingYears, meanLoss: lost / inflows.length };
}

export interface Drawdown {
  readonly storage: number;
  /** The first and the lowest step of the deepest drawdown. */
  readonly from: number;
  readonly to: number;
  /** What is still to be refilled when the record ends. */
  readonly finalDeficit: number;
}

/** `draft` is what leaves in each step, or in all alike. */
export function sequentPeak(
  inflows: Float64Array,
  draft: number | Float64Array,
  initialDeficit = 0,
): Drawdown {
  let [deficit, start] = [initialDeficit, 0];
  let [storage, from, to] = [0, 0, 0];
  for (let step = 0; step < inflows.length; step++) {
    deficit = Math.max(0, deficit + (typeof draft === 'number' ? draft : draft[step]) - inflows[step]);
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

/** The least capacity that fails in no step; null if losses grow faster than storage helps. */
export function noFailStorage(
  inflows: Float64Array,
  target: number,
  conditions: Conditions = {},
): number | null {
  const { pattern, loss } = conditions;
  const lossless = sequentPeak(inflows, pattern?.map((share) => share * target) ?? target).storage;
  if (!loss) return lossless;
  const suffices = (capacity: number): boolean =>
    !behaviour(inflows, capacity, target, conditions).failingSteps;
  if (suffices(0)) return 0;
  for (let i = 0; i < MOST_DOUBLINGS; i++) {
    const enough = Math.max(lossless, target) * 2 ** i;
    if (suffices(enough)) return bisect(enough, 0, suffices);
  }
  return null;
}

/** The least capacity that meets the target in this share of the steps or years, or null if that is not sustainable. */
export function storageFor(
  inflows: Float64Array,
  target: number,
  reliability: number,
  conditions: Conditions = {},
  basis: Basis = 'months',
): number | null {
  if (!isSustainable(inflows, target * reliability)) return null;
  const noFail = noFailStorage(inflows, target, conditions);
  if (noFail === null) return null;
  const run = (capacity: number): Behaviour => behaviour(inflows, capacity, target, conditions);
  const suffices = (capacity: number): boolean => {
    const { failingSteps, failingYears, years } = run(capacity);
    const [failing, all] = basis === 'years' ? [failingYears, years] : [failingSteps, inflows.length];
    return failing <= (1 - reliability) * all + 1e-9;
  };
  const storage = reliability === 1 ? noFail : suffices(0) ? 0 : bisect(noFail, 0, suffices);
  return !conditions.loss || isSustainable(inflows, target * reliability + run(storage).meanLoss)
    ? storage
    : null;
}

/** The largest target that the capacity meets in every step. */
export function firmYield(inflows: Float64Array, capacity: number, conditions: Conditions = {}): number {
  const { pattern, loss } = conditions;
  const rain = loss ? meanOf(inflows.map((_, step) => Math.max(0, -loss(step, capacity)))) : 0;
  const water = Math.max(0, meanOf(inflows.map((inflow) => Math.max(0, inflow))) + rain);
  const ceiling = (water + capacity / inflows.length) / ((pattern && meanOf(pattern)) || 1);
  const suffices = (target: number): boolean =>
    loss
      ? !behaviour(inflows, capacity, target, conditions).failingSteps
      : sequentPeak(inflows, pattern?.map((share) => share * target) ?? target).storage <= capacity;
  return suffices(ceiling) ? ceiling : bisect(0, ceiling, suffices);
}
