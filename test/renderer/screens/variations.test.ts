import { describe, expect, test } from 'vitest';
import { withField } from '@/contract/scenario-edit';
import { parseScenario } from '@/contract/scenario-file';
import { scaleVolumes } from '@/contract/scenario-scale';
import { underDistributions } from '@/renderer/screens/design/distribution';
import { withGoalsOf } from '@/renderer/screens/overview/yardstick';
import { parametersOf } from '@/studies/sweep/parameters';
import { planSweep, startingPlan } from '@/renderer/screens/sweep/plan';
import { example } from '../../support/scenarios';

const a = example('bodrog-a');
const plan = (key, from, to, count, period = null) => ({ key, from, to, count, period });

describe('a sweep', () => {
  test('makes every combination, the first parameter fastest', () => {
    const { axes, cases } = planSweep(a, 'chance', [
      plan('supplyReliability', 0.7, 0.9, 3),
      plan('minStorage', 57, 137, 2, 2),
    ]);
    expect(axes.map(({ label }) => label)).toEqual([
      'Supply reliability target',
      'Minimum storage in Jul-Aug',
    ]);
    expect(cases.map(({ values }) => values.join())).toEqual([
      '0.7,57',
      '0.8,57',
      '0.9,57',
      '0.7,137',
      '0.8,137',
      '0.9,137',
    ]);
    expect(cases[4].scenario.supplyReliability).toBe(0.8);
    expect(cases[4].scenario.periods.map(({ minStorage }) => minStorage.volume)).toEqual([57, 57, 137, 57]);
  });

  test.each(['bodrog-a', 'monthly'])(
    'starts every parameter of %s on a range that is valid and changes it',
    (name) => {
      const base = example(name);
      for (const parameter of parametersOf(base)) {
        const [first, last] = planSweep(base, 'chance', [startingPlan(parameter, 2)]).cases;
        expect(parseScenario(first.scenario), parameter.key).not.toEqual(parseScenario(last.scenario));
      }
    },
  );

  test('enforces a pool that it varies', () => {
    expect(planSweep(a, 'chance', [plan('pools.0', 100, 194, 2)]).cases[0].scenario.pools[0]).toMatchObject({
      volume: 100,
      enforce: true,
    });
  });

  test.each([
    [[plan('supplyReliability', 0.5, 95, 3)], /target cannot be 95: it is a probability/],
    [[plan('minStorage', 5, 5, 3)], /must differ/],
    [[plan('minStorage', null, 5, 3)], /fill in/],
    [[plan('freeboard', 0, 5, 3), plan('freeboard', 0, 9, 3)], /overwrite/],
    [[plan('pools.7', 0, 5, 3)], /has changed/],
  ])('refuses %j at once', (plans, message) => {
    expect(() => planSweep(a, 'chance', plans)).toThrow(message);
  });
});

describe("another alternative's goals", () => {
  test("replace the goals alone, in the scenario's own unit", () => {
    const judged = withGoalsOf(example('bodrog-b'), { ...scaleVolumes(a, 1000), unit: 'ML' });
    expect(judged.periods[0].freeboard.volume).toBeCloseTo(70);
    expect(judged.periods[3].minStorage.volume).toBeCloseTo(57);
    expect(judged.initialStorage).toBe(131);
  });

  test('cannot judge other periods', () => {
    expect(withGoalsOf(example('monthly'), a)).toBeNull();
  });
});

describe('another distribution', () => {
  test.each(['gamma', 'lognormal', 'uniform', 'dirichlet'])('%s keeps the moments and is valid', (family) => {
    const varied = parseScenario(underDistributions(a, family, 'gamma'));
    expect(varied.demand).toMatchObject({ distribution: family, mean: a.demand.mean, sd: a.demand.sd });
    expect(parseScenario(underDistributions(varied, 'normal', 'normal')).inflow).toEqual(a.inflow);
  });

  test('takes the moments of observed years', () => {
    const years = [
      [1, 6, 5],
      [2, 4, 5],
      [3, 2, 5],
    ];
    const observed = withField(a, ['demand'], { distribution: 'observed', periods: a.demand.periods, years });
    expect(parseScenario(underDistributions(observed, 'normal', 'normal')).demand).toMatchObject({
      mean: [2, 4, 5],
      sd: [1, 2, 0],
      correlation: [
        [1, -1, 0],
        [-1, 1, 0],
        [0, 0, 1],
      ],
    });
  });
});
