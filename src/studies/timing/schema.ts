/** What is asked of the timing of a build, and what it answers. Volumes are in the system's unit. */
import { z } from 'zod';
import { DEFAULT_SEED, seedSchema } from '@/contract/solution';
import { systemSolveOptionsSchema, systemCheckSchema } from '@/contract/system-solution';
import { namedFigures } from '../named-figures';

export const MOST_CANDIDATES = 5;
/** The first is the answer, and the others show how it moves. */
export const CASES = ['given', 'resampled', 'record', 'faster', 'drier'] as const;
export type CaseName = (typeof CASES)[number];

/** Compounded. */
const percentPerYear = z.number().min(-50).max(50);

export const optionsSchema = z.strictObject({
  demandGrowth: percentPerYear.optional().describe("of every demand, each year (default: each one's own)"),
  growth: namedFigures(percentPerYear).describe('of one demand, each year; may be repeated'),
  inflowChange: percentPerYear.default(0).describe('each year; negative for a drying river'),
  discountRate: z.number().min(0).max(30).default(4).describe('each year, net of inflation'),
  startYear: z.int().min(0).max(9999).default(0).describe('the year that the system describes'),
  horizon: z.int().min(1).max(100).default(30).describe('how many years to look ahead'),
  faster: z.number().min(0).max(10).default(0.5).describe('added to every growth rate in the faster case'),
  drier: z.number().min(0).max(10).default(0.25).describe('more inflow lost each year in the drier case'),
  years: systemSolveOptionsSchema.shape.years.describe(
    'synthetic years that judge each year ahead; 0 for the record alone (default: up to 5,000)',
  ),
  seed: seedSchema.default(DEFAULT_SEED).describe('of the synthetic years'),
});
export type TimingOptions = z.output<typeof optionsSchema>;

/** Years count from the start, which is 0. A reservoir is in service in its `year`, and is paid for then. */
const buildSchema = z.object({
  name: z.string(),
  capacity: z.number(),
  year: z.int(),
  cost: z.number(),
  presentCost: z.number(),
});
export type Build = z.infer<typeof buildSchema>;

const failureSchema = z.object({ year: z.int(), users: z.array(z.string()) });

const planSchema = z.object({
  case: z.enum(CASES),
  /** With nothing built; null if every reliability holds to the horizon. */
  firstFailure: failureSchema.nullable(),
  /** With every candidate at its largest. The builds then serve only until that year. */
  beyondReach: failureSchema.nullable(),
  builds: z.array(buildSchema),
  presentCost: z.number(),
  /** No plan costs less on the years of the search, if more storage never does harm. */
  bound: z.number(),
});
export type Plan = z.infer<typeof planSchema>;

const checkedYearSchema = z.object({ year: z.int(), planned: systemCheckSchema, unbuilt: systemCheckSchema });
export type CheckedYear = z.infer<typeof checkedYearSchema>;

export const timingSchema = z.object({
  /** The synthetic years that were used, and why there were none if the records can give none. */
  years: z.int(),
  refusal: z.string().nullable(),
  plans: z.array(planSchema).min(1),
  /** Where the first plan first fails on the record, within the years that it serves. */
  recordFailure: failureSchema.nullable(),
  /** The first plan, on the record and on synthetic years that the search never saw. */
  timeline: z.array(checkedYearSchema).min(2),
});
export type Timing = z.infer<typeof timingSchema>;
