/** What a trace shows of supply and of the goals. A trace may hold several passes over the same years. */
import { sum } from '@/common/arithmetic';
import type { Goal } from '@/contract/check';
import type { Scenario } from '@/contract/scenario';
import type { Interval, Outcome } from '@/contract/simulation';
import { SupplyTally } from './performance';
import { blocksOf, intervalOf, type Blocks } from './interval';
import type { Trace } from './reservoir/reservoir';

/** A design meets its limits only to the solver's tolerance, which must not count as a failure. */
export const TOLERANCE = 1e-7;

export function fallsShort(need: number, release: number): boolean {
  return release * (1 + TOLERANCE) < need;
}

/** Blocks long enough for the storage to forget, judged by the lag-one correlation of its yearly mean. */
export function blocksFor({ periods, storage }: Trace, years: number): Blocks {
  const levels = new Float64Array(years);
  let total = 0;
  for (let y = 0, t = 0; y < years; y++) {
    let level = 0;
    for (let k = 0; k < periods; k++) level += storage[t++];
    levels[y] = level;
    total += level;
  }
  const centre = total / years;
  let squares = 0;
  let products = 0;
  for (let y = 0; y < years; y++) {
    squares += (levels[y] - centre) ** 2;
    if (y) products += (levels[y] - centre) * (levels[y - 1] - centre);
  }
  return blocksOf(years, memoryOf(squares > 1e-20 * years * centre ** 2 ? products / squares : 0));
}

/** How many years are worth one independent year, if each is tied to the last by this correlation. */
export function memoryOf(lagOne: number): number {
  return lagOne > 0 ? (1 + lagOne) / (1 - lagOne) : 1;
}

/** Counts the years, from `first` up to `end`, in which a goal is met. */
export type GoalCounter = (trace: Trace, first: number, end: number) => number;

const countSupplied: GoalCounter = ({ periods, need, release }, first, end) => {
  let met = 0;
  for (let y = first; y < end; y++) {
    let t = y * periods;
    const stop = t + periods;
    while (t < stop && !fallsShort(need[t], release[t])) t++;
    if (t === stop) met++;
  }
  return met;
};

function countStorage(
  { periods, storage }: Trace,
  from: number,
  end: number,
  low: number,
  high: number,
): number {
  let met = 0;
  for (let t = from; t < end; t += periods) met += +(storage[t] >= low) & +(storage[t] <= high);
  return met;
}

export function goalCounter(
  scenario: Scenario,
  capacity: number,
  goal: Pick<Goal, 'kind' | 'period' | 'volume'>,
): GoalCounter {
  if (goal.kind === 'supply') return countSupplied;
  const n = scenario.periods.length;
  const k = scenario.periods.findIndex(({ name }) => name === goal.period);
  const slack = TOLERANCE * capacity;
  const volume = goal.volume ?? 0;
  const [low, high] =
    goal.kind === 'freeboard' ? [-Infinity, capacity - volume + slack] : [volume - slack, Infinity];
  return (trace, first, end) => countStorage(trace, first * n + k, end * n, low, high);
}

/** Calls `visit` for every block of every pass, in the order of time. */
function eachBlock(
  trace: Trace,
  { edges }: Blocks,
  visit: (b: number, first: number, end: number) => void,
): void {
  const years = edges.at(-1)!;
  for (let pass = 0; pass * trace.periods < trace.need.length; pass += years) {
    for (let b = 0; b + 1 < edges.length; b++) visit(b, pass + edges[b], pass + edges[b + 1]);
  }
}

const perBlock = ({ edges }: Blocks): Float64Array => new Float64Array(edges.length - 1);

export function goalReliability(trace: Trace, blocks: Blocks, count: GoalCounter): Interval {
  const parts = perBlock(blocks);
  const wholes = perBlock(blocks);
  eachBlock(trace, blocks, (b, first, end) => {
    parts[b] += count(trace, first, end);
    wholes[b] += end - first;
  });
  return shareOfYears(parts, wholes, blocks);
}

/** From each block's count of some years, and of all its years. */
export function shareOfYears(parts: Float64Array, wholes: Float64Array, blocks: Blocks): Interval {
  return intervalOf(
    { parts, wholes, sureSize: blocks.effectiveYears, largestSize: blocks.edges.at(-1)! },
    blocks,
  );
}

/** The tally gets the failing steps alone, which is enough for its counts of failures and their depths. */
function tallySteps({ need, release }: Trace, from: number, end: number, tally: SupplyTally): Volumes {
  let needed = 0;
  let lacking = 0;
  let released = 0;
  let failing = true;
  for (let t = from; t < end; t++) {
    needed += need[t];
    released += release[t];
    if (fallsShort(need[t], release[t])) {
      failing = tally.add(need[t], release[t]);
      lacking += need[t] - release[t];
    } else if (failing) {
      tally.endEvent();
      failing = false;
    }
  }
  return { needed, supplied: needed - lacking, released };
}

export interface Volumes {
  needed: number;
  supplied: number;
  released: number;
}

type Measures = Pick<
  Outcome,
  'timeReliability' | 'annualReliability' | 'volumetricReliability' | 'resilience' | 'vulnerability'
>;

export function measureSupply(trace: Trace, blocks: Blocks): { measures: Measures; volumes: Volumes } {
  const [steps, failing, events, worst, needed, given] = Array.from({ length: 6 }, () => perBlock(blocks));
  const { periods } = trace;
  const tally = new SupplyTally();
  let before = tally.performance();
  let released = 0;
  eachBlock(trace, blocks, (b, first, end) => {
    if (b === 0) tally.endEvent();
    const volumes = tallySteps(trace, first * periods, end * periods, tally);
    const after = tally.performance();
    steps[b] += (end - first) * periods;
    failing[b] += after.failingSteps - before.failingSteps;
    events[b] += after.failureEvents - before.failureEvents;
    worst[b] +=
      after.failureEvents * (after.vulnerability ?? 0) - before.failureEvents * (before.vulnerability ?? 0);
    needed[b] += volumes.needed;
    given[b] += volumes.supplied;
    released += volumes.released;
    before = after;
  });
  const counts = { steps, failing, events, worst, needed, given };
  return {
    measures: {
      ...stepMeasures(counts, blocks, blocks.edges.at(-1)! * periods),
      annualReliability: goalReliability(trace, blocks, countSupplied),
    },
    volumes: { needed: sum(needed), supplied: sum(given), released },
  };
}

/** For each block: its steps, those that fail, the failure events and the sum of their worst deficits, and two volumes. */
export type SupplyCounts = Readonly<
  Record<'steps' | 'failing' | 'events' | 'worst' | 'needed' | 'given', Float64Array>
>;

/** `passSteps` is the number of different steps, where the counts hold several passes over them. */
export function stepMeasures(
  { steps, failing, events, worst, needed, given }: SupplyCounts,
  blocks: Blocks,
  passSteps = sum(steps),
): Omit<Measures, 'annualReliability'> {
  const ofSteps = (parts: Float64Array, wholes: Float64Array): Interval =>
    intervalOf({ parts, wholes, sureSize: blocks.effectiveYears, largestSize: passSteps }, blocks);
  const passEvents = (sum(events) * passSteps) / sum(steps);
  const ofEvents = (parts: Float64Array, wholes: Float64Array): Interval | null =>
    passEvents ? intervalOf({ parts, wholes, sureSize: passEvents, largestSize: sum(steps) }, blocks) : null;
  const sound = steps.map((count, b) => count - failing[b]);
  return {
    timeReliability: ofSteps(sound, steps),
    volumetricReliability: ofSteps(given, needed),
    resilience: ofEvents(events, failing),
    vulnerability: ofEvents(worst, events),
  };
}
