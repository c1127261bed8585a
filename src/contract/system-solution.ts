/** What is asked of a system's optimisation, and what it answers. Volumes are in the system's unit. */
import { z } from 'zod';
import { DEFAULT_SEED, seedSchema, solutionSchema } from './solution';
import { systemSchema } from './system-file';
import { systemSimulationOptionsSchema } from './system-simulation';

export const SYSTEM_MODELS = ['foresight', 'simulated', 'mixed'] as const;
export type SystemModel = (typeof SYSTEM_MODELS)[number];

export const SYSTEM_MODEL_LABELS: Readonly<Record<SystemModel, string>> = {
  foresight: 'Perfect foresight',
  simulated: 'Simulated operation',
  mixed: 'Capacity and shortage cost',
};

export const SYSTEM_MODEL_QUESTIONS: Readonly<Record<SystemModel, string>> = {
  foresight: 'The cheapest capacities with which an operator who knew the whole record would never go short.',
  simulated: "The cheapest capacities that meet every reliability under the system's own rules.",
  mixed: 'The capacities and rule curves with the least cost of capacity and mean yearly shortage together.',
};

export const systemSolveOptionsSchema = z.strictObject({
  model: z.enum(SYSTEM_MODELS).default('simulated'),
  /** Synthetic years of the search, and as many others for the check; 0 uses the record alone. */
  years: systemSimulationOptionsSchema.shape.years.unwrap().optional(),
  seed: seedSchema.default(DEFAULT_SEED),
});
export type SystemSolveOptions = z.output<typeof systemSolveOptionsSchema>;
export type SystemSolveRequest = z.input<typeof systemSolveOptionsSchema>;

/** For each of `choicesOf(system)`, in order: one figure for a capacity, and twelve from January for a curve. */
export const systemDesignSchema = z.array(z.array(z.number().min(0)).min(1).max(12));
export type SystemDesign = z.infer<typeof systemDesignSchema>;

const intervalSchema = z.object({ value: z.number(), low: z.number(), high: z.number() });

const servedSchema = z.object({
  name: z.string(),
  target: z.number().nullable(),
  /** The share of years with no shortage, with its 95% interval. */
  reliability: intervalSchema,
  failedYears: z.int(),
  /** The record must reach the target; synthetic years miss it only if their whole interval does. Null without one. */
  met: z.boolean().nullable(),
  /** Means a year. */
  shortage: z.number(),
  shortageCost: z.number().nullable(),
});
export type Served = z.infer<typeof servedSchema>;

const operationSchema = z.object({
  years: z.int(),
  /** In the order of priority. */
  users: z.array(servedSchema),
  allMet: z.boolean(),
  /** The mean of a year, exact on the record; null if no shortage has a price. */
  shortageCost: intervalSchema.nullable(),
});
export type SystemOperation = z.infer<typeof operationSchema>;

/** A design under the system's own rules. No search sees these synthetic years; they are those of `simulate`. */
export const systemCheckSchema = z.object({ record: operationSchema, synthetic: operationSchema.nullable() });
export type SystemCheck = z.infer<typeof systemCheckSchema>;

const costedSchema = z.object({ design: systemDesignSchema, cost: z.number() });
export type CostedDesign = z.infer<typeof costedSchema>;

/** No operation, even one that knows the record, costs less than `total`: capacity and a year's shortage together. */
const leastCostSchema = z.object({ total: z.number(), capacityCost: z.number(), shortageCost: z.number() });
export type LeastCost = z.infer<typeof leastCostSchema>;

const unservedSchema = z.object({
  message: z.string(),
  /** `simulated` asks for a share of the years, and `foresight` for the whole (1) of each month's volume. */
  users: z.array(z.object({ name: z.string(), asked: z.number(), most: z.number() })),
});
export type Unserved = z.infer<typeof unservedSchema>;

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
    /** The file with every choice filled in. It and the next three are null if no design was found. */
    system: systemSchema.nullable(),
    design: systemDesignSchema.nullable(),
    /** Of the chosen capacities, with their fixed costs. */
    capacityCost: z.number().nullable(),
    operated: systemCheckSchema.nullable(),
    /** Not for `foresight`. `years` are the synthetic ones that it drew on, and `simulatedYears` all that it ran, unless it was steered. */
    search: z.object({ years: z.int(), starts: z.int(), simulatedYears: z.number().optional() }).optional(),
    /**
     * For `simulated` on synthetic years: the record's own answer, and the cheapest design found that meets the
     * reliabilities on both. Either is null if none was found.
     */
    onRecord: z
      .object({
        own: costedSchema.nullable(),
        advised: costedSchema.extend({ operated: systemCheckSchema }).nullable(),
      })
      .optional(),
    /** For `foresight`, and for `mixed` on the record, where shortages have prices. */
    leastCost: leastCostSchema.optional(),
    infeasibility: unservedSchema.optional(),
    options: systemSolveOptionsSchema,
  });
export type SystemSolution = z.infer<typeof systemSolutionSchema>;

/** A design under one model. */
export interface SystemScore {
  readonly objective: number;
  /** The half-width of its 95% interval. */
  readonly objectiveError: number;
  /** The users that the design fails by that model's measure. */
  readonly broken: readonly string[];
}

/** Null for a model that the system gives nothing to judge by, or is too large for. */
export type SystemScores = Readonly<Record<SystemModel, SystemScore | null>>;
