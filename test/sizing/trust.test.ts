import { expect, test } from 'vitest';
import { parseScenario } from '@/contract/scenario-file';
import { fitMonthly } from '@/hydrology/fitting/monthly';
import { trustFinding } from '@/report/tables/trust';
import { trustOf } from '@/sizing/trust';
import { Random } from '@/solver/probability/random';
import { source } from '../hydrology/support';
import { example } from '../support/scenarios';

/** Each year's volume comes in twelve equal parts, and the demand is 96 a year. */
function scenarioOn(totals) {
  const gauge = source(1951, totals.length, (year) => (totals[year - 1951] ?? NaN) / 12 || null);
  const { periods, inflow, record } = fitMonthly(gauge, 1, 'Mm3');
  return parseScenario({
    format: 'headpond-scenario/1',
    unit: 'Mm3',
    capacity: { min: 0, max: 1e4 },
    periods: periods.map((period) => ({ ...period, fixedDemand: 8 })),
    inflow,
    record,
    supplyReliability: 0.95,
  });
}

const ordinary = (years, random = new Random(5)) =>
  Array.from({ length: years }, () => 130 + 15 * random.normal());

test("the record's own figures are those of a pencil, and no dry run bridges a gap", () => {
  const totals = [130, 120, 140, 60, 72, null, 66, 150, 130, 144, 120, 132];
  const [{ noFailStorage, driest }] = trustOf(scenarioOn(totals)).sites;
  expect(noFailStorage.record).toBeCloseTo(36 + 24 + 30, 5);
  expect(driest.map(({ years }) => years)).toEqual([1, 3, 5]);
  expect(driest.map(({ record }) => record)).toEqual(
    [60, (140 + 60 + 72) / 3, (130 + 120 + 140 + 60 + 72) / 5].map((value) => expect.closeTo(value, 9)),
  );
});

test('a record of independent years is ordinary among synthetic ones', () => {
  const trust = trustOf(scenarioOn(ordinary(60)));
  expect(trustFinding(trust).tone).toBe('good');
});

test('a long drought that lag-one persistence cannot make is named', () => {
  // Wet and dry years alternate, which hides the drought from the lag-one correlation.
  const totals = ordinary(80).map((total, y) => (y >= 40 && y < 50 ? 85 : total + (y % 2 ? 20 : -20)));
  const finding = trustFinding(trustOf(scenarioOn(totals)));
  expect(finding.tone).toBe('warning');
  expect(finding.details[0]).toMatch(/no-fail storage.*driest 10 years/);
});

test('a scenario with no record has nothing to compare with', () => {
  expect(trustOf(example('bodrog-a'))).toBeNull();
});
