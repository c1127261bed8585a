import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BIN, ROOT, temporaryFolder } from '../support/service';
import { expect, expectAccessible, screenshot, test } from './support';
import { rowTexts } from './support/tables';

const MARKUP = '<img onerror=alert(1) src=x> =1+1';
const ENDLESS = { model: 'mixed', method: 'sqg', observations: 100_000_000 };

const rowsOf = (page) => page.getByRole('table', { name: 'Runs' }).locator('tbody tr');

async function choose(page, row, action) {
  await row.getByRole('button', { name: 'Actions for' }).click();
  await page.getByRole('menuitem', { name: action }).click();
}

test('runs are renamed, compared, deleted and brought back, and listed in pages', async ({
  page,
  open,
  service,
}) => {
  await service.settled();
  await open('/projects/1/runs');
  const rows = rowsOf(page);
  await choose(page, rows.first(), 'Rename');
  await page.getByRole('textbox', { name: 'Name' }).fill(MARKUP);
  await page.keyboard.press('Enter');
  await rows.first().getByRole('link', { name: MARKUP }).waitFor();
  await expectAccessible(page);
  await screenshot(page, 'runs');

  await choose(page, rows.first(), 'Delete');
  await expect.poll(() => rows.count()).toBe(7);
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect.poll(() => rows.count()).toBe(8);

  await rows.last().getByRole('checkbox').check();
  await rows.first().getByRole('checkbox').check();
  await page.getByRole('main').getByRole('link', { name: 'Compare' }).click();
  await expect.poll(() => rowTexts(page, 'Designs and goals', /^Capacity/)).toEqual(['290.11', '494.94']);

  const design = { capacity: 300, releases: [100, 60, 60, 40] };
  for (let i = 0; i < 43; i++)
    await service.call('runs.addDesign', { scenarioId: 2, model: 'chance', design });
  await open('/projects/1/runs');
  await page.getByRole('button', { name: 'Older' }).click();
  await page.getByText('51 to 51 of 51').waitFor();
  await expect.poll(() => rows.count()).toBe(1);
  await choose(page, rows.first(), 'Delete');
  await expect.poll(() => rows.count()).toBe(50);
});

test('a run reads as stopped, interrupted or of an earlier version', async ({ page, open, service }) => {
  await service.settled();
  await open('/projects/1/runs');
  await service.call('runs.start', { scenarioId: 1, options: ENDLESS, label: 'Cancelled' });
  await expect
    .poll(() => service.events.some(({ event, payload }) => event === 'run.progress' && payload.runId === 9))
    .toBe(true);
  await choose(page, rowsOf(page).filter({ hasText: 'Running' }), 'Cancel');
  await rowsOf(page).first().getByText('Stopped early').waitFor();

  await service.call('runs.start', { scenarioId: 2, options: ENDLESS, label: 'Cut off' });
  await service.restart();
  const { revision, scenario } = await service.call('scenarios.get', { id: 1 });
  await service.call('scenarios.save', {
    id: 1,
    revision,
    scenario: { ...scenario, supplyReliability: 0.9 },
  });
  await open('/projects/1/runs');
  await rowsOf(page).first().getByText('Interrupted').waitFor();
  expect(await page.getByText('Earlier version').count()).toBe(3);
  await open('/projects/1/scenarios/1/models');
  await page.getByText('The scenario has changed since it was solved').waitFor();
});

test('one run is shown in full, and its command gives the same numbers', async ({ page, open, service }) => {
  const options = { model: 'mixed', method: 'lp-random', points: 200, seed: 5 };
  const { id } = await service.call('runs.start', { scenarioId: 1, options });
  await open(`/projects/1/runs/${id}`);
  await page.getByText('200 points, seed 5').waitFor();
  await expectAccessible(page);
  await screenshot(page, 'run');
  await page.getByRole('tab', { name: 'Check' }).click();
  await expect
    .poll(async () => (await rowTexts(page, 'Check of every goal', 'Recreation')).slice(0, 3))
    .toEqual(['Jul-Aug', '194', '0.80']);

  await page.getByRole('tab', { name: 'Inputs and reproduction' }).click();
  const saving = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Save the scenario' }).click();
  const [file, cwd] = [await saving, temporaryFolder()];
  await file.saveAs(join(cwd, file.suggestedFilename()));
  const [, ...words] = (await page.locator('code').innerText()).split(' ');
  const again = JSON.parse(execFileSync(process.execPath, [BIN, ...words, '--json'], { cwd, stdio: 'pipe' }));
  expect(again.design).toEqual((await service.call('runs.get', { id })).design);

  await open('/projects/1/runs/999');
  await page.getByText('This run cannot be shown').waitFor();
});

test("a system's run is listed, shown, and stands for it in the overview", async ({
  page,
  open,
  service,
}) => {
  const system = JSON.parse(readFileSync(join(ROOT, 'resources/systems/bodrog.json'), 'utf8'));
  const { id: projectId } = await service.call('projects.create', { name: 'Basin', template: 'empty' });
  const { id: systemId } = await service.call('systems.create', { projectId, system });
  const options = { model: 'simulated', years: 1000 };
  const { id } = await service.call('systemRuns.start', { systemId, options, label: MARKUP });
  await service.call('systemRuns.wait', { id });
  await open(`/projects/${projectId}/runs`);
  await choose(page, page.getByRole('row', { name: MARKUP }), 'Delete');
  await page.getByText('No runs yet').waitFor();
  await page.getByRole('button', { name: 'Undo' }).click();
  await page.getByRole('link', { name: MARKUP }).click();
  const headline = await page.getByRole('region', { name: 'Verdict' }).locator('p').innerText();
  await expectAccessible(page);
  await screenshot(page, 'system-run');
  await open(`/projects/${projectId}`);
  await page.getByRole('region', { name: 'Systems' }).getByText(headline).waitFor();
});
