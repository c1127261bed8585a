import { describe, expect, test } from 'vitest';
import { withField } from '@/contract/scenario-edit';
import { gammaDensity, gammaTail } from '@/solver/probability/marginal/standard-gamma';
import { normalCdf, normalDensity } from '@/solver/probability/normal';
import { integrate } from '@/solver/probability/quadrature';
import { solve } from '@/solver/solve';
import { CAPACITY_BEFORE_RELEASE, wetThenDry } from '../support/by-hand';

const [MEAN, SD, CAP] = [40, 10, 45];

/** Dry periods whose releases are all capped but the last, so that the last buys ever less reliability. */
function capped(distribution, count, supplyReliability) {
  const [wet, dry] = wetThenDry().periods;
  const names = Array.from({ length: count }, (_, k) => `Dry ${k + 1}`);
  const each = (value) => names.map(() => value);
  const release = (k) => ({ min: 0, max: k < count - 1 ? CAP : 400 });
  return wetThenDry({
    periods: [wet, ...names.map((name, k) => ({ ...dry, name, fixedDemand: 0, release: release(k) }))],
    inflow: { distribution: 'normal', cumulative: true, mean: [400, ...each(400)], sd: [30, ...each(30)] },
    demand: {
      distribution,
      periods: names,
      mean: each(MEAN),
      sd: each(SD),
      correlation: names.map((a) => names.map((b) => (a === b ? 1 : 0.5))),
    },
    supplyReliability,
  });
}

/** The probability by quadrature over what the demands have in common, given the last release. */
const FAMILIES = {
  normal: [
    4,
    (last) => {
      const holds = (release, common) => normalCdf((Math.SQRT2 * (release - MEAN)) / SD - common);
      return integrate((t) => normalDensity(t) * holds(CAP, t) ** 3 * holds(last, t), -9, 9, 1e-12);
    },
  ],
  gamma: [
    2,
    (last) => {
      const [half, scale] = [(MEAN / SD) ** 2 / 2, SD ** 2 / MEAN];
      const holds = (release, common) => gammaTail(half, release / scale - common, 'lower');
      return integrate((t) => gammaDensity(half, t) * holds(CAP, t) * holds(last, t), 0, CAP / scale, 1e-12);
    },
  ],
};

describe.each(Object.entries(FAMILIES))(
  'near the highest reliability, with %s demand',
  (family, [count, probability]) => {
    test.each([
      ['nlp', 62],
      ['hyperplane', 56],
    ])('%s gives a true bound, and is optimal only if near: a last release of %d', async (method, last) => {
      const optimum = CAPACITY_BEFORE_RELEASE + (count - 1) * CAP + last;
      const { status, objective, bound } = await solve(capped(family, count, probability(last)), { method });
      expect(bound).toBeLessThanOrEqual(optimum);
      expect(Math.abs(objective - optimum)).toBeLessThanOrEqual(
        status === 'optimal' ? 2e-4 * optimum : objective - bound,
      );
    });
  },
);

const [count, probability] = FAMILIES.normal;

test('a mend that is marked sufficient mends, though the probability is sampled', async () => {
  const scenario = capped('normal', count, probability(400) + 0.003);
  const mends = (await solve(scenario)).infeasibility.mends.filter(({ sufficient }) => sufficient);
  expect(mends.map(({ requirement }) => requirement.kind)).toEqual(
    expect.arrayContaining(['supply', 'releaseMax']),
  );
  for (const { path, to, label } of mends)
    expect((await solve(withField(scenario, path, to))).check?.allGoalsMet, label).toBe(true);
});

test('a reliability within the sampling error of the highest is not said to be out of reach', async () => {
  const { status, infeasibility, notes } = await solve(capped('normal', count, probability(76)));
  expect(status).not.toBe('optimal');
  expect(infeasibility?.message ?? notes.join()).toMatch(/near the highest reachable/);
});
