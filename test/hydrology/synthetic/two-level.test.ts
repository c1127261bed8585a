import { describe, expect, test } from 'vitest';
import { mean, sum } from '@/common/arithmetic';
import { column, correlation, standardDeviation } from '@/hydrology/statistics';
import { sitesGenerator } from '@/hydrology/synthetic/sites';
import { Random } from '@/solver/probability/random';
import { rowsOf } from '../support';

/** Monthly records made otherwise than by the generator: a shared wet or dry year, a season, and local noise. */
function invented({ sites = 1, years = 60, memory = 0.4, volumeOf, seed = 3 }) {
  const random = new Random(seed);
  const volumes = Array.from({ length: sites }, () => []);
  for (let y = 0, wetness = 0; y < years; y++) {
    wetness = memory * wetness + Math.sqrt(1 - memory ** 2) * random.normal();
    for (const own of volumes) {
      const year = 0.8 * wetness + 0.6 * random.normal();
      for (let month = 0; month < 12; month++)
        own.push(volumeOf(0.7 * year + 0.7 * random.normal(), 1 + 0.8 * Math.sin(month / 2)));
    }
  }
  return Object.fromEntries(volumes.map((own, s) => [`Site ${s}`, { first: '1950-01', volumes: own }]));
}

/** For each site, a row of twelve months for each year. */
function draw(records, years, options = {}) {
  const generator = sitesGenerator(records, options);
  const values = new Float64Array(years * 12 * generator.sites.length);
  generator.stream(9).next(values);
  const rows = rowsOf(values, 12);
  return generator.sites.map((_, s) => rows.filter((_, i) => i % generator.sites.length === s));
}

const recorded = (records) =>
  Object.values(records).map(({ volumes }) => rowsOf(Float64Array.from(volumes), 12));
const lagged = (totals, lag = 1) => correlation(totals.slice(lag), totals.slice(0, -lag));
const least = (rows) => rows.reduce((lowest, row) => Math.min(lowest, ...row), Infinity);

const RIVERS = {
  steady: (score, season) => season * 50 * Math.exp(0.25 * score),
  skewed: (score, season) => season * Math.exp(1.5 * score),
  'dries up': (score, season) => Math.max(0, season + score - 1.2) ** 2,
  'often negative': (score, season) => season + 2 * score + 0.4 * score ** 2 - 0.5,
};

describe.each(Object.entries(RIVERS))('synthetic years of a river that is %s', (_, volumeOf) => {
  const records = invented({ volumeOf });
  const [[real], [made]] = [recorded(records), draw(records, 40_000)];

  test('keep the mean, spread and lag-one correlation of the yearly totals', () => {
    const [a, b] = [real.map(sum), made.map(sum)];
    expect(Math.abs(mean(b) - mean(a))).toBeLessThan(0.03 * standardDeviation(a));
    expect(Math.abs(standardDeviation(b) / standardDeviation(a) - 1)).toBeLessThan(0.04);
    expect(Math.abs(lagged(b) - lagged(a))).toBeLessThan(0.03);
  });

  test("keep each month's mean and spread", () => {
    for (let k = 0; k < 12; k++) {
      const [a, b] = [column(real, k), column(made, k)];
      expect(Math.abs(mean(b) - mean(a))).toBeLessThanOrEqual(0.05 * standardDeviation(a));
      expect(Math.abs(standardDeviation(b) - standardDeviation(a))).toBeLessThanOrEqual(
        0.12 * standardDeviation(a),
      );
    }
  });

  test('are negative only if the record is', () => {
    expect(least(made) < 0).toBe(least(real) < 0);
  });
});

test.each([
  { sites: 6, years: 70, volumeOf: RIVERS.skewed },
  { sites: 14, years: 10, volumeOf: RIVERS['often negative'] },
])('$sites sites on $years years keep their persistence and the correlations between them', (shape) => {
  const records = invented(shape);
  const [real, made] = [recorded(records), draw(records, 10_000)].map((all) =>
    all.map((rows) => rows.map(sum)),
  );
  real.forEach((totals, i) => {
    expect(Math.abs(lagged(made[i]) - lagged(totals))).toBeLessThan(0.08);
    for (let j = 0; j < i; j++)
      expect(Math.abs(correlation(made[i], made[j]) - correlation(totals, real[j]))).toBeLessThan(0.08);
  });
});

test('the correlation from month to month is kept, also across the end of the year', () => {
  const random = new Random(8);
  let score = 0;
  const volumes = Array.from({ length: 12 * 150 }, () => {
    score = 0.7 * score + Math.sqrt(0.51) * random.normal();
    return Math.exp(0.4 * score);
  });
  const records = { A: { first: '1850-01', volumes } };
  const [real, made] = [recorded(records)[0], draw(records, 20_000)[0]].map((rows) => [
    correlation(column(rows, 4), column(rows, 5)),
    correlation(column(rows, 11).slice(0, -1), column(rows, 0).slice(1)),
  ]);
  made.forEach((value, i) => expect(Math.abs(value - real[i])).toBeLessThan(0.04));
});

test('a Hurst exponent gives the long correlations of fractional Gaussian noise', () => {
  const records = invented({ volumeOf: RIVERS.steady, memory: 0 });
  const totals = draw(records, 100_000, { hurst: 0.75 })[0].map(sum);
  for (const lag of [1, 5, 20]) {
    const exact = ((lag + 1) ** 1.5 - 2 * lag ** 1.5 + (lag - 1) ** 1.5) / 2;
    expect(Math.abs(lagged(totals, lag) - exact)).toBeLessThan(0.03);
  }
});

test('the years do not depend on how many are asked at once', () => {
  const generator = sitesGenerator(invented({ sites: 2, volumeOf: RIVERS.steady }));
  const [whole, parts, stream] = [new Float64Array(2400), new Float64Array(2400), generator.stream(4)];
  generator.stream(4).next(whole);
  stream.next(parts.subarray(0, 72));
  stream.next(parts.subarray(72));
  expect(parts).toEqual(whole);
});

test('records that share too few years are refused with their count', () => {
  const records = { A: { first: '1950-03', volumes: new Array(40).fill(1) } };
  expect(() => sitesGenerator(records)).toThrow(/share 2 whole years from Jan/);
});
