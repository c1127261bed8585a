/** The parts of a search for the mixed model: self-tuning quasigradient runs through the simulation. */
import { SqgProcess } from '@/solver/methods/sqg/process';
import { sampledSettings } from '@/solver/methods/sqg/set-ups';
import { mix32, Random } from '@/solver/probability/random';
import { MOST_PROBES, operatedProblem } from '../operated-cost';
import { trialsWithin } from './effort';
import type { Ground } from './ground';
import { operationOf } from './operation';
import { polish } from './polish';
import type { Sample } from './samples';

/** Years of storage, at which the line through a start is tried. */
const ALONG_LINE = [0.05, 0.12, 0.3, 0.7, 1.6, 4, 10];
const LINE_YEARS = 200;
/** A short run gets at least `steps`, passes through this share of the years, and is held to about `seconds`. */
const RUNS = {
  first: { steps: 30, share: 1 / 20, seconds: 2, gain: 1 },
  last: { steps: 80, share: 1 / 4, seconds: 5, gain: 0.4 },
} as const;
/** Triggers have noisy slopes, and need this many times the steps. */
const WITH_CURVES = 5;
const RECORD_RUN = { seconds: 0.4, steps: [10, 30] } as const;
const POLISH = { first: { seconds: 0.3, each: 50 }, last: { seconds: 1.5, each: 150 } } as const;

export type Round = keyof typeof RUNS;

export function mixedCost({ trials }: Ground, x: Float64Array, sample: Sample): number {
  return trials.space.cost(x) + trials.try(x, sample).shortageCost;
}

export function mixedStart(ground: Ground, start: number): Float64Array {
  const { trials, seed } = ground;
  const { space } = trials;
  const line = space.startLine(start, seed);
  if (!space.capacities.length) return line(1);
  const sample = ground.sample(LINE_YEARS);
  let [best, least] = [line(1), Infinity];
  for (const x of ALONG_LINE.map(line)) {
    if (space.cost(x, false) >= least) break;
    const cost = space.cost(x, false) + trials.try(x, sample).shortageCost;
    if (cost < least) [best, least] = [x, cost];
  }
  return best;
}

/** `key` tells this run's random numbers from the others'. */
export function descend(ground: Ground, from: Float64Array, round: Round, key: number): Float64Array {
  const { system, trials, synthetic, record, seed } = ground;
  const operation = operationOf(trials, 'mixed', synthetic ?? record, from);
  const years = operation.years * (Math.min(from.length, MOST_PROBES) + 1);
  const more = trials.space.curves.length ? WITH_CURVES : 1;
  const { steps: fewest, share, seconds, gain } = RUNS[round];
  const passing = synthetic ? (share * synthetic.years) / operation.years : 0;
  const steps = synthetic
    ? Math.max(
        Math.ceil(passing),
        trialsWithin(
          system,
          years,
          seconds * Math.min(1, synthetic.years / 20_000),
          fewest / 2,
          fewest * more,
        ),
      )
    : trialsWithin(system, years, RECORD_RUN.seconds, RECORD_RUN.steps[0], RECORD_RUN.steps[1] * more);
  const problem = operatedProblem(operation);
  const process = new SqgProcess(
    problem,
    from,
    sampledSettings(problem, steps),
    mix32(seed) ^ mix32(key + 1),
  );
  process.change({ stepSize: gain * process.settings.stepSize });
  while (!process.ending()) process.advance();
  return process.feasiblePoint();
}

/** The record gives the same cost each time, so the last digits can be had by direct search. */
export function polishOnRecord(ground: Ground, from: Float64Array, round: Round, key: number): Float64Array {
  const { system, trials, record, seed } = ground;
  const { seconds, each } = POLISH[round];
  const count = trialsWithin(system, record.work, seconds, 2 * from.length, each * from.length);
  return polish(trials.space, from, (x) => mixedCost(ground, x, record), count, new Random(seed, key));
}
