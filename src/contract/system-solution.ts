/** What is asked of a system's optimisation, and what it answers. */
import { z } from 'zod';
import { DEFAULT_SEED, seedSchema, solutionSchema } from './solution';
import { systemSchema } from './system';

export const SYSTEM_MODELS = ['foresight', 'simulated', 'mixed'] as const;
export type SystemModel = (typeof SYSTEM_MODELS)[number];

export const SYSTEM_MODEL_LABELS: Readonly<Record<SystemModel, string>> = {
  foresight: 'Perfect foresight',
  simulated: 'Simulated operation',
  mixed: 'Capacity and shortage cost',
};

export const systemSolveOptionsSchema = z.strictObject({
  model: z.enum(SYSTEM_MODELS).default('simulated'),
  /** Synthetic years; 0 uses the record alone. */
  years: z.int().min(0).optional(),
  seed: seedSchema.default(DEFAULT_SEED),
});
export type SystemSolveOptions = z.output<typeof systemSolveOptionsSchema>;

export const systemSolutionSchema = solutionSchema
  .pick({
    status: true,
    objective: true,
    objectiveError: true,
    bound: true,
    notes: true,
    seconds: true,
    engineVersion: true,
  })
  .extend({
    model: z.enum(SYSTEM_MODELS),
    method: z.string(),
    /** The file with every choice filled in; null if no design was found. */
    system: systemSchema.nullable(),
    options: systemSolveOptionsSchema,
  });
export type SystemSolution = z.infer<typeof systemSolutionSchema>;
