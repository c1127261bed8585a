/** The classical storage-yield analysis of a record. Volumes are in `volumeUnit`, and targets are a month's. */
import { z } from 'zod';
import { evaporationSchema } from '@/contract/curve';
import { LIMITS } from '@/contract/limits';
import { VOLUME_UNITS } from '@/contract/units';
import { declareStudy } from '../study';

const number = z.number();
const volume = number.min(0).max(LIMITS.magnitude);
const TWELVE = 'needs twelve values, January to December';

const requestSchema = z
  .object({
    capacity: volume.describe("active storage, in the volume unit whatever the record's own"),
    target: volume.describe('release wanted in a month; with a pattern, in the mean month'),
    volumeUnit: z.enum(VOLUME_UNITS).default('Mm3').describe('of the capacity, the target and the answer'),
    scale: number.positive().max(1e6).default(1).describe('multiplies the record'),
    pattern: z
      .array(volume)
      .length(12, { error: TWELVE })
      .refine((weights) => weights.some((weight) => weight > 0), 'needs a weight above zero')
      .optional()
      .describe('weights of the demand, January to December'),
    evaporation: z
      .array(evaporationSchema)
      .refine(({ length }) => length === 1 || length === 12, `${TWELVE}, or one for the year`)
      .optional()
      .describe("net depth in mm: a year's, or January to December"),
    lakeArea: number.positive().max(1e6).optional().describe('surface at this capacity, in km²'),
    basis: z
      .enum(['months', 'years'])
      .default('months')
      .describe('what the reliability of the curves counts'),
    yearStart: z
      .int()
      .min(1)
      .max(12)
      .optional()
      .describe('month with which a year begins (default: the one after the driest)'),
    curves: z.boolean().default(false).describe('add the storage-yield-reliability curves'),
  })
  .superRefine(({ evaporation, lakeArea, capacity }, context) => {
    const refuse = (field: string, message: string): void =>
      context.addIssue({ code: 'custom', path: [field], message });
    if (evaporation && !lakeArea)
      refuse('lakeArea', 'is needed to turn a depth of evaporation into a volume');
    if (lakeArea && !evaporation)
      refuse('evaporation', "is missing, and the lake's area serves nothing else");
    if (lakeArea && !capacity) refuse('capacity', 'must be above 0 for a lake that has an area');
  });
export type YieldRequest = z.input<typeof requestSchema>;
export type YieldOptions = z.output<typeof requestSchema>;

/** `storage` is the least capacity; null where the mean inflow cannot sustain the target so reliably. */
const curveSchema = z.object({
  reliability: number,
  points: z.array(z.object({ target: number, storage: number.nullable() })).min(1),
});
export type YieldCurve = z.infer<typeof curveSchema>;
const curves = z.array(curveSchema).min(1);

/** A capacity and a target, run on the record from a full reservoir. */
const analysisSchema = z.object({
  unit: z.enum(VOLUME_UNITS),
  capacity: number,
  target: number,
  timeReliability: number,
  /** The share of whole years with no shortage; null if the record has no whole year. */
  annualReliability: number.nullable(),
  volumetricReliability: number,
  resilience: number.nullable(),
  vulnerability: number.nullable(),
  failingSteps: z.int(),
  failureEvents: z.int(),
  /** Months with a volume, and months with a gap between the first and the last of those. */
  months: z.int(),
  skippedMonths: z.int(),
  /** Whole years, from the month `yearStart`. */
  years: z.int(),
  failingYears: z.int(),
  yearStart: z.int().min(1).max(12),
  /** Both of a month. */
  meanInflow: number,
  meanEvaporation: number,
  /** Over one pass of the record. Null only with evaporation, where no storage is enough. */
  noFailStorage: number.nullable(),
  /** The drawdown that sets it, from its first month to its lowest; null if no storage is needed. */
  criticalPeriod: z.object({ from: z.string(), to: z.string() }).nullable(),
  /** False if the target and the losses are above the mean inflow, which no storage sustains for ever. */
  sustainable: z.boolean(),
  /** The largest target that this capacity meets in every month. */
  firmYield: number,
  warnings: z.array(z.string()),
  /** The storage that this target needs at each reliability, by months and by years. */
  needs: curves,
  needsByYears: curves.nullable(),
  curves: curves.optional(),
  /** At each month's end; null in a month with a gap. */
  trace: z.array(z.object({ month: z.string(), storage: number.nullable(), shortage: number.nullable() })),
});
export type YieldAnalysis = z.infer<typeof analysisSchema>;

export const yieldStudy = declareStudy({
  title: 'Storage and yield',
  purpose: 'run a capacity and a target on a record, and find the no-fail storage',
  subjects: ['record'],
  request: requestSchema,
  answer: analysisSchema,
  command: {
    flags: {
      capacity: { value: 'volume' },
      target: { value: 'volume' },
      scale: { value: 'factor' },
      lakeArea: { value: 'km2' },
      yearStart: { value: '1-12' },
    },
    document: (analysis) => ({ ...analysis, trace: undefined }),
  },
});
