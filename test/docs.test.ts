import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { parseScenario } from '@/contract/scenario-file';
import { parseSystem } from '@/contract/system-file';
import { simulateSystem } from '@/simulation/system/simulate';
import { solve } from '@/solver/solve';
import { ROOT } from './support/service';

const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const textOf = (page) => readFileSync(join(ROOT, page), 'utf8');
const exampleIn = (page) => JSON.parse(/```json\n([^`]*)/.exec(textOf(page))[1]);
const anchorsOf = (page) =>
  Array.from(textOf(page).matchAll(/^#+ (.*)$/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.each(PAGES)('every link in %s leads somewhere', (page) => {
  const broken = [...textOf(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].filter(
    ([, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page;
      return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("the manual's scenario solves", async () => {
  const scenario = parseScenario(exampleIn('docs/scenario.md'));
  expect((await solve(scenario, { model: 'mixed' })).status).toBe('optimal');
});

test("the manual's system runs as its text says", () => {
  const system = parseSystem(exampleIn('docs/systems.md'));
  const { Dam, Farms } = simulateSystem(system, { years: 0, series: true }).record.series;
  const about = (values) => values.map((value) => expect.closeTo(value, 9));
  expect(Dam.storage).toEqual(about([18, 12, 7]));
  expect(Farms.delivered).toEqual(about([10, 2, 0]));
});

test('the manual has at most 18 pages and 20,000 words, and the README lists every page', () => {
  expect(PAGES.length).toBeLessThanOrEqual(18);
  expect(PAGES.flatMap((page) => textOf(page).match(/\S+/g)).length).toBeLessThanOrEqual(20_000);
  expect(PAGES.slice(1).filter((page) => !textOf('README.md').includes(`](${page})`))).toEqual([]);
});

test('the pictures are those that the pages show, each under 250 kB', () => {
  const shown = new Set(PAGES.flatMap((page) => textOf(page).match(/(?<=images\/)[\w-]+\.png/g) ?? []));
  const folder = join(ROOT, 'docs/images');
  expect(new Set(readdirSync(folder))).toEqual(shown);
  for (const name of shown) expect(statSync(join(folder, name)).size, name).toBeLessThan(250_000);
});
