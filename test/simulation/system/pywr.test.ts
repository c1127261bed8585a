import { expect, test } from 'vitest';
import { parseSystem } from '@/contract/system-file';
import { pywrModel } from '@/simulation/system/pywr/model';
import { expectNear } from '../../support/near';
import { randomSystem } from '../../support/random-system';
import { exampleSystem, riverSystem } from '../../support/systems';

test('a model keeps our names, and gives monthly volumes as Mm³ a day', () => {
  const records = { Gauge: { first: '2004-01', volumes: [31_000, -2900] } };
  const nodes = [{ name: 'Lake', kind: 'reservoir', capacity: 5000, dead: 1000 }];
  const { model, cautions } = pywrModel(
    parseSystem(riverSystem([], nodes, ['River>Lake>Sea'], { records, unit: 'ML' })),
  );
  expect(model.timestepper).toEqual({ start: '2004-01-01', end: '2004-02-29', timestep: 'M' });
  expect(model.nodes.find(({ name }) => name === 'Lake')).toMatchObject({
    max_volume: 5,
    min_volume: 1,
    initial_volume: 5,
  });
  expectNear(model.parameters['River: inflow'].values, [1, 0], 1e-12);
  expectNear(model.parameters['River: loss'].values, [0, 0.1], 1e-12);
  expect(cautions).toEqual([]);
});

test('each claim outweighs any later consumer and all later minimum flows together', () => {
  const valley = exampleSystem('valley-large');
  const { nodes } = pywrModel(valley).model;
  const claims = valley.nodes
    .filter(({ priority }) => priority)
    .map(({ name, kind, priority }) => {
      const { cost, mrf_cost } = nodes.find((node) => node.name === name);
      return { priority, passes: kind === 'minimum-flow', weight: -(mrf_cost ?? cost) };
    });
  for (const { priority, weight } of claims) {
    const later = claims.filter((claim) => claim.priority > priority);
    const passing = later.reduce((total, claim) => total + (claim.passes ? claim.weight : 0), 0);
    expect(weight).toBeGreaterThan(
      passing + Math.max(0, ...later.map((claim) => (claim.passes ? 0 : claim.weight))),
    );
  }
});

test('names are unique, and every edge joins two nodes of the model', () => {
  for (let seed = 1; seed <= 30; seed++) {
    const { nodes, edges } = pywrModel(randomSystem(seed)).model;
    const names = nodes.filter(({ type }) => type !== 'aggregatednode').map(({ name }) => name);
    expect([...new Set(edges.flat())].sort()).toEqual(names.sort());
  }
});

test('what is not carried over is named', () => {
  expect(pywrModel(exampleSystem('by-hand')).cautions).toEqual([
    expect.stringContaining('"Fish" and "Town" share priority 1'),
    expect.stringContaining('returned by "Town"'),
  ]);
});
