import { expect, test } from 'vitest';
import { simulateSystem } from '@/simulation/system/simulate';
import { foresee, leastCost } from '@/sizing/system/foresight';
import { solveSystem } from '@/sizing/system/solve';
import { expectNear } from '../../support/near';
import { randomSystem } from '../../support/random-system';
import { oneLake, twiceCycledSequentPeak, twoLakes, volumesOf } from './support';

const foreseen = (system) => solveSystem(system, { model: 'foresight', years: 0 });
const volumes = volumesOf(1, 15);
const peak = twiceCycledSequentPeak(volumes, 9);

test.each([1, 2, 3])('one free reservoir needs the twice-cycled sequent peak, on river %i', async (seed) => {
  // The last drought runs on into the first, and one month loses water.
  const flows = volumesOf(seed, 15).map((volume, t) =>
    t === 3 ? -2 : t < 12 || t >= 168 ? volume / 2 : volume,
  );
  const { status, objective, bound, system } = await foreseen(oneLake(flows));
  const wanted = twiceCycledSequentPeak(flows, 9);
  expect(status).toBe('optimal');
  expectNear([objective, bound, system.nodes[1].capacity], [wanted, wanted, wanted], 2e-5 * wanted);
});

test('dead storage, freeboard and a fixed cost are paid only for a dam that is built', async () => {
  const site = { dead: 7, freeboard: 5, fixedCost: 30, cost: 2 };
  expectNear((await foreseen(oneLake(volumes, site))).objective, 30 + 2 * (peak + 12), 1e-2);
  expect(await foreseen(oneLake(volumes, site, { volume: 0.1 }))).toMatchObject({
    objective: 0,
    design: [[0]],
  });
});

test('a reservoir may be smaller than a freeboard that holds only while nothing need be stored', async () => {
  const year = [20, 20, 20, 20, 20, 20, 20, 5, 5, 20, 20, 20];
  const freeboard = [50, 50, 50, 0, 0, 0, 0, 0, 0, 0, 0, 50];
  expectNear((await foreseen(oneLake(year, { freeboard }))).objective, 8, 1e-3);
});

test('with fixed costs it is the best of building each set of dams', async () => {
  const of = async (north, south) => (await foreseen(twoLakes(4, north, south, 8))).objective ?? Infinity;
  const both = await of({}, {});
  const each = [both + 500, (await of({}, { capacity: 0 })) + 200, (await of({ capacity: 0 }, {})) + 300];
  expectNear(await of({ fixedCost: 200 }, { fixedCost: 300 }), Math.min(...each), 1e-2);
});

test('evaporation from a constant area is exact, and from a real lake is a limit from below', async () => {
  const flat = { evaporation: 100, curve: { storage: [0, 2000], area: [5, 5] } };
  expectNear((await foreseen(oneLake(volumes, flat))).objective, twiceCycledSequentPeak(volumes, 9.5), 1e-2);

  const bowl = { evaporation: 100, curve: { storage: [0, 50, 2000], area: [0, 5, 30] } };
  const { status, objective, notes } = await foreseen(oneLake(volumes, bowl));
  const operated = await solveSystem(oneLake([...volumes, ...volumes], bowl, { reliability: 1 }), {
    years: 0,
  });
  expect([status, notes.join().includes('Evaporation')]).toEqual(['approximate', true]);
  expect(objective).toBeGreaterThan(peak);
  expect(objective).toBeLessThan(operated.objective);
});

test('a demand beyond the river is named, with the share that it can have', async () => {
  const mean = volumes.reduce((a, b) => a + b) / volumes.length;
  const { status, system, infeasibility } = await foreseen(oneLake(volumes, {}, { volume: 2 * mean }));
  expect([status, system]).toEqual(['infeasible', null]);
  expect(infeasibility.users).toEqual([{ name: 'Town', asked: 1, most: expect.closeTo(0.5, 6) }]);
  expect(infeasibility.message).toContain('"Town" at most 50%');
});

test('with a squared cost, the least shortage cost spreads the shortage evenly', async () => {
  const town = { volume: 10, shortageCost: { slope: 20, quadraticUpTo: 10 } };
  const { total } = await leastCost(oneLake(new Array(12).fill(0), { capacity: 60 }, town));
  expect(total).toBeLessThanOrEqual(12 * 5 ** 2);
  expect(total).toBeGreaterThan(0.995 * 12 * 5 ** 2);
});

test('no operation of any network costs less than the bound', async () => {
  const prices = [3, { slopes: [1, 4], breakpoints: [2] }, { slope: 5, quadraticUpTo: 3 }];
  let tight = 0;
  for (let seed = 1; seed <= 40; seed++) {
    const drawn = randomSystem(seed, { months: 14 });
    const nodes = drawn.nodes.map((node, n) =>
      node.volume === undefined ? node : { ...node, shortageCost: prices[n % 3] },
    );
    const system = { ...drawn, nodes };
    const operated = simulateSystem(system, { years: 0 }).record.users.reduce(
      (all, user) => all + user.shortageCost,
      0,
    );
    const { total } = await leastCost(system);
    expect(total, `seed ${seed}`).toBeLessThanOrEqual(operated * (1 + 1e-4) + 1e-6);
    tight += Number(total > 0.5 * operated);
  }
  expect(tight).toBeGreaterThan(10);
});

test('a record too long for one program is refused at once', async () => {
  const long = twoLakes(1, {}, {}, 1500);
  await expect(foresee(long)).rejects.toThrow(/at most 150,000 monthly flows/);
});
