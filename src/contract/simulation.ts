/** A design run period by period: what is asked, and what is stored with the run. Volumes are in `unit`. */
import { z } from 'zod';
import { checkSchema, designSchema } from './check';
import { curveSchema } from './curve';
import { LIMITS } from './limits';
import { DEFAULT_SEED, seedSchema } from './solution';
import { VOLUME_UNITS } from './units';

export const SIMULATION_FORMAT = 'headpond-simulation/1';
export const SIMULATION_LIMITS = { fewestYears: 100, mostYears: 100_000, steps: 6_000_000 } as const;

/** `planned` lets out the design's release; `need` lets out the need, within the period's release limits. */
export const RELEASE_RULES = ['planned', 'need'] as const;
export const FLOW_FAMILIES = ['normal', 'lognormal', 'gamma'] as const;
export type FlowFamily = (typeof FLOW_FAMILIES)[number];

const evaporationSchema = z.strictObject({
  /** Of the full reservoir, in km². */
  area: z.number().positive().max(1e6),
  /** In mm: one for each period, or one for the whole year. */
  depths: z.array(z.number().min(0).max(10_000)).min(1).max(LIMITS.periods),
});
export type Evaporation = z.infer<typeof evaporationSchema>;

export const simulationOptionsSchema = z.strictObject({
  years: z.int().min(SIMULATION_LIMITS.fewestYears).max(SIMULATION_LIMITS.mostYears).default(10_000),
  seed: seedSchema.default(DEFAULT_SEED),
  rule: z.enum(RELEASE_RULES).default('planned'),
  /** For a design of the simulated model: its releases are no plan, and its promise is its operation to need. */
  unplanned: z.boolean().optional(),
  /** Cuts the release rather than draw below the minimum storage. */
  keepMinimum: z.boolean().default(false),
  /** Spills down to the freeboard by the end of each period. */
  keepFreeboard: z.boolean().default(false),
  /** Of each period's synthetic inflow. */
  family: z.enum(['auto', ...FLOW_FAMILIES]).default('auto'),
  /** The lag-one correlation of inflows wherever the scenario gives none. */
  persistence: z.number().min(-0.95).max(0.95).optional(),
  evaporation: evaporationSchema.optional(),
});
export type SimulationOptions = z.output<typeof simulationOptionsSchema>;
export type SimulationRequest = z.input<typeof simulationOptionsSchema>;

/** The operation for which the simulated model sizes. */
export const AS_SIZED = {
  unplanned: true,
  rule: 'need',
  keepFreeboard: true,
} as const satisfies SimulationRequest;

/** An estimate with its 95% interval. */
const intervalSchema = z.object({ value: z.number(), low: z.number(), high: z.number() });
export type Interval = z.infer<typeof intervalSchema>;

/** Means a year. Inflow equals the sum of the next five; `residual` is what rounding leaves of that. */
const balanceSchema = z.object({
  inflow: z.number(),
  supplied: z.number(),
  /** Released beyond the need. */
  surplus: z.number(),
  spill: z.number(),
  evaporation: z.number(),
  storageChange: z.number(),
  residual: z.number(),
  /** Need that was not met; no part of the balance. */
  shortage: z.number(),
});
export type Balance = z.infer<typeof balanceSchema>;

/** Whole years around the worst one. The series have a value for each period of each of `years`. */
const droughtSchema = z.object({
  years: z.array(z.int()),
  worstYear: z.int(),
  inflow: z.array(z.number()),
  need: z.array(z.number()),
  shortage: z.array(z.number()),
  storage: z.array(z.number()),
});
export type Drought = z.infer<typeof droughtSchema>;

const outcomeSchema = z.object({
  years: z.int(),
  /** How many independent years these are worth, given how long the storage remembers. */
  effectiveYears: z.number(),
  timeReliability: intervalSchema,
  annualReliability: intervalSchema,
  volumetricReliability: intervalSchema,
  /** Both null if supply never fails. */
  resilience: intervalSchema.nullable(),
  vulnerability: intervalSchema.nullable(),
  balance: balanceSchema,
  storage: checkSchema.shape.storage,
  drought: droughtSchema,
});
export type Outcome = z.infer<typeof outcomeSchema>;

/** The ways in which a simulation departs from the model, in the order in which they are added. */
export const CAUSES = ['flows', 'bounds', 'carryOver', 'evaporation', 'operation'] as const;
export type Cause = (typeof CAUSES)[number];

const simulatedGoalSchema = checkSchema.shape.goals.element
  .pick({ kind: true, name: true, period: true, volume: true, target: true })
  .extend({
    /** The model's own check of the design. */
    promised: z.number(),
    synthetic: intervalSchema,
    record: intervalSchema.nullable(),
    /** What each of `causes` adds to the reliability; they sum to `synthetic.value` less `promised`. */
    effects: z.array(z.number()),
  });
export type SimulatedGoal = z.infer<typeof simulatedGoalSchema>;

/** `lagOne` is with the period before; for the first period, across the year's end. */
const flowMomentsSchema = z.object({ mean: z.number(), sd: z.number(), lagOne: z.number() });
export type FlowMoments = z.infer<typeof flowMomentsSchema>;

export const simulationSchema = z.object({
  format: z.literal(SIMULATION_FORMAT),
  engineVersion: z.string(),
  unit: z.enum(VOLUME_UNITS),
  /** The scenario's, where it has levels. */
  curve: curveSchema.optional(),
  periods: z.array(z.string()),
  design: designSchema,
  options: simulationOptionsSchema,
  synthetic: outcomeSchema,
  record: outcomeSchema
    .extend({ name: z.string(), scale: z.number(), firstYear: z.int(), lastYear: z.int() })
    .nullable(),
  goals: z.array(simulatedGoalSchema),
  causes: z.array(z.enum(CAUSES)),
  /** For each period, the inflow that the synthetic years aim at and the inflow that they have. */
  flows: z.array(z.object({ wanted: flowMomentsSchema, generated: flowMomentsSchema })),
  /** Sentences: why the outcome differs from the promise, what was assumed, and what to beware of. */
  explanation: z.array(z.string()),
  assumptions: z.array(z.string()),
  warnings: z.array(z.string()),
});
export type Simulation = z.infer<typeof simulationSchema>;

export type Verdict = 'met' | 'missed' | 'unclear';

/** A share this far below its target has failed, however few the years. */
const CLEAR_MISS = 0.02;

/** Of synthetic years: `unclear` where the interval holds the target. */
export function verdictOf({ value, low, high }: Interval, target: number): Verdict {
  return low >= target ? 'met' : high < target || value < target - CLEAR_MISS ? 'missed' : 'unclear';
}

/** A record is what happened, so its count decides. */
export function recordVerdictOf({ value }: Interval, target: number): Verdict {
  return value >= target - 1e-9 ? 'met' : 'missed';
}

/** By how much the synthetic years pass a goal's target. */
export function toSpare({ synthetic, target }: SimulatedGoal): number {
  return synthetic.value - target;
}
