/** A trace summed up: its measures, water balance, storage quantiles and worst drought. */
import type { Balance, Drought, FlowMoments, Outcome } from '@/contract/simulation';
import type { Blocks } from '../interval';
import { fallsShort, measureSupply, type Volumes } from '../measures';
import { wantedRelease, type Reservoir, type Totals, type Trace } from './reservoir';
import { compact } from '../quantiles';
import { StorageCounts } from './storage-bands';

const MOST_YEARS_BEFORE_DROUGHT = 8;

/**
 * The year that lacks the most water for its need. If none does, the one that comes nearest to it, from year
 * `settled` on: before that, a low storage is the initial one and no drought.
 */
function worstYear(reservoir: Reservoir, trace: Trace, years: number, settled: number): number {
  const { periods, need, release, storage } = trace;
  const { floor, capacity } = reservoir;
  const slack = 1e-9 * capacity;
  let worst = 0;
  let worstLack = 0;
  let worstMargin = Infinity;
  for (let y = 0, t = 0; y < years; y++) {
    let lack = 0;
    let margin = worstMargin;
    for (let k = 0; k < periods; k++, t++) {
      // Above the floor nothing was withheld.
      const withheld = storage[t] > floor[k] + slack ? 0 : wantedRelease(reservoir, k, need[t]) - release[t];
      if (withheld > 0 && need[t] > release[t]) lack += Math.min(withheld, need[t] - release[t]);
      if (y >= settled && storage[t] - withheld < margin) margin = storage[t] - withheld;
    }
    if (lack > worstLack || (lack === worstLack && margin < worstMargin)) {
      worst = y;
      worstLack = lack;
      worstMargin = margin;
    }
  }
  return worst;
}

function droughtOf(reservoir: Reservoir, trace: Trace, years: number, label: (y: number) => number): Drought {
  const { periods, inflow, need, release, storage } = trace;
  const filled = (y: number): boolean => reservoir.ceiling.some((top, k) => storage[y * periods + k] >= top);
  let settled = 0;
  while (settled < years / 4 && !filled(settled)) settled++;
  const worst = worstYear(reservoir, trace, years, settled + 1);
  let first = Math.max(0, worst - 2);
  while (first > Math.max(0, worst - MOST_YEARS_BEFORE_DROUGHT) && !filled(first)) first--;
  const end = Math.min(years, worst + 3);
  const series = (at: (t: number) => number): number[] =>
    Array.from({ length: (end - first) * periods }, (_, i) => compact(at(first * periods + i)));
  return {
    years: Array.from({ length: end - first }, (_, i) => label(first + i)),
    worstYear: label(worst),
    inflow: series((t) => inflow[t]),
    need: series((t) => need[t]),
    shortage: series((t) => (fallsShort(need[t], release[t]) ? need[t] - release[t] : 0)),
    storage: series((t) => storage[t]),
  };
}

function balanceOf(totals: Totals, { needed, supplied, released }: Volumes, years: number): Balance {
  const { inflow, spill, evaporation, storageChange } = totals;
  return {
    inflow: inflow / years,
    supplied: supplied / years,
    surplus: (released - supplied) / years,
    spill: spill / years,
    evaporation: evaporation / years,
    storageChange: storageChange / years,
    residual: (inflow - released - spill - evaporation - storageChange) / years,
    shortage: (needed - supplied) / years,
  };
}

export interface Operated {
  readonly reservoir: Reservoir;
  readonly trace: Trace;
  readonly totals: Totals;
  readonly blocks: Blocks;
}

/** `label` names a year of the first pass. */
export function outcomeOf(
  { reservoir, trace, totals, blocks }: Operated,
  names: readonly string[],
  label: (y: number) => number,
): Outcome {
  const years = blocks.edges.at(-1)!;
  const { measures, volumes } = measureSupply(trace, blocks);
  return {
    years,
    effectiveYears: blocks.effectiveYears,
    ...measures,
    balance: balanceOf(totals, volumes, trace.need.length / trace.periods),
    storage: new StorageCounts(names, reservoir.capacity).add(trace).bands(),
    drought: droughtOf(reservoir, trace, years, label),
  };
}

/** The sample moments of each period's inflow. Sums are taken about `centres`, which keeps their digits. */
export function inflowMoments({ periods, inflow }: Trace, centres: readonly number[]): FlowMoments[] {
  const years = inflow.length / periods;
  const centre = Float64Array.from(centres);
  const [sums, squares, products] = Array.from({ length: 3 }, () => new Float64Array(periods));
  let previous = 0;
  for (let y = 0, t = 0; y < years; y++) {
    for (let k = 0; k < periods; k++, t++) {
      const value = inflow[t] - centre[k];
      sums[k] += value;
      squares[k] += value * value;
      products[k] += value * previous;
      previous = value;
    }
  }
  const sd = squares.map((total, k) => Math.sqrt(Math.max(0, total - sums[k] ** 2 / years) / (years - 1)));
  return centres.map((given, k) => {
    const j = (k + periods - 1) % periods;
    const covariance = (products[k] - (sums[k] * sums[j]) / years) / (years - 1);
    return {
      mean: given + sums[k] / years,
      sd: sd[k],
      lagOne: sd[k] && sd[j] ? covariance / (sd[k] * sd[j]) : 0,
    };
  });
}
