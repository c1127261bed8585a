/** What is kept of a run: sums over stretches of years, extremes and histograms. Its size does not grow with the years. */
import type { SystemDrought } from '@/contract/system-simulation';
import { worstOf } from './droughts';
import type { Network } from './network';

/** The steps from 0 to the top of a histogram. */
export const LEVELS = { storage: 2000, energy: 10_000 } as const;

const TRACE_YEARS = 2500;
const MOST_TRACES = 48;

/** Synthetic years are counted in so many independent traces, on whatever threads there are. */
export function traceCount(years: number): number {
  return Math.min(MOST_TRACES, Math.ceil(years / TRACE_YEARS));
}

/** Each field has one sum for the whole system, or one for each entry of a list. `plants` end with their total. */
const FIELDS = {
  system: ['months', 'years', 'pairs', 'inflow', 'losses', 'unmetLosses', 'outflow', 'storageChange'],
  users: ['needed', 'delivered', 'lacking', 'failing', 'events', 'worst', 'failedYears', 'cost'],
  restrictions: ['heldMonths', 'heldYears', 'spells'],
  reservoirs: ['stored', 'empty', 'full', 'spill', 'evaporated'],
  /** Of each year's summed storage of a reservoir, and then shortage of a user: for their lag-one correlations. */
  memories: ['levels', 'levelSquares', 'pairSums', 'pairProducts'],
  plants: ['energy'],
} as const;

export type Field = (typeof FIELDS)[keyof typeof FIELDS][number];
/** Views into `all`. */
export type Sums = Readonly<Record<Field | 'all', Float64Array>>;

export function sumsOf({ users, restrictions, reservoirs, plants }: Network): Sums {
  const lengths = {
    system: 1,
    users: users.length,
    restrictions: restrictions.length,
    reservoirs: reservoirs.length,
    memories: reservoirs.length + users.length,
    plants: plants.length + 1,
  };
  const fields = Object.entries(FIELDS).flatMap(([list, names]) =>
    names.map((name) => ({ name, length: lengths[list as keyof typeof FIELDS] })),
  );
  const all = new Float64Array(fields.reduce((total, { length }) => total + length, 0));
  let at = 0;
  const views = fields.map(({ name, length }) => [name, all.subarray(at, (at += length))]);
  return Object.fromEntries([['all', all], ...views]) as Sums;
}

/** Plain data, which can pass between threads. */
export interface Counts {
  /** The `all` of each stretch, in the order of time. */
  readonly stretches: Float64Array[];
  readonly lowest: Float64Array;
  readonly lowestMonth: Float64Array;
  readonly longestSpell: Int32Array;
  /** Histograms, one after another: of each reservoir's twelve months, and of each plant's months and years. */
  readonly storages: Int32Array;
  readonly monthEnergies: Int32Array;
  readonly yearEnergies: Int32Array;
  droughts: SystemDrought[];
}

export function emptyCounts({ reservoirs, restrictions, plants }: Network): Counts {
  const energies = plants.length && (plants.length + 1) * (LEVELS.energy + 1);
  return {
    stretches: [],
    lowest: new Float64Array(reservoirs.length).fill(Infinity),
    lowestMonth: new Float64Array(reservoirs.length),
    longestSpell: new Int32Array(restrictions.length),
    storages: new Int32Array(12 * reservoirs.length * (LEVELS.storage + 1)),
    monthEnergies: new Int32Array(energies),
    yearEnergies: new Int32Array(energies),
    droughts: [],
  };
}

export function addInto(total: Int32Array | Float64Array, more: Int32Array | Float64Array): void {
  for (let i = 0; i < total.length; i++) total[i] += more[i];
}

/** Adds the counts of later years to `counts`. */
export function append(counts: Counts | null, later: Counts | null): Counts | null {
  if (!counts || !later) return counts ?? later;
  counts.stretches.push(...later.stretches);
  for (const [r, storage] of later.lowest.entries()) {
    if (storage >= counts.lowest[r]) continue;
    counts.lowest[r] = storage;
    counts.lowestMonth[r] = later.lowestMonth[r];
  }
  for (const [i, spell] of later.longestSpell.entries()) {
    counts.longestSpell[i] = Math.max(counts.longestSpell[i], spell);
  }
  for (const key of ['storages', 'monthEnergies', 'yearEnergies'] as const) addInto(counts[key], later[key]);
  counts.droughts = worstOf([...counts.droughts, ...later.droughts]);
  return counts;
}
