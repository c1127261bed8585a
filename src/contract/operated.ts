/**
 * A capacity operated year after year, and the simulated model's sizing. In each period the inflow arrives,
 * evaporation is taken, the need is released, and what lies above the capacity less the freeboard spills.
 */
import { z } from 'zod';
import { goalSchema, type Check } from './check';
import type { VolumeUnit } from './units';

export const SIZING_YEARS = { fewest: 1000, most: 100_000_000 } as const;

const operatedGoalSchema = goalSchema.omit({ error: true }).extend({
  /** The 95% interval of `reliability`. The goal is `met` unless all of it lies below the target. */
  low: z.number(),
  high: z.number(),
  failedYears: z.int(),
});
export type OperatedGoal = z.infer<typeof operatedGoalSchema>;

/** The record's complete years. Each is named after the calendar year in which it ends. */
const recordSpanSchema = z.object({
  name: z.string(),
  firstYear: z.int(),
  lastYear: z.int(),
  years: z.int(),
});

export const operatedSchema = z.object({
  /** The share of synthetic years with no shortage, and the larger side of its 95% interval. */
  supplyReliability: z.number(),
  supplyReliabilityError: z.number(),
  /** In the synthetic years. Only with `record.met` as well is a design shown as sound. */
  allGoalsMet: z.boolean(),
  years: z.int(),
  /** Supply comes first. */
  goals: z.array(operatedGoalSchema),
  /** Supply on the scenario's record, starting full; null if the scenario carries none. */
  record: recordSpanSchema
    .extend({ failedYears: z.int(), supplyReliability: z.number(), met: z.boolean() })
    .nullable(),
  /** Sentences: what the operation takes for granted. */
  assumptions: z.array(z.string()),
});
export type Operated = z.infer<typeof operatedSchema>;

export type OperatedCheck = Check & { readonly operated: Operated };

export const simulatedSizingSchema = z.object({
  /** The capacity's 95% interval, for the sampling of synthetic years alone. */
  low: z.number(),
  high: z.number(),
  /** Of the search. The years of `operated` are others. */
  years: z.int(),
  /** A year's cost of capacity and worst shortage, with its 95% half-width; null without `costs.worstShortage`. */
  expectedCost: z.object({ value: z.number(), error: z.number() }).nullable(),
});
export type SimulatedSizing = z.infer<typeof simulatedSizingSchema>;

/** Supply alone, on the record's complete years, starting full. Null means that no capacity is enough. */
export const onRecordSchema = recordSpanSchema.extend({
  /** The least at which no more than `allowedFailures` years have a shortage. */
  capacity: z.number().nullable(),
  allowedFailures: z.int(),
  noFailStorage: z.number().nullable(),
  /** What a record of this length leaves open: nine in ten synthetic records as long need a capacity within it. */
  range: z.object({ low: z.number(), high: z.number() }).nullable(),
  /** The larger of the synthetic capacity and the record's; null where the synthetic years find no design. */
  advised: z.number().nullable(),
});
export type OnRecord = z.infer<typeof onRecordSchema>;

/** A capacity operated through the record. The series have a value for each period of each of `years`. */
export interface RecordStorage {
  readonly name: string;
  readonly unit: VolumeUnit;
  readonly capacity: number;
  readonly deadStorage: number;
  readonly periods: readonly string[];
  readonly years: readonly number[];
  readonly failedYears: readonly number[];
  readonly inflow: readonly number[];
  readonly shortage: readonly number[];
  /** At the end of the period. */
  readonly storage: readonly number[];
}
