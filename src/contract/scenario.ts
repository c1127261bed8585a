/** The shape of a scenario file. Rules that span fields are in `scenario-rules.ts`. */
import { z } from 'zod';
import { curveSchema, evaporationSchema } from './curve';
import { LIMITS } from './limits';
import { VOLUME_UNITS } from './units';

export const SCENARIO_FORMAT = 'headpond-scenario/1';
export const DEMAND_DISTRIBUTIONS = [
  'normal',
  'gamma',
  'lognormal',
  'uniform',
  'dirichlet',
  'observed',
] as const;
export const INFLOW_DISTRIBUTIONS = ['normal', 'lognormal', 'gamma', 'observed'] as const;

export const nameSchema = z.string().trim().min(1).max(LIMITS.nameLength);
const signed = z.number().min(-LIMITS.magnitude).max(LIMITS.magnitude);
const amount = z.number().min(0).max(LIMITS.magnitude);
const positive = z.number().positive().max(LIMITS.magnitude);

function reliabilityAdvice({ input }: { input?: unknown }): string {
  if (typeof input === 'number' && input > 1 && input < 100) {
    return `is a probability between 0 and 1: write ${Number((input / 100).toPrecision(12))} for ${input}%`;
  }
  return `must lie between 0 and 1, both excluded, not ${String(input)}`;
}
export const reliabilitySchema = z
  .number()
  .gt(0, { error: reliabilityAdvice })
  .lt(1, { error: reliabilityAdvice });

const range = z.strictObject({ min: amount, max: amount });
const storageGoal = z.strictObject({ volume: amount, reliability: reliabilitySchema });
const perPeriod = <T extends z.ZodType>(item: T): z.ZodArray<T> => z.array(item).min(1).max(LIMITS.periods);
const correlation = perPeriod(perPeriod(z.number()));
const years = z.array(perPeriod(signed)).min(2).max(LIMITS.observedYears);

const piecewiseLinear = z.strictObject({
  breakpoints: z.array(positive).max(50),
  slopes: z.array(amount).min(1).max(51),
});
const penalty = z.union([
  amount,
  piecewiseLinear,
  z.strictObject({ slope: amount, quadraticUpTo: positive }),
]);
const penalties = z.union([...penalty.options, perPeriod(penalty)]);

const period = z.strictObject({
  name: nameSchema,
  months: z
    .array(z.int().min(1).max(12))
    .min(1)
    .max(12)
    .optional()
    .describe('Calendar months, to fit records'),
  fixedDemand: amount.describe('Certain need: minimum flow and industry'),
  release: range.optional().describe('Limits on the release'),
  minStorage: storageGoal.optional().describe('Storage to keep at the end of the period'),
  freeboard: storageGoal.optional().describe('Space to keep empty for floods at the end of the period'),
  evaporation: evaporationSchema
    .optional()
    .describe('Net depth over the period in mm, negative where rain exceeds it; needs the areas of `curve`'),
});

const moments = {
  mean: perPeriod(signed).optional(),
  sd: perPeriod(amount).optional(),
  correlation: correlation.optional(),
  years: years.optional().describe('For the observed distribution: a row per year, a value per period'),
};

const annual = z.strictObject({
  lagOne: z.number().gt(-1).lt(1).describe("Correlation of a year's total with the next year's"),
  skew: z.number().min(-20).max(20).optional().describe('Skewness of the yearly totals'),
  hurst: z.number().min(0.5).lt(1).optional().describe('Hurst exponent: asks for long-term persistence'),
});

const record = z.strictObject({
  name: z.string().trim().min(1).max(1000),
  firstMonth: z.string().regex(/^\d{4}-(0[1-9]|1[0-2])$/, { error: 'must be a month, as in "1965-06"' }),
  volumes: z
    .array(signed.nullable())
    .min(12)
    .max(12 * LIMITS.observedYears)
    .describe('The inflow of each month from the first on; null for a gap'),
});

const inflow = z.strictObject({
  distribution: z.enum(INFLOW_DISTRIBUTIONS),
  cumulative: z.boolean().describe('True if the figures are totals since the start of the year'),
  ...moments,
  yearEndCorrelation: z
    .number()
    .min(-1)
    .max(1)
    .optional()
    .describe("Of the last period's inflow with the next year's first; used by simulation"),
  annual: annual
    .optional()
    .describe('What synthetic years keep of the yearly totals, besides their mean and spread'),
});

const demand = z.strictObject({
  distribution: z.enum(DEMAND_DISTRIBUTIONS),
  periods: perPeriod(nameSchema).describe('Names of the periods that have a random demand'),
  ...moments,
  concentration: positive.optional().describe('For the Dirichlet distribution: the sum of its shapes'),
});

const pool = z.strictObject({
  name: nameSchema,
  period: nameSchema,
  volume: amount,
  reliability: reliabilitySchema,
  enforce: z.boolean().optional().describe('Makes the pool a constraint as well as a goal'),
});

const costs = z.strictObject({
  capacity: z.union([amount, piecewiseLinear]).optional().describe('Cost per unit of capacity; default 1'),
  worstShortage: penalty.optional(),
  shortage: penalties.optional(),
  minStorage: penalties.optional(),
  freeboard: penalties.optional(),
});

export const scenarioShape = z.strictObject({
  $schema: z.string().optional(),
  format: z.literal(SCENARIO_FORMAT),
  name: nameSchema.default('Untitled scenario'),
  notes: z.string().max(LIMITS.notesLength).optional(),
  unit: z.enum(VOLUME_UNITS).describe('The unit of every volume'),
  capacity: range.describe('Limits on the capacity; equal for an existing reservoir'),
  initialStorage: amount
    .optional()
    .describe("Default: the last period's minimum storage, or the dead storage if that is more"),
  deadStorage: amount
    .optional()
    .describe('Storage below the outlet. The capacity and every storage include it'),
  curve: curveSchema.optional().describe('The storage–area–level table'),
  periods: perPeriod(period),
  inflow,
  record: record.optional().describe('The record that the inflow was fitted to'),
  demand: demand.optional().describe('Random demand, on top of the fixed demands'),
  supplyReliability: reliabilitySchema.describe('Probability that every demand of a year is met'),
  pools: z.array(pool).max(LIMITS.pools).optional(),
  costs: costs.optional(),
});

export type Scenario = z.infer<typeof scenarioShape>;
export type Period = Scenario['periods'][number];
export type Inflow = Scenario['inflow'];
export type Demand = z.infer<typeof demand>;
export type StorageGoal = z.infer<typeof storageGoal>;
export type AnnualInflow = z.infer<typeof annual>;
export type ScenarioRecord = z.infer<typeof record>;
export type Costs = z.infer<typeof costs>;
export type PenaltySpec = z.infer<typeof penalty>;

/** By default a year starts with the least that the year before may end with. */
export function initialStorageOf({ initialStorage, deadStorage = 0, periods }: Scenario): number {
  return initialStorage ?? Math.max(deadStorage, periods[periods.length - 1].minStorage?.volume ?? 0);
}
