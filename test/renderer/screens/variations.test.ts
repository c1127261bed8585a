import { describe, expect, test } from 'vitest';
import { withField } from '@/contract/scenario-edit';
import { parseScenario } from '@/contract/scenario-file';
import { scaleVolumes } from '@/common/scenario-scale';
import { underDistributions } from '@/renderer/screens/design/distribution';
import { withGoalsOf } from '@/renderer/screens/overview/yardstick';
import { example } from '../../support/scenarios';

const a = example('bodrog-a');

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
