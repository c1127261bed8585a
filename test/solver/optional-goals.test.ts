import { describe, expect, test } from 'vitest';
import { withField } from '@/contract/scenario-edit';
import { parseScenario } from '@/contract/scenario-file';
import { assess, solve } from '@/solver/solve';
import { CAPACITY_BEFORE_RELEASE, wetThenDry, Z } from '../support/by-hand';
import { expectNear } from '../support/near';

const MODELS = ['chance', 'mixed', 'penalty', 'joint-penalty'];
const COSTS = { capacity: 1, worstShortage: 50, shortage: 50, minStorage: 8, freeboard: 5 };
const priced = wetThenDry({ costs: COSTS, initialStorage: 10 });

function withPeriods(scenario, change) {
  return parseScenario({
    ...scenario,
    periods: scenario.periods.map((period) => ({ ...period, ...change })),
  });
}

describe.each(MODELS)('in the %s model', (model) => {
  test('no freeboard leaves the capacity only the initial storage to hold', async () => {
    const { status, design, check } = await solve(withPeriods(priced, { freeboard: undefined }), { model });
    expect(status).toBe('optimal');
    expectNear(design.capacity, 10, 1e-6);
    expect(check.goals.map(({ kind }) => kind)).not.toContain('freeboard');
  });

  test.each(['minStorage', 'freeboard'])(
    'the price of a %s that is left out changes nothing',
    async (goal) => {
      const without = withPeriods(priced, { [goal]: undefined });
      const [usual, dear] = await Promise.all(
        [without, withField(without, ['costs', goal], 1e4)].map((scenario) => solve(scenario, { model })),
      );
      expect([dear.objective, dear.design]).toEqual([usual.objective, usual.design]);
      expect(usual.check.goals.map(({ kind }) => kind)).not.toContain(goal);
    },
  );

  test('no release limits are as good as very wide ones', async () => {
    const [free, wide] = await Promise.all(
      [undefined, { min: 0, max: 1e4 }].map((release) => solve(withPeriods(priced, { release }), { model })),
    );
    expectNear(free.objective, wide.objective, 1e-5 * wide.objective);
    expect(free.sizing.binding.map(({ requirement }) => requirement.kind).join()).not.toMatch(/release/);
  });

  test('no random demand is as good as one that is always zero', async () => {
    const fixed = await solve(parseScenario({ ...priced, demand: undefined }), { model });
    const zero = withField(withField(priced, ['demand', 'mean'], [0]), ['demand', 'sd'], [0]);
    const floor = withField(zero, ['periods', 1, 'release', 'min'], 40);
    expectNear(fixed.objective, (await solve(floor, { model })).objective, 1e-5 * fixed.objective);
    expect(fixed.check.supplyReliability).toBe(1);
  });

  test('the capacity holds the initial storage, or there is no design', async () => {
    const full = withPeriods({ ...priced, initialStorage: 450 }, { release: undefined });
    expect((await solve(full, { model })).design.capacity).toBeGreaterThanOrEqual(450 - 1e-9);
    const { conflict } = (await solve(withField(full, ['capacity', 'max'], 440), { model })).infeasibility;
    expect(conflict.map(({ kind }) => kind).sort()).toEqual(['capacityMax', 'initialStorage']);
  });

  test('a typed capacity below the initial storage does not meet every goal', () => {
    const full = withPeriods({ ...priced, initialStorage: 450 }, { freeboard: undefined });
    const { check, notes } = assess(full, { capacity: 400, releases: [300, 200] }, { model });
    expect(check.goals.filter(({ met }) => !met).map(({ name }) => name)).toEqual([
      'Room for the initial storage',
    ]);
    expect(notes).toEqual(['This design breaks the initial storage.']);
  });
});

test('with a fixed demand alone, the capacity is that of the storage goals', async () => {
  const { design } = await solve(parseScenario({ ...wetThenDry(), demand: undefined }));
  expectNear(design.capacity, CAPACITY_BEFORE_RELEASE + 40, 1e-6);
});

test.each([
  ['the storage goals', ['periods', 1, 'release', 'min'], 390, 390],
  ['supply', ['demand', 'mean'], [330], 370 + 12 * Z[0.9]],
])('a year too dry for %s is mended by a fuller start', async (_, path, value, release) => {
  const thirsty = withField(withField(wetThenDry(), ['capacity', 'max'], 900), path, value);
  const { message, mends } = (await solve(thirsty)).infeasibility;
  const { to, sufficient } = mends.find((mend) => mend.path[0] === 'initialStorage');
  expect(message).toMatch(/limit of a model that plans one year.*simulated model/);
  expect(sufficient).toBe(true);
  expectNear(to, release + 10 - 400 + 30 * Z[0.9], 0.01);
  expect((await solve({ ...thirsty, initialStorage: to })).status).toBe('optimal');
});
