import { describe, expect, test } from 'vitest';
import { systemModelsTable } from '@/report/tables/system-models';
import { filledIn } from '@/contract/system-design';
import { systemSolutionSchema } from '@/contract/system-solution';
import { systemSolutionFinding, systemSolutionTables } from '@/report/tables/system-solution';
import { scenarioToSystem } from '@/simulation/system/from-scenario';
import { simulateSystem } from '@/simulation/system/simulate';
import { solve } from '@/sizing/solve';
import { assessSystem, scoreSystem, solveSystem } from '@/sizing/system/solve';
import { expectNear } from '../../support/near';
import { river, started } from '../support';
import { FREE, oneLake, twoLakes, twoLakesByHand, volumesOf } from './support';

describe.each([
  ['plain costs', twoLakes(3)],
  ['a fixed cost', twoLakes(5, { fixedCost: 10 }, { fixedCost: 150 }, 10)],
])('two lakes on the record, with %s', (_, system) => {
  const steps = Array.from({ length: 61 }, (_, i) => 4 * i);
  const grid = steps.flatMap((north) => steps.map((south) => twoLakesByHand(system, [north, south])));

  test.each(['simulated', 'mixed'])('%s is as good as a grid, and costs what it says', async (model) => {
    const solution = await solveSystem(system, { model, years: 0 });
    const { status, objective, design } = systemSolutionSchema.parse(solution);
    expect(status === 'optimal').toBe(
      solution.bound !== null && objective - solution.bound < 2e-5 * objective,
    );
    expectNear(objective, twoLakesByHand(system, design.flat())[model], 1e-6 * objective);
    expect(objective).toBeLessThanOrEqual(Math.min(...grid.map((costs) => costs[model])) * (1 + 1e-4));
    if (model === 'mixed')
      expect(solution.bound).toBeLessThanOrEqual(Math.min(objective, ...grid.map(({ mixed }) => mixed)));
  });
});

test("one free reservoir gives the scenario's simulated capacity", async () => {
  const scenario = started({ source: river(2), demand: 105, reliability: 0.9 });
  const sized = await solve(scenario, { model: 'simulated', years: 50_000 });
  const fixed = scenarioToSystem(scenario, 100);
  const nodes = fixed.nodes.map((node) =>
    node.kind === 'reservoir' ? { ...node, capacity: FREE, initial: undefined } : node,
  );
  const { objective, objectiveError, onRecord } = await solveSystem({ ...fixed, nodes }, { years: 20_000 });
  expectNear(onRecord.own.cost, sized.onRecord.capacity, 2e-5 * onRecord.own.cost);
  expectNear(objective, sized.objective, Math.hypot(objectiveError, sized.objectiveError));
  expect(objectiveError).toBeLessThan(0.04 * objective);
  expectNear(onRecord.advised.cost, Math.max(objective, onRecord.own.cost), 1e-3 * objective);
});

test('where the record needs more than synthetic years, that is what is advised', async () => {
  const system = oneLake(
    volumesOf(7).map((volume, t) => (t >= 120 && t < 168 ? volume / 3 : volume)),
    {},
    { volume: 8, reliability: 0.95 },
  );
  const solution = await solveSystem(system, { years: 2000 });
  const { own, advised } = solution.onRecord;
  expect(own.cost).toBeGreaterThan(solution.objective);
  expectNear(advised.cost, own.cost, 1e-3 * own.cost);
  expect(systemSolutionFinding(system, solution)).toMatchObject({
    tone: 'warning',
    details: [expect.stringContaining('That is advised'), expect.any(String)],
  });
  expect(systemSolutionTables(system, solution)[0].columns.map(({ label }) => label)).toContain('Advised');
});

test('a reliability out of reach is named, with the most that it can be', async () => {
  const town = { volume: 12, reliability: 0.99 };
  const { status, design, infeasibility } = await solveSystem(
    oneLake(volumesOf(1), { capacity: { min: 0, max: 60 } }, town),
    { years: 0 },
  );
  const [atMost] = simulateSystem(oneLake(volumesOf(1), { capacity: 60 }, town), { years: 0 }).record.users;
  expect([status, design]).toEqual(['infeasible', null]);
  expect(infeasibility.users).toEqual([
    { name: 'Town', asked: 0.99, most: expect.closeTo(atMost.annualReliability.value, 9) },
  ]);
});

test('a vast reservoir cannot serve more than the river brings by living off its first filling', async () => {
  const system = oneLake(volumesOf(1), { capacity: { min: 0, max: 1e9 } }, { volume: 16, reliability: 0.95 });
  expect((await solveSystem(system, { years: 1000 })).status).toBe('infeasible');
});

test('triggers tuned on synthetic years are smooth and in order, and pay on other years', async () => {
  const restrictions = [0.85, 0.6].map((supply) => ({
    reservoir: 'Lake',
    below: { min: 0, max: 150 },
    supply,
  }));
  const system = oneLake(
    volumesOf(3),
    { capacity: 150 },
    { volume: 12, shortageCost: { slope: 24, quadraticUpTo: 12 }, restrictions },
  );
  const options = { model: 'mixed', years: 1000 };
  const { design, objective, objectiveError, bound } = await solveSystem(system, options);
  const none = await assessSystem(system, [new Array(12).fill(0), new Array(12).fill(0)], options);
  expect(objective).toBeLessThan(0.75 * none.objective);
  expect([objectiveError > 0, bound]).toEqual([true, null]);
  const [mild, deep] = design;
  mild.forEach((trigger, month) => {
    expect(trigger).toBeGreaterThanOrEqual(deep[month]);
    expect(Math.abs(mild.at(month - 1) - 2 * trigger + mild[(month + 1) % 12])).toBeLessThan(15);
  });
  const [town] = simulateSystem(filledIn(system, design), { years: 1000 }).synthetic.users;
  expectNear(objective, town.shortageCost, 1e-9);
});

test('each design is scored under every model', async () => {
  const system = twoLakes(3, {}, {}, 10);
  const solution = await solveSystem(system, { model: 'foresight', years: 0 });
  const scores = await scoreSystem(system, solution.design, { years: 0 });
  expect(scores.foresight).toEqual({ objective: solution.objective, objectiveError: 0, broken: [] });
  expectNear(scores.mixed.objective, twoLakesByHand(system, solution.design.flat()).mixed, 1e-6);
  const small = await scoreSystem(system, [[1], [1]], { years: 0 });
  expect(small.foresight.broken).toContain('City');
  expect(small.simulated.broken).toContain('City');
  const { rows } = systemModelsTable(
    system,
    [scores, small].map((own) => ({ name: 'A', solution, scores: own })),
  );
  expect(rows.at(-3).cells.map(({ mark }) => mark)).toEqual([undefined, 'met', 'missed']);
  await expect(scoreSystem(system, [[1], [3000]])).rejects.toThrow(
    'the capacity of "South" one value from 0 to 2000',
  );
});

test('a model with nothing to go by is refused, and a record too short for synthetic years stands alone', async () => {
  await expect(solveSystem(oneLake(volumesOf(1)), { model: 'mixed' })).rejects.toThrow('shortageCost');
  await expect(solveSystem(oneLake(volumesOf(1)))).rejects.toThrow('reliability');
  const short = oneLake([20, 0, 0, 20], {}, { reliability: 1 });
  await expect(solveSystem(short, { years: 1000 })).rejects.toMatchObject({ code: 'bad-input' });
  const { objective, search, notes } = await solveSystem(short);
  expectNear(objective, 18, 1e-3);
  expect([search.years, notes[0]]).toEqual([0, expect.stringContaining('The record alone was used')]);
});
