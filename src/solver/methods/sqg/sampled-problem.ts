/** A problem that is known only by trying it, as a simulation is: a random cost with a projection. */
import type { Program } from '@/solver/model/program';
import type { Random } from '@/solver/probability/random';

/** f(x, β) of the paper's (18). */
export interface RandomCost {
  /** Whatever it remembers from one draw to the next. A checkpoint holds it. */
  readonly state?: Float64Array;
  draw(): void;
  /** The cost under the last draw. Adds a quasigradient to `gradient`, if that is given. */
  at(x: Float64Array, gradient?: Float64Array): number;
}

export interface SampledProblem extends Pick<Program, 'variableUnit' | 'objectiveUnit'> {
  /** All its chance comes from `random`, so that a run can be saved and replayed. */
  cost(random: Random): RandomCost;
  /** Moves x to the nearest point that is allowed. */
  project(x: Float64Array): void;
  /** About how far variable j can move from x before the cost's slope is quite another. */
  width(x: Float64Array, j: number): number;
}

export type Problem = Program | SampledProblem;

export function isSampled(problem: Problem): problem is SampledProblem {
  return 'project' in problem;
}
