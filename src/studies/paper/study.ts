/** The paper's experiments as this engine computes them. Each row keeps the published figures beside its own. */
import { z } from 'zod';
import { designSchema } from '@/contract/check';
import { DEFAULT_SEED, seedSchema, solutionSchema } from '@/contract/solution';
import { declareStudy } from '../study';

const number = z.number();
/** The capacity, then the four releases. */
const point = z.array(number).readonly();

const level = z.object({ point, level: number, objective: number.optional() });
const experiment = z.object({
  method: z.enum(['lp-moments', 'lp-random', 'table-5', 'table-6', 'table-7']),
  /** Points of a linear program, or steps of the quasigradient run that the named table follows. */
  size: number,
  point,
  objective: number,
  reliability: number,
});
const step = z.object({ step: number, stepSize: number, point, objective: number });
const alternative = z.object({
  name: z.enum(['A', 'B', 'C', 'D', 'E']),
  model: z.enum(['mixed', 'chance']),
  point,
  supply: number,
  recreation: number,
  /** The goals that the paper marks as not met. */
  missed: z.array(z.enum(['Recreation', 'Freeboard', 'Water supply'])),
});

/** What a design achieves. `cost` is the objective of the mixed model (15). */
const assessed = z.object({
  design: designSchema,
  reliability: number,
  reliabilityError: number,
  cost: number,
  /** The standard deviation of one year's cost, from which the noise of the paper's estimates follows. */
  costSd: number,
  recreation: number,
});

const solved = z.object({
  status: solutionSchema.shape.status,
  /** Null if infeasible. */
  assessed: assessed.nullable(),
  highestReliability: number.nullable(),
  iterations: number,
  /** The names of the goals that the design misses. */
  missed: z.array(z.string()),
});

/** `assessed` is by the first seed; `costs` are by each seed, rising, and only one where the method draws nothing. */
const repeated = z.object({ assessed, costs: z.array(number) });

export type Point = z.infer<typeof point>;
export type PublishedLevel = z.infer<typeof level>;
export type PublishedExperiment = z.infer<typeof experiment>;
export type PublishedStep = z.infer<typeof step>;
export type PublishedAlternative = z.infer<typeof alternative>;
export type Assessed = z.infer<typeof assessed>;
export type Solved = z.infer<typeof solved>;
export type Repeated = z.infer<typeof repeated>;

/** `recomputed` is the published design under our check; `ours` is our own answer to the same problem. */
export interface Rerun<Published, Ours> {
  readonly published: Published;
  readonly recomputed: Assessed;
  readonly ours: Ours;
}

function rows<Published, Ours>(
  published: z.ZodType<Published>,
  ours: z.ZodType<Ours>,
): z.ZodType<Rerun<Published, Ours>[]> {
  return z.array(z.object({ published, recomputed: assessed, ours }));
}

const steps = rows(step, z.object({ stepSize: number.nullable(), assessed }));

const resultsSchema = z.object({
  seed: seedSchema,
  engineVersion: z.string(),
  table1: rows(level, solved),
  table2: rows(level, solved),
  table3: rows(level, solved),
  table4: rows(experiment, repeated),
  table5: steps,
  table6: steps,
  table7: steps,
  table9: rows(alternative, solved),
  /** The least cost of the study, which Tables 4 to 7 approach. */
  optimum: number,
  /** The least capacity that meets every goal of alternative A, and the capacity that there is. */
  everyGoal: z.object({ capacity: number, available: number }),
});
export type PaperResults = z.infer<typeof resultsSchema>;
export type LevelRow = PaperResults['table1'][number];
export type ExperimentRow = PaperResults['table4'][number];
export type StepRow = PaperResults['table5'][number];
export type AlternativeRow = PaperResults['table9'][number];

export const paperStudy = declareStudy({
  title: "The paper's experiments",
  purpose: "rerun the paper's experiments, and print our figures beside the published ones",
  subjects: [],
  request: z.strictObject({
    seed: seedSchema.default(DEFAULT_SEED).describe('for the experiments that draw years'),
  }),
  answer: resultsSchema,
});
