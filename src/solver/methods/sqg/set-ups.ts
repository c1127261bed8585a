/** The ready set-ups. The paper's figures are read in the program's units, so they suit any size of reservoir. */
import { STEERING_LIMITS, type SqgSettings } from '@/contract/steering';
import { QuadraticSolver } from '@/solver/linear/qp';
import type { Program } from '@/solver/model/program';

type Units = Pick<Program, 'variableUnit' | 'objectiveUnit'>;

export interface SetUp {
  /** In the program's units. */
  readonly start: Float64Array;
  readonly settings: SqgSettings;
}

/** A step size given in the program's units, in the user's. */
export function userStepSize({ variableUnit, objectiveUnit }: Units, stepSize: number): number {
  return (stepSize * variableUnit ** 2) / objectiveUnit;
}

/**
 * The automatic runs of the paper's Tables 6 and 7. It leaves M open; 20 fits those tables.
 * Observations that are asked for are all drawn, however small the steps become.
 */
function paperSettings(program: Units, observations?: number): SqgSettings {
  return {
    rule: 'automatic',
    stepSize: userStepSize(program, 5),
    direction: 'subgradient',
    delta: 10 * program.variableUnit,
    batch: 1,
    commonRandomNumbers: true,
    newestWeight: 1,
    normalise: false,
    reduceVariance: false,
    averaging: false,
    decaySteps: 20,
    decayPower: 0.75,
    window: 20,
    testEvery: 20,
    threshold: (0.1 * program.objectiveUnit) / program.variableUnit,
    reduction: 0.5,
    minStepSize: observations ? null : userStepSize(program, 1e-6),
    maxObservations: observations ?? 1000,
  };
}

export function paperSetUp(program: Program, observations?: number): SetUp {
  return {
    start: Float64Array.from(program.variables, (_, j) => (j === 0 ? 1000 : 100)),
    settings: paperSettings(program, observations),
  };
}

/** Starts from the feasible point nearest to the lower bounds. Steps and batch both grow as the root of the budget. */
export function selfTuningSetUp(program: Program, observations = 100_000): SetUp {
  const start = Float64Array.from(program.variables, ({ lower }) => lower);
  new QuadraticSolver(program).project(start, start);
  return {
    start,
    settings: {
      ...paperSettings(program, observations),
      rule: 'self-tuning',
      batch: Math.min(STEERING_LIMITS.batch, Math.ceil(Math.sqrt(observations / 40))),
      reduceVariance: true,
      averaging: true,
    },
  };
}

/** Self-tuning, for a sampled problem. Each of its observations is many years, so one makes a step. */
export function sampledSettings(problem: Units, observations: number): SqgSettings {
  return { ...paperSettings(problem, observations), rule: 'self-tuning', averaging: true };
}
