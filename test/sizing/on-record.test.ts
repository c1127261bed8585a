import { expect, test } from 'vitest';
import { operateOnRecord, recordStorage, sizeOnRecord } from '@/sizing/on-record';
import { solve } from '@/sizing/solve';
import { source } from '../hydrology/support';
import { expectNear } from '../support/near';
import { river, shortYears, started } from './support';

/** Against a demand of 5 a month, each dry month lacks 3. The dry spells last 2, 4 and 6 months. */
const SPELLS = { 1965: 2, 1970: 4, 1975: 6 };
const spells = (gap) =>
  source(1961, 20, (year, month) =>
    year === gap && month === 3 ? null : month > 12 - (SPELLS[year] ?? 0) ? 2 : 20,
  );

test.each([
  [0.99, 0, 18],
  [0.95, 1, 12],
  [0.9, 2, 6],
  [0.85, 3, 0],
])('at %s the record may fail in %s years, and needs %s', (reliability, allowedFailures, capacity) => {
  const found = sizeOnRecord(started({ source: spells(), demand: 60, reliability }), 10, 1);
  expect(found).toMatchObject({ allowedFailures, years: 20, firstYear: 1961, lastYear: 1980 });
  expectNear(
    [found.capacity, found.noFailStorage, found.advised],
    [capacity, 18, Math.max(10, capacity)],
    1e-5,
  );
});

test('dead storage and flood space come on top, in the unit that is asked for', () => {
  const scenario = started({
    source: spells(),
    unit: 'ML',
    demand: 60_000,
    deadStorage: 1000,
    floodSpace: 2000,
  });
  expectNear(sizeOnRecord(scenario, null, 1).capacity, 15_000, 0.01);
});

test('a year with a gap is left out, and the failed years are named', () => {
  const scenario = started({ source: spells(1970), demand: 60 });
  expect(operateOnRecord(scenario, 5)).toMatchObject({ years: 19, failedYears: 2, met: false });
  const { failedYears, storage } = recordStorage(scenario, 5);
  expect([failedYears, storage.length]).toEqual([[1965, 1975], 19 * 12]);
});

test.each([1, 2, 3])('a plain water balance agrees on river %s', (seed) => {
  const scenario = started({ source: river(seed), demand: 120, reliability: 0.9 });
  const { capacity, noFailStorage, range } = sizeOnRecord(scenario, null, 1);
  const short = (size) => shortYears(scenario.record.volumes, 10, size);
  expect([short(capacity) <= 4, short(0.999 * capacity) > 4]).toEqual([true, true]);
  expect([short(noFailStorage), short(0.999 * noFailStorage) > 0]).toEqual([0, true]);
  expect(range.high).toBeGreaterThan(1.5 * range.low);
});

test('a longer record leaves less open', () => {
  const width = (years) => {
    const { low, high } = sizeOnRecord(
      started({ source: river(4, years), demand: 100, reliability: 0.9 }),
      null,
      1,
    ).range;
    return high / low;
  };
  expect(width(200)).toBeLessThan(0.8 * width(20));
});

test("a lake's table limits the capacity, and one area does not", async () => {
  const asked = { source: river(1), demand: 120, evaporation: 1000 };
  const table = started({ ...asked, curve: { storage: [0, 30], area: [0, 3] } });
  expect(table.capacity.max).toBe(30);
  expect((await solve(table, { model: 'simulated', years: 1000 })).infeasibility.message).toContain(
    'largest allowed is 30',
  );
  expect(started({ ...asked, curve: { storage: [0, 1], area: [3, 3] } }).capacity.max).toBeGreaterThan(1000);
});
