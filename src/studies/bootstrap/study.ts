import { z } from 'zod';
import { operatedSchema } from '@/contract/operated';
import { DEFAULT_SEED, MODELS, seedSchema } from '@/contract/solution';
import { VOLUME_UNITS } from '@/contract/units';
import { FITTING_FLAGS, fittingSchema } from '../fit/study';
import { declareStudy } from '../study';

export const bootstrapOptionsSchema = z.strictObject({
  model: z.enum(MODELS).default('chance').describe('what is minimised'),
  resamples: z.int().min(20).max(2000).default(200).describe('records to draw and solve'),
  seed: seedSchema.default(DEFAULT_SEED).describe('of the resamples'),
});

/** Found without the scenario's limits on capacity; null means that none is enough. */
const capacity = z.number().nullable();

const bootstrapSchema = z.object({
  unit: z.enum(VOLUME_UNITS),
  model: z.enum(MODELS),
  seed: seedSchema,
  resamples: z.int(),
  /** For the record as it is, and that capacity in operation. */
  capacity,
  operated: operatedSchema.nullable(),
  p05: capacity,
  median: capacity,
  p95: capacity,
  /** Rising, of the resamples that have a design. */
  capacities: z.array(z.number()),
  infeasible: z.int(),
  largestCapacity: z.number(),
  aboveLargest: z.int(),
  message: z.string(),
});
export type CapacityBootstrap = z.infer<typeof bootstrapSchema>;

export const bootstrapStudy = declareStudy({
  title: 'Bootstrap',
  purpose: 'show how far the capacity could move for another record of the same length',
  subjects: ['scenario'],
  request: fittingSchema.extend(bootstrapOptionsSchema.shape),
  answer: bootstrapSchema,
  command: { flags: { ...FITTING_FLAGS, resamples: { value: 'count' } }, takesRecords: true },
});
