/** A quasigradient run that is steered by hand: its stored script, and what the console shows of it. */
import { z } from 'zod';
import { designSchema, type Design } from './check';
import { LIMITS } from './limits';
import type { Scenario } from './scenario';
import { scenarioSchema } from './scenario-file';
import { seedSchema, type ModelName } from './solution';
import type { System } from './system';
import { systemSchema } from './system-file';
import { systemDesignSchema, type SystemDesign, type SystemModel } from './system-solution';

/** The one-year models whose objective is an expected cost. */
export const PLAN_MODELS = ['mixed', 'penalty', 'joint-penalty'] as const;
export type PlanModel = (typeof PLAN_MODELS)[number];

export const STEERED_MODELS = [...PLAN_MODELS, 'simulated'] as const;
export const STEERED_SYSTEM_MODELS = ['mixed', 'simulated'] as const;

export const scenarioProblemSchema = z.object({ scenario: scenarioSchema, model: z.enum(STEERED_MODELS) });
export const systemProblemSchema = z.object({ system: systemSchema, model: z.enum(STEERED_SYSTEM_MODELS) });

/** What a run minimises. */
export type SteeredProblem = z.output<typeof scenarioProblemSchema> | z.output<typeof systemProblemSchema>;
/** A scenario's simulated model chooses the capacity alone, so its design has no releases. */
export type SteeredDesign = Design | SystemDesign;

/** The paper's (21), (22), (23) and (26). */
export const DIRECTIONS = ['subgradient', 'finite-differences', 'sphere-search', 'box-search'] as const;
export type Direction = (typeof DIRECTIONS)[number];

export const STEP_RULES = ['manual', 'programmed', 'automatic', 'self-tuning'] as const;
export type StepRule = (typeof STEP_RULES)[number];

export const STEERING_LIMITS = {
  batch: 1000,
  /** A step cannot be paused, and each observation of a simulation is many years. */
  simulatedBatch: 50,
  window: 200,
  interventions: 2000,
  seeds: 100,
  smallest: 1e-30,
  largest: 1e30,
} as const;

const size = z.number().min(STEERING_LIMITS.smallest).max(STEERING_LIMITS.largest);
const stepCount = z.int().min(0).max(LIMITS.observations);

/** Volumes and prices are in the alternative's units. */
export const sqgSettingsSchema = z.strictObject({
  rule: z.enum(STEP_RULES),
  /** ρ: the volume moved for each unit of the direction. A self-tuning run finds its own first one. */
  stepSize: size,
  direction: z.enum(DIRECTIONS),
  /** δ: how far differences and random search probe. */
  delta: size,
  /** The directions averaged in a step. */
  batch: z.int().min(1).max(STEERING_LIMITS.batch),
  /** Both ends of a difference see the same year. */
  commonRandomNumbers: z.boolean(),
  /** α of the moving average (24); 1 keeps nothing of earlier directions. */
  newestWeight: z.number().min(0.001).max(1),
  normalise: z.boolean(),
  /** Closed forms stand in for draws wherever one random volume alone decides a cost. */
  reduceVariance: z.boolean(),
  /** The design is an average of the iterates that favours the late ones. */
  averaging: z.boolean(),
  /** The programmed rule divides the step size by (1 + steps / decaySteps) ^ decayPower, which meets (25). */
  decaySteps: z.int().min(1).max(LIMITS.observations),
  decayPower: z.number().gt(0.5).max(1),
  /** K, M, k and D of the automatic rule (28), (29). */
  window: z.int().min(1).max(STEERING_LIMITS.window),
  testEvery: z.int().min(1).max(LIMITS.observations),
  threshold: z.number().min(0).max(STEERING_LIMITS.largest),
  reduction: z.number().min(0.01).lt(1),
  /** The run ends below this step size, or before it would pass this many observations. */
  minStepSize: size.nullable(),
  maxObservations: z.int().min(1).max(LIMITS.observations).nullable(),
});
export type SqgSettings = z.infer<typeof sqgSettingsSchema>;

export const settingsChangeSchema = sqgSettingsSchema.partial();
export type SettingsChange = z.infer<typeof settingsChangeSchema>;

/** Made after `step` steps, so it takes hold at step + 1. */
const interventionSchema = z.strictObject({ step: stepCount, change: settingsChangeSchema });
export type Intervention = z.infer<typeof interventionSchema>;

export const ENDINGS = ['step-size', 'observations', 'user'] as const;
export type Ending = (typeof ENDINGS)[number];

export const SCRIPT_FORMAT = 'headpond-steering/1';

/** With the run's scenario and model, this fixes every number of the run. */
export const steeringScriptSchema = z.strictObject({
  format: z.literal(SCRIPT_FORMAT),
  seed: seedSchema,
  /** It need not be feasible: the first step projects it. */
  start: designSchema.extend({ releases: z.array(z.number()).max(LIMITS.periods) }),
  settings: sqgSettingsSchema,
  /** Those from `steps` on are still to come. */
  interventions: z
    .array(interventionSchema)
    .max(STEERING_LIMITS.interventions)
    .refine((list) => list.every(({ step }, i) => i === 0 || step > list[i - 1].step), {
      error: 'must be in rising order of step',
    }),
  /** How far the run has come. */
  steps: stepCount,
  ending: z.enum(ENDINGS).nullable(),
});
export const systemScriptSchema = steeringScriptSchema.extend({ start: systemDesignSchema });
export type SteeringScript<Start = SteeredDesign> = Omit<z.infer<typeof steeringScriptSchema>, 'start'> & {
  start: Start;
};

export const PRESETS = ['by-hand', 'self-tuning', 'table-5', 'table-6', 'table-7'] as const;
export type Preset = (typeof PRESETS)[number];

/** The paper's runs are of its one-year models, so a simulation has only these. */
export const SIMULATED_PRESETS = ['by-hand', 'self-tuning'] as const satisfies Preset[];

/** A design on years that the method never sees. */
export interface Judgement {
  /** The objective, with its 95% interval. */
  readonly estimate: number;
  readonly low: number;
  readonly high: number;
  /** The error is the half-width of its 95% interval. */
  readonly supplyReliability: number;
  readonly supplyReliabilityError: number;
  /** Whose reliability that is in a system: the user with the least to spare, if any has a target. */
  readonly weakest?: { readonly name: string; readonly target: number };
}

/** The state after `step` steps. */
export interface TracePoint extends Judgement {
  readonly step: number;
  readonly observations: number;
  /** That of the last step; null before the first, like the running mean (27). */
  readonly stepSize: number | null;
  readonly runningMean: number | null;
  /** Φ of (28); null until its window is full, and while the iterate stands still. */
  readonly performance: number | null;
  readonly pathLength: number;
  readonly design: SteeredDesign;
}

/** A trace is a history, thinned ever more as the run goes on, and this many of the latest points. */
export const RECENT_POINTS = 200;

export interface Trace {
  readonly history: readonly TracePoint[];
  readonly recent: readonly TracePoint[];
}

/** Steps a second; null is flat out. */
export const speedSchema = z.number().min(0.1).max(1e6).nullable();
export type Speed = z.infer<typeof speedSchema>;

export const commandSchema = z.discriminatedUnion('kind', [
  /** Without `steps`, until it is paused or ends. */
  z.object({ kind: z.literal('run'), speed: speedSchema, steps: stepCount.min(1).optional() }),
  z.object({ kind: z.literal('pause') }),
  z.object({ kind: z.literal('stop') }),
  z.object({ kind: z.literal('speed'), speed: speedSchema }),
  z.object({ kind: z.literal('change'), change: settingsChangeSchema }),
  z.object({ kind: z.literal('scale-step'), factor: z.number().min(1e-6).max(1e6) }),
]);
export type Command = z.infer<typeof commandSchema>;

/** The years that one observation counts, and those on which each trace point is judged. */
export interface SteeredYears {
  readonly observed: number;
  readonly heldOut: number;
}

export interface SteeringStatus {
  /** `restoring`: replaying the script up to where it was left. `checking`: the design is being checked and kept. */
  readonly phase: 'restoring' | 'paused' | 'running' | 'checking' | 'ended';
  readonly step: number;
  /** Those of the next step. */
  readonly settings: SqgSettings;
  readonly speed: Speed;
  readonly ending: Ending | null;
  readonly years: SteeredYears;
}

/** What is new since the last frame. The script comes only when its interventions have changed. */
export interface SteeringFrame extends Trace {
  readonly status: SteeringStatus;
  readonly script?: SteeringScript;
}

export type SteeringView = Required<SteeringFrame>;

/** A script run again without a pause. */
export interface Trial<Kept = SteeredDesign> {
  readonly seed: number;
  readonly ending: Ending;
  /** At the steps asked for, and at the last. */
  readonly points: readonly TracePoint[];
  /** The design that a stop would keep, and its objective: the true one, or a simulation's on the held-out years. */
  readonly design: Kept;
  readonly objective: number;
  readonly objectiveError: number;
}

/** Null for a model that has no steps to steer. */
export function problemOf(
  run: { scenario: Scenario; model: ModelName } | { system: System; model: SystemModel },
): SteeredProblem | null {
  if ('system' in run) return run.model === 'foresight' ? null : { system: run.system, model: run.model };
  return run.model === 'chance' ? null : { scenario: run.scenario, model: run.model };
}

export function isSimulated(problem: SteeredProblem): boolean {
  return 'system' in problem || problem.model === 'simulated';
}

/** Adds the points that are new. Frames may overlap a view, so points already there are passed over. */
export function extendTrace(trace: Trace, added: Trace): Trace {
  const extend = (points: readonly TracePoint[], more: readonly TracePoint[]): readonly TracePoint[] => {
    const fresh = more.filter(({ step }) => step > (points.at(-1)?.step ?? -1));
    return fresh.length ? [...points, ...fresh] : points;
  };
  return {
    history: extend(trace.history, added.history),
    recent: extend(trace.recent, added.recent).slice(-RECENT_POINTS),
  };
}

/** History and recent points as one list, in order of step. */
export function tracePoints({ history, recent }: Trace): TracePoint[] {
  const byStep = new Map([...history, ...recent].map((point) => [point.step, point]));
  return [...byStep.values()].sort((a, b) => a.step - b.step);
}
