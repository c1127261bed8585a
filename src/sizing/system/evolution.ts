/**
 * On a record, failed years are few and the cheapest design sits in a pocket that no slope points to. Differential
 * evolution (Storn and Price) looks for it: a design that meets the goals beats one that does not (Deb's rule).
 */
import type { Random } from '@/solver/probability/random';
import { totalMiss } from './boundary';
import type { Sample } from './samples';
import type { Trials } from './trials';

interface Member {
  readonly x: Float64Array;
  readonly cost: number;
  readonly miss: number;
}

/** Trials that are dearer than a sound parent cost nothing, so there is a limit on those too. */
const TRIALS_PER_RUN = 5;

const order = (a: Member, b: Member): number => a.miss - b.miss || a.cost - b.cost;

/** `spread` is how many widths the first members lie from `around`, at most. */
export function evolve(
  trials: Trials,
  around: Float64Array,
  sample: Sample,
  runs: number,
  spread: number,
  random: Random,
): Float64Array {
  const { space } = trials;
  const pick = (count: number): number => Math.floor(random.uniform() * count);
  const cheapest = space.cost(space.lower);
  let left = runs;
  const member = (x: Float64Array): Member => {
    left--;
    return { x, cost: space.cost(x), miss: totalMiss(trials.try(x, sample)) };
  };
  const size = Math.max(8, Math.min(40, Math.round(runs / (25 * Math.sqrt(around.length)))));
  const members = Array.from({ length: size }, (_, i) => {
    const reach = spread * (i / size) ** 2;
    const x = around.map((value, j) => value + reach * (random.normal() + 0.3) * space.width(around, j));
    space.project(x);
    return member(x);
  });
  for (let trial = 0; left > 0 && trial < TRIALS_PER_RUN * runs; trial++) {
    const i = trial % size;
    const parent = members[i];
    if (!parent.miss && parent.cost <= cheapest) break;
    const [a, b, c, d] = [0, 1, 2, 3].map(() => members[pick(size)]);
    // Early on each member keeps to its own pocket; later the better ones draw it.
    const pull = (1 - left / runs) * random.uniform();
    const leader = order(c, d) < 0 ? c : d;
    const weight = 10 ** (-1.2 * random.uniform() ** 2);
    const [sure, crossing] = [pick(around.length), random.uniform() < 0.5 ? 1 : 0.2];
    const x = parent.x.map((value, j) =>
      j === sure || random.uniform() < crossing
        ? value + pull * (leader.x[j] - value) + weight * (a.x[j] - b.x[j])
        : value,
    );
    space.project(x);
    if (a === b || (!parent.miss && space.cost(x) > parent.cost)) continue;
    const child = member(x);
    if (order(child, parent) <= 0) members[i] = child;
  }
  return members.sort(order)[0].x;
}
