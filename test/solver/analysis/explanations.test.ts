import { describe, expect, test } from 'vitest';
import { withField } from '@/contract/scenario-edit';
import { frontier, priceOfReliability } from '@/library';
import { storageNeed } from '@/solver/analysis/storage-need';
import { normalCdf } from '@/solver/probability/normal';
import { solve } from '@/solver/solve';
import { CAPACITY_BEFORE_RELEASE, wetThenDry } from '../../support/by-hand';
import { expectNear } from '../../support/near';
import { example } from '../../support/scenarios';

const summerOf194 = withField(example('bodrog-c'), ['periods', 2, 'minStorage', 'volume'], 194);

describe('an infeasible scenario', () => {
  test('names the conflict that section 6 of the paper finds by hand', async () => {
    const { status, infeasibility } = await solve(summerOf194, { model: 'mixed' });
    expect(status).toBe('infeasible');
    expect(infeasibility.conflict).toEqual(
      expect.arrayContaining([
        expect.objectContaining({ kind: 'minStorage', index: 2 }),
        expect.objectContaining({ kind: 'freeboard' }),
        expect.objectContaining({ kind: 'capacityMax' }),
      ]),
    );
    expect(infeasibility.message).toContain('365.99 Mm³');
  });

  test.each([
    ['storage goals', summerOf194, 'mixed'],
    ['storage goals and supply', summerOf194, 'chance'],
    ['supply', example('bodrog-c'), 'chance'],
    ['monthly supply', withField(example('monthly'), ['capacity', 'max'], 362), 'chance'],
  ])('is mended by each change that it offers, and not by much less: %s', async (_, scenario, model) => {
    const mends = (await solve(scenario, { model })).infeasibility.mends.filter(
      ({ sufficient }) => sufficient,
    );
    expect(mends.length).toBeGreaterThan(1);
    for (const { path, from, to, label } of mends) {
      const statusAt = async (value) => (await solve(withField(scenario, path, value), { model })).status;
      expect(await statusAt(to), label).toBe('optimal');
      expect(await statusAt(to + 0.05 * (from - to)), label).toBe('infeasible');
    }
  });

  test('owns to planning one year, and offers the model that carries water over', async () => {
    const thirsty = withField(wetThenDry(), ['periods', 1, 'release', 'min'], 390);
    const { message, conflict } = (await solve(thirsty)).infeasibility;
    expect(message).toMatch(/limit of a model that plans one year.*simulated model/);
    expect(conflict.map(({ name }) => name)).toContain('Smallest release in Dry');
  });
});

test('shadow prices are the slopes of the optimum', async () => {
  const scenario = { ...example('bodrog-a'), initialStorage: 57, supplyReliability: 0.995 };
  const { objective, sizing } = await solve(scenario);
  const slope = async (path, from, step) =>
    ((await solve(withField(scenario, path, from + step))).objective - objective) / step;
  const [supply, ...goals] = sizing.binding;
  expectNear(
    (0.01 * (await slope(['supplyReliability'], 0.995, 1e-5))) / supply.perReliabilityPoint,
    1,
    0.02,
  );
  expect(new Set(goals.map(({ requirement }) => requirement.kind))).toEqual(
    new Set(['freeboard', 'minStorage']),
  );
  for (const { requirement, perVolume, perReliabilityPoint } of goals) {
    const path = ['periods', requirement.index, requirement.kind];
    const { volume, reliability } = scenario.periods[requirement.index][requirement.kind];
    expectNear(await slope([...path, 'volume'], volume, 0.1), perVolume, 1e-2);
    expectNear(
      (0.01 * (await slope([...path, 'reliability'], reliability, 1e-4))) / perReliabilityPoint,
      1,
      0.01,
    );
  }
});

describe('the frontier', () => {
  test("is the demand's distribution function where one demand decides", async () => {
    const { points } = await frontier(wetThenDry());
    expect(points.length).toBeGreaterThan(10);
    for (const { capacity, reliability } of points) {
      expectNear(reliability, normalCdf((capacity - CAPACITY_BEFORE_RELEASE - 140) / 12), 1e-7);
    }
  });

  test('starts at the least capacity, and ends at the highest reliability', async () => {
    const [first] = (await frontier(example('bodrog-a'))).points;
    expectNear([first.capacity, first.reliability], [290.11435592, 0.9866873], 1e-6);
    const { points, highestReliability } = await frontier(example('bodrog-c'));
    expectNear([highestReliability, points.at(-1).reliability], [0.41234551, 0.41234551], 1e-5);
  });

  test('is empty where the storage goals conflict', async () => {
    expect(await frontier(summerOf194)).toMatchObject({ points: [], highestReliability: null });
  });
});

describe('the price of reliability', () => {
  test("is a newsvendor's: the capacity's price over the chance of failing", async () => {
    const { price, reliability } = await priceOfReliability(wetThenDry({ costs: { capacity: 3 } }));
    expectNear(price, 3 / (1 - 0.9), 0.03);
    expect(reliability).toBeGreaterThanOrEqual(0.9 - 1e-12);
  });

  test('is zero where the least capacity will do, and absent where nothing will', async () => {
    expect((await priceOfReliability(example('bodrog-a'))).price).toBe(0);
    expect((await priceOfReliability(example('bodrog-c'))).price).toBeNull();
  });
});

describe('the storage that meets every goal', () => {
  test('is 12.517 more than alternative A has', async () => {
    const { capacity, excess, check } = await storageNeed(example('bodrog-a'));
    expectNear([capacity, excess], [346.51721228, 12.51721228], 1e-5);
    expect(check.allGoalsMet).toBe(true);
  });

  test('may fit, or not exist', async () => {
    expect((await storageNeed(wetThenDry())).excess).toBe(0);
    const capped = withField(wetThenDry(), ['periods', 1, 'release', 'max'], 140);
    expect(await storageNeed(capped)).toMatchObject({
      capacity: null,
      message: expect.stringContaining('0.5000 at most'),
    });
  });
});
