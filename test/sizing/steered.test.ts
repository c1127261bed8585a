import { describe, expect, test } from 'vitest';
import { steeredScenario } from '@/sizing/steered';
import { steeredSystem } from '@/sizing/system/steered';
import { SqgProcess } from '@/solver/methods/sqg/process';
import { expectNear } from '../support/near';
import { yearly } from './support';
import { oneLake, twoLakes, volumesOf } from './system/support';

const processOf = ({ problem, start, settings, toPoint }, change = {}) =>
  new SqgProcess(problem, toPoint(start), { ...settings, ...change }, 3);

function advanced(process, steps = Infinity) {
  for (let step = 0; step < steps && !process.ending(); step++) process.advance();
  return process;
}

describe.each(['mixed', 'simulated'])('a system by %s', (model) => {
  const build = () => steeredSystem(twoLakes(3), { model, years: 2000, seed: 1 });

  test.each([{}, { rule: 'programmed', stepSize: 0.5, direction: 'sphere-search', batch: 2 }])(
    'goes on from a checkpoint exactly, with %o',
    (change) => {
      const first = advanced(processOf(build(), change), 5);
      const checkpoint = JSON.parse(JSON.stringify(first.save()));
      const second = processOf(build(), change);
      second.restore(checkpoint);
      expect(advanced(second, 5).save()).toEqual(advanced(first, 5).save());
      expect([...first.point]).not.toEqual(checkpoint.arrays[1]);
    },
  );
});

test('prices on failed years bring a system to its reliability', () => {
  const steered = steeredSystem(oneLake(volumesOf(2), {}, { reliability: 0.9 }), {
    model: 'simulated',
    years: 10_000,
    seed: 1,
  });
  const { supplyReliability, supplyReliabilityError } = steered.judge(
    advanced(processOf({ ...steered, start: [[400]] })).point,
  );
  expectNear(supplyReliability, 0.9, 0.01 + supplyReliabilityError);
});

test("a scenario's simulated cost is brought to the least of a grid", () => {
  const steered = steeredScenario(yearly(100, 40, 80, 0.9, { costs: { capacity: 1, worstShortage: 100 } }));
  const costAt = (capacity) => steered.judge(steered.toPoint(capacity)).estimate;
  const least = Math.min(...Array.from({ length: 60 }, (_, i) => costAt(5 * i)));
  expect(costAt(steered.start)).toBeGreaterThan(1.2 * least);
  expect(costAt(steered.toDesign(advanced(processOf(steered)).point))).toBeLessThan(1.01 * least);
});

test('without a shortage price, a scenario is brought to its supply reliability', () => {
  const steered = steeredScenario(yearly(100, 40, 80, 0.95));
  expectNear(steered.judge(advanced(processOf(steered)).point).supplyReliability, 0.95, 0.01);
});
