import { expect, test } from 'vitest';
import { failureCounter, steppedCounter } from '@/simulation/reservoir/failures';
import { goalsOf } from '@/simulation/reservoir/operation';
import { emptyYears, yearSource } from '@/simulation/reservoir/year-source';
import { recordedYears, recordSizer } from '@/sizing/on-record';
import { simulatedCapacity } from '@/sizing/search';
import { Random } from '@/solver/probability/random';
import { expectNear } from '../support/near';
import { example } from '../support/scenarios';
import { river, started } from './support';

const SEEDS = [1, 2, 3, 4, 5, 6];

/** Every other river dries up; every third reservoir evaporates. */
function drawn(seed) {
  const random = new Random(seed, 9);
  const between = (low, high) => low + (high - low) * random.uniform();
  const source = river(seed, 30, (volume) => (seed % 2 ? volume : Math.max(0, 2 * volume - 12)));
  const request = {
    source,
    demand: between(30, 90),
    reliability: between(0.8, 0.96),
    pattern: Array.from({ length: 12 }, () => between(0.5, 2)),
    deadStorage: between(0, 10),
    floodSpace: between(0, 10),
    ...(seed % 3 === 0 && { evaporation: 900, curve: { storage: [0, 50, 5000], area: [0, 3, 30] } }),
  };
  return { request, more: between(1.005, 1.1) };
}

test.each(SEEDS)('more inflow never needs more, nor more demand or reliability less: river %s', (seed) => {
  const { request, more } = drawn(seed);
  const needs = (change = {}, inflowFactor = 1) => {
    const scenario = started({ ...request, ...change });
    const { trace } = recordedYears(scenario);
    const wetter = { ...trace, inflow: trace.inflow.map((volume) => volume * inflowFactor) };
    return [
      simulatedCapacity(scenario, { seed, years: 2000, inflowFactor }).capacity,
      recordSizer(scenario)(wetter, Math.floor(30 * (1 - scenario.supplyReliability))),
    ];
  };
  const base = needs();
  const atLeast = (larger, smaller) =>
    larger.forEach((own, i) => expect(own).toBeGreaterThanOrEqual(smaller[i] - 1e-6));
  atLeast(base, needs({}, more));
  atLeast(needs({ demand: request.demand * more }), base);
  atLeast(needs({ reliability: 1 - (1 - request.reliability) / more ** 4 }), base);
});

test('a change of unit changes no answer', () => {
  const [inMm3, inML] = [
    ['Mm3', 80],
    ['ML', 80_000],
  ].map(
    ([unit, demand]) =>
      simulatedCapacity(started({ source: river(1), unit, demand }), { years: 2000 }).capacity,
  );
  expectNear(inML / inMm3, 1000, 0.1);
});

test.each([
  ['a river', () => started(drawn(2).request)],
  ['Bodrog A', () => example('bodrog-a')],
  ['the monthly example', () => example('monthly')],
])('the summaries of years count the failures that stepping does: %s', (_, made) => {
  const scenario = made();
  const goals = goalsOf(scenario).filter(({ kind }) => kind !== 'freeboard');
  const trace = yearSource(scenario, 'search', 5).fill(emptyYears(scenario, 1000));
  const least = simulatedCapacity(scenario, { years: 1000 }).capacity;
  for (const capacity of [least, 1.3 * least]) {
    const [fast, plain] = [failureCounter, steppedCounter].map((counterOf) => {
      const [counter, failed] = [counterOf(scenario, goals), new Float64Array(goals.length)];
      counter.load(trace);
      return [counter.count(capacity, capacity / 2, failed), ...failed];
    });
    expectNear(fast, plain, 1e-6);
  }
});
