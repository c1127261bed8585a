/**
 * The least capacity that meets the goals in the long run, on common random numbers. Bisection on a pilot of stored
 * years finds the neighbourhood. A ladder of capacities then runs side by side through a stream of years, and sheds
 * rungs as the interval narrows. The interval's ends are where the reliability's own 95% limits meet the target.
 */
import { sum } from '@/common/arithmetic';
import { checkpoint } from '@/common/checkpoint';
import type { Control } from '@/contract/progress';
import { initialStorageOf, type Scenario } from '@/contract/scenario';
import { DEFAULT_SEED } from '@/contract/solution';
import { FailureTally } from '@/simulation/failure-tally';
import { lakeOf } from '@/simulation/reservoir/evaporation';
import { failureCounter, type FailureCounter } from '@/simulation/reservoir/failures';
import { meanNeeds } from '@/simulation/reservoir/needs';
import { goalsOf, reservedStorage, type OperationGoal } from '@/simulation/reservoir/operation';
import {
  emptyYears,
  SETTLING_YEARS,
  streamYears,
  stretchesOf,
  yearSource,
  type YearSource,
} from '@/simulation/reservoir/year-source';
import { bracketed, narrowed, type Bracket } from './bisection';
import { crossing, excess, INTERVAL_ERRORS, rungsBetween, type Rung } from './ladder';
import { usualYears } from './operate';

export const DEFAULT_TOLERANCE = 0.01;
/** Of a sizing's time, for its progress; the check takes the rest. */
export const SEARCH_SHARE = 0.9;
/** The search gives up at this many years' inflow and need together. */
const MOST_YEARS_STORED = 200;
/** Without a stated number of years, the search ends after this many periods, however wide its interval. */
const MOST_STEPS = 72_000_000;
/** Rungs reach this many standard errors to each side, so that the answer hardly ever leaves them. */
const LADDER_ERRORS = 3.5;
const RUNGS = { plain: 13, withEvaporation: 7 } as const;
/** The interval is looked at each time the years have grown by this factor. */
const LOOK_EVERY = 1.1;
/** Below this share of a year's need, the tolerance is of that share and not of the capacity. */
const NEGLIGIBLE = 0.02;
const PRECISION = { pilot: 2e-3, interval: 2e-4, exact: 1e-9 } as const;

export interface SearchOptions {
  readonly seed?: number;
  /** Exactly so many. By default, as many as bring the 95% interval within `tolerance` of the capacity. */
  readonly years?: number;
  readonly tolerance?: number;
  readonly inflowFactor?: number;
}

export interface Found {
  /** Null if no capacity is enough; the interval's ends are then the largest capacity tried. */
  readonly capacity: number | null;
  readonly low: number;
  readonly high: number;
  readonly years: number;
  /** The goal that asks for the most; null where the least capacity allowed meets them all. */
  readonly governing: OperationGoal | null;
  /** Of a year, in the pilot. */
  readonly meanInflow: number;
}

interface Search {
  readonly scenario: Scenario;
  readonly goals: readonly OperationGoal[];
  readonly least: number;
  readonly control: Control;
  /** From the first year on, each time. */
  source(): YearSource;
  /** The share that has been run of the years that the tolerance takes, judged by the interval so far. */
  completion(estimate: Estimate): number;
}

interface Estimate {
  readonly capacity: number;
  readonly low: number;
  readonly high: number;
  readonly years: number;
  readonly governing: OperationGoal | null;
}

/** No capacity is below the scenario's least, its initial storage, or its dead storage and largest freeboard. */
export function leastCapacity(scenario: Scenario): number {
  return Math.max(scenario.capacity.min, initialStorageOf(scenario), reservedStorage(scenario));
}

/** Stores the first years, and returns their mean inflow and the tally of any capacity on them. */
function pilotOf(
  { scenario, goals, source, control }: Search,
  years: number,
): [number, (capacity: number) => FailureTally] {
  const stream = source();
  let inflow = 0;
  const store = (count: number): { length: number; counter: FailureCounter }[] =>
    [...stretchesOf(count)].map((length) => {
      const counter = failureCounter(scenario, goals);
      const trace = stream.fill(emptyYears(scenario, length));
      for (let t = 0; t < trace.inflow.length; t++) inflow += trace.inflow[t];
      counter.load(trace);
      return { length, counter };
    });
  const [settling, counted] = [store(SETTLING_YEARS), store(years)];
  const tallies = new Map<number, FailureTally>();
  const failed = new Float64Array(goals.length);
  const tallyAt = (capacity: number): FailureTally => {
    const known = tallies.get(capacity);
    if (known) return known;
    checkpoint(control, 'Bracketing the capacity', 0);
    const tally = new FailureTally(goals.length);
    let held = initialStorageOf(scenario);
    for (const { counter } of settling) held = counter.count(capacity, held, failed);
    for (const { length, counter } of counted) {
      held = counter.count(capacity, held, failed.fill(0));
      tally.add(length, failed);
    }
    tallies.set(capacity, tally);
    return tally;
  };
  return [inflow / (SETTLING_YEARS + years), tallyAt];
}

/** Null if the answer or its interval leaves the ladder. */
function readLadder({ goals, least }: Search, rungs: readonly Rung[], most: number): Estimate | null {
  const [low, centre, high] = [-INTERVAL_ERRORS, 0, INTERVAL_ERRORS].map((errors) =>
    crossing(rungs, goals, errors),
  );
  const bottom = rungs[0].capacity === least ? least : NaN;
  const top = rungs.at(-1)!.capacity === most ? most : NaN;
  const within = (capacity: number): number =>
    capacity === -Infinity ? bottom : capacity === Infinity ? top : capacity;
  const [from, capacity, to] = [low, centre, high].map((own) => within(own.capacity));
  if (Number.isNaN(from + capacity + to)) return null;
  return { capacity, low: from, high: to, years: rungs[0].tally.years, governing: centre.goal };
}

/** Runs the ladder for `years`, or until the interval is tight if it may `stopEarly`. */
function climb(
  search: Search,
  span: Bracket,
  most: number,
  years: number,
  stopEarly: boolean,
): Estimate | null {
  const { scenario, goals, control } = search;
  const count = lakeOf(scenario) ? RUNGS.withEvaporation : RUNGS.plain;
  let rungs = Array.from({ length: count }, (_, i): Rung => {
    const capacity = i + 1 === count ? span.high : span.low + ((span.high - span.low) * i) / (count - 1);
    return { capacity, storage: initialStorageOf(scenario), tally: new FailureTally(goals.length) };
  });
  const counter = failureCounter(scenario, goals);
  const failed = new Float64Array(goals.length);
  let done = -SETTLING_YEARS;
  let nextLook = 2 * usualYears(scenario);
  for (const trace of streamYears(scenario, search.source(), SETTLING_YEARS + years)) {
    const length = trace.inflow.length / trace.periods;
    counter.load(trace);
    for (const rung of rungs) {
      rung.storage = counter.count(rung.capacity, rung.storage, failed.fill(0));
      if (done >= 0) rung.tally.add(length, failed);
    }
    done += length;
    if (done < nextLook) continue;
    nextLook = Math.min(done * LOOK_EVERY, done + 10 * usualYears(scenario));
    const estimate = readLadder(search, rungs, most);
    const completion = Math.max(done / years, estimate && stopEarly ? search.completion(estimate) : 0);
    if (completion >= 1) return estimate;
    checkpoint(
      control,
      `Operating ${done.toLocaleString('en-US')} synthetic years`,
      SEARCH_SHARE * completion,
    );
    rungs = rungsBetween(rungs, goals, LADDER_ERRORS);
  }
  return readLadder(search, rungs, most);
}

/** Ignores the scenario's largest capacity. The same seed and years give every scenario the same random numbers. */
export function simulatedCapacity(
  scenario: Scenario,
  options: SearchOptions = {},
  control: Control = {},
): Found {
  const { seed = DEFAULT_SEED, tolerance = DEFAULT_TOLERANCE, inflowFactor } = options;
  const goals = goalsOf(scenario).filter(({ sizes }) => sizes);
  const least = leastCapacity(scenario);
  const yearlyNeed = sum(meanNeeds(scenario));
  const search: Search = {
    ...{ scenario, goals, least, control },
    source: () => yearSource(scenario, 'search', seed, inflowFactor),
    completion: ({ capacity, low, high }) =>
      ((tolerance * Math.max(capacity, NEGLIGIBLE * yearlyNeed)) /
        Math.max(high - capacity, capacity - low, Number.MIN_VALUE)) **
      2,
  };
  const pilotYears = Math.min(options.years ?? Infinity, usualYears(scenario));
  const [meanInflow, tallyAt] = pilotOf(search, pilotYears);
  const yearly = Math.abs(meanInflow) + yearlyNeed;
  const most = least + Math.max(...goals.map(({ volume }) => volume ?? 0)) + MOST_YEARS_STORED * yearly;

  const failing = (capacity: number, errors: number): OperationGoal | undefined =>
    goals.find((goal, g) => excess(tallyAt(capacity), g, goal.target, errors) > 0);
  const bisect = (errors: number, precision: number): Bracket | null => {
    const suffices = (capacity: number): boolean => !failing(capacity, errors);
    const bracket = bracketed(least, most, (yearlyNeed || yearly || most) / 4, suffices);
    return bracket && narrowed(bracket, precision, suffices);
  };
  const rough = bisect(0, PRECISION.pilot);
  const unreachable = (years: number, governing: OperationGoal | null): Found => ({
    capacity: null,
    low: most,
    high: most,
    years,
    governing,
    meanInflow,
  });
  if (!rough) return unreachable(pilotYears, failing(most, 0)!);

  const last = options.years === pilotYears;
  let span: Bracket = last
    ? rough
    : {
        low: bisect(-LADDER_ERRORS, PRECISION.pilot)!.low,
        high: bisect(LADDER_ERRORS, PRECISION.pilot)?.high ?? Math.min(most, 2 * rough.high + yearly),
      };
  // A jump in reliability, as on a river that is certain or dries up, leaves nothing for more years to settle.
  if (last || span.high - span.low <= PRECISION.pilot * span.high) {
    const { low: short, high: capacity } = bisect(0, PRECISION.exact)!;
    const low = Math.min(capacity, bisect(-INTERVAL_ERRORS, PRECISION.interval)!.high);
    const high = Math.max(capacity, bisect(INTERVAL_ERRORS, PRECISION.interval)?.low ?? most);
    return { capacity, low, high, years: pilotYears, governing: failing(short, 0) ?? null, meanInflow };
  }
  const years = options.years ?? Math.ceil(MOST_STEPS / Math.max(4, scenario.periods.length));
  for (;;) {
    const estimate = climb(search, span, most, years, options.years === undefined);
    if (estimate)
      return estimate.capacity === most
        ? unreachable(estimate.years, estimate.governing)
        : { ...estimate, meanInflow };
    if (span.low === least && span.high === most) return unreachable(years, goals[0]);
    const width = span.high - span.low;
    span = { low: Math.max(least, span.low - width), high: Math.min(most, span.high + width) };
  }
}
