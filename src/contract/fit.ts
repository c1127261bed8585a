/** Fitting records to a scenario's periods. Results are in the scenario's unit. */
import { z } from 'zod';
import { flowRecordSchema } from './record';
import { DEMAND_DISTRIBUTIONS, INFLOW_DISTRIBUTIONS, nameSchema, type Scenario } from './scenario';
import type { FlowFamily } from './simulation';

const year = z.int().min(0).max(9999);

const sourceSchema = z.object({
  name: nameSchema,
  record: flowRecordSchema,
  /** Multiplies every volume: the dam's catchment area over the gauge's, say. */
  scale: z.number().positive().max(1e6).optional(),
  /** A hydrological year is named after the calendar year in which it ends. */
  firstYear: year.optional(),
  lastYear: year.optional(),
});
export type Source = z.infer<typeof sourceSchema>;

/** `random`: the fixed demand comes on top of the record. `total`: the record includes it. */
export const DEMAND_MEANINGS = ['random', 'total'] as const;

const demandSourceSchema = sourceSchema.extend({ meaning: z.enum(DEMAND_MEANINGS).default('random') });
export type DemandSource = z.infer<typeof demandSourceSchema>;

export const sourcesSchema = z.object({
  inflow: sourceSchema.optional(),
  demand: demandSourceSchema.optional(),
});
export type Sources = z.infer<typeof sourcesSchema>;

export const fitRequestSchema = sourcesSchema.extend({
  /** Without these, the scenario keeps its distributions. */
  inflowDistribution: z.enum(['recommended', ...INFLOW_DISTRIBUTIONS]).optional(),
  demandDistribution: z.enum(['recommended', ...DEMAND_DISTRIBUTIONS]).optional(),
  /** Gives every period a random demand, not only those that have one now. */
  allDemandPeriods: z.boolean().default(false),
});
export type FitRequest = z.output<typeof fitRequestSchema>;

/** One quantity as the models see it: a cumulative inflow, or a period's random demand. */
export interface QuantilePlot {
  readonly period: string;
  readonly skew: number | null;
  /** Rising, with the standard normal score of each one's plotting position. */
  readonly observed: readonly number[];
  readonly scores: readonly number[];
  /** At the same scores; a family that cannot describe the values is absent. */
  readonly fitted: Partial<Record<FlowFamily, readonly number[]>>;
}

export interface QuantityFit {
  readonly name: string;
  readonly years: readonly number[];
  /** Years between the first and the last that have a gap. */
  readonly skippedYears: readonly number[];
  readonly annualTotals: readonly number[];
  readonly periods: readonly {
    readonly name: string;
    readonly mean: number;
    readonly sd: number;
    readonly skew: number | null;
    readonly min: number;
    readonly max: number;
  }[];
  readonly correlation: readonly (readonly number[])[];
  /** Of the last period's inflow with the next year's first. Null for demand, and for too short a record. */
  readonly yearEndCorrelation: number | null;
  readonly plots: readonly QuantilePlot[];
  /** The Cramér–von Mises distance of each family, as a mean over the plots: less is closer. */
  readonly distances: Partial<Record<FlowFamily, number>>;
  readonly recommended: FlowFamily | 'observed';
  readonly reason: string;
}

export interface Fit {
  readonly scenario: Scenario;
  readonly inflow: QuantityFit | null;
  readonly demand: QuantityFit | null;
  /** Sentences: what was done to the records, and what to beware of. */
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
}
