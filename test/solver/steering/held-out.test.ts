import { expect, it } from 'vitest';
import { HeldOutYears } from '@/solver/steering/held-out';
import { trueObjective } from '@/solver/analysis/evaluate';
import { compile } from '@/solver/model/compile';
import { example } from '../../support/scenarios';

const SAMPLES = 60;

it.each([
  ['frequent', 'bodrog-a', [300, 100, 40, 45, 28], 10],
  ['rare', 'bodrog-a', [290.114, 109.3764, 69.6452, 66.0533, 37.8798], 0.5],
  ['very rare', 'bodrog-study', [494.941, 38.1, 63.9114, 78.3882, 44.9208], 0.1],
])('the interval is narrow and holds the objective where shortages are %s', (_, name, design, width) => {
  const compiled = compile(example(name), 'mixed');
  const [capacity, ...releases] = design;
  const x = compiled.toVariables({ capacity, releases });
  const truth = trueObjective(compiled.program, x).value * compiled.program.objectiveUnit;
  const intervals = Array.from({ length: SAMPLES }, (_, seed) => new HeldOutYears(compiled, seed).judge(x));
  expect(intervals.filter(({ low, high }) => low <= truth && truth <= high).length).toBeGreaterThan(
    0.88 * SAMPLES,
  );
  expect(intervals.reduce((sum, { low, high }) => sum + high - low, 0) / SAMPLES).toBeLessThan(width);
});

it('the supply reliability agrees with the reference at the optimum of Bodrog A', () => {
  const compiled = compile(example('bodrog-a'), 'mixed');
  const x = compiled.toVariables({ capacity: 290.114, releases: [109.3764, 69.6452, 66.0533, 37.8798] });
  const { supplyReliability, supplyReliabilityError } = new HeldOutYears(compiled).judge(x);
  expect(supplyReliabilityError).toBeLessThan(0.003);
  expect(Math.abs(supplyReliability - 0.98607829)).toBeLessThan(supplyReliabilityError);
});
