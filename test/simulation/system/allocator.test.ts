import { expect, test } from 'vitest';
import { parseSystem, systemProblems } from '@/contract/system-file';
import { explainMonth } from '@/simulation/system/why';
import { sharedHighs } from '@/solver/linear/lp';
import { expectNear } from '../../support/near';
import { randomSystem } from '../../support/random-system';
import { exampleSystem, riverSystem } from '../../support/systems';
import {
  checkAgainstPrograms,
  checkBalances,
  checkExplanations,
  checkOrderOfFile,
  recordOf,
} from './invariants';

const demand = (name, volume, priority = 1, more = {}) => ({
  name,
  kind: 'demand',
  volume,
  priority,
  ...more,
});
const lake = (name, capacity, more = {}) => ({ name, kind: 'reservoir', capacity, ...more });
const fish = (name, volume, priority) => ({ name, kind: 'minimum-flow', volume, priority });
const weir = { name: 'Weir', kind: 'junction' };
const system = (...parts) => parseSystem(riverSystem(...parts));
const seriesOf = (...parts) => recordOf(system(...parts)).series;

function forSeeds(count, features, check) {
  for (let seed = 1; seed <= count; seed++) {
    expect(() => check(randomSystem(seed, features)), `seed ${seed}`).not.toThrow();
  }
}

test('six months can be followed with a pencil', () => {
  const { Lake, Town, Farm, Fish } = recordOf(exampleSystem('by-hand')).series;
  expectNear(Lake.storage, [58, 36, 14, 10, 100, 58], 1e-12);
  expectNear(Town.delivered, [20, 20, 20, 0, 20, 20], 1e-12);
  expectNear(Farm.delivered, [30, 0, 0, 0, 30, 30], 1e-12);
  expectNear(Fish.delivered, [12, 12, 12, 0, 12, 12], 1e-12);
  expectNear(Lake.spill, [0, 0, 0, 0, 58, 0], 1e-12);
});

test('random networks are allocated as plain HiGHS programs allocate them', async () => {
  const highs = await sharedHighs();
  forSeeds(50, { nodes: 12 }, (one) => checkAgainstPrograms(highs, one));
  forSeeds(3, { nodes: 35, months: 2 }, (one) => checkAgainstPrograms(highs, one));
});

test('every node balances, the order of the file changes nothing, and every shortage is explained', () => {
  forSeeds(40, { nodes: 16 }, (one) => {
    const record = recordOf(one);
    for (const check of [checkBalances, checkOrderOfFile, checkExplanations]) check(one, record);
  });
});

test('no number of later minimum flows outweighs an earlier demand above them', () => {
  const flows = [1, 2, 3, 4].map((i) => fish(`Fish ${i}`, 10, 2));
  const series = seriesOf(
    [10],
    [weir, demand('Town', 8), ...flows],
    ['River>Weir>Town', 'Weir>Fish 1>Fish 2>Fish 3>Fish 4>Sea'],
  );
  expectNear([series.Town.delivered[0], series['Fish 4'].delivered[0]], [8, 2], 1e-12);
});

test('equal priorities get equal shares, and those that can get more then do', () => {
  const users = [demand('A', 10), demand('B', 20), demand('C', 40)];
  const { A, B, C } = seriesOf(
    [31],
    [weir, ...users],
    ['River>Weir>Sea', ['Weir', 'A', 1], 'Weir>B', 'Weir>C'],
  );
  expectNear(
    [A, B, C].map(({ delivered }) => delivered[0]),
    [1, 10, 20],
    1e-12,
  );
});

test('reservoirs of equal priority are drawn down in step', () => {
  const nodes = [lake('Upper', 90), lake('Lower', 40, { dead: 10 }), demand('Town', 12)];
  const { Upper, Lower } = seriesOf([0, 0], nodes, ['River>Upper>Lower>Sea', 'Lower>Town']);
  expectNear([...Upper.storage, ...Lower.storage], [81, 72, 37, 34], 1e-12);
});

test('a later demand is served where only its return can reach an earlier claim', () => {
  const nodes = [
    lake('Lake', 50, { priority: 2 }),
    demand('Mill', 10, 9, { returned: 0.5 }),
    fish('Fish', 3, 1),
  ];
  const { Mill, Fish } = seriesOf([0], nodes, ['River>Lake>Sea', 'Lake>Mill>Fish>Sea']);
  expectNear([Mill.delivered[0], Fish.delivered[0]], [6, 3], 1e-12);
});

test('a claim a million million times smaller than the river still gets its equal share', () => {
  const { Tap } = seriesOf(
    [5e8],
    [weir, demand('City', 1e9), demand('Tap', 1e-3)],
    ['River>Weir>Sea', 'Weir>City', 'Weir>Tap'],
  );
  expectNear(Tap.delivered, [5e-4], 1e-12);
});

test('why names the restriction, the full link, the earlier claim and the zone', () => {
  const restrictions = [{ reservoir: 'Lake', below: 60, supply: 0.5 }];
  const nodes = [lake('Lake', 100, { initial: 50 }), demand('Farm', 30, 2, { restrictions })];
  const piped = explainMonth(system([0], nodes, ['River>Lake>Sea', ['Lake', 'Farm', 4]]), 'Farm');
  expect(piped.reasons.map(({ sentence }) => sentence)).toEqual([
    'Lake started the month at 50 Mm³, under the trigger of 60 Mm³, so Farm was restricted to 50% of its volume.',
    'The link Lake → Farm was at its limit of 4 Mm³.',
  ]);
  const byHand = exampleSystem('by-hand');
  const { reasons } = explainMonth(byHand, 'Farm', '2001-03');
  expect(reasons.map(({ kind, nodes }) => [kind, ...nodes.toSorted()])).toEqual([
    ['earlier', 'Fish', 'Town'],
    ['stored', 'Lake'],
    ['dry', 'River'],
  ]);
  expect(explainMonth(byHand, 'Town').reasons.map(({ kind }) => kind)).toEqual(['loss', 'empty', 'dry']);
  expect(() => explainMonth(byHand, 'Farm', '2002-01')).toThrow('from 2001-01 to 2001-06');
  expect(() => explainMonth(byHand, 'Lake')).toThrow('"Farm", "Fish" and "Town"');
});

const later = { Gauge: { first: '2001-01', volumes: [1] }, Late: { first: '2005-01', volumes: [1] } };
test.each([
  [
    '"Lake" is on a cycle, Lake → Weir → Lake',
    [1],
    [lake('Lake', 1), weir],
    ['River>Lake>Weir>Sea', 'Weir>Lake'],
  ],
  ['"Lake" has no way to an outlet', [1], [lake('Lake', 1)], ['River>Lake', ['Lake', 'Sea', 5]]],
  ['"Town" cannot be reached', [1], [demand('Town', 1)], ['River>Sea']],
  [
    '"Lake": curve.storage ends at 5',
    [1],
    [lake('Lake', 9, { curve: { storage: [0, 5], area: [0, 1] } })],
    ['River>Lake>Sea'],
  ],
  ['Gauge.volumes[1] is a gap', [1, null], [], ['River>Sea']],
  [
    '"Brook": record "Late" starts in 2005-01',
    [1],
    [{ name: 'Brook', kind: 'inflow', record: 'Late' }],
    ['River>Sea', 'Brook>Sea'],
    { records: later },
  ],
  ['300', [1], Array.from({ length: 299 }, (_, i) => lake(`Lake ${i}`, 1)), []],
])('a faulty network is refused: %s', (sentence, ...parts) => {
  expect(
    systemProblems(riverSystem(...parts))
      .map((problem) => problem.sentence)
      .join('\n'),
  ).toContain(sentence);
});

test('a cascade at the limit of nodes balances', () => {
  const steps = Array.from({ length: 99 }, (_, i) => i);
  const nodes = steps.flatMap((i) => [
    lake(`L${i}`, 5 + i),
    fish(`F${i}`, 2, 1 + (i % 7)),
    demand(`D${i}`, 3, 1 + (i % 5)),
  ]);
  const river = ['River', ...steps.flatMap((i) => [`L${i}`, `F${i}`]), 'Sea'].join('>');
  const long = system([0, 10, 900, 0], nodes, [river, ...steps.map((i) => `L${i}>D${i}`)]);
  expect(() => checkBalances(long)).not.toThrow();
});
