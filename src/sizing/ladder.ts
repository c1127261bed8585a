/** Rising capacities that run through the same years, and where among them the goals come to be met. */
import type { FailureTally } from '@/simulation/failure-tally';
import type { OperationGoal } from '@/simulation/reservoir/operation';

/** Standard errors to each side of a 95% interval. */
export const INTERVAL_ERRORS = 1.959964;

export interface Rung {
  readonly capacity: number;
  readonly tally: FailureTally;
  storage: number;
}

/**
 * By how much a goal's share of failed years, moved by so many standard errors, passes what its target allows.
 * The error is at least that of independent years, since a few failures show nothing of their own spread.
 */
export function excess(tally: FailureTally, goal: number, target: number, errors: number): number {
  const over = tally.failedYears(goal) / tally.years - (1 - target) - 1e-12;
  if (!errors) return over;
  const independent = Math.sqrt((target * (1 - target)) / tally.years);
  return over + errors * Math.max(independent, tally.standardError(goal));
}

/** Between rungs, linearly; −∞ if the lowest rung meets every goal, and ∞ if the highest does not. */
export function crossing(
  rungs: readonly Rung[],
  goals: readonly OperationGoal[],
  errors: number,
): { capacity: number; goal: OperationGoal | null } {
  let found: ReturnType<typeof crossing> = { capacity: -Infinity, goal: null };
  for (const [g, goal] of goals.entries()) {
    const over = rungs.map(({ tally }) => excess(tally, g, goal.target, errors));
    const i = over.findLastIndex((own) => own > 0);
    if (i < 0) continue;
    if (i + 1 === rungs.length) return { capacity: Infinity, goal };
    const step = rungs[i + 1].capacity - rungs[i].capacity;
    const capacity = rungs[i].capacity + (step * over[i]) / (over[i] - over[i + 1]);
    if (capacity > found.capacity) found = { capacity, goal };
  }
  return found;
}

/** The rungs that still enclose the answer to so many standard errors. */
export function rungsBetween(
  rungs: readonly Rung[],
  goals: readonly OperationGoal[],
  errors: number,
): Rung[] {
  const [low, high] = [-errors, errors].map((own) => crossing(rungs, goals, own).capacity);
  return rungs.filter(
    (_, i) => (rungs[i + 1]?.capacity ?? Infinity) >= low && (rungs[i - 1]?.capacity ?? -Infinity) <= high,
  );
}
