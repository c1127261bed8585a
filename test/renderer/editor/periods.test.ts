import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { withField } from '@/contract/scenario-edit';
import { problemsOf } from '@/renderer/editing/draft';
import { withRandomPeriods } from '@/renderer/screens/editor/changes/demand';
import { withDistribution } from '@/renderer/screens/editor/changes/distribution';
import { asPerPeriod, asTotals, TOTALS_ASSUMPTION } from '@/renderer/screens/editor/changes/inflow';
import { momentsOfYears } from '@/renderer/screens/editor/changes/moments';
import {
  addPeriods,
  mergePeriods,
  partsOf,
  removePeriods,
  renamePeriods,
  splitPeriods,
} from '@/renderer/screens/editor/changes/periods';
import { cumulativeInflows } from '@/solver/model/distributions';
import { solve } from '@/solver/solve';
import { example } from '../../support/scenarios';

const near = (value) => (Array.isArray(value) ? value.map(near) : expect.closeTo(value, 8));
const moments = ({ mean, sd, correlation }) => ({
  mean: near(mean),
  sd: near(sd),
  ...(correlation && { correlation: near(correlation) }),
});
const split = (scenario, k, count, within = 0.5) =>
  splitPeriods(scenario, k, [partsOf(scenario.periods[k], count)], within);
const YEARS = [
  [9, 4, 2, 5],
  [14, 3, 1, 8],
  [11, 7, 4, 4],
  [20, 6, 5, 9],
  [7, 2, 3, 3],
  [12, 9, 2, 7],
];

describe('merging', () => {
  test('adds variances and covariances', () => {
    const { scenario, notes } = mergePeriods(example('bodrog-a'), 2, 2);
    const sd = Math.sqrt(10.65 ** 2 + 6 ** 2 + 2 * 0.571 * 10.65 * 6);
    const r = (0.36 * 10.65 + 0.125 * 6) / sd;
    expect(scenario.demand).toMatchObject(
      moments({
        mean: [20.2, 38.02],
        sd: [8.61, sd],
        correlation: [
          [1, r],
          [r, 1],
        ],
      }),
    );
    expect(scenario.inflow).toEqual({
      distribution: 'normal',
      cumulative: true,
      mean: [303.47, 375.94, 486.26],
      sd: [122.28, 133.43, 158.64],
    });
    expect(scenario.periods[2]).toMatchObject({
      name: 'Jul-Oct',
      months: [7, 8, 9, 10],
      fixedDemand: 25.4,
      release: { min: 25.4, max: 504 },
    });
    expect(scenario.pools[0].period).toBe('Jul-Oct');
    expect(notes.join()).toContain('Recreation');
  });

  test('gives the moments of the summed years', () => {
    const inflow = { distribution: 'normal', cumulative: false, ...momentsOfYears(YEARS) };
    const merged = mergePeriods({ ...example('bodrog-a'), inflow }, 1, 2).scenario;
    expect(merged.inflow).toMatchObject(moments(momentsOfYears(YEARS.map(([a, b, c, d]) => [a, b + c, d]))));
  });

  test('follows demands that are listed out of order, with their prices', () => {
    const given = example('bodrog-penalties-curved');
    given.demand = { ...given.demand, periods: ['Sep-Oct', 'Nov-Apr', 'Jul-Aug'], mean: [1, 20, 300] };
    given.costs.shortage = [5, 6, 7];
    const { demand, costs } = mergePeriods(given, 2, 2).scenario;
    expect(demand).toMatchObject({ periods: ['Nov-Apr', 'Jul-Oct'], mean: [20, 301] });
    expect(costs).toMatchObject({ shortage: [6, 7], minStorage: [2, 2, 3] });
  });

  test('is refused over a blank figure', () => {
    expect(() => mergePeriods(withField(example('bodrog-a'), ['demand', 'sd', 0], NaN), 0, 2)).toThrow(
      'Mend the demand',
    );
  });
});

describe('splitting', () => {
  test('in two independent halves gives each half the variance', () => {
    const given = example('weekly');
    const { inflow } = split(given, 3, 2, 0).scenario;
    expect(inflow.mean.slice(3, 5)).toEqual(near([0.5, 0.5].map((w) => w * given.inflow.mean[3])));
    expect(inflow.sd[4]).toBeCloseTo(given.inflow.sd[3] / Math.SQRT2, 8);
    expect(inflow.correlation[3][4]).toBe(0);
  });

  test('is undone by merging, whatever the shares and the correlation', () => {
    const parts = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 2, maxLength: 5 });
    fc.assert(
      fc.property(
        fc.constantFrom('bodrog-a', 'monthly-mixed-signs'),
        fc.nat(3),
        parts,
        fc.nat(10),
        (name, k, weights, tenths) => {
          const given = example(name);
          const sum = weights.reduce((a, b) => a + b);
          const shares = weights.map((w, i) => ({ name: `part ${i}`, share: w / sum }));
          const divided = splitPeriods(given, k, [shares], tenths / 10).scenario;
          const { inflow, demand } = mergePeriods(divided, k, weights.length).scenario;
          expect(inflow).toMatchObject(moments(given.inflow));
          expect(demand).toMatchObject(moments(given.demand));
        },
      ),
      { seed: 2, numRuns: 40 },
    );
  });

  test('into months keeps the totals at the old ends, and states its assumption', () => {
    const given = example('bodrog-a');
    const { scenario, notes } = splitPeriods(
      given,
      0,
      given.periods.map((period) => partsOf(period, period.months.length)),
      0.5,
    );
    expect(scenario.periods.map(({ name }) => name).join()).toBe(
      'Nov,Dec,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct',
    );
    expect([5, 7, 9, 11].map((k) => scenario.inflow.sd[k])).toEqual(near(given.inflow.sd));
    expect(scenario.inflow.mean[0]).toBeCloseTo((303.47 * 30) / 181.25, 8);
    expect(scenario.pools[0].period).toBe('Aug');
    expect(notes).toContain(TOTALS_ASSUMPTION);
  });
});

test('removing a period takes its own inflow out of the later totals', () => {
  const { scenario, notes } = removePeriods(example('bodrog-a'), 2, 1);
  const sd = Math.sqrt(158.64 ** 2 - (140.27 ** 2 - 133.43 ** 2));
  expect(scenario.inflow).toMatchObject(
    moments({ mean: [303.47, 375.94, 486.26 - 56.67], sd: [122.28, 133.43, sd] }),
  );
  expect(scenario.demand.correlation[0]).toEqual([1, 0.125]);
  expect(scenario.pools).toEqual([]);
  expect(notes.join()).toContain('Recreation');
});

test('an added period brings no water', () => {
  for (const given of [example('bodrog-a'), example('monthly')]) {
    const totals = (scenario) => cumulativeInflows(scenario.inflow).map(({ mean, sd }) => [mean, sd]);
    const before = totals(given);
    expect(totals(addPeriods(given, 1).scenario)).toEqual(near(before.toSpliced(1, 0, before[1])));
  }
});

test('renaming reaches demands and pools, also when two names swap', () => {
  const renamed = renamePeriods(example('bodrog-a'), ['Winter', 'Jul-Aug', 'May-Jun', 'Autumn']);
  expect(renamed.demand.periods).toEqual(['Jul-Aug', 'May-Jun', 'Autumn']);
  expect(renamed.pools[0].period).toBe('May-Jun');
  expect(() => renamePeriods(renamed, ['a', 'b', 'a ', 'c'])).toThrow('both be named "a"');
});

test('inflow in its other form is the same river', async () => {
  const given = example('bodrog-a');
  const { design } = await solve({ ...given, inflow: asPerPeriod(given.inflow, 4) });
  expect(design.capacity).toBeCloseTo(290.114, 2);
  const { inflow } = example('monthly');
  expect(asTotals(inflow, 12).sd).toEqual(near(cumulativeInflows(inflow).map(({ sd }) => sd)));
  expect(asPerPeriod(asTotals(inflow, 12), 12)).toMatchObject(moments(inflow));
});

test('a look at another distribution loses nothing', () => {
  const { demand } = example('bodrog-a');
  const tour = ['gamma', 'uniform', 'dirichlet', 'observed', 'normal'];
  expect(tour.reduce((own, next) => withDistribution(own, 3, next), demand)).toEqual(demand);
  const observed = {
    distribution: 'observed',
    cumulative: false,
    years: [
      [1, 2],
      [3, 2],
      [5, 8],
    ],
  };
  expect(withDistribution(observed, 2, 'gamma')).toMatchObject(
    moments({ mean: [3, 4], sd: [2, Math.sqrt(12)] }),
  );
});

test('any run of changes leaves a valid scenario', () => {
  const curved = example('bodrog-penalties-curved');
  const starts = [
    withField(curved, ['costs', 'shortage'], [1, { slope: 2, quadraticUpTo: 3 }, 4]),
    example('monthly-mixed-signs'),
    example('bodrog-gamma'),
    { ...curved, inflow: asTotals(asPerPeriod(curved.inflow, 4), 4) },
    { ...curved, demand: { ...curved.demand, distribution: 'uniform', correlation: undefined } },
    {
      ...curved,
      inflow: { distribution: 'observed', cumulative: true, years: YEARS },
      demand: {
        distribution: 'observed',
        periods: curved.demand.periods,
        years: YEARS.map((year) => year.slice(1)),
      },
    },
  ];
  const changes = [
    (s, k, n) => addPeriods(s, k, n).scenario,
    (s, k, n) => split(s, k, n + 1, (n - 1) / 2).scenario,
    (s, k) => (s.periods.length > 1 ? removePeriods(s, k, 1).scenario : s),
    (s, k, n) => (k + n < s.periods.length ? mergePeriods(s, k, n + 1).scenario : s),
    (s, k) => withRandomPeriods(s, [...(s.demand?.periods.slice(1) ?? []), s.periods[k].name]),
  ];
  const step = fc.tuple(fc.constantFrom(...changes), fc.nat(50), fc.integer({ min: 1, max: 3 }));
  fc.assert(
    fc.property(fc.constantFrom(...starts), fc.array(step, { maxLength: 8 }), (start, steps) => {
      const end = steps.reduce((s, [change, k, n]) => change(s, k % s.periods.length, n), start);
      expect(problemsOf(end)).toEqual([]);
    }),
    { seed: 3, numRuns: 300 },
  );
});
