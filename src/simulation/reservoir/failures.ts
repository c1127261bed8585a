/**
 * Counts the years in which goals fail, for one capacity after another on the same years. Without evaporation a
 * year is first reduced to what it asks of the storage and the capacity, whatever those are; only a year that
 * runs short is then stepped through, so a further capacity costs a tenth of a water balance.
 */
import type { Scenario } from '@/contract/scenario';
import { fallsShort, goalCounter, TOLERANCE } from '../measures';
import { lakeOf } from './evaporation';
import { freeboardsOf, releaseLimits, reservoirsOf, type GoalTerms } from './operation';
import { operate, type Trace } from './reservoir';

export interface FailureCounter {
  /** Takes the years on which capacities are then tried. It may overwrite their releases and storages. */
  load(trace: Trace): void;
  /** Adds each goal's failed years to `failed`, and returns the storage that is left. */
  count(capacity: number, storage: number, failed: Float64Array): number;
}

/** By the full water balance. `goals` begins with supply. */
export function steppedCounter(scenario: Scenario, goals: readonly GoalTerms[]): FailureCounter {
  const reservoirAt = reservoirsOf(scenario);
  let trace: Trace;
  return {
    load(years) {
      trace = years;
    },
    count(capacity, storage, failed) {
      const years = trace.inflow.length / trace.periods;
      operate({ ...reservoirAt(capacity), initialStorage: storage }, trace, years);
      goals.forEach((goal, g) => {
        failed[g] += years - goalCounter(scenario, capacity, goal)(trace, 0, years);
      });
      return trace.storage.at(-1)!;
    },
  };
}

/** A year's summary: these four, then the gain and the drawdown up to each storage goal. */
const [STORAGE_ASKED, CAPACITY_ASKED, GAIN, DRAWDOWN, FIELDS] = [0, 1, 2, 3, 4];

/** Free of branches, which random inflows would mispredict half the time. */
const larger = (a: number, b: number): number => 0.5 * (a + b + Math.abs(a - b));

class SummaryCounter implements FailureCounter {
  private readonly dead: number;
  private readonly freeboards: Float64Array;
  private readonly leastRelease: Float64Array;
  private readonly mostRelease: Float64Array;
  private readonly goalPeriods: Int32Array;
  private readonly goalVolumes: Float64Array;
  private readonly stride: number;
  /** Working space, for each period of one year. */
  private readonly gains: Float64Array;
  private readonly drawdowns: Float64Array;
  private readonly storages: Float64Array;
  private summaries = new Float64Array(0);
  private inflow: Float64Array = new Float64Array(0);
  private need: Float64Array = new Float64Array(0);

  constructor(scenario: Scenario, [, ...storageGoals]: readonly GoalTerms[]) {
    const { periods } = scenario;
    this.dead = scenario.deadStorage ?? 0;
    this.freeboards = freeboardsOf(scenario);
    ({ leastRelease: this.leastRelease, mostRelease: this.mostRelease } = releaseLimits(scenario));
    this.goalPeriods = Int32Array.from(storageGoals, ({ period }) =>
      periods.findIndex(({ name }) => name === period),
    );
    this.goalVolumes = Float64Array.from(storageGoals, ({ volume }) => volume ?? 0);
    this.stride = FIELDS + 2 * storageGoals.length;
    this.gains = new Float64Array(periods.length);
    this.drawdowns = new Float64Array(periods.length);
    this.storages = new Float64Array(periods.length);
  }

  load({ periods, inflow, need }: Trace): void {
    const { dead, freeboards, leastRelease, mostRelease, goalPeriods, stride, gains, drawdowns } = this;
    const size = (inflow.length / periods) * stride;
    if (this.summaries.length < size) this.summaries = new Float64Array(size);
    const { summaries } = this;
    this.inflow = inflow;
    this.need = need;
    for (let at = 0, t = 0; at < size; at += stride) {
      // `gain` is the net inflow since the year began; `drawdown` the space above a reservoir that once spilled.
      let gain = 0;
      let drawdown = 0;
      let storageAsked = 0;
      let capacityAsked = 0;
      let limited = false;
      for (let k = 0; k < periods; k++, t++) {
        if (need[t] > mostRelease[k]) limited = true;
        const net = inflow[t] - (need[t] < leastRelease[k] ? leastRelease[k] : need[t]);
        gain += net;
        drawdown -= net;
        storageAsked = larger(storageAsked, -gain);
        capacityAsked = larger(capacityAsked, drawdown);
        drawdown = larger(drawdown, freeboards[k]);
        gains[k] = gain;
        drawdowns[k] = drawdown;
      }
      summaries[at + STORAGE_ASKED] = limited ? Infinity : dead + storageAsked;
      summaries[at + CAPACITY_ASKED] = dead + capacityAsked;
      summaries[at + GAIN] = gain;
      summaries[at + DRAWDOWN] = drawdown;
      for (let g = 0; g < goalPeriods.length; g++) {
        summaries[at + FIELDS + 2 * g] = gains[goalPeriods[g]];
        summaries[at + FIELDS + 2 * g + 1] = drawdowns[goalPeriods[g]];
      }
    }
  }

  /** One year, period by period, into `storages`. Returns whether it has a shortage. */
  private step(first: number, capacity: number, held: number): boolean {
    const { inflow, need, dead, freeboards, leastRelease, mostRelease, storages } = this;
    let short = false;
    for (let k = 0, t = first; k < storages.length; k++, t++) {
      const water = held + inflow[t] > 0 ? held + inflow[t] : 0;
      const wanted =
        need[t] < leastRelease[k] ? leastRelease[k] : need[t] > mostRelease[k] ? mostRelease[k] : need[t];
      const out = wanted <= water - dead ? wanted : water > dead ? water - dead : 0;
      if (fallsShort(need[t], out)) short = true;
      const ceiling = capacity - freeboards[k];
      held = storages[k] = water - out < ceiling ? water - out : ceiling;
    }
    return short;
  }

  count(capacity: number, storage: number, failed: Float64Array): number {
    const { summaries, stride, goalPeriods, goalVolumes, storages } = this;
    const periods = storages.length;
    const steps = this.inflow.length;
    const slack = TOLERANCE * capacity;
    let held = storage;
    for (let t = 0, at = 0; t < steps; t += periods, at += stride) {
      if (held < summaries[at + STORAGE_ASKED] || capacity < summaries[at + CAPACITY_ASKED]) {
        if (this.step(t, capacity, held)) failed[0]++;
        for (let g = 0; g < goalPeriods.length; g++) {
          if (storages[goalPeriods[g]] < goalVolumes[g] - slack) failed[g + 1]++;
        }
        held = storages[periods - 1];
        continue;
      }
      for (let g = 0, own = at + FIELDS; g < goalPeriods.length; g++, own += 2) {
        const least = goalVolumes[g] - slack;
        failed[g + 1] += +(held + summaries[own] < least) | +(capacity - summaries[own + 1] < least);
      }
      const unspilled = held + summaries[at + GAIN];
      const spilled = capacity - summaries[at + DRAWDOWN];
      held = unspilled < spilled ? unspilled : spilled;
    }
    return held;
  }
}

/**
 * `goals` is supply, then minimum storages and pools. A capacity holds at least the dead storage and the
 * largest freeboard, and the storage given with it.
 */
export function failureCounter(scenario: Scenario, goals: readonly GoalTerms[]): FailureCounter {
  return lakeOf(scenario) ? steppedCounter(scenario, goals) : new SummaryCounter(scenario, goals);
}
