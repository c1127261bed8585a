import { expect, test } from 'vitest';
import { parseScenario } from '@/contract/scenario-file';
import { parametersOf } from '@/studies/sweep/parameters';
import { planSweep } from '@/studies/sweep/plan';
import { example } from '../../support/scenarios';

const a = example('bodrog-a');
const vary = (key, from, to, count, period = undefined) => ({ key, from, to, count, period });

test('a sweep makes every combination, the first parameter fastest', () => {
  const { axes, cases, subjectAt } = planSweep(a, [
    vary('supplyReliability', 0.7, 0.9, 3),
    vary('minStorage', 57, 137, 2, 'Jul-Aug'),
  ]);
  expect(axes.map(({ label }) => label)).toEqual(['Supply reliability target', 'Minimum storage in Jul-Aug']);
  expect(cases.join(' ')).toBe('0.7,57 0.8,57 0.9,57 0.7,137 0.8,137 0.9,137');
  expect(subjectAt(cases[4]).supplyReliability).toBe(0.8);
  expect(subjectAt(cases[4]).periods.map(({ minStorage }) => minStorage.volume)).toEqual([57, 57, 137, 57]);
});

test.each(['bodrog-a', 'monthly'])(
  'every parameter of %s starts on a valid range that changes it',
  (name) => {
    const base = example(name);
    for (const { key, range } of parametersOf(base)) {
      const { cases, subjectAt } = planSweep(base, [vary(key, ...range, 2)]);
      const [first, last] = cases.map((values) => parseScenario(subjectAt(values)));
      expect(first, key).not.toEqual(last);
    }
  },
);

test('demand, an existing capacity, evaporation and dead storage can be varied', () => {
  const lake = { ...a, curve: { storage: [0, 400], area: [5, 5] } };
  const at = (key, value) => planSweep(lake, [vary(key, value, value + 1, 2)]).subjectAt([value]);
  const yearly = ({ periods }, field) => periods.reduce((total, own) => total + own[field], 0);
  expect(yearly(at('fixedDemand', 50), 'fixedDemand')).toBeCloseTo(50, 9);
  expect(at('fixedDemand', 50).demand).toEqual(a.demand);
  expect(yearly(at('totalDemand', 50), 'fixedDemand')).toBeCloseTo(yearly(a, 'fixedDemand') / 2, 9);
  expect(at('totalDemand', 50).demand.mean).toEqual(a.demand.mean.map((mean) => mean / 2));
  expect(at('capacity', 300).capacity).toEqual({ min: 300, max: 300 });
  expect(yearly(at('evaporation', 900), 'evaporation')).toBeCloseTo(900, 9);
  expect(at('deadStorage', 20).deadStorage).toBe(20);
});

test('a pool that is varied is enforced', () => {
  const { subjectAt } = planSweep(a, [vary('pools.0', 100, 194, 2)]);
  expect(subjectAt([100]).pools[0]).toMatchObject({ volume: 100, enforce: true });
});

test.each([
  [[vary('supplyReliability', 0.5, 95, 3)], /target cannot be 95: it is a probability/],
  [[vary('minStorage', 5, 5, 3)], /must differ/],
  [[vary('minStorage', 0, 5, 3, 'Smarch')], /no period named "Smarch"/],
  [[vary('freeboard', 0, 5, 3), vary('freeboard', 0, 9, 3)], /overwrite/],
  [[vary('pools.7', 0, 5, 3)], /no "pools.7" to vary. Choose totalDemand/],
])('%j is refused at once', (variations, message) => {
  expect(() => planSweep(a, variations)).toThrow(message);
});
