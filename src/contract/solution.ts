/** What is asked of the solver, and what it answers. */
import { z } from 'zod';
import { checkSchema, designSchema } from './check';
import { infeasibilitySchema, sizingSchema } from './explanation';
import { LIMITS } from './limits';
import { onRecordSchema, operatedSchema, simulatedSizingSchema, SIZING_YEARS } from './operated';
import { reliabilitySchema } from './scenario';

/** These plan one year, from a fixed storage, with releases fixed in advance. */
export const PAPER_MODELS = ['chance', 'mixed', 'penalty', 'joint-penalty'] as const;
export type PaperModel = (typeof PAPER_MODELS)[number];

export const MODELS = [...PAPER_MODELS, 'simulated'] as const;
export type ModelName = (typeof MODELS)[number];

export const METHODS = [
  'auto',
  'hyperplane',
  'nlp',
  'lp-moments',
  'lp-random',
  'l-shaped',
  'sqg',
  'sqg-paper',
] as const;
export type MethodName = (typeof METHODS)[number];

/** What made a design: `bisection` is the simulated model's only method, and `given` means typed in. */
export const SOLUTION_METHODS = [...METHODS, 'bisection', 'given'] as const;
export type SolutionMethod = (typeof SOLUTION_METHODS)[number];

export const DEFAULT_SEED = 1;
export const seedSchema = z.int().min(0).max(0xffff_ffff);

export const solveOptionsSchema = z.strictObject({
  model: z.enum(MODELS).default('chance'),
  method: z.enum(METHODS).default('auto'),
  /** Replaces the scenario's supply reliability. */
  reliability: reliabilitySchema.optional(),
  points: z.int().min(2).max(LIMITS.points).optional(),
  observations: z.int().min(1).max(LIMITS.observations).optional(),
  /** The synthetic years of the simulated model's search; by default as many as give the capacity to ±1%. */
  years: z.int().min(SIZING_YEARS.fewest).max(SIZING_YEARS.most).optional(),
  seed: seedSchema.default(DEFAULT_SEED),
});
export type SolveOptions = z.output<typeof solveOptionsSchema>;
export type SolveRequest = z.input<typeof solveOptionsSchema>;

const logEntrySchema = z.object({
  iteration: z.int(),
  phase: z.string(),
  /** The best value so far and the bound below it, in the objective's unit; null where a phase has none. */
  objective: z.number().nullable(),
  bound: z.number().nullable(),
});
export type LogEntry = z.infer<typeof logEntrySchema>;

export const solutionSchema = z.object({
  status: z.enum(['optimal', 'approximate', 'stopped', 'infeasible']),
  model: z.enum(MODELS),
  /** The method that ran, never `auto`; `given` for a design that was typed in. */
  method: z.enum(SOLUTION_METHODS),
  /** The releases of the simulated model are the means of its operation. */
  design: designSchema.nullable(),
  /** The model's true objective at the design, evaluated apart from the method. */
  objective: z.number().nullable(),
  objectiveError: z.number().nullable(),
  /** No design has an objective below this. */
  bound: z.number().nullable(),
  /** `objective` less `bound`. */
  gap: z.number().nullable(),
  /** The confidence of `bound` where it rests on a sample; null where it is certain. */
  confidence: z.number().nullable(),
  /** A sampled method's own view of its objective, and the points or observations behind it. */
  estimate: z.number().nullable(),
  sampleSize: z.int().nullable(),
  check: checkSchema.nullable(),
  /** The design's capacity run year after year. Absent without a design, and in runs of earlier versions. */
  operated: operatedSchema.optional(),
  /** Both for the simulated model only; `onRecord` where the scenario carries its record. */
  simulated: simulatedSizingSchema.optional(),
  onRecord: onRecordSchema.optional(),
  sizing: sizingSchema.nullable(),
  infeasibility: infeasibilitySchema.optional(),
  iterations: z.int(),
  log: z.array(logEntrySchema),
  notes: z.array(z.string()),
  /** Solving alone, without the check. */
  seconds: z.number(),
  options: solveOptionsSchema,
  engineVersion: z.string(),
});
export type Solution = z.infer<typeof solutionSchema>;
