import { spawnSync } from 'node:child_process';
import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { examplePath } from '../../support/scenarios';
import { BIN, temporaryFolder } from '../../support/service';

const headpond = (cwd, ...args) => spawnSync(process.execPath, [BIN, ...args], { cwd, encoding: 'utf8' });
const [A, C] = ['bodrog-a', 'bodrog-c'].map(examplePath);

test('every form is written, and an infeasible alternative is a finding, not a failure', () => {
  const folder = temporaryFolder();
  const forms = '--out new/r.html --xlsx r.xlsx --csv tables --svg charts --paper letter --json'.split(' ');
  const { status, stdout } = headpond(folder, 'report', A, C, ...forms);
  expect(status).toBe(0);
  const { files, runs } = JSON.parse(stdout);
  expect(runs.map((run) => `${run.model} ${run.status}`)).toEqual([
    'mixed optimal',
    'chance optimal',
    'mixed optimal',
    'chance infeasible',
  ]);
  const found = readdirSync(folder, { recursive: true }).filter((name) => name.includes('.'));
  expect(found.toSorted()).toEqual(files.map((name) => join(name)).toSorted());
  expect(readFileSync(join(folder, 'new/r.html'), 'utf8')).toMatch(/size: letter[^]*12\.52 Mm³/);
});

test('the printed commands give the numbers again', () => {
  const folder = temporaryFolder();
  const flags = '--model mixed --method lp-random --points 60 --seed 7 --simulate 300 --csv . --out r.html';
  expect(headpond(folder, 'report', A, ...flags.split(' ')).status).toBe(0);
  const html = readFileSync(join(folder, 'r.html'), 'utf8').replace(/<\/?span>/g, '');
  const commands = [...html.matchAll(/<pre>headpond (.*?)<\/pre>/g)];
  const [solution, simulation] = commands.map(([, line]) =>
    JSON.parse(headpond(folder, ...line.split(' '), '--json').stdout),
  );
  const table = (word) =>
    readFileSync(
      join(
        folder,
        readdirSync(folder).find((name) => name.includes(word)),
      ),
      'utf8',
    );
  for (const release of solution.design.releases)
    expect(table('design-and-its-goals')).toContain(`,${release},`);
  expect(table('water-balance')).toContain(`Spill,${simulation.synthetic.balance.spill}`);
});

test.each([
  [['--date', '9.3.2031'], /date must be a date/],
  [['--sections', 'summary,annex'], /sections.*"annex"/],
  [['--model', 'penalty'], /penalty model needs/],
  [['--simulate', '5'], /years.*100/],
  [['--out', 'bodrog-a.json'], /overwrite the input/],
  [['--csv', '.'], /overwrite the input bodrog-a\.json/],
])('%j is refused, and nothing is written', (flags, message) => {
  const folder = temporaryFolder();
  copyFileSync(A, join(folder, 'bodrog-a.json'));
  const { status, stderr } = headpond(folder, 'report', 'bodrog-a.json', ...flags);
  expect(stderr).toMatch(message);
  expect(status).toBe(2);
  expect(readdirSync(folder)).toEqual(['bodrog-a.json']);
  expect(readFileSync(join(folder, 'bodrog-a.json'))).toEqual(readFileSync(A));
});
