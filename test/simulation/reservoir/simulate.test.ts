import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fitRequestSchema } from '@/contract/fit';
import { simulationSchema } from '@/contract/simulation';
import { fitScenario } from '@/hydrology/fitting/fit';
import { simulate, simulateOutcome } from '@/simulation/reservoir/simulate';
import { Random } from '@/solver/probability/random';
import { example } from '../../support/scenarios';
import { annualScenario, source } from '../../hydrology/support';

const BODROG = { capacity: 291.6, releases: [107.9, 69.6, 69.8, 35.7] };
const FEW = { years: 100 };

const yearly = (totals, more) =>
  source(2000, totals.length, (year, month) => (month === 1 ? totals[year - 2000] : 0), more);
const holds = ({ low, high }, value) => low <= value && value <= high;

describe('on a record worked by hand', () => {
  // Need 10 from a capacity of 15 that starts with 5. Storage: 15, 7, 0, 0, 2, 0, 15, 15.
  const scenario = annualScenario({
    inflow: [12, 5],
    initialStorage: 5,
    fields: {
      fixedDemand: 10,
      minStorage: { volume: 2, reliability: 0.9 },
      freeboard: { volume: 3, reliability: 0.5 },
    },
  });
  const inflow = yearly([24, 2, 1, 5, 12, 4, 30, 10]);
  const run = (options = {}, release = 10) =>
    simulate(scenario, { capacity: 15, releases: [release] }, { ...FEW, ...options }, { inflow });

  test('the measures are those of its shortages of 2, 5 and 4', () => {
    const { record, goals } = run();
    expect(record.timeReliability.value).toBeCloseTo(5 / 8, 12);
    expect(record.volumetricReliability.value).toBeCloseTo(69 / 80, 12);
    expect(record.resilience.value).toBeCloseTo(2 / 3, 12);
    expect(record.vulnerability.value).toBeCloseTo((0.5 + 0.4) / 2, 9);
    expect(goals.map((goal) => goal.record.value)).toEqual([5 / 8, 5 / 8, 5 / 8]);
    expect(record.balance).toMatchObject({
      inflow: 11,
      spill: 9 / 8,
      storageChange: 10 / 8,
      shortage: 11 / 8,
    });
    expect(record.storage[0]).toMatchObject({ p05: 0, p25: 0, p75: 15, p95: 15 });
  });

  test('the worst drought runs from the last full year', () => {
    expect(run().record.drought).toMatchObject({
      worstYear: 2003,
      years: [2000, 2001, 2002, 2003, 2004, 2005],
      storage: [15, 7, 0, 0, 2, 0],
      shortage: [0, 0, 2, 5, 0, 4],
    });
  });

  test('a low start is not taken for a drought', () => {
    const wet = yearly([11, 30, 30, 30, 4, 30, 30, 30]);
    const { record } = simulate(scenario, { capacity: 15, releases: [10] }, FEW, { inflow: wet });
    expect(record.drought.worstYear).toBe(2004);
  });

  test('keeping the minimum and the freeboard holds both goals, at the cost of supply', () => {
    const { record, goals, causes } = run({ keepMinimum: true, keepFreeboard: true });
    expect(record.drought.storage.slice(0, 4)).toEqual([12, 4, 2, 2]);
    expect(goals.slice(1).map((goal) => goal.record.value)).toEqual([1, 1]);
    expect(record.balance.shortage).toBeCloseTo((7 + 5 + 4) / 8, 12);
    expect(causes.at(-1)).toBe('operation');
  });

  test('releasing the need ignores the plan', () => {
    expect(run({ rule: 'need' }, 99).record.balance).toEqual(run().record.balance);
    expect(run({}, 12).record.balance.surplus).toBeGreaterThan(0);
  });

  test('a demand record is used in the years that it shares', () => {
    const demand = yearly([10, 10, 10, 10, 13], { meaning: 'total' });
    const { record } = simulate(scenario, { capacity: 15, releases: [10] }, FEW, { inflow, demand });
    expect(record).toMatchObject({ years: 5, lastYear: 2004 });
    expect(record.balance.shortage).toBeCloseTo((2 + 5 + 3) / 5, 12);
  });
});

describe('against closed forms', () => {
  test('with no storage, reliability is the chance that inflow passes the need', () => {
    const scenario = annualScenario({ inflow: [100, 20], fields: { fixedDemand: 80 } });
    const { synthetic } = simulate(scenario, { capacity: 0, releases: [80] }, { years: 50_000 });
    // Φ(1); independent years recover with that same chance; the mean shortage is 20 (φ(1) − Φ(−1)).
    expect(holds(synthetic.annualReliability, 0.841345)).toBe(true);
    expect(holds(synthetic.resilience, 0.841345)).toBe(true);
    expect(holds(synthetic.volumetricReliability, 1 - (20 * 0.083315) / 80)).toBe(true);
  });

  test('a balanced reservoir fails as a random walk between two barriers does, and the intervals are honest', () => {
    // Siegmund's corrected diffusion: the yearly loss at a barrier is σ² / 2(C + 1.1652 σ), and each
    // failure loses σ / √2 on average. Years are strongly dependent, since C is ten times σ.
    const scenario = annualScenario({ inflow: [100, 10], initialStorage: 50, fields: { fixedDemand: 100 } });
    const exact = 1 - 10 / (Math.SQRT2 * (100 + 11.652));
    const runs = Array.from(
      { length: 100 },
      (_, seed) => simulate(scenario, { capacity: 100, releases: [100] }, { years: 3000, seed }).synthetic,
    );
    const covering = runs.filter(({ annualReliability }) => holds(annualReliability, exact));
    const binomial = 1.96 * Math.sqrt((exact * (1 - exact)) / 3000);
    const naive = runs.filter(
      ({ annualReliability }) => Math.abs(annualReliability.value - exact) <= binomial,
    );
    expect(covering.length).toBeGreaterThanOrEqual(90);
    expect(naive.length).toBeLessThan(60);
    expect(runs[0].effectiveYears).toBeLessThan(300);
  });

  test('a full reservoir loses its depth times its area', () => {
    const scenario = { ...annualScenario({ inflow: [9000, 0] }), unit: 'ML' };
    const evaporation = { area: 2, depths: [800] };
    const { balance } = simulate(
      scenario,
      { capacity: 5000, releases: [0] },
      { ...FEW, evaporation },
    ).synthetic;
    expect(balance.evaporation).toBeCloseTo(1600, 9);
  });

  test('an eighth of the storage has a quarter of the surface', () => {
    const scenario = annualScenario({
      inflow: [10, 0],
      fields: { freeboard: { volume: 70, reliability: 0.5 } },
    });
    const options = { ...FEW, keepFreeboard: true, evaporation: { area: 4, depths: [1000] } };
    expect(
      simulate(scenario, { capacity: 80, releases: [0] }, options).synthetic.balance.evaporation,
    ).toBeCloseTo(1, 9);
  });

  test('a supply that never fails has no resilience, and an interval short of certainty', () => {
    const scenario = annualScenario({ inflow: [100, 0], fields: { fixedDemand: 1 } });
    const { synthetic } = simulate(scenario, { capacity: 5, releases: [1 - 1e-9] }, FEW);
    expect(synthetic).toMatchObject({ resilience: null, vulnerability: null });
    expect(synthetic.annualReliability.low).toBeCloseTo(0.025 ** (1 / 100), 9);
  });
});

describe("against the model's own check", () => {
  test.each([
    ['bodrog-a', BODROG, 0],
    ['bodrog-a', BODROG, 0.5],
    ['bodrog-gamma', BODROG, 0],
    ['monthly', { capacity: 400, releases: [60, 60, 60, 60, 60, 50, 40, 38, 38, 38, 36, 30] }, undefined],
  ])('%s agrees where the assumptions coincide', (name, design, persistence) => {
    const years = 40_000;
    const { goals } = simulate(example(name), design, { years, family: 'normal', persistence });
    for (const { promised, effects } of goals) {
      expect(Math.abs(effects[0])).toBeLessThan(4 * Math.sqrt((promised * (1 - promised)) / years) + 1e-4);
    }
  });

  test("the causes add up, and name carry-over for Bodrog's lost freeboard", () => {
    const { goals, explanation } = simulate(example('bodrog-a'), BODROG);
    for (const { promised, effects, synthetic } of goals) {
      expect(effects.reduce((a, b) => a + b, promised)).toBeCloseTo(synthetic.value, 12);
    }
    expect(explanation.join('\n')).toMatch(/Freeboard in Nov-Apr holds.*: −0\.4\d\d from carry-over/);
  });
});

describe('any simulation', () => {
  test('closes its water balance and stays within the reservoir', () => {
    const volume = fc.integer({ min: 0, max: 400 });
    const options = fc.record({
      seed: fc.nat(),
      rule: fc.constantFrom('planned', 'need'),
      family: fc.constantFrom('normal', 'gamma', 'lognormal'),
      keepMinimum: fc.boolean(),
      keepFreeboard: fc.boolean(),
      evaporation: fc.constantFrom(undefined, { area: 300, depths: [900] }),
    });
    const property = fc.property(
      volume,
      fc.array(volume, { minLength: 4, maxLength: 4 }),
      options,
      (capacity, releases, given) => {
        const simulation = simulate(example('bodrog-a'), { capacity, releases }, { ...FEW, ...given });
        const { balance, drought, annualReliability, timeReliability } = simulation.synthetic;
        const { inflow, supplied, surplus, spill, evaporation, storageChange } = balance;
        expect(supplied + surplus + spill + evaporation + storageChange).toBeCloseTo(inflow, 8);
        expect(Math.min(...drought.storage)).toBeGreaterThanOrEqual(0);
        expect(Math.max(...drought.storage)).toBeLessThanOrEqual(capacity);
        expect(annualReliability.value).toBeLessThanOrEqual(timeReliability.value);
        expect(simulationSchema.parse(JSON.parse(JSON.stringify(simulation))).goals).toHaveLength(10);
      },
    );
    fc.assert(property, {
      seed: 1,
      numRuns: 60,
      examples: [[0, [0, 0, 0, 0], { evaporation: { area: 1, depths: [5] } }]],
    });
  });

  test('repeats for a seed', () => {
    const run = (seed) => simulate(example('bodrog-a'), BODROG, { years: 500, seed });
    expect(run(5)).toEqual(run(5));
    expect(run(6).synthetic).not.toEqual(run(5).synthetic);
  });

  test('uses a record at the scale of its fit, and warns of a record of another river', () => {
    const random = new Random(1);
    const inflow = source(1950, 40, () => 80 + 20 * random.normal());
    const { scenario } = fitScenario(
      example('bodrog-a'),
      fitRequestSchema.parse({ inflow: { ...inflow, scale: 0.5 } }),
    );
    expect(simulate(scenario, BODROG, FEW, { inflow }).record.scale).toBe(0.5);
    expect(simulate(example('bodrog-a'), BODROG, FEW, { inflow }).warnings.join()).toMatch(
      /different rivers/,
    );
  });

  test('takes the scales of a fit to part of a record from the notes', () => {
    const random = new Random(1);
    const inflow = source(1950, 40, () => 80 + 20 * random.normal());
    const demand = source(1950, 40, () => 100, { name: 'Canal: 2, east', meaning: 'random' });
    const request = {
      inflow: { ...inflow, scale: 0.5, firstYear: 1970 },
      demand: { ...demand, scale: 0.01 },
    };
    const { scenario } = fitScenario(example('bodrog-a'), fitRequestSchema.parse(request));
    const { record } = simulate(scenario, BODROG, FEW, { inflow, demand });
    expect(record).toMatchObject({ scale: 0.5, firstYear: 1951 });
    // Six months of random demand on top of the fixed 76.2.
    expect(record.balance.supplied + record.balance.shortage).toBeCloseTo(76.2 + 6, 9);
    expect(simulate(scenario, BODROG, FEW, { inflow: { ...inflow, name: 'Other' } }).record.scale).toBe(1);
  });

  test("keeps a fitted record's correlation across the year's end, without the record", () => {
    // November repeats the October before it, and nothing else is tied.
    const random = new Random(1);
    let last = 0;
    const inflow = source(1800, 200, (_, month) => (last = month === 11 ? last : 80 + 20 * random.normal()));
    const fitted = (more) =>
      fitScenario(example('monthly'), fitRequestSchema.parse({ inflow: { ...inflow, ...more } })).scenario;
    const design = { capacity: 400, releases: Array(12).fill(50) };
    // Years that keep annual statistics cannot repeat a month exactly; their own test has a river's correlation.
    const { inflow: whole, ...rest } = fitted();
    const { flows } = simulate({ ...rest, inflow: { ...whole, annual: undefined } }, design, { years: 1000 });
    expect(flows[0].generated.lagOne).toBeGreaterThan(0.99);
    expect(Math.abs(flows[1].generated.lagOne)).toBeLessThan(0.25);
    expect(fitted({ lastYear: 1806 }).inflow).not.toHaveProperty('yearEndCorrelation');
  });

  test('has the same outcome when that alone is asked for', () => {
    const options = { ...FEW, keepFreeboard: true, evaporation: { area: 20, depths: [700] } };
    const bodrog = example('bodrog-a');
    expect(simulateOutcome(bodrog, BODROG, options)).toEqual(simulate(bodrog, BODROG, options).synthetic);
    expect(() => simulateOutcome(bodrog, { capacity: 1, releases: [1] })).toThrow(/needs 5/);
  });

  test('refuses what it cannot run, and can be cancelled', () => {
    const bodrog = example('bodrog-a');
    expect(() => simulate(bodrog, { capacity: 1, releases: [1] })).toThrow(/needs 5/);
    expect(() => simulate(bodrog, BODROG, { years: 1e6 })).toThrow(/years must be at most/);
    expect(() => simulate(bodrog, BODROG, { evaporation: { area: 1, depths: [1, 2] } })).toThrow(/needs 4/);
    expect(() => simulate(bodrog, BODROG, {}, {}, { signal: { aborted: true } })).toThrow(/cancelled/);
  });
});

test('a release below a fixed demand promises no supply, so sampling is not blamed for it', () => {
  const design = { capacity: 300, releases: [30, 69.6, 69.8, 35.7] };
  const { goals, explanation } = simulate(example('bodrog-a'), design, FEW);
  expect(goals[0]).toMatchObject({ promised: 0, synthetic: { value: 0 } });
  expect(explanation[0]).toBe('Water supply comes out as the model promised.');
});
