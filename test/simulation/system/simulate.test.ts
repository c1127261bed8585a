import { expect, test } from 'vitest';
import { mean, sum } from '@/common/arithmetic';
import { parseScenario } from '@/contract/scenario-file';
import { parseSystem } from '@/contract/system-file';
import { systemFinding } from '@/report/tables/system';
import { blocksFor, measureSupply } from '@/simulation/measures';
import { reservoirsOf, startingFull } from '@/simulation/reservoir/operation';
import { operate } from '@/simulation/reservoir/reservoir';
import { scenarioToSystem } from '@/simulation/system/from-scenario';
import { simulateSystem } from '@/simulation/system/simulate';
import { recordedYears } from '@/sizing/on-record';
import { Random } from '@/solver/probability/random';
import { expectNear } from '../../support/near';
import { example } from '../../support/scenarios';
import { exampleSystem, riverSystem } from '../../support/systems';
import { recordOf } from './invariants';

function flows(months, seed = 1) {
  const random = new Random(seed);
  return Array.from(
    { length: months },
    (_, t) => (10 + 6 * Math.sin(t / 1.91)) * Math.exp(0.6 * random.normal()),
  );
}

function town(volumes, lake = {}, demand = {}, more = {}) {
  const nodes = [
    { name: 'Lake', kind: 'reservoir', capacity: 30, ...lake },
    { name: 'Town', kind: 'demand', volume: 10, ...demand },
  ];
  return parseSystem(riverSystem(volumes, nodes, ['River>Lake>Sea', 'Lake>Town'], more));
}

function monthlyScenario(evaporation) {
  const periods = Array.from({ length: 12 }, (_, k) => ({
    name: `Month ${k + 1}`,
    months: [((k + 9) % 12) + 1],
    fixedDemand: 6 + (k % 7),
    release: { min: 7, max: 11.5 },
    ...(k % 4 === 3 && { freeboard: { volume: 8, reliability: 0.9 } }),
    evaporation,
  }));
  const twelve = (value) => periods.map(() => value);
  return parseScenario({
    ...{ format: example('monthly').format, unit: 'Mm3', supplyReliability: 0.9, periods },
    capacity: { min: 20, max: 100 },
    deadStorage: 5,
    curve: { storage: [0, 20, 100], area: [0, 2, 5] },
    inflow: {
      distribution: 'normal',
      cumulative: true,
      mean: twelve(12).map((own, k) => own * (k + 1)),
      sd: twelve(3),
    },
    record: { name: 'Gauge', firstMonth: '1960-10', volumes: flows(480) },
  });
}

// At the dead storage the two rules differ: a scenario makes good its evaporation before it releases, a system need not.
test.each([
  [0, 40, true, 1e-10],
  [80, 100, false, 1e-3],
])(
  'one reservoir as a system equals the same as a scenario, with %d mm of evaporation',
  (depth, capacity, empties, tolerance) => {
    const scenario = monthlyScenario(depth);
    const { trace } = recordedYears(scenario);
    const totals = operate(startingFull(reservoirsOf(scenario)(capacity)), trace, 40);
    const { measures } = measureSupply(trace, blocksFor(trace, 40));

    const { series, users, balance } = recordOf(scenarioToSystem(scenario, capacity));
    expectNear(series.Reservoir.storage, trace.storage, tolerance);
    expectNear(
      series.Demand.delivered,
      trace.release.map((release, t) => Math.min(release, trace.need[t])),
      tolerance,
    );
    expectNear(balance.evaporation, totals.evaporation / 40, tolerance);
    expect(Math.min(...trace.storage) <= 5).toBe(empties);
    for (const [key, { value }] of Object.entries(measures))
      expectNear(users[0][key].value, value, tolerance);
  },
);

test('a scenario of four periods and no record becomes a system that says what it lost', () => {
  const system = scenarioToSystem(example('bodrog-a'), 300);
  expect(system.yearStart).toBe(11);
  expect(system.notes).toMatch(/synthetic years.*spread evenly.*replaced by its mean/s);
  expectNear(12 * mean(system.records.River.volumes), 486.26, (3 * 158.64) / 10);
});

test('the measures, restrictions and droughts of a short record are those counted by hand', () => {
  const volumes = new Array(36).fill(30);
  volumes.splice(10, 6, 0, 0, 0, 0, 2, 10);
  const restrictions = [{ reservoir: 'Lake', below: 15, supply: 0.6 }];
  const { users, droughts, reservoirs } = recordOf(town(volumes, {}, { restrictions, shortageCost: 2 }));
  // The lake ends the dry months at 20, 10, 4, 0, 0 and 4; the town gets 10, 10, 6, 4, 2, 6 and then 6 once more.
  const [user] = users;
  expectNear([user.annualReliability.value, user.timeReliability.value], [2 / 3, 31 / 36], 1e-12);
  expectNear(
    [user.resilience.value, user.vulnerability.value, user.volumetricReliability.value],
    [1 / 5, 0.8, 334 / 360],
    1e-12,
  );
  expectNear([user.shortage, user.shortageCost], [26 / 3, 52 / 3], 1e-12);
  expect(user.restrictions[0]).toMatchObject({ meanSpell: 5, longestSpell: 5, years: { value: 1 / 3 } });
  expect(droughts).toEqual([
    {
      drawdown: 9,
      first: 12,
      worst: 14,
      last: 16,
      shortage: 26,
      users: [{ name: 'Town', shortage: 26, months: 5 }],
    },
  ]);
  expect(reservoirs[0]).toMatchObject({ lowest: { storage: 0, month: 13 }, empty: 2 / 36 });
});

test('years start where the system says, and months outside them count in no year', () => {
  const volumes = new Array(36).fill(10).with(1, 0).with(34, 0);
  const { years, users } = recordOf(town(volumes, { capacity: 0 }, {}, { yearStart: 10 }));
  expect(years).toBe(2);
  expectNear([users[0].annualReliability.value, users[0].timeReliability.value], [1, 34 / 36], 1e-12);
});

test('storage bands and firm energy are the quantiles of the series', () => {
  const curve = { storage: [0, 30], level: [100, 130] };
  const nodes = [
    { name: 'Lake', kind: 'reservoir', capacity: 30, curve },
    { name: 'Plant', kind: 'power', reservoir: 'Lake', max: 14, efficiency: 0.9, tailwater: 90, volume: 10 },
  ];
  const { series, reservoirs, energy } = recordOf(
    parseSystem(riverSystem(flows(720), nodes, ['River>Lake>Plant>Sea'])),
  );
  const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];
  const yearly = Array.from({ length: 60 }, (_, y) => sum(series.Plant.energy.slice(12 * y, 12 * y + 12)));
  const octobers = series.Lake.storage.filter((_, t) => t % 12 === 9);
  expectNear(
    [reservoirs[0].bands[9].p25, reservoirs[0].bands[9].median],
    [0.25, 0.5].map((share) => quantile(octobers, share)),
    0.01,
  );
  expectNear(
    [energy.mean.value, energy.firmYear, energy.firmMonth],
    [mean(yearly), quantile(yearly, 0.05), quantile(series.Plant.energy, 0.05)],
    1e-3,
  );
});

test('the intervals of synthetic years cover the long run, and their balance closes', () => {
  const system = town(flows(600), { capacity: 60 }, {}, { yearStart: 4 });
  const { users, balance, years } = simulateSystem(system, { years: 40_000 }).synthetic;
  expect(years).toBe(40_000);
  expectNear(balance.residual, 0, 1e-9);
  const covering = Array.from({ length: 40 }, (_, seed) => {
    const { low, high } = simulateSystem(system, { years: 500, seed: seed + 2 }).synthetic.users[0]
      .annualReliability;
    return (
      low <= users[0].annualReliability.value && users[0].annualReliability.value <= high && high - low < 0.2
    );
  });
  expect(covering.filter(Boolean).length).toBeGreaterThanOrEqual(35);
});

test('gauges that are named by numbers keep their own synthetic flows', () => {
  const records = {
    10: { first: '2001-01', volumes: flows(240).map((flow) => 100 * flow) },
    9: { first: '2001-01', volumes: flows(240, 2) },
  };
  const nodes = [
    { name: 'Brook', kind: 'inflow', record: '9' },
    { name: 'Fish', kind: 'minimum-flow', volume: 1e4 },
  ];
  const document = riverSystem([], nodes, ['River>Sea', 'Brook>Fish>Sea'], { records });
  document.nodes[0].record = '10';
  const { record, synthetic } = simulateSystem(parseSystem(document), { years: 500 });
  expectNear(synthetic.users[0].delivered / record.users[0].delivered, 1, 0.05);
});

test('a record too short for synthetic years is still run, with a warning', () => {
  const { synthetic, warnings, record } = simulateSystem(exampleSystem('by-hand'));
  expect([synthetic, record.years, record.months]).toEqual([null, 0, 6]);
  expect(warnings[0]).toContain('synthetic years need at least 3');
});

test('the finding is not green where only the record misses a target', () => {
  const simulation = simulateSystem(town(flows(360), { capacity: 400 }, { volume: 5, reliability: 0.9 }), {
    years: 1000,
  });
  expect(systemFinding(simulation).tone).toBe('good');
  const users = [{ ...simulation.record.users[0], annualReliability: { value: 0.8, low: 0.5, high: 0.95 } }];
  const { tone, details } = systemFinding({ ...simulation, record: { ...simulation.record, users } });
  expect([tone, details[0]]).toEqual([
    'warning',
    "Town is short in 6 of the record's 30 years; its target of 0.90 allows 3.",
  ]);
});
