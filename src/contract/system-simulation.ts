/** A system run month by month: what is asked, and what comes back. Volumes are in `unit`, energy in GWh. */
import { z } from 'zod';
import type { Interval } from './simulation';
import { DEFAULT_SEED, seedSchema } from './solution';
import type { VolumeUnit } from './units';

export const SYSTEM_SIMULATION_FORMAT = 'headpond-system-simulation/1';
export const SYSTEM_YEARS = { fewest: 100, usual: 10_000, most: 1_000_000 } as const;
export const MOST_SERIES_VALUES = 5_000_000;
/** Firm energy is what this share of the years, or of the months, reaches. */
export const FIRM_SHARE = 0.95;

export const systemSimulationOptionsSchema = z.strictObject({
  /** Synthetic years; 0 runs the record alone. */
  years: z
    .int()
    .min(0)
    .max(SYSTEM_YEARS.most)
    .refine((years) => years === 0 || years >= SYSTEM_YEARS.fewest, {
      error: `must be at least ${SYSTEM_YEARS.fewest}, or 0 for the record alone`,
    })
    .default(SYSTEM_YEARS.usual),
  seed: seedSchema.default(DEFAULT_SEED),
  /** Adds every month of the record, for every node and link. */
  series: z.boolean().default(false),
});
export type SystemSimulationOptions = z.output<typeof systemSimulationOptionsSchema>;
export type SystemSimulationRequest = z.input<typeof systemSimulationOptionsSchema>;

export interface RestrictionOutcome {
  readonly reservoir: string;
  readonly supply: number;
  /** Shares of the months, and of the years, in which the storage is under the trigger. */
  readonly months: Interval;
  readonly years: Interval;
  /** In months; null if it never holds. */
  readonly meanSpell: number | null;
  readonly longestSpell: number;
}

/** Of a demand, a minimum flow, or a power plant that asks for a volume. Volumes and the cost are means a year. */
export interface UserOutcome {
  readonly name: string;
  readonly kind: 'demand' | 'minimum-flow' | 'power';
  readonly priority: number;
  /** The annual reliability that the file asks for. */
  readonly target: number | null;
  readonly annualReliability: Interval;
  readonly timeReliability: Interval;
  readonly volumetricReliability: Interval;
  /** Both null if it never goes short. */
  readonly resilience: Interval | null;
  readonly vulnerability: Interval | null;
  readonly wanted: number;
  readonly delivered: number;
  readonly shortage: number;
  readonly shortageCost: number | null;
  readonly restrictions: readonly RestrictionOutcome[];
}

export interface Quantiles {
  readonly p05: number;
  readonly p25: number;
  readonly median: number;
  readonly p75: number;
  readonly p95: number;
}

export interface ReservoirOutcome {
  readonly name: string;
  readonly capacity: number;
  readonly dead: number;
  readonly meanStorage: number;
  /** `month` counts from the first of the run. */
  readonly lowest: { readonly storage: number; readonly month: number };
  /** Shares of the months that end with nothing above the dead storage, and with no room left. */
  readonly empty: number;
  readonly full: number;
  /** Means a year. Spill leaves it full, and gets to the next reservoir or an outlet with no claim or turbine on it. */
  readonly spill: number;
  readonly evaporation: number;
  /** Of the storage at each month's end, from January to December; null for a month that the run lacks. */
  readonly bands: readonly (Quantiles | null)[];
}

export interface EnergyOutcome {
  /** A year, with its 95% interval. */
  readonly mean: Interval;
  /** Null without a whole year. */
  readonly firmYear: number | null;
  readonly firmMonth: number;
}

/** Means a year. Inflow equals the sum of the next five; `residual` is what rounding leaves of that. */
export interface SystemBalance {
  /** The positive inflows. */
  readonly inflow: number;
  /** Delivered to demands, less what they return. */
  readonly consumed: number;
  /** Taken by negative inflows. */
  readonly losses: number;
  readonly evaporation: number;
  readonly outflow: number;
  readonly storageChange: number;
  readonly residual: number;
  /** No part of the balance: what demands return, and negative inflow that found no water to take. */
  readonly returned: number;
  readonly unmetLosses: number;
}

/** A spell of shortage. Months count from the first of the run, and so index the series. */
export interface SystemDrought {
  /** The month in which the system last held the most water before it. */
  readonly drawdown: number;
  readonly first: number;
  readonly worst: number;
  readonly last: number;
  readonly shortage: number;
  /** Who went short, the most first. */
  readonly users: readonly { readonly name: string; readonly shortage: number; readonly months: number }[];
}

export interface SystemOutcome {
  /** Whole years. */
  readonly years: number;
  readonly months: number;
  /** How many independent years these are worth, given how long the storage remembers. */
  readonly effectiveYears: number;
  /** In the order of priority, then of name. */
  readonly users: readonly UserOutcome[];
  readonly reservoirs: readonly ReservoirOutcome[];
  readonly plants: readonly (EnergyOutcome & { readonly name: string })[];
  /** Of all plants together; null without any. */
  readonly energy: EnergyOutcome | null;
  readonly balance: SystemBalance;
  /** The worst few, by their total shortage. */
  readonly droughts: readonly SystemDrought[];
}

/** A value for each month of the record. */
export interface NodeSeries {
  /** What passes on: an inflow's own (less than 0 for a loss), a reservoir's whole outflow, a demand's return. */
  readonly flow: number[];
  /** At the month's end. */
  readonly storage?: number[];
  readonly spill?: number[];
  readonly evaporation?: number[];
  /** The whole volume, what restrictions leave of it, what it gets, and the first less the third. */
  readonly wanted?: number[];
  readonly asked?: number[];
  readonly delivered?: number[];
  readonly shortage?: number[];
  readonly energy?: number[];
}

export interface LinkSeries {
  readonly from: string;
  readonly to: string;
  readonly flow: number[];
}

export interface RecordOutcome extends SystemOutcome {
  /** As "1951-01". */
  readonly first: string;
  readonly last: string;
  /** Both only if asked for. `links` is in the order of the file. */
  readonly series?: Readonly<Record<string, NodeSeries>>;
  readonly links?: readonly LinkSeries[];
}

export interface SystemSimulation {
  readonly format: typeof SYSTEM_SIMULATION_FORMAT;
  readonly engineVersion: string;
  readonly name: string;
  readonly unit: VolumeUnit;
  readonly yearStart: number;
  readonly options: SystemSimulationOptions;
  readonly record: RecordOutcome;
  /** Null if none were asked for, or if the records are too short to make any; a warning then says so. */
  readonly synthetic: SystemOutcome | null;
  readonly assumptions: readonly string[];
  readonly warnings: readonly string[];
}

/** One thing that kept water from a user. `nodes` and `links` are for the schematic to light up. */
export interface Reason {
  readonly kind: 'restriction' | 'link' | 'earlier' | 'shared' | 'stored' | 'loss' | 'empty' | 'dry';
  readonly sentence: string;
  readonly nodes: readonly string[];
  readonly links: readonly { readonly from: string; readonly to: string }[];
}

/** Why a user got what it got in one month of the record. */
export interface MonthExplanation {
  readonly node: string;
  readonly month: string;
  readonly unit: VolumeUnit;
  readonly wanted: number;
  readonly asked: number;
  readonly delivered: number;
  readonly headline: string;
  readonly reasons: readonly Reason[];
  /** The water within its reach, less what others took: the volumes sum to `delivered`. Empty if it got what it asked. */
  readonly account: readonly { readonly label: string; readonly volume: number }[];
}

export const EXPORT_TARGETS = ['pywr', 'csv', 'xlsx'] as const;
export type ExportTarget = (typeof EXPORT_TARGETS)[number];

export interface SystemExport {
  /** A safe file name. */
  readonly name: string;
  readonly encoding: 'utf8' | 'base64';
  readonly content: string;
  /** Sentences: whatever it does not carry over exactly. */
  readonly cautions: readonly string[];
}
