import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { reportSchema } from '@/contract/report';
import { sizeRequestSchema } from '@/contract/size';
import { compose } from '@/report/compose';
import { reportCharts, reportHtml } from '@/report/files';
import { makeReport } from '@/report/make';
import { assess } from '@/sizing/solve';
import { size } from '@/sizing/start';
import { Random } from '@/solver/probability/random';
import { source } from '../hydrology/support';
import { example } from '../support/scenarios';
import { reportOf } from './support';

// Wetter and drier years alternate around 140, but for a drought of ten at 72. The demand is 96 a year.
const random = new Random(2);
const totals = Array.from({ length: 80 }, (_, y) =>
  y >= 40 && y < 50 ? 72 : (y % 2 ? 165 : 115) + 5 * random.normal(),
);
const gauge = source(1921, 80, (year) => totals[year - 1921] / 12);
const sized = await size(
  sizeRequestSchema.parse({ source: gauge, demand: 96, reliability: 0.99, yearStart: 1 }),
  {
    years: 5000,
  },
);
const run = { label: 'Sizing', scenario: sized.scenario, solution: sized.solution };

const blockOf = (section, kind) => section.blocks.find((block) => block.kind === kind);
const columnOf = ({ rows }, k) => rows.map(({ cells }) => cells[k].value);

test('page one recommends what the record needs, and every worse premise needs more', async () => {
  const sections = await compose(reportOf([[run]]));
  const [capacity, , onRecord] = blockOf(sections[0], 'tiles').tiles;
  expect(sized.solution.design.capacity).toBeLessThan(240);
  expect(capacity).toMatchObject({ label: 'Recommended capacity', value: `${10 * (96 - 72)} Mm³` });
  expect(onRecord).toMatchObject({ value: '0 of 80', mark: 'met' });
  const [assumed, moreDemand, ...others] = columnOf(blockOf(sections[0], 'table').table, 1);
  expect(moreDemand).toBeGreaterThanOrEqual(10 * (105.6 - 72) - 1e-6);
  for (const needed of others) expect(needed).toBeGreaterThanOrEqual(assumed - 1e-6);
  expect(sections.map(({ title }) => title)).toEqual(expect.arrayContaining(['The record']));
  expect(sections.at(-1).role).toBe('appendix');
});

test('a typed design is not recommended, and no capacity is named that misses its pool', async () => {
  const scenario = example('bodrog-a');
  const solution = assess(scenario, { capacity: 400, releases: [107, 62, 69, 41] });
  const [opening] = await compose(
    reportOf([[{ label: 'Typed', scenario, solution }]], { sections: ['summary'] }),
  );
  expect(blockOf(opening, 'tiles').tiles[0].label).toBe('Capacity examined');
  const [needed] = columnOf(blockOf(opening, 'table').table, 1);
  // The table states a sampling error of 3%.
  const met = (share) =>
    assess(scenario, { ...solution.design, capacity: share * needed }).operated.allGoalsMet;
  expect([met(0.97), met(1.03)]).toEqual([false, true]);
});

test('a system is printed with its schematic as a vector figure, and says what was left to be chosen', async () => {
  const system = JSON.parse(readFileSync('resources/systems/bodrog.json', 'utf8'));
  const made = await makeReport([{ source: 'It', alternative: system }], { model: [], date: '2031-03-09' });
  const html = await reportHtml(made);
  expect(html).toContain('so these results are for the least allowed');
  const [schematic] = await reportCharts(made);
  expect(schematic.name).toMatch(/^figure-1-schematic/i);
  for (const { name } of system.nodes.filter(({ kind }) => kind === 'reservoir'))
    expect(schematic.text).toContain(`>${name}<`);
});

test('a study that is asked for is of the capacity that the report advises', async () => {
  const made = await makeReport([{ source: 'It', alternative: sized.scenario }], { study: ['stress'] });
  expect(made.studies[0].input.request.capacity).toBe(10 * (96 - 72));
});

test('a report of nothing is refused', () => {
  expect(reportSchema.safeParse({ settings: { title: 'Empty', date: '2031-03-09' } }).success).toBe(false);
});
