/** What must be given up for more of something: cost for reliability, or supply for energy. */
import { z } from 'zod';
import { nameSchema } from '@/contract/scenario';
import { DEFAULT_SEED, seedSchema } from '@/contract/solution';
import { systemDesignSchema, systemSolveOptionsSchema } from '@/contract/system-solution';
import { rangeShape, readRange, type Range } from '../range';
import { declareStudy } from '../study';
import { DESIGN_FLAG, designField, SYSTEM_STUDY_YEARS } from '../system-request';

export const TRADEOFF_LIMITS = { reliabilities: 21, steps: 11 } as const;
export const RELIABILITY_RANGE: Range = { from: 0.8, to: 0.98, count: 7 };
export const USUAL_STEPS = 6;

const number = z.number();
const intervalSchema = z.object({ value: number, low: number, high: number });

const requestSchema = z.strictObject({
  between: z
    .enum(['cost', 'energy'])
    .default('cost')
    .describe('cost against reliability, or energy against supply'),
  user: nameSchema
    .optional()
    .describe('cost: whose target changes (default: that of every user that has one)'),
  reliabilities: z
    .strictObject(rangeShape(number.gt(0).max(1), TRADEOFF_LIMITS.reliabilities))
    .refine(({ from, to }) => from < to, 'must run from the lower reliability to the higher')
    .default(RELIABILITY_RANGE)
    .describe('cost: the targets to size for (default: 0.8:0.98:7)'),
  design: designField,
  energy: z
    .enum(['mean', 'firm'])
    .default('mean')
    .describe('energy: of the mean year, or of the year that 95% reach'),
  priority: z
    .int()
    .min(1)
    .max(99)
    .optional()
    .describe('energy: of the water claimed for power (default: just ahead of the last demand)'),
  steps: z
    .int()
    .min(2)
    .max(TRADEOFF_LIMITS.steps)
    .default(USUAL_STEPS)
    .describe('energy: how many releases are tried, each with as many lake levels'),
  years: systemSolveOptionsSchema.shape.years.describe(
    `synthetic years of each point; 0 for the record alone (default: ${SYSTEM_STUDY_YEARS})`,
  ),
  seed: seedSchema.default(DEFAULT_SEED).describe('the same for every point'),
});
export type TradeoffRequest = z.output<typeof requestSchema>;

const costPointSchema = z.object({
  reliability: number,
  /** Meets the targets on the synthetic years and on the record; null if none was found. */
  advised: z.object({ design: systemDesignSchema, cost: number }).nullable(),
  /** What the synthetic years alone ask for, and the record alone. */
  synthetic: z.object({ cost: number, error: number }).nullable(),
  record: number.nullable(),
  unserved: z.string().optional(),
});
export type CostPoint = z.infer<typeof costPointSchema>;

/** What is claimed for power, beyond what the system claims already. */
const ruleSchema = z.object({
  /** Of the mean flow that reaches each plant, to be released in every month. */
  release: number,
  /** Of the storage that can be drawn above each plant, to be kept for head. */
  kept: number,
});
export type PowerRule = z.infer<typeof ruleSchema>;

const energyPointSchema = ruleSchema.extend({
  mean: intervalSchema,
  firm: number,
  /** Delivered to all demands, a year. */
  supply: number,
  /** The users that miss their targets in synthetic years or on the record. */
  missed: z.array(z.string()),
});
export type EnergyPoint = z.infer<typeof energyPointSchema>;

const costFrontierSchema = z.object({
  between: z.literal('cost'),
  years: z.int(),
  users: z.array(z.string()).min(1),
  points: z.array(costPointSchema).min(2),
});
export type CostFrontier = z.infer<typeof costFrontierSchema>;

const energyFrontierSchema = z.object({
  between: z.literal('energy'),
  years: z.int(),
  priority: z.int(),
  /** The mean month's flow at each plant, on the record. */
  flows: z.array(z.object({ name: z.string(), flow: number })).min(1),
  /** By all demands, a year. */
  wanted: number,
  /** Every rule that was tried. The first is the system as it is. */
  points: z.array(energyPointSchema).min(2),
});
export type EnergyFrontier = z.infer<typeof energyFrontierSchema>;

export const tradeoffStudy = declareStudy({
  title: 'Trade-offs',
  purpose: "trace a system's frontier of cost against reliability, or of energy against supply",
  subjects: ['system'],
  request: requestSchema,
  answer: z.discriminatedUnion('between', [costFrontierSchema, energyFrontierSchema]),
  parts: {
    noun: 'points',
    count: ({ between, reliabilities, steps }) => (between === 'cost' ? reliabilities.count : steps ** 2),
  },
  command: {
    flags: {
      user: { value: 'name' },
      reliabilities: { value: 'from:to:count', read: readRange },
      design: DESIGN_FLAG,
      steps: { value: 'count' },
      years: { value: 'count' },
    },
  },
});
