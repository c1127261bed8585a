import { expect, test } from 'vitest';
import { REPORT_SECTIONS } from '@/contract/report';
import { scaleVolumes } from '@/common/scenario-scale';
import { simulate } from '@/simulation/reservoir/simulate';
import { keptSolution } from '@/sizing/steering/keep';
import { presetsOf, subjectOf } from '@/sizing/steering/subjects';
import { presetScripts } from '@/solver/steering/presets';
import { ScriptedRun } from '@/solver/steering/scripted-run';
import { compose } from '@/report/compose';
import { tablesOf } from '@/report/document/content';
import { reportHtml } from '@/report/files';
import { assess } from '@/solver/solve';
import { example } from '../support/scenarios';
import { reportOf, runOf } from './support';
import { textsOf } from './tables/entries';

const [a, b, c] = ['bodrog-a', 'bodrog-b', 'bodrog-c'].map(example);
const [chanceA, mixedA, chanceB, chanceC] = await Promise.all([
  runOf(a),
  runOf(a, { model: 'mixed' }),
  runOf(b),
  runOf(c),
]);

const textOf = (sections) =>
  sections
    .flatMap(({ blocks }) =>
      blocks.flatMap((block) => block.items ?? block.facts?.flat() ?? block.text ?? []),
    )
    .join('\n');
const sectionsOf = (alternatives, ...sections) =>
  compose(reportOf(alternatives, sections.length ? { sections } : {}));
const tableOf = (sections, title) => tablesOf(sections).find(({ item }) => item.title.startsWith(title)).item;

test('a lone design has a row for each period', async () => {
  const table = tableOf(await sectionsOf([[mixedA]], 'designs'), 'Releases and reliabilities');
  expect(table.title).toContain('290.11 Mm³');
  // The first freeboard binds: 57 + 272.49 + 70 − 290.11 is released, and 57 + 303.47 − 109.38 is left.
  expect(textsOf(table, 'Nov-Apr').slice(0, 2)).toEqual(['109.38', '251.09']);
  expect(table.notes[0]).toMatch(/Recreation in Jul-Aug: 0\.64\d+ against 0\.80, not met/);
});

test('inputs that alternatives share are printed once, as they were given', async () => {
  const sections = await sectionsOf([[chanceA], [chanceB]], 'inputs');
  const titles = tablesOf(sections).map(({ item }) => item.title);
  expect(titles.filter((title) => title.startsWith('Requirements'))).toHaveLength(2);
  expect(titles.filter((title) => title.startsWith('Inflow'))).toEqual([
    'Inflow since the start of the year, normal distribution – all alternatives',
  ]);
  expect(textsOf(tableOf(sections, 'Inflow'), 'Nov-Apr')).toEqual(['303.47', '122.28']);
});

test('a small input keeps its digits beside a great one, and a target is never rounded to 1', async () => {
  const scenario = structuredClone(a);
  scenario.periods[0].release.max = 1e7;
  scenario.periods[1].release.max = 12.7;
  scenario.periods[1].minStorage.reliability = 0.9999999;
  const table = tableOf(await sectionsOf([[{ ...chanceA, scenario }]], 'inputs'), 'Requirements');
  expect(textsOf(table, 'May-Jun').slice(1, 5)).toEqual(['12.7', '12.7', '57', '0.9999999']);
});

test.each(REPORT_SECTIONS)('cautions and remarks stand in a report of %s alone', async (section) => {
  const stopped = { ...chanceB, solution: { ...chanceB.solution, status: 'stopped' } };
  const report = reportOf([[{ ...chanceA, stale: true }], [stopped], [chanceC]], {
    sections: [section],
    remarks: 'Draft.',
  });
  expect(textOf((await compose(report)).slice(0, 2))).toMatch(
    /^Draft\.[^]*Bodrog A[^]*The scenario has been edited[^]*Bodrog B\. The run was stopped early[^]*Bodrog C\. .*0\.4123/,
  );
});

test('an infeasible alternative has its mends and no design', async () => {
  const sections = await sectionsOf([[chanceC]]);
  expect(textOf(sections)).toContain('No design was found');
  expect(tableOf(sections, 'Changes').rows[0].cells[0].text).toContain('0.85 to 0.4123');
});

test('each version of a scenario has its own inputs and its own file', async () => {
  const earlier = await runOf({ ...a, supplyReliability: 0.99 }, {}, { stale: true });
  const gamma = { ...a, inflow: { ...a.inflow, distribution: 'gamma' } };
  const typed = { label: 'As built', scenario: gamma, solution: assess(gamma, chanceA.solution.design) };
  const sections = await sectionsOf([[chanceA, earlier, typed]]);
  expect(textsOf(tableOf(sections, 'Parameters'), 'Supply reliability')).toEqual(['0.85', '0.99', '0.85']);
  expect(textOf(sections).match(/headpond \w+ \S+/g)).toEqual([
    'headpond solve bodrog-a.json',
    'headpond solve bodrog-a-earlier-version.json',
    'headpond check bodrog-a-variant-1.json',
  ]);
});

test('a run at another reliability is reported against that target', async () => {
  const sections = await sectionsOf([[await runOf(a, { reliability: 0.995 })]]);
  expect(textsOf(tableOf(sections, 'Parameters'), 'Supply reliability')).toEqual(['0.995']);
  expect(textOf(sections)).toContain('--reliability 0.995');
});

test('alternatives in different units are compared in one', async () => {
  const megalitres = await runOf({ ...scaleVolumes(b, 1000), unit: 'ML' });
  const table = tableOf(await sectionsOf([[chanceA], [megalitres]], 'summary'), 'Alternatives');
  expect(textsOf(table, 'Capacity')).toEqual(['290.11', '304.11']);
  expect(table.notes.join(' ')).toContain('converted to Mm³');
});

test('a stored simulation reaches the summary, and has a section', async () => {
  const simulations = [simulate(a, mixedA.solution.design, { years: 500 })];
  const titles = (sections) => sections.map(({ title }) => title);
  const sections = await sectionsOf([[{ ...mixedA, simulations }]]);
  expect(sections[0].blocks.find(({ kind }) => kind === 'caution').text).toMatch(
    /Over 500 synthetic years the design misses .*freeboard/,
  );
  expect(titles(sections)).toContain('Simulations');
  expect(titles(await sectionsOf([[mixedA]]))).not.toContain('Simulations');
});

test('the command of a simulation on a record asks for that record', async () => {
  const plain = simulate(a, mixedA.solution.design, { years: 100 });
  const record = { ...plain.synthetic, name: 'gauge', scale: 0.5, firstYear: 1981, lastYear: 2010 };
  const sections = await sectionsOf([[{ ...mixedA, simulations: [{ ...plain, record }] }]], 'reproduction');
  expect(textOf(sections)).toContain('--inflow RECORD --inflow-scale 0.5 --inflow-years 1981-2010');
});

test('a steered run is given by its script, not by a command that would solve afresh', async () => {
  const steering = { ...presetScripts(a, 'mixed')['table-5'], steps: 100 };
  const sections = await sectionsOf([[{ ...mixedA, steering }]], 'reproduction');
  expect(textOf(sections).match(/headpond \w+/g)).toEqual(['headpond check']);
  expect(tableOf(sections, 'Changes').rows).toHaveLength(steering.interventions.length);
});

test('a capacity that a simulation was steered to is examined, not recommended', async () => {
  const problem = { scenario: a, model: 'simulated' };
  const design = { capacity: 330, releases: [] };
  const script = { ...(await presetsOf(problem))['by-hand'], start: design };
  const last = new ScriptedRun(subjectOf(problem, script.seed), script).observe();
  const solution = await keptSolution(problem, {
    script,
    ending: 'user',
    design,
    last,
    history: [],
    seconds: 0,
  });
  expect(solution.operated.allGoalsMet).toBe(true);
  const html = await reportHtml(reportOf([[{ ...mixedA, solution, steering: script }]]));
  expect(html).toContain('Capacity examined');
  expect(html).not.toMatch(/Recommended capacity|undefined|NaN/);
});

test('the document is the same each time, with no gap, script or outside link', async () => {
  const curved = example('bodrog-penalties-curved');
  const rivals = [
    await runOf(curved, { model: 'penalty' }),
    await runOf(curved, { model: 'penalty', method: 'sqg', observations: 2000 }),
  ];
  const report = reportOf([[mixedA, chanceA], [chanceC], rivals]);
  const html = await reportHtml(report);
  expect(await reportHtml(report)).toBe(html);
  expect(html).not.toMatch(/undefined|NaN|Infinity|\[object|>null<|>false<|<script/);
  expect(html).not.toMatch(/(?:href|src)="(?!#|data:)|url\((?!#)/);
});
