/** When more storage is needed, as demand grows, inflow changes and sediment settles. Volumes are in `unit`. */
import { z } from 'zod';
import { LIMITS } from '@/contract/limits';
import { operatedSchema } from '@/contract/operated';
import { DEFAULT_SEED, seedSchema } from '@/contract/solution';
import { VOLUME_UNITS } from '@/contract/units';
import { declareStudy } from '../study';

export const GROWTH_MODELS = ['simulated', 'chance'] as const;

/** Compounded. */
const percentPerYear = z.number().min(-20).max(20);
const volume = z.number().min(0).max(LIMITS.magnitude);

const optionsSchema = z.strictObject({
  demandGrowth: percentPerYear.describe('of the random demand, each year'),
  fixedDemandGrowth: percentPerYear.optional().describe('default: as the random demand'),
  inflowChange: percentPerYear.default(0).describe('each year; negative for a drying river'),
  capacity: volume.optional().describe("of the existing reservoir (default: the scenario's largest)"),
  sediment: volume.default(0).describe('capacity that is lost each year'),
  startYear: z.int().min(0).max(9999).default(0).describe('the year that the scenario describes'),
  years: z.int().min(1).max(100).default(30).describe('how far to look ahead'),
  /** Whether pools that the scenario does not enforce count as goals. */
  everyPool: z.boolean().default(true).describe('leave out the pools that the scenario does not enforce'),
  model: z
    .enum(GROWTH_MODELS)
    .default('chance')
    .describe('what sizes each year; simulated carries water over'),
  seed: seedSchema.default(DEFAULT_SEED).describe('of the synthetic years'),
});
export type GrowthOptions = z.output<typeof optionsSchema>;
export type GrowthRequest = z.input<typeof optionsSchema>;

const yearSchema = z.object({
  year: z.int(),
  /** Means of the whole year. */
  demand: z.number(),
  inflow: z.number(),
  /** What sediment has left of the existing reservoir. */
  capacity: z.number(),
  /** The least capacity that meets every goal; null if none does. */
  requiredCapacity: z.number().nullable(),
  /** The model's supply reliability of the existing reservoir; null if it cannot keep its storage goals. */
  reachableReliability: z.number().nullable(),
  met: z.boolean(),
  /** The existing reservoir in operation; null once sediment has left nothing above the dead storage. */
  operated: operatedSchema.omit({ assumptions: true }).nullable(),
});
export type GrowthYear = z.infer<typeof yearSchema>;

const growthSchema = z.object({
  unit: z.enum(VOLUME_UNITS),
  options: optionsSchema,
  capacity: z.number(),
  supplyReliability: z.number(),
  years: z.array(yearSchema).min(2),
  /** `goals` are those that cannot all be met in that year. */
  firstFailure: z.object({ year: z.int(), goals: z.array(z.string()), message: z.string() }).nullable(),
  /** The first year in which no capacity is enough, because the inflow is the limit. */
  firstYearBeyondStorage: z.int().nullable(),
  message: z.string(),
  assumptions: z.array(z.string()),
});
export type Growth = z.infer<typeof growthSchema>;

export const growthStudy = declareStudy({
  title: 'Growth',
  purpose: 'find the year in which more storage is needed, as demand grows and inflow changes',
  subjects: ['scenario'],
  request: optionsSchema,
  answer: growthSchema,
  parts: { noun: 'years', count: ({ years }) => years + 1 },
  command: {
    flags: {
      demandGrowth: { value: 'percent' },
      fixedDemandGrowth: { value: 'percent' },
      inflowChange: { value: 'percent' },
      capacity: { value: 'volume' },
      sediment: { value: 'volume' },
      startYear: { value: 'year' },
      years: { value: 'count' },
      everyPool: { name: 'enforced-pools-only' },
    },
  },
});
