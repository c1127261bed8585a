import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readScenario } from '@/contract/scenario-file';
import { example } from '../support/scenarios';
import { expect, expectAccessible, screenshot, test } from './support';
import { button, choose, downloaded, field, shows } from './support/workbench';

const AWKWARD = '<img onerror=x> =1+1 a/b Zemplínska šírava';
const heading = (page, name) => page.getByRole('heading', { level: 1, name }).waitFor();
const upload = (page, name, buffer) =>
  page.locator('input[type=file]').setInputFiles({ name, mimeType: 'application/json', buffer });

async function answer(page, name, action) {
  await field(page.getByRole('dialog'), 'Name').fill(name);
  await button(page.getByRole('dialog'), action).click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
}

test('projects are made, found, archived, deleted and carried in a file', async ({ page, open, service }) => {
  const list = page.getByRole('list', { name: 'Projects' });
  const listed = () => expect.poll(() => list.getByRole('link').allInnerTexts(), { timeout: 30_000 });
  await service.settled();
  await open('/projects');
  await button(page, 'New project').click();
  await screenshot(page, 'projects-new');
  await expectAccessible(page);
  await answer(page, AWKWARD, 'Create');
  await heading(page, 'Guided start');

  await open('/projects');
  await field(page, 'Search').fill('sirava');
  await listed().toEqual([AWKWARD]);
  await field(page, 'Search').fill('');
  await choose(page, `Actions for ${AWKWARD}`, 'Archive');
  await listed().toEqual(['Bodrog']);
  await field(page, 'Show archived (1)').check();
  await choose(page, `Actions for ${AWKWARD}`, 'Delete');
  await listed().toEqual(['Bodrog']);
  await screenshot(page, 'projects');
  await expectAccessible(page);
  await button(page.getByRole('status').filter({ hasText: 'Deleted' }), 'Undo').click();
  await listed().toContain(AWKWARD);

  await choose(page, 'Actions for Bodrog', 'Name and notes');
  await answer(page, 'Upper/lower', 'Save');
  const { name, buffer } = await downloaded(page, () => choose(page, 'Actions for Upper/lower', 'Export'));
  expect(name).toBe('Upper-lower.headpond');
  await upload(page, 'cut.headpond', buffer.subarray(0, 5000));
  await shows(page, 'cut.headpond was not imported');
  expect(await service.call('projects.list')).toHaveLength(2);
  await upload(page, name, buffer);
  await heading(page, 'Upper/lower');
  await choose(page, 'Project actions', 'Duplicate');
  await answer(page, 'Copy', 'Duplicate');
  await heading(page, 'Copy');
  expect((await service.call('projects.list'))[0]).toMatchObject({
    name: 'Copy',
    scenarioCount: 4,
    runCount: 8,
  });
});

test('a scenario is varied, compared, exported, imported and deleted', async ({ page, open, service }) => {
  await open('/projects/1/scenarios');
  await button(page, 'Duplicate and vary').first().click();
  await field(page, 'Vary').selectOption({ label: 'Freeboard' });
  await field(page, 'New value').fill('40');
  await screenshot(page, 'scenarios-vary');
  await expectAccessible(page);
  await answer(page, AWKWARD, 'Duplicate');
  await shows(page.getByRole('group', { name: 'Capacity', exact: true }), '260.11');

  const { buffer } = await downloaded(page, () => choose(page, 'Scenario actions', 'Export'));
  expect(readScenario(buffer)).toMatchObject({ name: AWKWARD, demand: example('bodrog-a').demand });
  await choose(page, 'Scenario actions', 'What differs');
  await page.getByRole('row', { name: /Freeboard in every period.* 70 40/ }).waitFor();
  await expectAccessible(page);

  await open('/projects/1/scenarios');
  await heading(page, 'Alternatives');
  await upload(
    page,
    'bad.json',
    Buffer.from(JSON.stringify({ ...example('bodrog-a'), supplyReliability: 85 })),
  );
  await shows(page, 'write 0.85 for 85%');
  await expectAccessible(page);
  await upload(page, 'again.json', Buffer.from(`\uFEFF${buffer}`, 'utf16le'));
  await shows(page.getByRole('banner'), `${AWKWARD} (2)`);
  await choose(page, 'Scenario actions', 'Rename');
  await answer(page, 'Renamed', 'Rename');
  await shows(page.getByRole('banner'), 'Renamed');
  await choose(page, 'Scenario actions', 'Delete');
  await shows(page, 'Deleted "Renamed"');
  expect(await service.call('scenarios.list', { projectId: 1 })).toHaveLength(5);
  await button(page, 'Undo').click();
  await shows(page.getByRole('list', { name: 'Scenarios', exact: true }), 'Renamed');
});

test('the workbench opens on Bodrog, later where it was left, and past a damaged database', async ({
  page,
  open,
  service,
}) => {
  await open();
  await heading(page, 'Bodrog');
  await page.keyboard.press('F1');
  await field(page, 'Search the help').fill('quasigradient');
  await shows(page, 'sqg-paper');
  await expectAccessible(page);
  await open('/projects/1/scenarios/99/edit');
  await heading(page, 'Not found');
  await page.getByRole('link', { name: 'Bodrog C' }).click();
  await page.getByRole('radio', { name: 'Dark' }).check();
  await expect
    .poll(() => service.call('app.preferences'))
    .toMatchObject({ theme: 'dark', lastRoute: '/projects/1/scenarios/3/edit' });

  await service.restart();
  await open();
  await shows(page, 'The one-year model finds no design');
  expect(await page.locator('html').getAttribute('data-theme')).toBe('dark');
  await expectAccessible(page);

  await service.stop();
  const file = join(
    service.dataFolder,
    readdirSync(service.dataFolder).find((own) => /\.(db|sqlite3?)$/.test(own)),
  );
  writeFileSync(file, 'no database'.repeat(1000));
  await service.restart();
  await open();
  await heading(page, 'The database is damaged');
  await screenshot(page, 'damaged');
  await expectAccessible(page);
  expect(readFileSync(file, 'utf8')).toBe('no database'.repeat(1000));
  await button(page, 'Start a new database').click();
  await heading(page, 'Bodrog');
});
