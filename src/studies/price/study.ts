import { z } from 'zod';
import { designSchema } from '@/contract/check';
import { operatedSchema } from '@/contract/operated';
import { reliabilitySchema } from '@/contract/scenario';
import { declareStudy } from '../study';

const priceSchema = z.object({
  /** The least linear worst-shortage penalty at which the mixed model meets the target; null if none does. */
  price: z.number().nullable(),
  target: z.number(),
  design: designSchema.nullable(),
  reliability: z.number().nullable(),
  message: z.string(),
  /** The design's capacity, year after year. */
  operated: operatedSchema.nullable(),
});
export type PriceOfReliability = z.infer<typeof priceSchema>;

export const priceStudy = declareStudy({
  title: 'Price of reliability',
  purpose: 'find the least shortage penalty that meets the supply target',
  subjects: ['scenario'],
  request: z.strictObject({
    reliability: reliabilitySchema.optional().describe("in place of the scenario's supply reliability"),
  }),
  answer: priceSchema,
  command: { flags: { reliability: { value: 'level' } }, infeasible: ({ price }) => price === null },
});
