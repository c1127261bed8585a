/** A design's reliability over changes in mean inflow, in percent, against changes in one other thing. */
import { z } from 'zod';
import { badInput } from '@/contract/errors';
import { LIMITS } from '@/contract/limits';
import { SIZING_YEARS } from '@/contract/operated';
import { nameSchema } from '@/contract/scenario';
import { DEFAULT_SEED, seedSchema } from '@/contract/solution';
import { rangeShape, readNumbers, readRange, type Range } from '../range';
import { declareStudy } from '../study';
import { DESIGN_FLAG, designField, SYSTEM_STUDY_YEARS } from '../system-request';

export const STRESS_LIMITS = { inflows: 15, changes: 11, projections: 40, years: 200_000 } as const;
export const STRESS_YEARS = 20_000;
/** In percent. The limits of a design are sought over the same span. */
export const INFLOW_SPAN = { least: -90, most: 200 } as const;
export const INFLOW_RANGE: Range = { from: -40, to: 20, count: 13 };

export const STRESSORS = ['demand', 'variability', 'persistence', 'evaporation'] as const;
export type Stressor = (typeof STRESSORS)[number];

interface StressorInfo {
  /** As the subject of a sentence. */
  readonly noun: string;
  readonly axis: string;
  readonly unit: '%' | '';
  readonly span: { readonly least: number; readonly most: number };
  readonly range: Range;
}

const IN_PERCENT = { unit: '%', span: INFLOW_SPAN, range: { from: -20, to: 40, count: 7 } } as const;

export const STRESSOR_INFO: Readonly<Record<Stressor, StressorInfo>> = {
  demand: { ...IN_PERCENT, noun: 'demand', axis: 'Change in demand' },
  variability: { ...IN_PERCENT, noun: "the inflow's variability", axis: 'Change in variability' },
  persistence: {
    noun: "the correlation of one year's inflow with the next",
    axis: 'Change in annual lag-one correlation',
    unit: '',
    span: { least: -0.5, most: 0.6 },
    range: { from: -0.1, to: 0.4, count: 6 },
  },
  evaporation: { ...IN_PERCENT, noun: 'evaporation', axis: 'Change in evaporation' },
};

const number = z.number();
const inflowChange = number.min(INFLOW_SPAN.least).max(INFLOW_SPAN.most);

const rising = ({ from, to }: Range): boolean => from < to;
const RISING = 'must run from the lower change to the higher';

const projectionSchema = z.strictObject({
  name: nameSchema,
  inflow: inflowChange,
  change: number.default(0),
});
export type Projection = z.infer<typeof projectionSchema>;

function readProjection(text: string): Projection {
  const at = text.lastIndexOf('=');
  const numbers = at > 0 ? readNumbers(text.slice(at + 1)) : null;
  if (!numbers || numbers.length > 2)
    throw badInput(
      `Write a projection as NAME=INFLOW or NAME=INFLOW:CHANGE, such as "2050 dry=-15:10", not "${text}".`,
    );
  return { name: text.slice(0, at), inflow: numbers[0], change: numbers[1] ?? 0 };
}

const requestSchema = z
  .strictObject({
    capacity: number
      .min(0)
      .max(LIMITS.magnitude)
      .optional()
      .describe("of a scenario's design (default: an existing reservoir's)"),
    design: designField,
    user: nameSchema
      .optional()
      .describe(
        'of a system, whose supply is mapped (default: the first to miss its target as inflow falls)',
      ),
    against: z.enum(STRESSORS).default('demand').describe('what changes besides the mean inflow'),
    inflow: z
      .strictObject(rangeShape(inflowChange, STRESS_LIMITS.inflows))
      .refine(rising, RISING)
      .default(INFLOW_RANGE)
      .describe('changes in mean inflow, in percent (default: -40:20:13)'),
    changes: z
      .strictObject(rangeShape(number, STRESS_LIMITS.changes))
      .refine(rising, RISING)
      .optional()
      .describe('in percent (default: -20:40:7), or for persistence in the lag-one correlation (-0.1:0.4:6)'),
    projections: z
      .array(projectionSchema)
      .max(STRESS_LIMITS.projections)
      .default([])
      .describe('a climate projection to mark; give the flag once for each'),
    years: z
      .int()
      .min(SIZING_YEARS.fewest)
      .max(STRESS_LIMITS.years)
      .optional()
      .describe(
        `synthetic years of each cell (default: ${STRESS_YEARS}, or ${SYSTEM_STUDY_YEARS} for a system)`,
      ),
    seed: seedSchema.default(DEFAULT_SEED).describe('the same for every cell'),
  })
  .superRefine(({ against, changes, projections }, context) => {
    const { least, most } = STRESSOR_INFO[against].span;
    const within = (path: (string | number)[], value = 0): void => {
      if (value >= least && value <= most) return;
      context.addIssue({
        code: 'custom',
        path,
        message: `must lie between ${least} and ${most} for ${against}, not ${value}`,
      });
    };
    for (const end of ['from', 'to'] as const) within(['changes', end], changes?.[end]);
    projections.forEach(({ change }, i) => within(['projections', i, 'change'], change));
  });
export type StressOptions = z.output<typeof requestSchema>;

export function changesOf({ against, changes }: StressOptions): Range {
  return changes ?? STRESSOR_INFO[against].range;
}

/** The share of years with no shortage, with its 95% interval. */
const estimateSchema = z.object({ value: number, low: number, high: number });

/** The change at which reliability crosses the target; or that it holds, or fails, over the whole span. */
const limitSchema = z.union([number, z.enum(['holds', 'fails'])]);
export type Limit = z.infer<typeof limitSchema>;

const rowSchema = z.object({
  change: number,
  reliabilities: z.array(estimateSchema),
  inflowLimit: limitSchema,
});
export type StressRow = z.infer<typeof rowSchema>;

/** The limit within which every user of a system keeps its target, and who misses first beyond it. */
const firstSchema = z.object({ limit: limitSchema, user: z.string().nullable() });
export type FirstToMiss = z.infer<typeof firstSchema>;

const stressSchema = z.object({
  /** What was tested, as the subject of a sentence. */
  design: z.string(),
  target: number,
  against: z.enum(STRESSORS),
  inflowChanges: z.array(number).min(2),
  rows: z.array(rowSchema).min(2),
  /** With nothing changed. Each limit is for a change of that one thing. */
  present: estimateSchema,
  inflowLimit: limitSchema,
  /** The same for the two ends of the reliability's interval. */
  inflowLimitRange: z.tuple([limitSchema, limitSchema]),
  changeLimit: limitSchema,
  /** With the record's flows scaled in place of synthetic years; null without a record. */
  recordInflowLimit: limitSchema.nullable(),
  projections: z.array(projectionSchema.extend({ reliability: estimateSchema })),
  /** Of a system with several targets. All else is of the `mapped` user alone. */
  everyUser: z
    .object({
      count: z.int(),
      mapped: z.string(),
      inflow: firstSchema,
      change: firstSchema,
      record: firstSchema,
    })
    .optional(),
  assumptions: z.array(z.string()),
});
export type StressTest = z.infer<typeof stressSchema>;

export const stressStudy = declareStudy({
  title: 'Stress test',
  purpose: "map a design's reliability over changes in inflow and in demand or climate",
  subjects: ['scenario', 'system'],
  request: requestSchema,
  answer: stressSchema,
  parts: { noun: 'rows', count: (request) => changesOf(request).count + 1 },
  command: {
    flags: {
      capacity: { value: 'volume' },
      design: DESIGN_FLAG,
      user: { value: 'name' },
      inflow: { value: 'from:to:count', read: readRange },
      changes: { value: 'from:to:count', read: readRange },
      projections: { name: 'projection', value: 'name=inflow:change', read: readProjection },
      years: { value: 'count' },
    },
  },
});
