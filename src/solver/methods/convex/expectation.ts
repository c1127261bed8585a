/** The expectation models to their true optimum: by Newton steps or by cuts alone, and with a bound from cuts either way. */
import { METHOD_STREAM, optimalGap, refined } from '@/solver/accuracy';
import { withLinearProgram } from '@/solver/linear/lp';
import { formValues, type Program, type WorstTerm } from '@/solver/model/program';
import type { MethodContext, Outcome } from '../method';
import { liftCorners } from './corners';
import { minimiseByCuts } from './cuts';
import { Descent } from './descent';
import { termPiece, worstPiece } from './pieces';
import { pointAt, type Goal, type Piece, type Problem } from './problem';
import { ownPrices, ownVariables, Run, SAMPLED_CONFIDENCE } from './run';

const COARSER = 2;

/** Charging every shortage, not just the worst, has a closed form and nearly the same optimum. */
function separately({ forms, distribution, penalty }: WorstTerm): Piece[] {
  return forms.map((form, i) => termPiece({ form, marginal: distribution.marginals[i], penalty }));
}

export function minimiseExpectation(program: Program, context: MethodContext, newton: boolean): Outcome {
  const run = new Run(context);
  const lifted = liftCorners(program);
  const { worst } = lifted;
  const problemWith = (pieces: Piece[]): Problem => ({
    ...lifted,
    pieces: [...lifted.terms.map(termPiece), ...pieces],
  });
  const atLevel = (level: number): Problem =>
    problemWith(worst ? [worstPiece(worst, { level, stream: METHOD_STREAM })] : []);
  const within =
    (share: number) =>
    (value: number): number =>
      share * Math.max(1, value);
  const logged = (phase: string, share: number): Goal =>
    run.goal(within(share), (value, bound) => run.log(phase, value, bound));
  const gap = optimalGap(program);

  let { x } = withLinearProgram(context.highs, lifted, (lp) => lp.solveFeasible());
  if (worst && (newton || worst.distribution.finestLevel)) {
    const easier = problemWith(separately(worst));
    x = new Descent().minimise(easier, pointAt(easier, x), run.goal(within(1e-3))).point.x;
  }

  // The optimum is flat, so an evaluation may be several times as coarse as the answer.
  let level = 0;
  if (worst?.distribution.finestLevel) {
    const z = formValues(worst.forms, x);
    const evaluate = worst.distribution.worstPenalty(worst.penalty);
    const tolerance = within((newton ? 2 : 0.5) * gap)(pointAt(atLevel(0), x).value);
    level = refined(
      worst.distribution,
      { level: 1, stream: METHOD_STREAM },
      (effort) => evaluate(z, effort),
      () => tolerance,
    ).level;
  }

  // Cuts alone spend most of their trials on getting near, for which a coarser sample will do.
  if (!newton && level > COARSER) {
    const coarse = atLevel(level - COARSER);
    x = minimiseByCuts(context.highs, coarse, pointAt(coarse, x), [], logged('Cutting roughly', gap / 10))
      .point.x;
  }

  const problem = atLevel(level);
  let point = pointAt(problem, x);
  // Sampled steps are too dear to crawl with, and the cuts follow anyway.
  const sampled = Boolean(worst?.distribution.finestLevel);
  if (newton) point = new Descent().minimise(problem, point, logged('Newton steps', gap / 20), sampled).point;
  const bounded = minimiseByCuts(
    context.highs,
    problem,
    point,
    [],
    logged(newton ? 'Bounding' : 'Cutting', gap / 10),
  );
  return {
    ending: run.ending(bounded.converged),
    x: ownVariables(program, bounded.point.x),
    gap: Math.max(0, bounded.point.value - bounded.master.objective),
    confidence: sampled ? SAMPLED_CONFIDENCE : undefined,
    prices: ownPrices(program, bounded.master),
    iterations: run.iterations,
  };
}
