/** A scenario's own record: complete years from a full start, with a random demand at its mean. */
import { sum } from '@/common/arithmetic';
import type { OnRecord, Operated, RecordStorage } from '@/contract/operated';
import type { Scenario } from '@/contract/scenario';
import { recordYears } from '@/hydrology/years';
import { fallsShort } from '@/simulation/measures';
import { failureCounter } from '@/simulation/reservoir/failures';
import { meanNeeds, repeatYear } from '@/simulation/reservoir/needs';
import {
  freeboardsOf,
  goalsOf,
  reservedStorage,
  reservoirsOf,
  startingFull,
} from '@/simulation/reservoir/operation';
import { operate, traceOf, type Trace } from '@/simulation/reservoir/reservoir';
import { compact } from '@/simulation/quantiles';
import { yearSource } from '@/simulation/reservoir/year-source';
import { bracketed, narrowed } from './bisection';

const EXACT = 1e-9;
/** Of each synthetic record's capacity: far finer than the spread between them. */
const ROUGH = 2e-3;
const SYNTHETIC_RECORDS = { most: 400, fewest: 40, years: 20_000 } as const;
const RANGE_TAIL = 0.05;

interface Recorded {
  readonly span: Pick<OnRecord, 'name' | 'firstYear' | 'lastYear' | 'years'>;
  readonly years: readonly number[];
  readonly trace: Trace;
}

export function recordedYears(scenario: Scenario): Recorded | null {
  const table = recordYears(scenario);
  if (!table) return null;
  const { years, rows } = table;
  const inflow = Float64Array.from(rows.flat());
  const need = repeatYear(meanNeeds(scenario), new Float64Array(inflow.length));
  return {
    span: { name: scenario.record!.name, firstYear: years[0], lastYear: years.at(-1)!, years: years.length },
    years,
    trace: traceOf(scenario.periods.length, inflow, need),
  };
}

export function allowedFailures(years: number, reliability: number): number {
  return Math.floor((1 - reliability) * years + 1e-9);
}

/** The least capacity that supplies all but `allowed` of the trace's years; null if none does. */
export type RecordSizer = (trace: Trace, allowed: number, precision?: number) => number | null;

export function recordSizer(scenario: Scenario): RecordSizer {
  const counter = failureCounter(scenario, goalsOf(scenario).slice(0, 1));
  const least = reservedStorage(scenario);
  const emptyAtStart = freeboardsOf(scenario).at(-1)!;
  const yearlyNeed = sum(meanNeeds(scenario));
  const failed = new Float64Array(1);
  return (trace, allowed, precision = EXACT) => {
    counter.load(trace);
    const suffices = (capacity: number): boolean => {
      failed[0] = 0;
      counter.count(capacity, capacity - emptyAtStart, failed);
      return failed[0] <= allowed;
    };
    // Far more than all the record's needs, to leave room for evaporation and negative inflows.
    const most = least + (100 * yearlyNeed * trace.inflow.length) / trace.periods;
    const bracket = bracketed(least, most, yearlyNeed / 2, suffices);
    return bracket && narrowed(bracket, precision, suffices).high;
  };
}

function rangeOf(
  scenario: Scenario,
  { trace, years }: Recorded,
  allowed: number,
  seed: number,
): OnRecord['range'] {
  const { most, fewest } = SYNTHETIC_RECORDS;
  const count = Math.max(fewest, Math.min(most, Math.round(SYNTHETIC_RECORDS.years / years.length)));
  const source = yearSource({ ...scenario, demand: undefined }, 'records', seed);
  const sizer = recordSizer(scenario);
  const drawn = traceOf(trace.periods, trace.inflow.slice(), trace.need.slice());
  const capacities = Float64Array.from({ length: count }, () => {
    const { inflow } = source.fill(drawn);
    return sizer({ ...trace, inflow }, allowed, ROUGH) ?? Infinity;
  }).sort();
  const tail = Math.floor(RANGE_TAIL * count);
  const [low, high] = [capacities[tail], capacities[count - 1 - tail]];
  return Number.isFinite(high) ? { low, high } : null;
}

/** `synthetic` is the simulated model's capacity, if it found one. */
export function sizeOnRecord(scenario: Scenario, synthetic: number | null, seed: number): OnRecord | null {
  const recorded = recordedYears(scenario);
  if (!recorded) return null;
  const { span, trace } = recorded;
  const allowed = allowedFailures(span.years, scenario.supplyReliability);
  const sizer = recordSizer(scenario);
  const capacity = sizer(trace, allowed);
  return {
    ...span,
    capacity,
    allowedFailures: allowed,
    noFailStorage: sizer(trace, 0),
    range: rangeOf(scenario, recorded, allowed, seed),
    advised: synthetic === null ? null : Math.max(synthetic, capacity ?? 0),
  };
}

/** Operates the record's trace, and returns each period's shortage and the years that have one. */
function run(
  scenario: Scenario,
  capacity: number,
  { trace, years }: Recorded,
): { shortage: number[]; failedYears: number[] } {
  const { periods, need, release } = trace;
  operate(startingFull(reservoirsOf(scenario)(capacity)), trace, years.length);
  const shortage = Array.from(need, (own, t) => (fallsShort(own, release[t]) ? own - release[t] : 0));
  const failedYears = years.filter((_, y) => shortage.slice(y * periods, (y + 1) * periods).some(Boolean));
  return { shortage, failedYears };
}

export function operateOnRecord(scenario: Scenario, capacity: number): Operated['record'] {
  const recorded = recordedYears(scenario);
  if (!recorded) return null;
  const { span } = recorded;
  const failedYears = run(scenario, capacity, recorded).failedYears.length;
  return {
    ...span,
    failedYears,
    supplyReliability: (span.years - failedYears) / span.years,
    met: failedYears <= allowedFailures(span.years, scenario.supplyReliability),
  };
}

export function recordStorage(scenario: Scenario, capacity: number): RecordStorage | null {
  const recorded = recordedYears(scenario);
  if (!recorded) return null;
  const { shortage, failedYears } = run(scenario, capacity, recorded);
  return {
    name: recorded.span.name,
    unit: scenario.unit,
    capacity,
    deadStorage: scenario.deadStorage ?? 0,
    periods: scenario.periods.map(({ name }) => name),
    years: recorded.years,
    failedYears,
    inflow: Array.from(recorded.trace.inflow, compact),
    shortage: shortage.map(compact),
    storage: Array.from(recorded.trace.storage, compact),
  };
}
