import { expect, test } from 'vitest';
import { studies, viewStudy } from '@/library';
import { normalCdf } from '@/solver/probability/normal';
import { annualScenario } from '../../hydrology/support';

const Z90 = 1.2815515655;
/** With no storage, a year is supplied if its own normal inflow covers the demand. */
const scenario = annualScenario({ inflow: [100, 10], fields: { fixedDemand: 70 } });
const range = (from, to, count) => ({ from, to, count });

async function stress(request, own = scenario) {
  const input = { scenario: own, request: { capacity: 0, inflow: range(-30, 0, 4), ...request } };
  const answer = await studies.stress(input);
  return { ...answer, finding: viewStudy('stress', input, answer).finding };
}

test('the map, the contour and the sentence follow the closed form', async () => {
  const projections = [{ name: 'Dry', inflow: -15, change: 10 }];
  const found = await stress({ changes: range(0, 20, 3), projections });
  const exact = (inflow, demand) => normalCdf(10 - (7 * (100 + demand)) / (100 + inflow));
  for (const { change, reliabilities, inflowLimit } of found.rows) {
    reliabilities.forEach(({ value }, i) =>
      expect(Math.abs(value - exact(found.inflowChanges[i], change))).toBeLessThan(0.012),
    );
    expect(inflowLimit).toBeCloseTo((7 * (100 + change)) / (10 - Z90) - 100, 0);
  }
  expect(Math.abs(found.projections[0].reliability.value - exact(-15, 10))).toBeLessThan(0.012);
  expect(found.finding.headline).toBe('A capacity of 0 Mm³ holds until inflow falls by 19%.');
  expect(found.finding.details.join(' ')).toMatch(/until demand rises by 24%.*in 0 of 1 projections/);
});

test('variability scales the spread', async () => {
  const { rows } = await stress({ against: 'variability', changes: range(0, 100, 2) });
  expect(Math.abs(rows[1].reliabilities[3].value - normalCdf(1.5))).toBeLessThan(0.006);
});

test('on common random numbers, a few years already give a map without a wrinkle', async () => {
  const { rows } = await stress({
    capacity: 10,
    inflow: range(-32, -30, 9),
    changes: range(0, 1, 4),
    years: 1000,
  });
  const grid = rows.map(({ reliabilities }) => reliabilities.map(({ value }) => value));
  for (const line of [...grid, grid.map(([first]) => first).toReversed()]) {
    expect(line).toEqual(line.toSorted((a, b) => a - b));
    expect(line[0]).toBeLessThan(line.at(-1));
  }
});

test('persistence and evaporation both cost a carry-over reservoir its reliability', async () => {
  const lake = annualScenario({
    inflow: [100, 30],
    fields: { fixedDemand: 85, evaporation: 1000 },
    curve: { storage: [0, 1000], area: [5, 5] },
  });
  const request = { capacity: 60, inflow: range(0, 10, 2), years: 4000 };
  const present = async (against, changes) =>
    (await stress({ ...request, against, changes }, lake)).rows.map(
      ({ reliabilities }) => reliabilities[0].value,
    );
  const [usual, persistent] = await present('persistence', range(0, 0.5, 2));
  const [same, hot] = await present('evaporation', range(0, 100, 2));
  expect(same).toBe(usual);
  expect(persistent).toBeLessThan(usual - 0.03);
  // Twice the depth takes 5 Mm³ more a year, as that much more demand would.
  const [, thirsty] = await present('demand', range(0, 500 / 85, 2));
  expect(hot).toBeCloseTo(thirsty, 2);
});

test('a design that misses already says what it lacks', async () => {
  const { finding } = await stress(
    { changes: range(0, 10, 2) },
    annualScenario({ inflow: [100, 10], fields: { fixedDemand: 96.5 } }),
  );
  expect(finding).toMatchObject({
    tone: 'bad',
    headline: expect.stringMatching(/already misses .* 11% more inflow/),
  });
});

test('a design that was sized to its target is not judged by the luck of the draw', async () => {
  const exact = annualScenario({ inflow: [100, 10], fields: { fixedDemand: 100 - 10 * Z90 } });
  const { finding } = await stress({ changes: range(0, 10, 2), years: 2000 }, exact);
  expect(finding).toMatchObject({
    tone: 'warning',
    headline: expect.stringContaining('within the sampling error'),
  });
});

test('what cannot be changed is refused', async () => {
  await expect(stress({ against: 'evaporation' })).rejects.toThrow(/no evaporation to change/);
  await expect(stress({ against: 'persistence', changes: range(0, 40, 3) })).rejects.toThrow(
    /changes.to must lie between/,
  );
});
