import { z } from 'zod';
import { frontierSchema } from '@/contract/report';
import { reliabilitySchema } from '@/contract/scenario';
import { DEFAULT_SEED, seedSchema } from '@/contract/solution';
import { declareStudy } from '../study';

export const frontierStudy = declareStudy({
  title: 'Frontier',
  purpose: 'trace capacity against supply reliability',
  subjects: ['scenario'],
  request: z.strictObject({
    reliability: reliabilitySchema.optional().describe("in place of the scenario's supply reliability"),
    model: z.enum(['chance', 'simulated']).default('chance').describe('what sizes the reservoir'),
    seed: seedSchema.default(DEFAULT_SEED).describe('of the synthetic years'),
  }),
  answer: frontierSchema.extend({
    /** For each point of the chance model, the supply reliability of its capacity in operation. */
    operated: z.array(z.object({ reliability: z.number(), error: z.number() })).optional(),
    /** For each point of the simulated model, the least capacity on the scenario's record, if it has one. */
    onRecord: z.array(z.number().nullable()).optional(),
  }),
  command: { flags: { reliability: { value: 'level' } }, infeasible: ({ points }) => !points.length },
});
