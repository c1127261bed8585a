/**
 * The water balance of one reservoir, period by period. A period's inflow can be released within it;
 * evaporation comes before the release, and spill after it.
 */
import type { Lake } from './evaporation';

export interface Reservoir {
  readonly capacity: number;
  readonly initialStorage: number;
  /** For each period: the release is the need, brought between these. */
  readonly leastRelease: Float64Array;
  readonly mostRelease: Float64Array;
  /** No release draws storage below the floor, and all above the ceiling spills. */
  readonly floor: Float64Array;
  readonly ceiling: Float64Array;
  /** Null without evaporation. */
  readonly lake: Lake | null;
  /** 0 for a real reservoir; −∞ for the model's, whose storage may go negative. */
  readonly bottom: number;
}

/** Whole years, period after period. `storage` is at the end of the period. */
export interface Trace {
  readonly periods: number;
  readonly inflow: Float64Array;
  readonly need: Float64Array;
  readonly release: Float64Array;
  readonly storage: Float64Array;
}

/** Sums over the trace. `inflow` leaves out the part of a negative inflow that found nothing to take. */
export interface Totals {
  readonly inflow: number;
  readonly spill: number;
  readonly evaporation: number;
  readonly storageChange: number;
}

export function traceOf(periods: number, inflow: Float64Array, need: Float64Array): Trace {
  const { length } = inflow;
  return { periods, inflow, need, release: new Float64Array(length), storage: new Float64Array(length) };
}

export function wantedRelease(reservoir: Reservoir, period: number, need: number): number {
  const least = reservoir.leastRelease[period];
  const most = reservoir.mostRelease[period];
  return need < least ? least : need > most ? most : need;
}

/** Fills in the trace's releases and storages. Storage starts afresh after every `passYears` years. */
export function operate(reservoir: Reservoir, trace: Trace, passYears: number): Totals {
  const { initialStorage, floor, ceiling, lake, bottom } = reservoir;
  const { periods, inflow, need, release, storage } = trace;
  let entered = 0;
  let spilled = 0;
  let evaporated = 0;
  let storageChange = 0;
  for (let first = 0; first < inflow.length; first += passYears * periods) {
    const end = first + passYears * periods;
    let held = initialStorage;
    for (let t = first, k = 0; t < end; t++, k = k + 1 < periods ? k + 1 : 0) {
      const wanted = wantedRelease(reservoir, k, need[t]);
      const gain = held + inflow[t] < bottom ? bottom - held : inflow[t];
      let water = held + gain;
      if (lake) {
        const loss = lake.loss(k, held, water, wanted, floor[k], ceiling[k]);
        evaporated += loss;
        water -= loss;
      }
      const available = water - floor[k];
      const out = wanted <= available ? wanted : available > 0 ? available : 0;
      held = water - out;
      if (held > ceiling[k]) {
        spilled += held - ceiling[k];
        held = ceiling[k];
      }
      entered += gain;
      release[t] = out;
      storage[t] = held;
    }
    storageChange += held - initialStorage;
  }
  return { inflow: entered, spill: spilled, evaporation: evaporated, storageChange };
}
