import { describe, expect, test } from 'vitest';
import { growth as studyGrowth } from '@/library';
import { normalCdf } from '@/solver/probability/normal';
import { example } from '../../support/scenarios';
import { annualScenario, period } from '../../hydrology/support';

const Z90 = 1.2815515655;

describe('a growth study', () => {
  // A certain wet season of 100 and a dry one of nothing: the store must hold the dry season's release.
  const seasons = {
    ...annualScenario({ inflow: [0, 0] }),
    periods: [period('Wet'), period('Dry', { fixedDemand: 10, release: { min: 10, max: 1000 } })],
    inflow: { distribution: 'normal', cumulative: true, mean: [100, 100], sd: [0, 0] },
    demand: { distribution: 'normal', periods: ['Dry'], mean: [30], sd: [5] },
  };

  test('follows the closed form, year by year', async () => {
    const growth = await studyGrowth(seasons, { demandGrowth: 10, capacity: 60, years: 10, startYear: 2030 });
    growth.years.forEach(({ requiredCapacity, reachableReliability }, t) => {
      const required = (40 + 5 * Z90) * 1.1 ** t;
      if (required > 100) expect(requiredCapacity).toBeNull();
      else expect(requiredCapacity).toBeCloseTo(required, 3);
      expect(reachableReliability).toBeCloseTo(normalCdf((60 / 1.1 ** t - 40) / 5), 5);
    });
    expect(growth.firstFailure).toMatchObject({
      year: 2033,
      goals: expect.arrayContaining(['Supply reliability']),
    });
    expect(growth.firstYearBeyondStorage).toBe(2039);
    expect(growth.message).toMatch(
      /first fails a goal in 2033, when 61\.77 Mm³ is required\. From 2039 no capacity/,
    );
  });

  test('can grow the fixed demand alone, and dry the river', async () => {
    const fixed = await studyGrowth(seasons, { demandGrowth: 0, fixedDemandGrowth: 20, years: 1 });
    expect(fixed.years[1].requiredCapacity).toBeCloseTo(42 + 5 * Z90, 3);
    expect(fixed.firstFailure).toBeNull();
    const drying = await studyGrowth(seasons, { demandGrowth: 0, inflowChange: -20, years: 4 });
    expect(drying.message).toMatch(/in year 4, and more storage would not help/);
    expect(drying.firstFailure.message).toMatch(/^With no limit on the capacity: .*minimum storage in Dry/);
  });

  test('takes sediment from the capacity, and sizes by simulation', async () => {
    const request = { demandGrowth: 0, capacity: 60, sediment: 4, years: 4, model: 'simulated' };
    const growth = await studyGrowth(seasons, request);
    expect(growth.years.map(({ capacity }) => capacity)).toEqual([60, 56, 52, 48, 44]);
    for (const { capacity, requiredCapacity, operated } of growth.years) {
      expect(requiredCapacity).toBeCloseTo(40 + 5 * Z90, 0);
      expect(operated.supplyReliability).toBeCloseTo(normalCdf((capacity - 40) / 5), 2);
    }
    expect(growth.message).toMatch(/first fails a goal in year 4, .* sediment leaves 44/);
  });

  test('finds that Bodrog needs more storage already, for its recreation pool', async () => {
    const every = await studyGrowth(example('bodrog-every-goal'), {
      demandGrowth: 1,
      years: 1,
      capacity: 334,
    });
    expect(every.years[0].requiredCapacity).toBeCloseTo(346.517, 2);
    expect(every.firstFailure.goals.join()).toMatch(/Recreation/);
    const without = await studyGrowth(example('bodrog-a'), { demandGrowth: 1, years: 1, everyPool: false });
    expect(without.years[0]).toMatchObject({ met: true, requiredCapacity: expect.closeTo(290.114, 2) });
  });

  test('can be cancelled between years', async () => {
    const signal = { aborted: false };
    const control = { signal, onProgress: () => (signal.aborted = true) };
    await expect(studyGrowth(seasons, { demandGrowth: 1 }, control)).rejects.toMatchObject({
      code: 'cancelled',
    });
  });
});
