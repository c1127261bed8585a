import { readFileSync } from 'node:fs';
import { withField } from '@/contract/scenario-edit';
import { example } from '../support/scenarios';
import { expect, expectAccessible, screenshot, test } from './support';
import { rowTexts } from './support/tables';

const MARKUP = '<img onerror=alert(1) src=x> Zemplínska šírava';
const ALTERNATIVES = 'Alternatives side by side';

test('the overview follows the model, the goals and an edit', async ({ page, open, service }) => {
  await service.settled();
  await open('/projects/1');
  await page.getByLabel('Model', { exact: true }).selectOption('penalty');
  await page.getByText('needs a shortage price').waitFor();
  await page.getByLabel('Model', { exact: true }).selectOption('chance');
  await expect
    .poll(() => rowTexts(page, ALTERNATIVES, /^Capacity \(/))
    .toEqual(['290.11', '304.11', 'Infeasible', '494.94']);

  await page.getByLabel('Goals', { exact: true }).selectOption('1');
  const byA = `Alternatives against the goals of ${example('bodrog-a').name}`;
  await expect.poll(async () => (await rowTexts(page, byA, 'Freeboard'))[1]).toContain('Not met 70 Mm³');
  await page.getByLabel('Goals', { exact: true }).selectOption('0');

  const { revision, scenario } = await service.call('scenarios.get', { id: 1 });
  await service.call('scenarios.save', {
    id: 1,
    revision,
    scenario: { ...scenario, name: MARKUP, supplyReliability: 0.99 },
  });
  await expect.poll(async () => (await rowTexts(page, ALTERNATIVES, /^Capacity \(/))[0]).toBe('291.85');
  await page.getByRole('region', { name: 'Verdict' }).getByText(`${MARKUP}, with 291.85`).waitFor();
  await page.getByRole('button', { name: 'Store runs' }).click();
  await page.getByRole('button', { name: 'Store runs' }).waitFor({ state: 'hidden' });
  expect((await service.call('runs.list', { projectId: 1 })).total).toBe(9);

  await page.getByRole('button', { name: '4 of 4' }).click();
  await page.getByRole('checkbox', { name: MARKUP }).uncheck();
  await page.getByRole('button', { name: 'Compare' }).click();
  await page.getByText('Bodrog B meets every goal, with a capacity of 304.11 Mm³.').waitFor();
  await page.getByText("Not compared: 1 more of the project's 4 scenarios.").waitFor();
  await page.getByRole('tab', { name: 'Parameters' }).click();
  await expect
    .poll(() => rowTexts(page, 'Parameters', /^Freeboard \(/))
    .toEqual(['10', '70 10 in Jul-Aug', '70']);
});

test('an infeasible model is explained, and a mend is tried in a copy', async ({ page, open, service }) => {
  await service.settled();
  await open('/projects/1/scenarios/3/models');
  await page.getByText('The models disagree: Chance-constrained has no feasible design').waitFor();
  await page.getByRole('group', { name: 'Highest supply reliability' }).getByText('0.4123').waitFor();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Size it with carry-over' }).waitFor();
  await screenshot(page, 'models-infeasible');
  await page.getByRole('row', { name: 'Enough by itself' }).first().getByRole('button').click();
  await page.waitForURL(/scenarios\/5\/models$/);
  await expect
    .poll(() => rowTexts(page, 'Designs and goals', /^Capacity/))
    .toEqual(Array(3).fill(expect.stringMatching(/^\d+(\.\d+)?$/)));
  expect((await service.call('scenarios.get', { id: 3 })).scenario.capacity).toEqual(
    example('bodrog-c').capacity,
  );
});

test('one click solves all five models where their prices are given', async ({ page, open, service }) => {
  const scenario = withField(example('bodrog-penalties-linear'), ['name'], MARKUP);
  const { id } = await service.call('scenarios.create', { projectId: 1, scenario });
  await open(`/projects/1/scenarios/${id}/models`);
  await page.getByText('Not solved yet').waitFor();
  await page.getByRole('button', { name: 'Solve by all models' }).click();
  await expect
    .poll(async () => (await rowTexts(page, 'Designs and goals', /^Capacity/)).slice(2, 4))
    .toEqual(['385.75', '386.03']);
  await expect
    .poll(async () => (await rowTexts(page, 'Each design under each model', 'Joint penalty'))[3])
    .toBe('542.234');
  await screenshot(page, 'models-four');
});

test('methods stand side by side, and the LP is exported', async ({ page, open, service }) => {
  await service.settled();
  await open('/projects/1/scenarios/4/methods');
  await page.getByLabel('Method', { exact: true }).selectOption('lp-random');
  await page.getByRole('textbox', { name: 'Points' }).fill('1');
  await page.getByRole('button', { name: 'Run', exact: true }).click();
  await page.getByText('The least allowed is 2.').waitFor();
  await page.getByRole('textbox', { name: 'Points' }).fill('125');
  await page.getByRole('textbox', { name: 'Observations' }).fill('1000');
  await page.getByRole('textbox', { name: 'Seed' }).fill('7');
  await page.getByRole('button', { name: 'Run every method' }).click();
  const results = page.getByRole('table', { name: 'Results' });
  await expect.poll(() => results.getByRole('link').count()).toBe(8);
  expect((await service.call('runs.list', { projectId: 1 })).total).toBe(8 + 7);
  expect(await results.getByRole('row', { name: 'random points' }).innerText()).toContain(
    '125 points, seed 7',
  );
  expect(await rowTexts(page, 'Results', /^Supporting hyperplanes Optimal/)).toContain('495.039');
  await page.getByRole('img', { name: 'Convergence' }).waitFor();
  await expectAccessible(page);
  await screenshot(page, 'methods');

  const saving = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Export the LP as MPS' }).click();
  expect(readFileSync(await (await saving).path(), 'utf8')).toMatch(/^ROWS[^]*^ENDATA/m);

  await page.getByLabel('Model', { exact: true }).selectOption('chance');
  await page.getByText('solves the expectation models only').waitFor();
  expect(await page.getByRole('button', { name: 'Run', exact: true }).isDisabled()).toBe(true);
});

test("the paper's design is typed in, checked under gamma demand too, and stored", async ({
  page,
  open,
  service,
}) => {
  await open('/projects/1/scenarios/1/design');
  const capacity = page.getByRole('textbox', { name: 'Capacity' });
  const paste = (text) =>
    capacity.evaluate((input, pasted) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text', pasted);
      input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
    }, text);
  await paste('1\t2\t3\t4\t5\t6');
  await page.getByText('There are 6 values, and room for 5').waitFor();
  await paste('291,6\t107,9\t69,6\t69,8');
  await page.getByRole('textbox', { name: 'Release in Sep-Oct' }).fill('35.7');
  await expect
    .poll(() => rowTexts(page, 'Goals', 'Plan covers the demand'))
    .toEqual(['0.9785 Met target 0.85']);

  await page.getByLabel('Also check with demand').selectOption('gamma');
  await page.getByText('With gamma demand, normal inflow it').waitFor();
  const [normal, gamma] = (await rowTexts(page, 'Goals', 'Plan covers the demand')).map(parseFloat);
  expect(gamma).toBeLessThan(normal - 0.005);
  await expectAccessible(page);
  await screenshot(page, 'design');

  await page.getByRole('button', { name: 'Store as a run' }).click();
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await page.getByText('is stored as a run').waitFor();
  const { runs } = await service.call('runs.list', { projectId: 1, limit: 1 });
  expect(runs[0]).toMatchObject({
    method: 'given',
    design: { capacity: 291.6, releases: [107.9, 69.6, 69.8, 35.7] },
  });

  await page.getByRole('radio', { name: 'As needed' }).check();
  await capacity.fill('200');
  await page.getByText('This design misses').waitFor();
  expect(await page.getByRole('textbox', { name: 'Release in' }).count()).toBe(0);
  await expect.poll(async () => (await rowTexts(page, 'Goals', 'Recreation'))[0]).toMatch(/^0\.0+ Not met/);
});

test('a sweep over two parameters is drawn, and a long one can be cancelled', async ({ page, open }) => {
  await open('/projects/1/sweep');
  await page.getByLabel('Model', { exact: true }).selectOption('chance');
  const first = page.getByRole('group', { name: 'Vary', exact: true });
  const second = page.getByRole('group', { name: 'And vary' });
  await page.getByLabel('Model', { exact: true }).selectOption('chance');
  await first.getByLabel('Vary').selectOption('supplyReliability');
  await first.getByLabel('From').fill('0.99');
  await first.getByLabel('To', { exact: true }).fill('99.9');
  await first.getByLabel('Values').fill('4');
  await page.getByRole('button', { name: 'Solve 4 cases' }).click();
  await page.getByText('cannot be 99.9').waitFor();
  await first.getByLabel('To', { exact: true }).fill('0.999');
  await second.getByLabel('And vary').selectOption('capacity.max');
  await second.getByLabel('From').fill('300');
  await second.getByLabel('To', { exact: true }).fill('334');
  await second.getByLabel('Values').fill('2');
  await page.getByRole('button', { name: 'Solve 8 cases' }).click();
  const rows = page.getByRole('table', { name: 'Sweep of' }).locator('tbody tr');
  await expect.poll(() => rows.nth(7).innerText()).toMatch(/0\.999\s+334\s+304\.09/);
  await expect.poll(() => rows.nth(3).innerText()).toContain('Infeasible');
  expect(await rows.nth(0).innerText()).toMatch(/0\.99\s+300\s+291\.85/);
  await expectAccessible(page);
  await screenshot(page, 'sweep');

  await first.getByLabel('Values').fill('51');
  await second.getByLabel('Values').fill('8');
  await page.getByRole('button', { name: 'Solve 408 cases' }).click();
  await page.getByText(/^[1-9]\d* of 408 cases done/).waitFor();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await page.getByText(/cancelled with \d+ of 408 cases not run/).waitFor();
});
