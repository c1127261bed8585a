import { beforeAll, expect, test } from 'vitest';
import { studies, viewStudy } from '@/library';
import { paperFinding } from '@/studies/paper/finding';

// The expected figures were computed apart from Headpond, by quadrature and SLSQP in SciPy.
let results;
beforeAll(async () => {
  results = await studies.paper({});
});

const rounded = (values, decimals) => values.map((value) => Number(value.toFixed(decimals)));

test('every level of Tables 1 and 2 takes the same capacity, with the most reliable releases', () => {
  for (const { ours } of [...results.table1, ...results.table2]) {
    expect(ours.status).toBe('optimal');
    expect(ours.assessed.design.capacity).toBeCloseTo(494.941, 2);
    expect(ours.assessed.reliability).toBeCloseTo(0.99954, 4);
  }
});

test('gamma demands cannot reach the last two levels of Table 3', () => {
  expect(results.table3.map(({ ours }) => ours.status === 'infeasible')).toEqual([
    false,
    false,
    false,
    true,
    true,
  ]);
  expect(results.table3[4].ours.highestReliability).toBeCloseTo(0.9906, 3);
});

test("the paper's designs are recomputed", () => {
  const { table1, table2, table4, table9 } = results;
  const rows = [
    table1[0],
    table1[1],
    table1[6],
    table2[0],
    table4[1],
    table4[8],
    table4[9],
    ...table9.slice(0, 3),
  ];
  expect(
    rounded(
      rows.map(({ recomputed }) => recomputed.reliability),
      4,
    ),
  ).toEqual([0.7503, 0.9729, 0.9989, 0.9573, 0.4854, 0.9995, 0.9972, 0.9785, 0.9868, 0.4156]);
  expect(table9[0].recomputed.cost).toBeCloseTo(296.59, 2);
});

test('the case study has its true optima, and lacks storage', () => {
  const ours = results.table9.slice(0, 4).map((row) => row.ours.assessed);
  expect(
    rounded(
      ours.map(({ design }) => design.capacity),
      2,
    ),
  ).toEqual([290.11, 304.11, 334, 494.94]);
  expect(
    rounded(
      ours.map(({ cost }) => cost),
      2,
    ),
  ).toEqual([293.99, 307.99, 887.21, 495.04]);
  expect(paperFinding(results).details.at(-1)).toContain('346.52 Mm³, which is 12.52 Mm³ more');
});

test('no sampled method beats the optimum, and each usually ends within 1% of it', () => {
  for (const { costs } of results.table4.map(({ ours }) => ours)) {
    expect(costs[0]).toBeGreaterThan(495.038);
    expect(costs[costs.length >> 1]).toBeLessThan(495.039 * 1.01);
  }
});

test('just the rows that the notes explain are marked as differing', () => {
  const marked = viewStudy('paper', {}, results).tables.flatMap(({ title, rows }) =>
    rows
      .filter((row) => row.cells?.some((cell) => cell.detail === 'differs'))
      .map((row) => `${title.slice(0, 7)} ${row.cells[0].text}`),
  );
  expect(marked).toEqual([
    ...[0.973, 0.983, 0.984, 0.997].map((level) => `Table 2 ${level}`),
    ...[0.997, 0.999].map((level) => `Table 3 ${level}`),
    ...[14, 20, 30].map((step) => `Table 5 ${step}`),
    'Table 6 200',
  ]);
  expect(paperFinding(results).headline).toMatch(/^91 of 101 /);
});

test('the rerun can be cancelled', async () => {
  await expect(studies.paper({}, { signal: AbortSignal.abort() })).rejects.toMatchObject({
    code: 'cancelled',
  });
});
