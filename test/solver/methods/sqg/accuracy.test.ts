import { describe, expect, it } from 'vitest';
import { scaleVolumes } from '@/common/scenario-scale';
import { spreadOf } from '@/report/tables/steering';
import { trueObjective } from '@/solver/analysis/evaluate';
import { SqgProcess } from '@/solver/methods/sqg/process';
import { paperSetUp, selfTuningSetUp } from '@/solver/methods/sqg/set-ups';
import { compile } from '@/solver/model/compile';
import { solve } from '@/solver/solve';
import { randomScenario } from '../../../support/random-scenario';
import { example } from '../../../support/scenarios';

// By quadrature and SLSQP in SciPy.
const STUDY = 495.03868343;
const BODROG_A = 293.98961365;

/** The median share by which the true objective ends above the optimum. */
function medianExcess(scenario, model, optimum, { seeds = 5, setUp = selfTuningSetUp } = {}) {
  const { program } = compile(scenario, model);
  const { start, settings } = setUp(program);
  const excesses = Array.from({ length: seeds }, (_, i) => {
    const process = new SqgProcess(program, start, settings, i + 1);
    while (!process.ending()) process.advance();
    return (trueObjective(program, process.feasiblePoint()).value * program.objectiveUnit) / optimum - 1;
  });
  const { least, median } = spreadOf(excesses);
  expect(least).toBeGreaterThan(-2e-4);
  return median;
}

describe('sqg, on 100,000 observations', () => {
  it.each([
    ['bodrog-study', 'mixed', STUDY, 5e-4],
    ['bodrog-a', 'mixed', BODROG_A, 5e-4],
    ['bodrog-b', 'mixed', 307.98961365, 5e-4],
    ['bodrog-c', 'mixed', 887.21190886, 5e-4],
    ['bodrog-penalties-linear', 'penalty', 541.82643782, 5e-4],
    ['bodrog-penalties-linear', 'joint-penalty', 542.23398594, 5e-4],
    ['bodrog-penalties-curved', 'penalty', 566.97609639, 5e-4],
    ['bodrog-penalties-curved', 'joint-penalty', 568.47415659, 5e-4],
    ['monthly', 'mixed', 386.62751693, 3e-3],
  ])('has its median near the optimum of %s, %s', (name, model, optimum, target) => {
    expect(medianExcess(example(name), model, optimum)).toBeLessThan(target);
  });

  it.each([1e-4, 1e6])('needs no tuning when every volume is multiplied by %d', (factor) => {
    const scenario = scaleVolumes(example('bodrog-a'), factor);
    expect(medianExcess(scenario, 'mixed', BODROG_A * factor)).toBeLessThan(5e-4);
  });

  it.each([
    ['bodrog-a', 'mixed', { worstShortage: 1e4 }],
    ['bodrog-penalties-linear', 'joint-penalty', { worstShortage: 1e4 }],
    ['bodrog-penalties-linear', 'penalty', { capacity: 1000 }],
    ['bodrog-penalties-linear', 'joint-penalty', { capacity: 0 }],
  ])('needs no tuning on %s, %s, at the prices %o', async (name, model, prices) => {
    const scenario = example(name);
    Object.assign(scenario.costs, prices);
    const { objective } = await solve(scenario, { model });
    expect(medianExcess(scenario, model, objective)).toBeLessThan(5e-4);
  });

  it.each([
    ['gamma', 'mixed', 7],
    ['lognormal', 'joint-penalty', 15],
    ['uniform', 'mixed', 19],
    ['dirichlet', 'penalty', 26],
  ])('agrees with the exact method on %s demand, %s', async (distribution, model, seed) => {
    const scenario = randomScenario(seed, { distribution });
    const { objective } = await solve(scenario, { model });
    expect(medianExcess(scenario, model, objective, { seeds: 3 })).toBeLessThan(5e-4);
  });
});

it.each([1, 1e6])(
  'sqg-paper has a median within 0.15 per cent on the study, with volumes times %d',
  (factor) => {
    const scenario = scaleVolumes(example('bodrog-study'), factor);
    expect(medianExcess(scenario, 'mixed', STUDY * factor, { seeds: 41, setUp: paperSetUp })).toBeLessThan(
      1.5e-3,
    );
  },
);

describe('the solution', () => {
  it.each(['sqg', 'sqg-paper'])('of a short %s run is approximate, with a gap that holds', async (method) => {
    for (let seed = 1; seed <= 5; seed++) {
      const found = await solve(example('bodrog-a'), { model: 'mixed', method, observations: 200, seed });
      expect(found).toMatchObject({ status: 'approximate', confidence: 0.95 });
      expect(found.sampleSize).toBeLessThanOrEqual(200);
      expect(found.bound).toBeLessThanOrEqual(BODROG_A);
      expect(found.notes[0]).toContain('limit of observations');
    }
  });

  it('of sqg-paper rests on all the observations that were asked for', async () => {
    const request = { model: 'mixed', method: 'sqg-paper', observations: 20_000 };
    expect(await solve(example('bodrog-a'), request)).toMatchObject({
      iterations: 20_000,
      sampleSize: 20_000,
    });
  });

  it('claims no more than it knows on a vertex, where every sample agrees with the design', async () => {
    for (let seed = 1; seed <= 3; seed++) {
      const { bound } = await solve(example('bodrog-c'), { model: 'mixed', method: 'sqg-paper', seed });
      expect(bound).toBeLessThanOrEqual(887.21190886);
    }
  });

  it('is optimal where a certain bound shows it', async () => {
    const found = await solve(example('bodrog-penalties-curved'), { model: 'penalty', method: 'sqg' });
    expect(found).toMatchObject({ status: 'optimal', confidence: null });
    expect(found.objective).toBeCloseTo(566.97609639, 4);
  });

  it('of a cancelled run has its design so far, and claims no bound', async () => {
    const stop = new AbortController();
    const control = { signal: stop.signal, onProgress: () => stop.abort() };
    const found = await solve(example('bodrog-a'), { model: 'mixed', method: 'sqg' }, control);
    expect(found).toMatchObject({ status: 'stopped', gap: null });
    expect(found.objective).toBeGreaterThan(BODROG_A);
    expect(found.notes[0]).toContain('you stopped it');
  });
});
