import fc from 'fast-check';
import { expect, test } from 'vitest';
import { storageYield } from '@/library';
import { behaviour, firmYield, sequentPeak, storageFor } from '@/simulation/reservoir/behaviour';
import { SupplyTally } from '@/simulation/performance';
import { source } from '../../hydrology/support';

const recordOf = (...volumes) => ({
  months: volumes.map((volume, i) => ({ month: `2001-${String(i + 1).padStart(2, '0')}`, volume })),
});
const analyseYield = (record, capacity, target, more = {}) =>
  storageYield(record, { capacity, target, ...more });
const inflows = fc
  .array(fc.integer({ min: -2, max: 30 }), { minLength: 1, maxLength: 60, size: 'max' })
  .map((values) => Float64Array.from(values));
const target = fc.integer({ min: 1, max: 20 });
const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 1963 });

test('a deficit at the very end counts', () => {
  expect(analyseYield(recordOf(10, 0), 5, 5)).toMatchObject({
    noFailStorage: 5,
    criticalPeriod: { from: '2001-02', to: '2001-02' },
    sustainable: true,
    timeReliability: 1,
    resilience: null,
    vulnerability: null,
  });
});

test('the measures of a case worked by hand', () => {
  // Releases are 10, 7, 2, 10, 10, 5: one event of two months, and one of one.
  const analysis = analyseYield(recordOf(8, 4, 2, 30, 6, 4), 5, 10);
  expect(analysis).toMatchObject({
    timeReliability: 0.5,
    failureEvents: 2,
    noFailStorage: 16,
    sustainable: false,
  });
  expect(analysis.volumetricReliability).toBeCloseTo(44 / 60, 12);
  expect(analysis.resilience).toBeCloseTo(2 / 3, 12);
  expect(analysis.vulnerability).toBeCloseTo((0.8 + 0.5) / 2, 12);
  expect(analysis.firmYield).toBeCloseTo(5.5, 6);
  expect(analysis.warnings[0]).toContain('unreachable');
});

test('separate traces do not share an event', () => {
  const tally = new SupplyTally();
  tally.add(10, 5);
  tally.endEvent();
  tally.add(10, 9);
  expect(tally.performance()).toMatchObject({ failureEvents: 2, resilience: 1, vulnerability: 0.3 });
});

test('a gap is passed over with the storage held, and is reported', () => {
  const record = recordOf(null, 2, null, 3, 20, null);
  const analysis = analyseYield(record, 4, 5);
  expect(analysis).toMatchObject({ months: 3, skippedMonths: 1, noFailStorage: 5, failingSteps: 1 });
  expect(analysis.warnings.join()).toContain('1 month with a gap');
  expect(analysis.trace.map(({ storage, shortage }) => [storage, shortage])).toEqual([
    [1, 0],
    [null, null],
    [0, 1],
    [4, 0],
  ]);
  expect(() => analyseYield(recordOf(null), 1, 1)).toThrow(/no complete month/);
});

test('a drawdown that would run on into the first months is reported', () => {
  expect(analyseYield(recordOf(2, 30, 1), 0, 5).warnings[0]).toMatch(/ends in a drawdown.* 7\.000 Mm³/);
});

test('a target beyond the river is unreachable, not a search limit', () => {
  expect(analyseYield(recordOf(10, 0), 0, 6).needs.map(({ points }) => points[0].storage)).toEqual([
    null,
    null,
    null,
    null,
  ]);
});

test('a pattern moves the need into the dry months, in any unit', () => {
  const seasons = source(1980, 3, (_, month) => (month <= 6 ? 10 : 0)).record;
  const pattern = [1, 1, 1, 1, 1, 1, 3, 3, 3, 3, 3, 3];
  expect(analyseYield(seasons, 0, 4, { pattern }).noFailStorage).toBeCloseTo(36, 9);
  const inMegalitres = analyseYield(seasons, 18_000, 4000, { pattern, volumeUnit: 'ML' });
  expect(inMegalitres).toMatchObject({ noFailStorage: 36_000, failingSteps: 9 });
  expect(inMegalitres.firmYield).toBeCloseTo(2000, 3);
});

test('by years one short month fails its year, and only whole years count', () => {
  const dry = (year, month) => month === 3 && { 1983: 4, 1987: 7 }[year];
  const record = source(1980, 11, (year, month) => 10 - (dry(year, month) || 0)).record;
  const analysis = analyseYield(record, 0, 9, { yearStart: 10 });
  expect(analysis).toMatchObject({ years: 10, failingYears: 2, annualReliability: 0.8 });
  const at = (curves, level) => curves.find(({ reliability }) => reliability === level).points[0].storage;
  expect(at(analysis.needsByYears, 0.9)).toBeCloseTo(3, 6);
  expect(at(analysis.needs, 0.9)).toBe(0);
});

test('a lake that stays full loses its depth times its area', () => {
  const river = source(1980, 2, () => 10).record;
  const lake = { evaporation: [1200], lakeArea: 5 };
  expect(analyseYield(river, 50, 4, lake).meanEvaporation).toBeCloseTo(0.5, 12);
  expect(() => analyseYield(river, 50, 4, { evaporation: [1200] })).toThrow(/lakeArea is needed/);
});

test('the sequent peak is the largest shortfall over any run of months, and just suffices', () =>
  holds(inflows, target, (flows, wanted) => {
    let largest = 0;
    for (let from = 0; from < flows.length; from++)
      for (let to = from + 1; to <= flows.length; to++)
        largest = Math.max(
          largest,
          flows.slice(from, to).reduce((sum, flow) => sum + wanted - flow, 0),
        );
    expect(sequentPeak(flows, wanted).storage).toBe(largest);
    expect(behaviour(flows, largest, wanted).failingSteps).toBe(0);
    if (largest === 0) return;
    expect(behaviour(flows, largest - 0.01, wanted).failingSteps).toBeGreaterThan(0);
    expect(firmYield(flows, largest)).toBeCloseTo(wanted, 5);
  }));

test('the storage for a reliability gives it, and a little less does not', () =>
  holds(inflows, target, fc.constantFrom(0.75, 0.9), (flows, wanted, reliability) => {
    const storage = storageFor(flows, wanted, reliability);
    fc.pre(storage !== null);
    expect(behaviour(flows, storage, wanted).timeReliability).toBeGreaterThan(reliability - 1e-12);
    if (storage > 0)
      expect(behaviour(flows, storage - 1e-3, wanted).timeReliability).toBeLessThan(reliability);
  }));
