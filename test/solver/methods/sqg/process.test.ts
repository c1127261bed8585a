import { describe, expect, it } from 'vitest';
import { trueObjective } from '@/solver/analysis/evaluate';
import { SqgProcess } from '@/solver/methods/sqg/process';
import { observationsPerStep, Quasigradient } from '@/solver/methods/sqg/quasigradient';
import { paperSetUp } from '@/solver/methods/sqg/set-ups';
import { compile } from '@/solver/model/compile';
import { formValue } from '@/solver/model/program';
import { Random } from '@/solver/probability/random';
import { example } from '../../../support/scenarios';

const study = compile(example('bodrog-study'), 'mixed').program;
const paper = paperSetUp(study);

/** The cost 3x + 4y on a wide box, whose every step can be worked out by hand. */
const slope = {
  ...study,
  variables: [3, 4].map((cost) => ({ name: '', lower: -1e6, upper: 1e6, cost })),
  rows: [],
  worst: null,
};

function begin(program, settings, start = program === slope ? [0, 0] : paper.start) {
  return new SqgProcess(program, start, { ...paper.settings, rule: 'manual', ...settings }, 1);
}

function take(process, steps) {
  for (let i = 0; i < steps; i++) process.advance();
  return process;
}

describe('a step', () => {
  it("projects the paper's start onto the point that opens its Tables 6 and 7", () => {
    const x = take(begin(study, {}), 3).point;
    // The paper rounds its quantiles, which moves its figures by up to 0.06.
    [494.88, 56.32, 56.32, 56.32, 56.32].forEach((value, j) =>
      expect(Math.abs(x[j] - value)).toBeLessThan(0.1),
    );
  });

  it.each([
    { stepSize: 1e30 },
    { direction: 'finite-differences', commonRandomNumbers: false, delta: 1e-12 },
    { direction: 'sphere-search', normalise: true },
    { direction: 'box-search', newestWeight: 0.1, averaging: true },
    { rule: 'self-tuning', direction: 'box-search' },
  ])('stays feasible with %o', (settings) => {
    const process = begin(study, settings, [-1e8, 1e8, 0, 3, -5]);
    for (let step = 0; step < 100; step++) {
      const x = take(process, 1).point;
      const slacks = [
        ...study.rows.map(({ form }) => formValue(form, x)),
        ...study.variables.flatMap(({ lower, upper }, j) => [x[j] - lower, upper - x[j]]),
      ];
      expect(Math.min(...slacks)).toBeGreaterThan(-1e-6);
    }
  });

  it('has the running mean and path of (27), and the Φ of (28)', () => {
    const process = take(begin(slope, { stepSize: 2, window: 4 }), 10);
    expect([...process.point]).toEqual([-60, -80]);
    expect(process.tally.pathLength).toBe(100);
    expect(process.runningMean).toBe(-225);
    expect(process.performance).toBe((-125 + 225) / 40);
  });

  it('has the length of the step size when normalised', () => {
    expect(take(begin(slope, { stepSize: 2, normalise: true }), 1).tally.pathLength).toBeCloseTo(2, 12);
  });

  it('follows the moving average (24)', () => {
    const program = structuredClone(slope);
    const process = take(begin(program, { stepSize: 1, newestWeight: 0.25 }, [0, 0]), 1);
    program.variables[0].cost = 7;
    expect(take(process, 1).point[0]).toBe(-3 - (0.75 * 3 + 0.25 * 7));
  });
});

describe('a direction', () => {
  const { program } = compile(example('bodrog-penalties-curved'), 'joint-penalty');
  const x = Float64Array.from([300, 100, 40, 45, 28]);
  const moved = (j, by) => trueObjective(program, x.with(j, x[j] + by)).value;
  const gradient = [...x.keys()].map((j) => (moved(j, 0.01) - moved(j, -0.01)) / 0.02);

  function sample(settings, count) {
    const quasigradient = new Quasigradient(program, new Random(5), x.length);
    const all = { ...paper.settings, delta: 0.01, batch: 10, ...settings };
    const draws = Array.from({ length: count }, () => new Float64Array(x.length));
    for (const draw of draws) quasigradient.estimate(x, all, draw);
    return gradient.map((_, j) => {
      const mean = draws.reduce((sum, draw) => sum + draw[j], 0) / count;
      return { mean, error: Math.sqrt(draws.reduce((sum, draw) => sum + (draw[j] - mean) ** 2, 0)) / count };
    });
  }

  it.each([
    { direction: 'subgradient' },
    { direction: 'subgradient', reduceVariance: true },
    { direction: 'finite-differences' },
    { direction: 'sphere-search' },
    { direction: 'box-search' },
  ])('has the gradient as its mean with %o', (settings) => {
    sample(settings, 3000).forEach(({ mean, error }, j) => {
      expect(error).toBeLessThan(1);
      expect(Math.abs(mean - gradient[j])).toBeLessThan(4 * error + 0.02);
    });
  });

  it.each(['finite-differences', 'sphere-search'])(
    'by %s is far noisier without common random numbers',
    (direction) => {
      const [on, off] = [true, false].map(
        (commonRandomNumbers) => sample({ direction, commonRandomNumbers }, 100)[2],
      );
      expect(off.error).toBeGreaterThan(100 * on.error);
    },
  );

  it("takes the 40 observations of the paper's Table 5 for 20 probes", () => {
    expect(observationsPerStep({ ...paper.settings, direction: 'box-search', batch: 20 }, 5)).toBe(40);
  });
});

describe('the step size', () => {
  it('decays as programmed, and afresh from a size set by hand', () => {
    const process = take(
      begin(slope, { rule: 'programmed', stepSize: 8, decaySteps: 10, decayPower: 1 }),
      30,
    );
    expect(process.settings.stepSize).toBe(2);
    process.change({ stepSize: 6 });
    expect(take(process, 10).settings.stepSize).toBe(3);
  });

  // On the slope Φ is 2.5 at first, and rises once the steps have been cut.
  it.each([
    [2.4, 5],
    [2.6, 2.5],
  ])('under rule (29) with threshold %d is %d after the first test', (threshold, stepSize) => {
    const process = take(begin(slope, { rule: 'automatic', threshold }), 39);
    expect(process.settings.stepSize).toBe(5);
    expect(take(process, 1).settings.stepSize).toBe(stepSize);
  });

  it('is not cut while the iterate stands on a vertex', () => {
    const process = take(begin(slope, { rule: 'automatic' }, [-1e6, -1e6]), 200);
    expect(process.performance).toBeNull();
    expect(process.settings.stepSize).toBe(5);
  });
});

it.each([
  [{ rule: 'programmed', decaySteps: 1, decayPower: 1, minStepSize: 0.9 }, 'step-size', 5],
  [{ batch: 30, maxObservations: 100 }, 'observations', 3],
])('a run with %o ends by %s after %d steps', (settings, ending, steps) => {
  const process = begin(slope, settings);
  while (!process.ending()) process.advance();
  expect([process.ending(), process.tally.step]).toEqual([ending, steps]);
});
