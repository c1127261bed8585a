import { unzipSync } from 'fflate';
import { readSheet } from 'read-excel-file/node';
import { reportHtml } from '@/report/files';
import { assess } from '@/solver/solve';
import { HOSTILE_NAMES, reportOf, runOf } from '../report/support';
import { example } from '../support/scenarios';
import { expect, expectAccessible, screenshot, test } from './support';
import { NO_POPPLER, printed } from './support/pdf';
import { button, choose, downloaded, field, shows } from './support/workbench';

const AWKWARD = HOSTILE_NAMES.slice(0, 4).join(' ');
const preview = (page) => page.frameLocator('iframe');
const exported = (page, item) => downloaded(page, () => choose(page, 'Export', item));
const tab = (page, name) => page.getByRole('tab', { name }).click();

test('a new project becomes a PDF', async ({ page, open, service, skip }) => {
  skip(NO_POPPLER, 'pdftotext is not installed');
  await open('/projects');
  await button(page, 'New project').click();
  await field(page.getByRole('dialog'), 'Name').fill(AWKWARD);
  await button(page.getByRole('dialog'), 'Create').click();
  await page.waitForURL(/projects\/2/);

  await service.call('scenarios.create', {
    projectId: 2,
    scenario: { ...example('blank'), supplyReliability: 0.95 },
  });

  await page.getByRole('link', { name: 'Report' }).click();
  await shows(page, 'A report is made from runs');
  expect(await button(page, 'Save as PDF').isDisabled()).toBe(true);
  await screenshot(page, 'report-empty');
  await button(page, 'Solve now').click();
  await field(page, 'Model to compare by').selectOption('chance');
  await tab(page, 'Title block');
  await field(page, 'Title').fill('');
  await shows(page, 'Mend the marked field');
  await field(page, 'Title').fill('Upper dam: a/b');
  await field(page, 'Reference').fill('J-17');
  await field(page, 'Date').fill('2031-03-09');
  await field(page, 'Remarks').fill('For the board </p>');
  await shows(preview(page), 'For the board </p>');
  await screenshot(page, 'report-title');
  await expectAccessible(page);

  await page.evaluate(() => (frames[0].print = () => (document.body.dataset.printed = 'yes')));
  await button(page, 'Save as PDF').click();
  await page.locator('body[data-printed]').waitFor();
  const { name, buffer } = await exported(page, 'Report as one HTML file');
  expect(name).toBe('Upper dam a-b.html');
  expect(buffer.toString()).toBe(await page.locator('iframe').getAttribute('srcdoc'));

  const sheet = await page.context().newPage();
  await sheet.setContent(buffer.toString());
  await expectAccessible(sheet);
  const { pages, size, hasBitmap } = await printed(sheet, 'blank-project');
  expect(size).toEqual([595, 842]);
  expect(hasBitmap).toBe(false);
  pages.forEach((text, i) =>
    expect(text).toMatch(RegExp(`J-17 · 9 March 2031 .* Page ${i + 1} of ${pages.length}`)),
  );
  // By hand: the dry season takes 35 + 1.64485 × 6, which leaves 28.3713 of 73.2404; 20 + 93.48979 − 28.3713 = 85.11849.
  for (const words of [
    ...HOSTILE_NAMES.slice(0, 3),
    'šírava',
    'For the board </p>',
    '85.118 Mm³',
    'How reliable it is',
    'What it rests on',
    'One change at a time',
  ]) {
    expect(pages[0]).toContain(words);
  }
  expect(pages[1]).toContain('Findings');
  for (const words of [
    'Capacity (Mm³) 85.118',
    'Dry season 44.869',
    'Storage through the year',
    'Assumptions and limits',
    'headpond solve first-alternative.json --model chance',
  ]) {
    expect(pages.join(' ')).toContain(words);
  }

  await page.reload();
  await shows(preview(page), 'For the board </p>');
  await shows(preview(page), 'The findings rest on the model “Chance-constrained”');
});

test('alternatives, runs and sections are chosen, and every export is made', async ({
  page,
  open,
  service,
}) => {
  await service.settled();
  const { scenario, revision } = await service.call('scenarios.get', { id: 2 });
  await service.call('scenarios.save', { id: 2, revision, scenario: { ...scenario, name: AWKWARD } });
  await open('/projects/1/report');
  await shows(preview(page), 'compares 4 alternatives');
  await screenshot(page, 'report');
  await page.getByRole('checkbox', { name: /numerical study/ }).uncheck();
  await field(page, 'Inputs').uncheck();
  await button(page, /runs of Bodrog C/).click();
  await page
    .getByRole('dialog')
    .getByRole('checkbox', { name: /Expectation/ })
    .uncheck();
  await screenshot(page, 'report-runs');
  await expectAccessible(page);
  await button(page, 'Use these runs').click();
  await shows(preview(page), 'the most reliable design gives 0.4123');
  await shows(preview(page), 'compares 3 alternatives');
  expect(await preview(page).getByRole('heading', { name: 'Inputs' }).count()).toBe(0);

  const design = { capacity: 334, releases: [100, 60, 60, 40] };
  const run = await service.call('runs.addDesign', {
    scenarioId: 1,
    label: 'As built',
    design,
    model: 'mixed',
  });
  const { scenario: frozen } = await service.call('runs.get', { id: run.id });
  const simulation = await service.task('simulate', {
    scenario: frozen,
    design,
    options: { years: 200 },
    sources: {},
  });
  await service.call('simulations.add', { runId: run.id, simulation });
  await shows(preview(page), 'Bodrog A, As built. Over 200 synthetic years');

  const workbook = await exported(page, 'Tables as a workbook');
  expect((await readSheet(workbook.buffer, 'Table 2 Alternatives side by si'))[1]).toContain(AWKWARD);
  const entries = async (item) => Object.entries(unzipSync((await exported(page, item)).buffer));
  const tables = Object.fromEntries(await entries('Tables as CSV'));
  expect(Buffer.from(tables['table-2-alternatives-side-by-side.csv']).toString()).toContain(AWKWARD);
  const file = await downloaded(page, () =>
    preview(page).getByRole('link', { name: 'Save bodrog-a.json' }).click(),
  );
  expect(file.buffer.equals(tables['bodrog-a.json'])).toBe(true);
  const figures = await preview(page).locator('figure').count();
  expect(await entries('Charts as SVG')).toHaveLength(figures);
  const pictures = await entries('Charts as PNG');
  expect(pictures).toHaveLength(figures);
  for (const [, bytes] of pictures) {
    expect(Buffer.from(bytes).toString('latin1', 1, 4)).toBe('PNG');
    expect(bytes.length).toBeGreaterThan(30_000);
  }

  const infeasible = (await service.call('runs.latest', { projectId: 1 })).find(
    ({ status }) => status === 'infeasible',
  );
  await service.call('runs.delete', { id: infeasible.id });
  await shows(page, 'A chosen run of Bodrog C: summer pool has been deleted');
  expect(await button(page, 'Print').isDisabled()).toBe(true);
  await button(page, /run of Bodrog C/).click();
  await button(page, 'Use the latest runs').click();
  await shows(preview(page), 'Bodrog C, with 334.00 Mm³, misses water supply');
});

test('six alternatives of 52 periods fit on Letter paper', async ({ page, skip }) => {
  skip(NO_POPPLER, 'pdftotext is not installed');
  const weekly = example('weekly');
  const design = { capacity: 412.5, releases: weekly.periods.map((_, k) => 8 + k / 100) };
  const solution = assess(weekly, design);
  const names = [...HOSTILE_NAMES.slice(0, 4), 'Lower dam with the long canal '.repeat(7).slice(0, 200)];
  const checked = names.map((name) => [{ label: 'Existing dam', scenario: { ...weekly, name }, solution }]);
  const small = await runOf({ ...weekly, name: 'Small site', capacity: { min: 0, max: 45 } });
  await page.setContent(
    await reportHtml(reportOf([...checked, [small]], { paper: 'letter', title: HOSTILE_NAMES[4] })),
  );

  const spilling = await page
    .locator('th, td, dd, p, pre, h3')
    .evaluateAll((all) =>
      all.filter((one) => one.scrollWidth > one.clientWidth + 1).map((one) => one.textContent),
    );
  expect(spilling).toEqual([]);
  const { pages, size, rightEdge } = await printed(page, 'six-by-52');
  expect(size).toEqual([612, 792]);
  expect(rightEdge).toBeLessThan(612 - 58);
  expect(pages[1]).toContain(HOSTILE_NAMES[4]);
  const withReleases = pages.filter((text) => text.includes('Release in Step'));
  expect(withReleases.length).toBeGreaterThan(1);
  for (const text of withReleases) expect(text).toMatch(/Table \d+\. Designs .*=1\+1/);
  design.releases.forEach((release, k) => {
    expect(withReleases.join(' ')).toContain(
      `Release in Step ${k + 1} (Mm³)${` ${release.toFixed(2)}`.repeat(5)} –`,
    );
  });
});
