/**
 * Where a step may go, and how a self-tuning one is scaled: by a program's known curvatures, or, where nothing is
 * known, by the size of each variable's own recent slopes (Tieleman and Hinton's RMSProp).
 */
import { QuadraticSolver } from '@/solver/linear/qp';
import type { Program } from '@/solver/model/program';
import { Metric } from './metric';
import type { SampledProblem } from './sampled-problem';

export interface Geometry {
  /** What it has learnt so far. A checkpoint holds it. */
  readonly state: Float64Array;
  project(x: Float64Array): void;
  /** Called before the direction of a self-tuning step is drawn. */
  prepare?(x: Float64Array): void;
  /** Writes the step's end into `next`, and returns the mean curvature that it assumed. */
  step(x: Float64Array, direction: Float64Array, gain: number, first: boolean, next: Float64Array): number;
}

/** `shares` are those of the reduced gradient, which changes them as the run goes on. */
export function programGeometry(program: Program, shares: Float64Array): Geometry {
  const metric = new Metric(program);
  const solver = new QuadraticSolver(program);
  const pull = new Float64Array(program.variables.length);
  let curvature = 0;
  return {
    state: metric.slopes,
    project: (x) => void solver.project(x, x),
    prepare(x) {
      curvature = metric.update(x, shares);
    },
    step(x, direction, gain, first, next) {
      for (let j = 0; j < x.length; j++) pull[j] = gain * direction[j];
      if (solver.minimise(metric.matrix, pull, x, next) !== 'solved') solver.project(x, next);
      // The start need not be feasible, so the first step is taken whole.
      if (!first) metric.restrain(x, next);
      return curvature;
    },
  };
}

/** Droughts are rare, and a short memory would damp just the slopes that they give. */
const SLOPE_MEMORY = 100;
/** No step is longer than this many typical ones. */
const LONGEST = 4;

export function sampledGeometry(problem: SampledProblem, variables: number): Geometry {
  /** Each variable's mean squared slope, and then the number of steps behind them. */
  const state = new Float64Array(variables + 1);
  return {
    state,
    project: (x) => problem.project(x),
    step(x, direction, gain, _first, next) {
      const weight = 1 / Math.min(SLOPE_MEMORY, ++state[variables]);
      let curvature = 0;
      for (let j = 0; j < variables; j++) {
        state[j] += weight * (direction[j] ** 2 - state[j]);
        const slope = Math.sqrt(state[j]);
        const width = problem.width(x, j);
        const pull = slope ? Math.max(-LONGEST, Math.min(LONGEST, direction[j] / slope)) : 0;
        next[j] = x[j] - gain * width * pull;
        curvature += slope / width / variables;
      }
      problem.project(next);
      return curvature || 1;
    },
  };
}
