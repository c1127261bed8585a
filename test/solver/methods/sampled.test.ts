import { describe, expect, it } from 'vitest';
import { checkDesign } from '@/solver/analysis/check';
import { trueObjective } from '@/solver/analysis/evaluate';
import { scaleVolumes } from '@/common/scenario-scale';
import { sharedHighs } from '@/solver/linear/lp';
import { sampledMethods } from '@/solver/methods/sampled';
import { estimateGap } from '@/solver/methods/sampled/gap';
import { momentPoints } from '@/solver/methods/sampled/moment-points';
import { programToMps } from '@/solver/methods/sampled/mps';
import { compile } from '@/solver/model/compile';
import { demandDistribution } from '@/solver/model/distributions';
import { optimise } from '@/solver/optimise';
import { solve } from '@/solver/solve';
import { randomScenario } from '../../support/random-scenario';
import { example } from '../../support/scenarios';

const highs = await sharedHighs();

/** By deterministic quadrature and SLSQP in SciPy. */
const OPTIMA = [
  ['bodrog-a', 'mixed', 293.98961365],
  ['bodrog-c', 'mixed', 887.21190886],
  ['bodrog-penalties-linear', 'penalty', 541.82643782],
  ['bodrog-penalties-curved', 'penalty', 566.97609639],
  ['bodrog-penalties-curved', 'joint-penalty', 568.47415659],
  ['monthly', 'mixed', 386.62751693],
];

function run(scenario, model, method, options = {}, control = {}) {
  const { program } = compile(scenario, model);
  const context = { highs, options: { seed: 1, ...options }, log() {}, ...control };
  return { program, ...sampledMethods[method](program, context) };
}

describe.each(OPTIMA)('%s, %s', (name, model, optimum) => {
  it('l-shaped refines its sample to the optimum', async () => {
    const { objective, bound } = await solve(example(name), { model, method: 'l-shaped' });
    expect(Math.abs(objective / optimum - 1)).toBeLessThan(name === 'monthly' ? 2e-4 : 1e-5);
    expect(bound).toBeLessThan(optimum + 1e-6);
    expect(bound / optimum).toBeGreaterThan(1 - 2e-4);
  });

  it('lp-moments comes close, and bounds its gap', async () => {
    const solution = await solve(example(name), { model, method: 'lp-moments', points: 600 });
    expect(solution.objective / optimum).toBeLessThan(1.005);
    expect(solution.bound).toBeLessThan(optimum + 1e-6);
    expect(solution.sampleSize).toBe(600);
  });

  it('the whole program and its decomposition agree on one sample', () => {
    const [whole, parts] = ['lp-random', 'l-shaped'].map((method) =>
      run(example(name), model, method, { points: 400, seed: 5 }),
    );
    expect(whole.estimate / parts.estimate).toBeCloseTo(1, 5);
  });
});

describe('the bound on the gap', () => {
  it('covers the true gap, and is not far above it', () => {
    const margins = Array.from({ length: 30 }, (_, seed) => {
      const { program, x, gap } = run(example('bodrog-a'), 'mixed', 'l-shaped', { points: 3000, seed });
      return gap - (trueObjective(program, x).value - 293.98961365);
    });
    expect(margins.filter((margin) => margin < 0).length).toBeLessThan(3);
    expect(margins.toSorted((a, b) => a - b)[15]).toBeLessThan(0.2);
  });

  it('covers it where one period fails too seldom to show in the samples', async () => {
    const scenario = randomScenario(6, { periods: 3, demands: 3, distribution: 'dirichlet' });
    const { objective } = await solve(scenario, { model: 'mixed' });
    const misses = Array.from({ length: 40 }, (_, seed) => {
      const { program, x, gap } = run(scenario, 'mixed', 'l-shaped', { points: 5000, seed });
      return (trueObjective(program, x).value - gap) * program.objectiveUnit > objective;
    });
    expect(misses.filter(Boolean).length).toBeLessThan(3);
  });

  it('covers a design that ties with the optimum on nearly every year', () => {
    const { program, toVariables } = compile(example('bodrog-c'), 'mixed');
    const x = toVariables({
      capacity: 334,
      releases: [68.33692152618, 66.79897450241, 37.710865872469, 100],
    });
    const trueGap = trueObjective(program, x).value - 887.21190886 / program.objectiveUnit;
    expect(trueGap).toBeGreaterThan(1e-4);
    for (let seed = 1; seed <= 5; seed++) {
      expect(estimateGap(program, x, { highs, options: { seed } }, 1000).gap).toBeGreaterThan(trueGap);
    }
  });

  it('is certain where failures are too rare to sample', async () => {
    const scenario = example('bodrog-a');
    scenario.capacity.max = 600;
    scenario.costs.worstShortage = 1e6;
    const exact = await solve(scenario, { model: 'mixed' });
    const sampled = await solve(scenario, { model: 'mixed', method: 'l-shaped', points: 5000 });
    expect(sampled).toMatchObject({ status: 'approximate', confidence: null });
    expect(sampled.bound).toBeLessThan(exact.objective);
  });
});

describe('observed years', () => {
  const scenario = example('bodrog-penalties-curved');
  const years = Array.from({ length: 25 }, (_, y) => [
    10 + ((7 * y) % 25),
    15 + ((11 * y) % 31),
    (5 * y) % 23,
  ]);
  scenario.demand = { distribution: 'observed', periods: scenario.demand.periods, years };

  it.each(['mixed', 'joint-penalty'])('are solved exactly by l-shaped in the %s model', async (model) => {
    const solution = await solve(scenario, { model, method: 'l-shaped' });
    const other = await solve(scenario, { model, method: model === 'mixed' ? 'lp-random' : 'hyperplane' });
    expect(solution).toMatchObject({ status: 'optimal', confidence: null, sampleSize: 25 });
    expect(solution.estimate).toBeCloseTo(solution.objective, 7);
    expect(solution.objective / other.objective).toBeCloseTo(1, 6);
  });
});

describe('gamma demands, against 8 million draws', () => {
  it.each([
    [[46.78, 63.07, 77.38, 38.07], 0.9705],
    [[43.48, 63.07, 77.38, 41.37], 0.9828],
    [[38.1, 60.6, 84.33, 42.27], 0.9841],
    [[38.1, 59.89, 78.59, 48.72], 0.9888],
  ])('releases %j', (releases, reliability) => {
    const check = checkDesign(example('bodrog-gamma'), { capacity: 494.89, releases });
    expect(Math.abs(check.supplyReliability - reliability)).toBeLessThan(3e-4);
  });

  it('reach 0.9906 and no more', async () => {
    const reached = await solve(example('bodrog-gamma'), { reliability: 0.984 });
    expect(reached.status).toBe('optimal');
    expect(reached.objective).toBeCloseTo(494.94063, 3);
    expect(Math.abs(reached.check.supplyReliability - 0.9906)).toBeLessThan(3e-4);
    const { program } = compile({ ...example('bodrog-gamma'), supplyReliability: 0.997 }, 'chance');
    expect(optimise(program, { highs }).outcome.ending).toBe('unreachable');
  });
});

describe.each(['gamma', 'lognormal', 'uniform', 'dirichlet'])(
  'a made-up river with %s demands',
  (distribution) => {
    const scenario = randomScenario(2, { distribution });

    it.each(['mixed', 'penalty', 'joint-penalty'])(
      'has one optimum of the %s model, at any scale',
      (model) => {
        const costOf = (factor, method, points) => {
          const { program } = compile(scaleVolumes(scenario, factor), model);
          const { x, estimate } = optimise(program, { highs }, method, { seed: 1, points }).outcome;
          const unit = program.objectiveUnit / factor;
          return { value: trueObjective(program, x).value * unit, estimate: estimate * unit };
        };
        const best = costOf(1, 'nlp').value;
        expect(Math.abs(costOf(1e-4, 'hyperplane').value / best - 1)).toBeLessThan(2e-4);
        expect(Math.abs(costOf(1e6, 'l-shaped', 20_000).value / best - 1)).toBeLessThan(2e-3);
        expect(costOf(1e-4, 'lp-random', 100).estimate / costOf(1e6, 'l-shaped', 100).estimate).toBeCloseTo(
          1,
          3,
        );
      },
    );
  },
);

describe('matched moments', () => {
  const { demand } = example('bodrog-a');
  const singular = { ...demand, sd: [8, 0, 6], correlation: [1, 1, -1].map((a) => [a, a, -a]) };

  it.each([
    ['a grid', demand, 125],
    ['an odd number', demand, 101],
    ['a singular matrix', singular, 10],
    ['gamma', example('bodrog-gamma').demand, 200],
    ['twelve periods', example('monthly').demand, 50],
  ])('are exact for %s', (_, given, count) => {
    const distribution = demandDistribution(given);
    const size = given.mean.length;
    const points = momentPoints(distribution, count);
    const moment = (...components) => {
      let sum = 0;
      for (let at = 0; at < points.length; at += size) {
        sum += components.reduce((product, i) => product * (points[at + i] - given.mean[i]), 1);
      }
      return sum / count;
    };
    for (let i = 0; i < size; i++) {
      expect(moment(i)).toBeCloseTo(0, 9);
      for (let k = 0; k < size; k++)
        expect(moment(i, k)).toBeCloseTo(distribution.covariance[i * size + k], 8);
      if (given.distribution === 'normal') expect(moment(i, i, 0)).toBeCloseTo(0, 6);
    }
  });
});

describe('limits and cancelling', () => {
  it.each([
    ['lp-random', 5_000_000, /at most 38,461 points.*l-shaped/],
    ['l-shaped', 10_000_000, /at most 5,000,000 points/],
    ['lp-moments', 8, /too few to carry the covariance/],
  ])('%s refuses %i points', (method, points, message) => {
    expect(() => run(example('monthly'), 'mixed', method, { points })).toThrow(message);
  });

  it.each(Object.keys(sampledMethods))('%s stops at any stage', (method) => {
    for (const polls of [0, 2, 9]) {
      let left = polls;
      const signal = {
        get aborted() {
          return left-- <= 0;
        },
      };
      expect(run(example('monthly'), 'mixed', method, {}, { signal }).ending).toBe('stopped');
    }
  });
});

describe('the MPS export', () => {
  it.each(['mixed', 'penalty', 'joint-penalty'])(
    "of the %s model solves alike, in the user's units",
    (model) => {
      const scenario = scaleVolumes(example('bodrog-penalties-curved'), 1000);
      scenario.costs.capacity = { breakpoints: [250_000], slopes: [2, 2.5] };
      scenario.costs.worstShortage = { breakpoints: [3000], slopes: [40, 150] };
      scenario.periods[0].name = 'Zemplínska šírava / Sep-Oct';
      const { program, estimate, x } = run(scenario, model, 'lp-random', { points: 50 });
      const text = programToMps(program, { highs, options: { seed: 1, points: 50 } });
      expect(text).toContain('Release_in_Zemplinska_sirava_Sep_Oct');
      highs.withModel({ format: 'mps', data: new TextEncoder().encode(text) }, (lp) => {
        lp.options.set({ output_flag: false });
        lp.run();
        expect(lp.getObjectiveValue() / (estimate * program.objectiveUnit)).toBeCloseTo(1, 5);
        expect(lp.getSolution().colValue[lp.getColByName('Capacity')] / program.variableUnit).toBeCloseTo(
          x[0],
          3,
        );
      });
    },
  );

  it('refuses the chance model', () => {
    const { program } = compile(example('bodrog-a'), 'chance');
    expect(() => programToMps(program, { highs, options: { seed: 1 } })).toThrow(/not a linear program/);
  });
});
