import { describe, expect, test } from 'vitest';
import { withField } from '@/contract/scenario-edit';
import { operate } from '@/sizing/operate';
import { simulatedCapacity } from '@/sizing/search';
import { assess, solve } from '@/sizing/solve';
import { expectNear } from '../support/near';
import { example } from '../support/scenarios';
import { yearly } from './support';

const simulated = (scenario, more = {}) => solve(scenario, { model: 'simulated', ...more });

/** The long-run share of failed years, from Moran's chain of the storage on a grid. `cdf` is the inflow's. */
function chainFailures(cdf, demand, capacity, states = 200) {
  const step = capacity / states;
  const levels = Array.from({ length: states + 1 }, (_, i) => i * step);
  const atMost = (from, to) => (to < 0 ? 0 : to === states ? 1 : cdf((to + 0.5) * step + demand - from));
  const moves = levels.map((from) => levels.map((_, to) => atMost(from, to) - atMost(from, to - 1)));
  let shares = levels.map(() => 1 / levels.length);
  for (let year = 0; year < 150; year++)
    shares = levels.map((_, to) => shares.reduce((total, share, from) => total + share * moves[from][to], 0));
  return shares.reduce((total, share, i) => total + share * cdf(demand - levels[i]), 0);
}
/** Of a gamma variable of shape 4 and mean 100. */
const erlang = (volume) => {
  const x = Math.max(0, volume) / 25;
  return 1 - Math.exp(-x) * (1 + x + x ** 2 / 2 + x ** 3 / 6);
};

describe('against closed forms', () => {
  test('with no storage, a year is supplied if its own inflow is enough', () => {
    const { supplyReliability, supplyReliabilityError } = operate(yearly(100, 100, 30, 0.9), 0);
    expectNear(supplyReliability, Math.exp(-0.3), 1.5 * supplyReliabilityError);
    expect(supplyReliabilityError).toBeLessThan(0.005);
  });

  test("the capacity is that of the storage's Markov chain, and its interval is within 1%", async () => {
    const { design, simulated: found, operated, status } = await simulated(yearly(100, 50, 80, 0.95));
    expect(chainFailures(erlang, 80, 0.985 * design.capacity)).toBeGreaterThan(0.05);
    expect(chainFailures(erlang, 80, 1.015 * design.capacity)).toBeLessThan(0.05);
    expect(found.high - found.low).toBeLessThanOrEqual(0.02 * design.capacity);
    expect([status, operated.allGoalsMet]).toEqual(['approximate', true]);
  });

  test('the interval holds the true capacity about 19 times in 20', () => {
    const scenario = yearly(100, 50, 80, 1 - chainFailures(erlang, 80, 70));
    const found = Array.from({ length: 60 }, (_, seed) =>
      simulatedCapacity(scenario, { seed, years: 10_000 }),
    );
    expect(found.filter(({ low, high }) => low <= 70 && 70 <= high).length).toBeGreaterThanOrEqual(53);
  });

  const seasons = (dry = {}, more = {}) =>
    yearly(0, 0, 0, 0.9, {
      periods: [
        { name: 'Wet', fixedDemand: 10 },
        { name: 'Dry', fixedDemand: 30, ...dry },
      ],
      inflow: { distribution: 'normal', cumulative: true, mean: [100, 105], sd: [0, 0] },
      ...more,
    });
  const lake = { curve: { storage: [0, 10_000], area: [4, 4] } };
  const pool = (enforce) => ({
    pools: [{ name: 'Boats', period: 'Dry', volume: 40, reliability: 0.9, enforce }],
  });

  test.each([
    ['its dry season', seasons(), 25],
    ['the dead storage too', seasons({}, { deadStorage: 7 }), 32],
    ['a minimum storage too', seasons({ minStorage: { volume: 12, reliability: 0.9 } }), 37],
    ['what evaporates too', seasons({ evaporation: 500 }, lake), 27],
    ['less what rains on the lake', seasons({ evaporation: -500 }, lake), 23],
    ['an enforced pool too', seasons({}, pool(true)), 65],
    ['nothing for a pool that is only checked', seasons({}, pool(false)), 25],
    ['the initial storage', seasons({}, { initialStorage: 60 }), 60],
  ])('a certain river needs %s', async (_, scenario, capacity) => {
    expectNear((await simulated(scenario, { years: 1000 })).design.capacity, capacity, 1e-4);
  });

  test('a river that is always enough needs no storage', async () => {
    const { design, status, sizing } = await simulated(yearly(100, 5, 10, 0.99));
    expect([design.capacity, status]).toEqual([0, 'optimal']);
    expect(sizing.message).toContain('no storage');
  });
});

describe('where there is no design', () => {
  test('a demand above the mean flow is unreachable, and the mend mends', async () => {
    const scenario = yearly(100, 30, 110, 0.95);
    const { status, infeasibility } = await simulated(scenario, { years: 5000 });
    expect(status).toBe('infeasible');
    expect(infeasibility.message).toMatch(/^Unreachable.*storage moves water in time, but adds none/);
    const [{ path, to }] = infeasibility.mends;
    expect((await simulated(withField(scenario, path, to), { years: 50_000 })).design).not.toBeNull();
  });

  test('a limit on the capacity is named, and each mend mends', async () => {
    const scenario = yearly(100, 50, 80, 0.9, { capacity: { min: 0, max: 30 } });
    const { infeasibility } = await simulated(scenario, { years: 50_000 });
    expect(infeasibility.mends.map(({ path }) => path.at(-1))).toEqual(['max', 'supplyReliability']);
    for (const { path, to } of infeasibility.mends)
      expect((await simulated(withField(scenario, path, to), { years: 50_000 })).design).not.toBeNull();
  });
});

test('a seed gives the same figures again, and the check has years of its own', async () => {
  const scenario = yearly(100, 50, 70, 0.9);
  const [first, again] = [
    await simulated(scenario, { years: 2000 }),
    await simulated(scenario, { years: 2000 }),
  ];
  expect({ ...again, seconds: 0 }).toEqual({ ...first, seconds: 0 });
  expect(operate(scenario, first.design.capacity, { years: 2000 }).supplyReliability).not.toBe(0.9);
});

test("the paper's design, and a typed one, are operated too", async () => {
  const scenario = example('bodrog-a');
  const { check, operated, design } = await solve(scenario, { model: 'mixed' });
  expect([check.allGoalsMet, operated.allGoalsMet]).toEqual([false, true]);
  expectNear(operated.goals.at(-1).reliability, 0.82, 0.015);
  expect(assess(scenario, design).operated).toEqual(operated);
});
