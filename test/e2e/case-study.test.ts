import { expect, expectAccessible, screenshot, test } from './support';
import { rowTexts } from './support/tables';

const ALTERNATIVES = 'Alternatives side by side';

test('a newcomer solves the Bodrog case, restarts, and finds the runs', async ({ page, open, service }) => {
  await open();
  const verdict = page.getByRole('region', { name: 'Verdict' });
  await verdict.getByText('12.52 Mm³ of storage is missing').waitFor();
  await verdict.getByText('Operated to need, though, its 290.11 Mm³ meets every goal').waitFor();
  await verdict.getByText('no record confirms').waitFor();
  await service.settled();
  expect(await rowTexts(page, ALTERNATIVES, /^Capacity \(/)).toEqual([
    '290.11',
    '304.11',
    '334.00',
    '494.94',
  ]);
  await page.getByRole('button', { name: 'Store runs' }).waitFor({ state: 'hidden' });
  await expectAccessible(page);
  await screenshot(page, 'overview');

  await page.getByRole('table', { name: ALTERNATIVES }).getByRole('link', { name: 'Bodrog A' }).click();
  await page.getByRole('button', { name: 'Solve by all models' }).click();
  for (const id of [9, 10, 11]) await page.locator(`a[href$="/runs/${id}"]`).first().waitFor();
  await page.getByRole('region', { name: 'Agreement' }).getByText('290.11 Mm³').first().waitFor();
  const goals = (heading) => rowTexts(page, 'Designs and goals', heading);
  expect((await goals(/^Capacity/)).slice(0, 2)).toEqual(['290.11', '290.11']);
  expect((await goals('Plan covers the demand')).slice(0, 2)).toEqual([
    '0.9867 Met target 0.85',
    '0.9861 Met target 0.85',
  ]);
  expect((await goals('Recreation'))[0]).toContain('Not met');
  expect((await goals('Recreation, operated'))[0]).toMatch(/^0\.8[23]\d* Met/);
  await page
    .getByRole('img', { name: 'Storage through the year: Chance-constrained' })
    .locator('svg')
    .waitFor();
  await page
    .getByRole('group', { name: 'Capacity for a plan that meets every goal' })
    .getByText('346.52')
    .first()
    .waitFor();
  await page.getByRole('group', { name: 'Price of reliability' }).waitFor();
  await page.getByRole('img', { name: 'Capacity against supply reliability' }).waitFor();
  await expect
    .poll(async () => (await rowTexts(page, 'Each design under each model', 'Expectation'))[1])
    .toBe('293.990');
  await expectAccessible(page);
  await screenshot(page, 'models');

  await service.restart();
  await open('/projects/1/runs');
  const rows = page.getByRole('table', { name: 'Runs' }).locator('tbody tr');
  await expect.poll(() => rows.count()).toBe(11);
  expect(await rows.first().innerText()).toContain('Simulated, with carry-over');
  expect(await rows.nth(1).innerText()).toMatch(
    /Expectation[^]*Bodrog A[^]*Optimal[^]*290\.11 Mm³\s+0\.9861\s+1\.0+\s+Met in operation only/,
  );
  await rows.nth(1).getByRole('link').click();
  await page.getByRole('group', { name: 'True objective' }).getByText('293.990').waitFor();
});
