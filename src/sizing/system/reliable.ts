/** The parts of a search for the simulated model: the cheapest design that meets every reliability. */
import { Random } from '@/solver/probability/random';
import { narrowed } from '../bisection';
import { misses, slopesAt, stepAlong, toBoundary, walkBoundary } from './boundary';
import type { Round } from './descent';
import { trialsWithin } from './effort';
import { evolve } from './evolution';
import type { Ground } from './ground';
import type { Sample } from './samples';
import { meetsAll } from './trials';

/** In widths. */
const REACHES = { first: [1.6, 1.3, 1, 0.8, 0.6, 0.45, 0.3], last: [0.6, 0.45, 0.3, 0.2, 0.12] } as const;
const SETTLING_REACHES = [0.2, 0.06];
/** A round runs this share of the synthetic years, or enough to see so many failures of the strictest goal. */
const SAMPLES = { first: { share: 1 / 40, failures: 20 }, last: { share: 1 / 8, failures: 60 } } as const;
const EVOLUTION = {
  first: { seconds: 0.5, each: 400, spread: 5 },
  last: { seconds: 1, each: 500, spread: 1.5 },
} as const;
const PRECISION = { rough: 0.03, fair: 0.004, fine: 5e-4, exact: 1e-8 } as const;

function sampleFor({ trials, years, sample }: Ground, round: Round): Sample {
  const { share, failures } = SAMPLES[round];
  const strictest = Math.min(...trials.goals.map(({ target }) => 1 - target));
  return sample(Math.max(100, share * years, Math.min(4 * share * years, failures / strictest)));
}

function passesOn({ trials }: Ground, sample: Sample): (x: Float64Array) => boolean {
  return (x) => meetsAll(trials.try(x, sample));
}

export function reliableStart(ground: Ground, start: number): Float64Array {
  const { space } = ground.trials;
  const line = space.startLine(start, ground.seed);
  const passes = passesOn(ground, sampleFor(ground, 'first'));
  return toBoundary(space, line(0.5), passes, 0.5, PRECISION.rough) ?? line(4);
}

/** Lowers each capacity alone as far as it will go, the dearest first. */
function trimmed(ground: Ground, from: Float64Array, precision: number): Float64Array {
  const { space } = ground.trials;
  const passes = passesOn(ground, ground.record);
  const places = space.capacities.map(({ first }) => first).sort((a, b) => space.prices[b] - space.prices[a]);
  return places.reduce((x, j) => {
    const suffices = (capacity: number): boolean => passes(x.with(j, capacity));
    const low = space.lower[j];
    return x.with(j, suffices(low) ? low : narrowed({ low, high: x[j] }, precision, suffices).high);
  }, from);
}

/** Returns the design, and the years on which designs of this round are compared. */
export function improve(
  ground: Ground,
  from: Float64Array,
  round: Round,
  key: number,
): [Float64Array, Sample] {
  const { system, trials, synthetic, seed } = ground;
  const { space } = trials;
  const sample = sampleFor(ground, round);
  const passes = passesOn(ground, sample);
  const bounded = (x: Float64Array): Float64Array | null =>
    toBoundary(space, x, passes, 0.02, PRECISION.fair);
  const walked =
    from.length > 1 || space.curves.length ? walkBoundary(trials, from, sample, REACHES[round]) : from;
  const [after, before] = [bounded(walked), walked === from ? null : bounded(from)];
  const x = before && (!after || space.cost(before) < space.cost(after)) ? before : (after ?? walked);
  if (synthetic) return [x, sample];
  const { seconds, each, spread } = EVOLUTION[round];
  const runs = trialsWithin(
    system,
    sample.work,
    seconds,
    30,
    each * (x.length - (space.curves.length ? 0 : 0.95)),
  );
  const evolved = evolve(trials, x, sample, runs, spread, new Random(seed, key));
  return [
    passes(evolved) ? trimmed(ground, evolved, round === 'last' ? PRECISION.exact : PRECISION.fine) : evolved,
    sample,
  ];
}

/** Brings a design from fewer years to the boundary of all the synthetic years, each goal by its own slopes. */
export function settle(ground: Ground, from: Float64Array): Float64Array {
  const { trials } = ground;
  const [all, fewer] = [ground.sample(), sampleFor(ground, 'last')];
  let x = from;
  if (x.length > 1) {
    const base = misses(trials.try(from, fewer));
    const [down, up] = [-1, 1].map((side) => slopesAt(trials, from, base, fewer, 0, side));
    const slopes = down.map((own, j) => own.map((slope, g) => (slope + up[j][g]) / 2));
    for (const reach of SETTLING_REACHES)
      x = stepAlong(trials.space, x, misses(trials.try(x, all)), slopes, reach);
  }
  return toBoundary(trials.space, x, passesOn(ground, all), 0.005, PRECISION.fine) ?? x;
}

/** The cheapest of these designs, each raised until it passes on the record and on the synthetic years; or null. */
export function passingBoth(ground: Ground, designs: readonly Float64Array[]): Float64Array | null {
  const { space } = ground.trials;
  const [onRecord, onSynthetic] = [passesOn(ground, ground.record), passesOn(ground, ground.sample())];
  let best: Float64Array | null = null;
  for (const x of designs) {
    const dearer = (own: Float64Array): boolean => !!best && space.cost(own) >= space.cost(best);
    const passes = (own: Float64Array): boolean =>
      space.cost(own) >= space.cost(x) && (dearer(own) || (onRecord(own) && onSynthetic(own)));
    if (dearer(x)) continue;
    const raised = onRecord(x) && onSynthetic(x) ? x : toBoundary(space, x, passes, 0.05, PRECISION.fine);
    if (raised && !dearer(raised)) best = raised;
  }
  return best;
}
