/** Synthetic years as a result of their own: exported, or held against the record. Volumes are in `unit`. */
import { z } from 'zod';
import { DEFAULT_SEED, seedSchema } from './solution';
import type { VolumeUnit } from './units';

/** Years × periods × sites. */
export const MOST_SYNTHETIC_VALUES = 30_000_000;

export const generateOptionsSchema = z.strictObject({
  years: z.int().min(1).default(1000),
  seed: seedSchema.default(DEFAULT_SEED),
});
export type GenerateRequest = z.input<typeof generateOptionsSchema>;

export interface SyntheticYears {
  readonly unit: VolumeUnit;
  readonly years: number;
  readonly seed: number;
  readonly periods: readonly string[];
  readonly assumptions: readonly string[];
  /** Every period of every year. */
  readonly sites: Readonly<Record<string, Float64Array>>;
}

/** A figure of the record, among those of synthetic records as long. */
export interface Placed {
  readonly record: number;
  /** Nine in ten synthetic records lie from `low` to `high`. */
  readonly low: number;
  readonly median: number;
  readonly high: number;
  /** The share of synthetic records that are at least as hard on a reservoir. Ties count half. */
  readonly asSevere: number;
}

export interface SiteTrust {
  readonly site: string;
  /** The yearly demand behind `noFailStorage`, which is null where no storage can meet it. */
  readonly demand: number;
  readonly noFailStorage: Placed | null;
  /** The mean yearly inflow of the driest run of so many years. */
  readonly driest: readonly (Placed & { readonly years: number })[];
  readonly meanInflow: number;
}

export interface Trust {
  readonly unit: VolumeUnit;
  /** Of the record, and of each of the `records` synthetic ones. */
  readonly years: number;
  readonly records: number;
  readonly hurst: number;
  readonly sites: readonly SiteTrust[];
}
