import { z } from 'zod';
import { badInput } from '@/contract/errors';
import { LIMITS } from '@/contract/limits';
import { nameSchema } from '@/contract/scenario';
import { DEFAULT_SEED, MODELS, seedSchema, solutionSchema } from '@/contract/solution';
import { rangeShape, readRange } from '../range';
import { declareStudy } from '../study';

export const MOST_VALUES = { first: 51, second: 8 } as const;

const variationSchema = z.strictObject({
  /** Of one of the scenario's parameters. */
  key: z.string().max(100),
  /** By default every period. */
  period: nameSchema.optional(),
  ...rangeShape(z.number().min(-LIMITS.magnitude).max(LIMITS.magnitude), MOST_VALUES.first),
});
export type Variation = z.infer<typeof variationSchema>;

function readVariation(text: string): Variation {
  const [, key, range, period] = /^([^=]+)=([^@]+)(?:@(.+))?$/.exec(text) ?? [];
  if (!key)
    throw badInput(`Write a variation as NAME=FROM:TO:COUNT, such as totalDemand=70:130:7, not "${text}".`);
  return { key, period, ...readRange(range) };
}

const sweptSchema = solutionSchema
  .pick({
    model: true,
    status: true,
    design: true,
    objective: true,
    objectiveError: true,
    check: true,
    operated: true,
    onRecord: true,
  })
  .extend({ highestReliability: z.number().optional() });
export type SweptSolution = z.infer<typeof sweptSchema>;

const axisSchema = z.object({
  label: z.string(),
  unit: z.string().optional(),
  values: z.array(z.number()).min(2),
});
export type SweepAxis = z.infer<typeof axisSchema>;

const caseSchema = z.object({
  /** One for each axis. */
  values: z.array(z.number()).min(1),
  /** Null with no `fault` if the sweep was cancelled first. */
  solution: sweptSchema.nullable(),
  fault: z.string().optional(),
});
export type SweepCase = z.infer<typeof caseSchema>;

/** The cases are every combination of values, the first axis changing fastest. */
const sweepSchema = z.object({
  model: z.enum(MODELS),
  axes: z.array(axisSchema).min(1).max(2),
  cases: z.array(caseSchema).min(2),
});
export type Sweep = z.infer<typeof sweepSchema>;

export const sweepStudy = declareStudy({
  title: 'Sweep',
  purpose: 'solve a scenario over a range of one or two of its figures',
  subjects: ['scenario'],
  request: z.strictObject({
    vary: z
      .array(variationSchema)
      .min(1)
      .max(2)
      .refine(
        ([, second]) => !second || second.count <= MOST_VALUES.second,
        `may have at most ${MOST_VALUES.second} values of the second figure`,
      )
      .describe('once or twice, such as totalDemand=70:130:7, with @PERIOD after it for one period alone'),
    model: z.enum(MODELS).default('chance').describe('what is minimised'),
    seed: seedSchema.default(DEFAULT_SEED).describe('the same for every case'),
  }),
  answer: sweepSchema,
  parts: { noun: 'cases', count: ({ vary }) => vary.reduce((product, { count }) => product * count, 1) },
  command: { flags: { vary: { value: 'name=from:to:count', read: readVariation } } },
});
export type SweepRequest = z.output<typeof sweepStudy.request>;
