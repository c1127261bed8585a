/**
 * The chance model by either search. Where the probability is sampled, the search works on a coarse
 * sample, and fine evaluations then correct the limit that it aims at.
 */
import { formatNumber } from '@/contract/format';
import { optimalGap } from '@/solver/accuracy';
import { withLinearProgram } from '@/solver/linear/lp';
import type { Program } from '@/solver/model/program';
import { liftCorners } from '../convex/corners';
import { minimiseByCuts } from '../convex/cuts';
import { between } from '../convex/problem';
import { ownPrices, ownVariables, Run, SAMPLED_CONFIDENCE } from '../convex/run';
import type { MethodContext, Outcome } from '../method';
import { attemptAt, corrected, relaxed, type Answer, type Attempt, type Setting } from './correction';
import { evenlyCovered, safestIfIndependent } from './starts';
import { costOf, safestWithin, withRelaxation, type Search } from './task';

const NOT_CONVEX =
  'This demand distribution is not known to be log-concave, so the design may be only locally best. A normal demand, or the mixed model, gives a proven optimum.';

/** An error is three standard errors, itself estimated from a few replicates. A bound allows four. */
const BOUND_CAUTION = 4 / 3;

/** The cheapest start that has any chance at all; failing that, the likeliest. */
function firstAttempt(setting: Setting, tolerance: number): Attempt | null {
  const { run, polytope, joint, cheapest } = setting;
  const hopeful = ({ start }: Attempt): boolean => Number.isFinite(start.value);
  const near = cheapest && attemptAt(setting, cheapest, tolerance);
  if (near && hopeful(near)) return near;
  const even = evenlyCovered(run, polytope, joint);
  const far = even && safestIfIndependent(run, polytope, joint, even);
  if (!far) return null;
  const starts = cheapest ? [0.1, 0.3, 1].map((share) => between(cheapest, far, share)) : [far];
  return starts.map((x) => attemptAt(setting, x, tolerance)).find(hopeful) ?? null;
}

/** Where the probability's error outweighs the aim, the reader is told what it is worth. */
function steepNotes(share: number, gap: number): string[] {
  if (share <= gap) return [];
  return [
    `The target is so near the highest reachable reliability that the sampling error of the probability leaves the capacity uncertain by ${formatNumber(100 * share, 2)}%.`,
  ];
}

export function solveChance(program: Program, context: MethodContext, search: Search): Outcome {
  const run = new Run(context);
  const polytope = liftCorners(program);
  const joint = polytope.joint!;
  const { finestLevel, logConcave } = joint.distribution;
  const gap = optimalGap(program);
  const notes = logConcave ? [] : [NOT_CONVEX];

  const least = withRelaxation({ run, polytope, joint, limit: 1 }, (relaxation) => relaxation.solve());
  const cheapest = least && safestIfIndependent(run, polytope, joint, least.x, least.objective);
  const setting: Setting = { run, polytope, joint, limit: 1, cheapest };
  const first = firstAttempt(setting, finestLevel ? 10 * gap : gap / 10);
  if (!first) {
    const { x } = withLinearProgram(context.highs, program, (lp) => lp.solveFeasible());
    return { ending: 'unreachable', x: ownVariables(program, x), iterations: run.iterations, notes };
  }

  let answer: Answer = {
    task: first.task,
    found: search(first.task, { point: first.start, points: [] }),
    error: 0,
  };
  if (finestLevel && !run.stopped) {
    const second = attemptAt(setting, answer.found.point.x, gap / 10, true);
    if (Number.isFinite(second.start.value)) answer = corrected(search, second, gap);
  }

  const { task, found, error } = answer;
  const x = ownVariables(program, found.point.x);
  if (!found.reached && !run.stopped) {
    const safest = safestWithin(polytope, [task.risk]);
    const { master } = minimiseByCuts(
      context.highs,
      safest,
      found.point,
      found.points,
      run.goal(() => Infinity),
    );
    return {
      ending: 'unreachable',
      x,
      prices: ownPrices(program, master),
      iterations: run.iterations,
      notes,
    };
  }
  const outer = relaxed(task, found) ?? least;
  const ending = run.ending(found.converged);
  if (!least || !outer) return { ending, x, iterations: run.iterations, notes };
  // The design may lie on either side of the true optimum: one that falls short of the level is too cheap.
  const cost = costOf(task, found.point.x);
  const doubt = outer.levelPrice * error * BOUND_CAUTION;
  const bound = Math.max(least.objective, cost - Math.abs(cost - outer.objective) - doubt);
  run.log('Bounding', cost, Math.min(bound, cost));
  return {
    ending,
    x,
    bound,
    confidence: error && bound > least.objective ? SAMPLED_CONFIDENCE : undefined,
    prices: ownPrices(program, outer, outer.levelPrice),
    iterations: run.iterations,
    notes: [...notes, ...steepNotes(doubt / Math.max(1, cost), gap)],
  };
}
