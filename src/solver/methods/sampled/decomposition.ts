/** The multicut L-shaped method (Van Slyke and Wets; Birge and Louveaux) on a program's pieces. */
import { withLinearProgram } from '@/solver/linear/lp';
import type { Program, SimpleTerm } from '@/solver/model/program';
import { observedMarginal } from '@/solver/probability/marginal/observed';
import { minimiseByCuts, type Bounded } from '../convex/cuts';
import { termPiece } from '../convex/pieces';
import { pointAt, type Goal, type Piece, type Problem } from '../convex/problem';
import type { MethodContext } from '../method';
import { worstPieces, type CutPiece } from './groups';
import type { Sample } from './sample';

/** The program with `pieces` in place of its worst term. */
export function problemWith(program: Program, pieces: readonly CutPiece[]): Problem {
  const flat = pieces.map((piece): Piece => ({ ...piece, bend: (z) => z.map(() => 0) }));
  return {
    variables: program.variables,
    rows: program.rows,
    pieces: [...program.terms.map(termPiece), ...flat],
  };
}

/** The worst term averaged over the points, and the simple terms in closed form. */
export function problemOn(program: Program, points: Float64Array): Problem {
  return problemWith(program, program.worst ? worstPieces(program.worst, points) : []);
}

/** Every term averaged over the sample. */
export function sampledProblem(program: Program, { points, levels }: Sample): Problem {
  const terms = program.terms.map((term, t): SimpleTerm => ({
    ...term,
    marginal: observedMarginal(levels[t]),
  }));
  return problemOn({ ...program, terms }, points);
}

export interface Decomposing {
  readonly start?: Float64Array;
  readonly tolerance: Goal['tolerance'];
  readonly report?: Goal['report'];
}

export function decompose(
  problem: Problem,
  { highs, signal }: Pick<MethodContext, 'highs' | 'signal'>,
  { start, tolerance, report = () => undefined }: Decomposing,
): Bounded {
  const x = start ?? withLinearProgram(highs, problem, (lp) => lp.solveFeasible().x);
  const stopped = (): boolean => signal?.aborted ?? false;
  return minimiseByCuts(highs, problem, pointAt(problem, x), [], { tolerance, stopped, report });
}

export function relativeTolerance(share: number): Goal['tolerance'] {
  return (value) => share * Math.max(1, Math.abs(value));
}
