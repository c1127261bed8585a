import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fitRequestSchema } from '@/contract/fit';
import { parseScenario } from '@/contract/scenario-file';
import { fitScenario } from '@/hydrology/fitting/fit';
import { inflowYears } from '@/hydrology/years';
import { Random } from '@/solver/probability/random';
import { example } from '../../support/scenarios';
import { annualScenario, source } from '../support';

const fit = (scenario, request) => fitScenario(scenario, fitRequestSchema.parse(request));
const noisy = (years, seed = 1, more = {}) => {
  const random = new Random(seed);
  return source(1950, years, () => 40 + 10 * random.normal(), more);
};

describe('hydrological years', () => {
  const bodrog = example('bodrog-a');
  const byDate = (year, month) => 100 * (year - 2000) + month;

  test('run from November, and are named after the year in which they end', () => {
    const { years, rows } = inflowYears(bodrog, source(2000, 4, byDate));
    expect(years).toEqual([2001, 2002, 2003]);
    expect(rows[0]).toEqual([11 + 12 + 101 + 102 + 103 + 104, 105 + 106, 107 + 108, 109 + 110]);
  });

  test('do not depend on the order in which a period lists its months', () => {
    const shuffled = example('bodrog-a');
    shuffled.periods[0].months = [1, 2, 3, 4, 11, 12];
    expect(inflowYears(shuffled, source(2000, 4, byDate))).toEqual(
      inflowYears(bodrog, source(2000, 4, byDate)),
    );
  });

  test('leave out a year with a gap, and keep to the chosen span', () => {
    const gappy = source(2000, 9, (year, month) => (year === 2002 && month === 12 ? null : 1));
    expect(inflowYears(bodrog, { ...gappy, firstYear: 2002, lastYear: 2006 })).toMatchObject({
      years: [2002, 2004, 2005, 2006],
      skippedYears: [2003],
    });
  });

  test("are scaled, and in the scenario's unit", () => {
    const { rows } = inflowYears(
      { ...bodrog, unit: 'ML' },
      source(2000, 4, () => 1, { scale: 0.5 }),
    );
    expect(rows[0]).toEqual([3000, 1000, 1000, 1000]);
  });

  test('are refused with the cause', () => {
    expect(() => inflowYears(bodrog, source(2000, 3, byDate))).toThrow(
      /Gauge has 2 complete hydrological years/,
    );
    expect(() => inflowYears(example('weekly'), noisy(9))).toThrow(/periods\[0\]\.months is missing/);
    const [a, b, c, d] = bodrog.periods;
    expect(() => inflowYears({ ...bodrog, periods: [a, c, b, d] }, noisy(9))).toThrow(/in order/);
  });
});

describe('a fit', () => {
  test('has the sample moments, with n − 1', () => {
    const totals = [2, 4, 4, 4, 5, 5, 7, 9];
    const inflow = source(2000, 8, (year, month) => (month === 1 ? totals[year - 2000] : 0));
    const { scenario, inflow: found } = fit(annualScenario({ inflow: [5, 1] }), { inflow });
    expect(scenario.inflow).toMatchObject({ cumulative: false, mean: [5], sd: [Math.sqrt(32 / 7)] });
    expect(found.periods[0].skew).toBeCloseTo(0.818487, 5);
  });

  test('is a valid scenario however short, constant or tied the record is', () => {
    const volumes = fc.array(fc.constantFrom(0, 0.1, 0.1, 7, 1e6), { minLength: 1, maxLength: 50 });
    const distribution = fc.constantFrom('normal', 'gamma', 'lognormal', 'observed', 'recommended');
    const property = fc.property(
      fc.integer({ min: 4, max: 14 }),
      volumes,
      distribution,
      (years, pool, family) => {
        const record = source(1990, years, (year, month) => pool[(12 * year + month) % pool.length]);
        const request = {
          inflow: record,
          demand: record,
          inflowDistribution: family,
          demandDistribution: family,
        };
        const { scenario, warnings } = fit(example('monthly'), request);
        expect(parseScenario(JSON.parse(JSON.stringify(scenario)))).toEqual(scenario);
        expect(warnings.join()).not.toMatch(/NaN|undefined|Infinity/);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 40 });
  });

  test('subtracts the fixed demand from a record of the total need, and only then', () => {
    const demand = source(2000, 6, (year) => 10 + (year % 2));
    const meanOf = (meaning) =>
      fit(example('bodrog-a'), { demand: { ...demand, meaning } }).scenario.demand.mean[0];
    expect(meanOf('random')).toBeCloseTo(21.2, 9);
    expect(meanOf('total')).toBeCloseTo(21.2 - 12.7, 9);
  });

  test('says what demand is left out, and can fit every period', () => {
    const demand = noisy(40);
    expect(fit(example('bodrog-a'), { demand }).warnings.join()).toMatch(
      /in Nov-Apr, where the scenario has no random/,
    );
    expect(fit(example('bodrog-a'), { demand, allDemandPeriods: true }).scenario.demand.mean).toHaveLength(4);
  });

  test('takes an irrigation record that has no winters', () => {
    const demand = source(2000, 5, (year, month) => (month > 4 && month < 11 ? year - 1990 : null));
    expect(fit(example('bodrog-a'), { demand }).demand.years).toHaveLength(5);
  });

  test('refuses a positive family for a negative mean', () => {
    const request = { inflow: source(2000, 5, (year) => 1990 - year), inflowDistribution: 'gamma' };
    expect(() => fit(example('bodrog-a'), request)).toThrow(/inflow of Nov-Apr.*Choose the normal/);
  });

  test("keeps the engineer's notes, and only the last fit's origin and cautions", () => {
    const once = fit({ ...example('bodrog-a'), notes: 'Mine.' }, { inflow: noisy(9) }).scenario;
    const { notes } = fit(once, { inflow: noisy(12, 1, { scale: 0.5 }) }).scenario;
    expect(notes.split('\n')).toEqual([
      'Mine.',
      'The inflow (normal) is fitted to Gauge, multiplied by 0.5: 11 complete hydrological years, 1951 to 1961.',
      expect.stringMatching(/^Caution on the inflow record: .*only 11 complete years/),
    ]);
  });
});

describe('the recommended distribution', () => {
  const recommendedFor = (draw) => {
    const random = new Random(3);
    const inflow = source(1500, 400, (_, month) => (month === 1 ? draw(random) : 0));
    return fit(annualScenario({ inflow: [50, 1] }), { inflow }).inflow.recommended;
  };

  test.each([
    ['normal', (random) => 100 + 25 * random.normal()],
    ['lognormal', (random) => Math.exp(4 + 0.7 * random.normal())],
    ['gamma', (random) => -50 * Math.log(random.uniform())],
    ['observed', (random) => (random.uniform() < 0.5 ? 20 : 100) + random.normal()],
  ])('is %s for a sample of that kind', (expected, draw) => {
    expect(recommendedFor(draw)).toBe(expected);
  });
});

describe('warnings', () => {
  const small = { ...example('bodrog-a'), capacity: { min: 0, max: 250 } };
  const warningsOf = (scenario, request) => fit(scenario, request).warnings.join('\n');

  test('are absent for a long, steady record and a small reservoir', () => {
    expect(warningsOf(small, { inflow: noisy(60) })).toBe('');
  });

  test('tell of a record that is short for the periods', () => {
    expect(warningsOf(example('monthly'), { inflow: noisy(10) })).toMatch(
      /9 complete years for 12 periods.*singular/,
    );
    expect(warningsOf(example('monthly'), { inflow: noisy(33) })).toMatch(/short for 12 periods/);
  });

  test('tell of carry-over, by size and by need', () => {
    expect(warningsOf(example('bodrog-study'), { inflow: noisy(60) })).toMatch(
      /active storage reaches 7\d%.*carry-over/,
    );
    expect(warningsOf(small, { inflow: noisy(60, 1, { scale: 0.29 }) })).toMatch(
      /dry years must live on stored water/,
    );
    expect(warningsOf(small, { inflow: noisy(60, 1, { scale: 0.2 }) })).toMatch(/No reservoir can meet it/);
  });

  test('tell of a trend, of runs, and of demand that rises in dry years', () => {
    const inflow = source(1950, 50, (year) => 2040 - year - 30 + (year % 3));
    const demand = source(1950, 50, (year) => (year - 1900) / 10);
    expect(warningsOf(small, { inflow, demand })).toMatch(
      /falls by about.*come in runs.*Demand is high in dry years/s,
    );
  });
});
