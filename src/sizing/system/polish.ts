/**
 * Direct search on a cost that is the same each time it is tried, with moves along one variable, a run of
 * neighbours, or a random direction, at sizes drawn over three decades. It keeps only what is better.
 */
import type { Random } from '@/solver/probability/random';
import type { Space } from './space';

const DECADES = 3;
const LONGEST_RUN = 6;

function move(space: Space, x: Float64Array, random: Random): Float64Array {
  const pick = (count: number): number => Math.floor(random.uniform() * count);
  const { capacities, curves } = space;
  const step = new Float64Array(x.length);
  const figure = pick(capacities.length + 3 * curves.length) - capacities.length;
  if (figure < 0) {
    const moved = random.uniform() < 0.3 ? capacities : [0, 1].map(() => capacities[pick(capacities.length)]);
    const size = 10 ** (-DECADES * random.uniform());
    for (const { first } of moved) step[first] = size * random.normal() * space.width(x, first);
    return step;
  }
  // A trigger changes nothing until it crosses a storage, so its moves are never small.
  const { first, count } = curves[figure % curves.length];
  const size = 10 ** (0.3 - 1.5 * random.uniform()) * random.normal() * space.width(x, first);
  const from = pick(count);
  const run = random.uniform() < 0.6 ? 1 : 1 + pick(LONGEST_RUN);
  for (let k = 0; k < run; k++) step[first + ((from + k) % count)] = size;
  return step;
}

export function polish(
  space: Space,
  start: Float64Array,
  cost: (x: Float64Array) => number,
  trials: number,
  random: Random,
): Float64Array {
  let [x, least] = [start, cost(start)];
  let step: Float64Array | null = null;
  for (let trial = 0; trial < trials; trial++) {
    const along: Float64Array = step ?? move(space, x, random);
    const next = x.map((value, j) => value + along[j]);
    space.project(next);
    const found = cost(next);
    step = found < least ? along.map((value) => 2 * value) : null;
    if (found <= least) [x, least] = [next, found];
  }
  return x;
}
