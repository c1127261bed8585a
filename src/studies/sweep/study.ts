import { z } from 'zod';
import { badInput } from '@/contract/errors';
import { LIMITS } from '@/contract/limits';
import { nameSchema } from '@/contract/scenario';
import { DEFAULT_SEED, MODELS, seedSchema, solutionSchema } from '@/contract/solution';
import { systemSolveOptionsSchema } from '@/contract/system-solution';
import { rangeShape, readRange } from '../range';
import { declareStudy } from '../study';
import { SYSTEM_STUDY_YEARS } from '../system-request';

export const MOST_VALUES = { first: 51, second: 8 } as const;

const modelSchema = z.enum([...MODELS, 'foresight']);

const variationSchema = z.strictObject({
  /** Of one of the scenario's or the system's parameters. */
  key: z.string().max(LIMITS.nameLength + 20),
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

const intervalSchema = z.object({ value: z.number(), low: z.number(), high: z.number() });

/** A system in operation: as it stands, or with the design that the model advises. */
const sweptSystemSchema = z.object({
  chosen: z
    .object({
      capacities: z.array(z.object({ name: z.string(), capacity: z.number() })),
      cost: z.number(),
      objective: z.number(),
      objectiveError: z.number(),
    })
    .nullable(),
  /** Synthetic; with 0, `reliability` and the rest are the record's. */
  years: z.int(),
  users: z.array(
    z.object({
      name: z.string(),
      target: z.number().nullable(),
      reliability: intervalSchema,
      onRecord: intervalSchema,
      shortage: z.number(),
    }),
  ),
  energy: z.number().nullable(),
});
export type SweptSystem = z.infer<typeof sweptSystemSchema>;

const axisSchema = z.object({
  label: z.string(),
  unit: z.string().optional(),
  values: z.array(z.number()).min(2),
});
export type SweepAxis = z.infer<typeof axisSchema>;

const caseSchema = z.object({
  /** One for each axis. */
  values: z.array(z.number()).min(1),
  /** A scenario's. A case with none of these four was cancelled first. */
  solution: sweptSchema.nullable(),
  system: sweptSystemSchema.optional(),
  /** Why no design of a system serves. */
  unserved: z.string().optional(),
  fault: z.string().optional(),
});
export type SweepCase = z.infer<typeof caseSchema>;

/** The cases are every combination of values, the first axis changing fastest. */
const sweepSchema = z.object({
  /** Null for a system with nothing to be chosen, which is only simulated. */
  model: modelSchema.nullable(),
  axes: z.array(axisSchema).min(1).max(2),
  cases: z.array(caseSchema).min(2),
});
export type Sweep = z.infer<typeof sweepSchema>;

export const sweepStudy = declareStudy({
  title: 'Sweep',
  purpose: 'solve a scenario, or solve or simulate a system, over a range of one or two of its figures',
  subjects: ['scenario', 'system'],
  request: z.strictObject({
    vary: z
      .array(variationSchema)
      .min(1)
      .max(2)
      .refine(
        ([, second]) => !second || second.count <= MOST_VALUES.second,
        `may have at most ${MOST_VALUES.second} values of the second figure`,
      )
      .describe(
        'once or twice, such as totalDemand=70:130:7, with @PERIOD after it for one period alone; for a system, such as capacity:NAME=0:200:5',
      ),
    model: modelSchema
      .optional()
      .describe('what is minimised (default: chance; for a system with figures to be chosen, simulated)'),
    years: systemSolveOptionsSchema.shape.years.describe(
      `synthetic years of a system's case; 0 for the record alone (default: ${SYSTEM_STUDY_YEARS})`,
    ),
    seed: seedSchema.default(DEFAULT_SEED).describe('the same for every case'),
  }),
  answer: sweepSchema,
  parts: { noun: 'cases', count: ({ vary }) => vary.reduce((product, { count }) => product * count, 1) },
  command: {
    flags: { vary: { value: 'name=from:to:count', read: readVariation }, years: { value: 'count' } },
  },
});
export type SweepRequest = z.output<typeof sweepStudy.request>;
