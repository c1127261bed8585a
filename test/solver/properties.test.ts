import { describe, expect, test } from 'vitest';
import { scaleVolumes } from '@/common/scenario-scale';
import { withField } from '@/contract/scenario-edit';
import { PAPER_MODELS } from '@/contract/solution';
import { optimalGap } from '@/solver/accuracy';
import { scoreDesign } from '@/solver/analysis/score';
import { compile } from '@/solver/model/compile';
import { solve } from '@/solver/solve';
import { expectNear } from '../support/near';
import { randomScenario } from '../support/random-scenario';
import { example } from '../support/scenarios';

const SHAPES = [
  { periods: 2 },
  { periods: 4 },
  { periods: 4, years: 2 },
  { periods: 4, certain: 1 },
  { periods: 6, years: 4 },
  { periods: 4, distribution: 'lognormal' },
  { periods: 5, distribution: 'uniform' },
];

describe.each(PAPER_MODELS)('the %s model', (model) => {
  test.each(SHAPES)('has the same optimum by both methods: %j', async (shape) => {
    let solved = 0;
    for (const seed of [1, 3, 5]) {
      const scenario = randomScenario(seed, shape);
      const [one, other] = await Promise.all(
        ['nlp', 'hyperplane'].map((method) => solve(scenario, { model, method })),
      );
      expect(one.status).toBe(other.status);
      if (one.status === 'infeasible') continue;
      solved++;
      expect(one.status).toBe('optimal');
      expectNear(
        one.objective,
        other.objective,
        optimalGap(compile(scenario, model).program) * one.objective,
      );
      expect(scoreDesign(scenario, one.design, model).broken).toEqual([]);
    }
    expect(solved).toBeGreaterThan(0);
  });

  test.each([1e-4, 1e6])('scales with its volumes by %d', async (factor) => {
    const scenario = example('bodrog-penalties-curved');
    const [plain, scaled] = [
      await solve(scenario, { model }),
      await solve(scaleVolumes(scenario, factor), { model }),
    ];
    expect(scaled.status).toBe('optimal');
    expectNear(scaled.objective / factor, plain.objective, 2e-6 * plain.objective);
    expectNear(scaled.check.supplyReliability, plain.check.supplyReliability, 1e-4);
  });
});

test.each(['bodrog-a', 'monthly'])(
  'the capacity of %s never falls as the reliability rises',
  async (name) => {
    const capacities = [];
    for (const reliability of [0.01, 0.5, 0.9, 0.98, 0.99, 0.995, 0.999]) {
      capacities.push((await solve(example(name), { reliability })).objective);
    }
    capacities
      .slice(1)
      .forEach((capacity, i) => expect(capacity).toBeGreaterThanOrEqual(capacities[i] - 1e-7));
    expect(capacities.at(-1)).toBeGreaterThan(capacities[0] + 10);
  },
);

test.each(['nlp', 'hyperplane'])(
  '%s finds the one face of the study at every level below its highest',
  async (method) => {
    for (let percent = 96; percent < 99.95; percent += 0.1) {
      const reliability = Number((percent / 100).toFixed(3));
      const { objective, check } = await solve(example('bodrog-study'), { method, reliability });
      expectNear([objective, check.supplyReliability], [494.94063335, 0.9995416], 1e-6);
    }
  },
);

test('limits that stand for "no limit" change nothing', async () => {
  const unlimited = withField(
    withField(example('bodrog-a'), ['capacity', 'max'], 1e15),
    ['periods', 2, 'release', 'max'],
    1e15,
  );
  expectNear((await solve(unlimited, { reliability: 0.99 })).objective, 291.85354261, 1e-4);
});

test('surplus water is released evenly', async () => {
  const winter = (await solve(example('weekly'))).design.releases.slice(6, 26);
  winter.slice(1).forEach((release, k) => expectNear(release, winter[k], 1));
});

test('a solve repeats itself, and reports its progress', async () => {
  const messages = [];
  const first = await solve(example('monthly'), {}, { onProgress: ({ message }) => messages.push(message) });
  expect(await solve(example('monthly'))).toEqual({ ...first, seconds: expect.any(Number) });
  expect(messages).toEqual(expect.arrayContaining(first.log.map(({ phase }) => phase)));
  expect(first.log.length).toBeGreaterThan(1);
});

test.each([
  ['chance', 'nlp'],
  ['chance', 'hyperplane'],
  ['mixed', 'nlp'],
  ['mixed', 'hyperplane'],
])('a cancelled %s solve by %s reads as stopped', async (model, method) => {
  const control = new AbortController();
  const watching = { signal: control.signal, onProgress: () => control.abort() };
  expect((await solve(example('monthly'), { model, method }, watching)).status).toBe('stopped');
});

test('an unsound request is refused, with a way on', async () => {
  await expect(solve(example('bodrog-a'), { method: 'sqg' })).rejects.toThrow('use hyperplane or nlp');
  await expect(solve(example('bodrog-a'), { model: 'penalty' })).rejects.toThrow('needs costs.shortage');
  await expect(solve(example('bodrog-a'), { points: 1e9 })).rejects.toThrow('limit of 10000000');
});
