import { river, started } from '../sizing/support';
import { expect, expectAccessible, screenshot, test } from './support';

async function syntheticProject(service) {
  const { id } = await service.call('projects.create', { name: 'Example', template: 'synthetic-record' });
  const [scenario] = await service.call('scenarios.list', { projectId: id });
  return { scenarioId: scenario.id, path: `/projects/${id}/scenarios/${scenario.id}` };
}

const text = (locator) => expect.poll(() => locator.innerText(), { timeout: 30_000 });

test('a fit is shown, bootstrapped, applied and undone', async ({ page, open, service }) => {
  const { scenarioId, path } = await syntheticProject(service);
  const firstMean = async () =>
    (await service.call('scenarios.get', { id: scenarioId })).scenario.inflow.mean[0];
  const before = await firstMean();
  await open(`${path}/fit`);
  await page.getByText('The scenario has these figures').waitFor();
  await text(page.getByRole('group', { name: 'Complete years of inflow' })).toMatch(
    /59\s+1961 to 2020, 1 left out/,
  );

  const inflow = page.getByRole('group', { name: "Inflow record's scale and years" });
  await inflow.getByLabel('From year').fill('2019');
  await text(page.getByRole('alert')).toContain('2 complete hydrological years in the chosen span');
  await inflow.getByLabel('From year').fill('');
  await inflow.getByLabel('Scale', { exact: true }).fill('0.9');
  await page.getByText('multiplied by 0.9:').waitFor();
  await page.getByText('comes on top of it').waitFor();
  await expectAccessible(page);
  await screenshot(page, 'fit');

  await page.getByRole('link', { name: 'How far could the capacity move?' }).click();
  await page.getByLabel('Resamples').fill('20');
  expect(await inflow.getByLabel('Scale', { exact: true }).inputValue()).toBe('0.9');
  await page.getByLabel('Model').selectOption('chance');
  await page.getByRole('button', { name: 'Run the bootstrap' }).click();
  await text(page.getByRole('region', { name: 'Finding' })).toMatch(/Nine in ten resampled records/);
  await screenshot(page, 'bootstrap');
  await page.goBack();

  await page.getByRole('button', { name: 'Apply to this scenario' }).click();
  await page.getByText('The scenario has these figures').waitFor();
  expect(await firstMean()).toBeCloseTo(0.9 * before, 9);
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect.poll(firstMean).toBe(before);
});

test('a simulation is stored with its run, and bad input stops it', async ({ page, open, service }) => {
  const { path } = await syntheticProject(service);
  await open(`${path}/simulate`);
  await page.getByRole('heading', { name: 'This design has not been simulated' }).waitFor();
  await screenshot(page, 'simulate-empty');
  await page.getByLabel('Allow for evaporation').check();
  await page.getByLabel('Surface when full').fill('6');
  await page.getByRole('button', { name: 'Solve and simulate' }).click();
  await page.getByText('Enter a number.').waitFor();
  await page.getByLabel('Depth a year').fill('800');
  await page.getByRole('button', { name: 'Solve and simulate' }).click();
  await page.getByText(/Over 10,000 synthetic years/).waitFor();
  await screenshot(page, 'simulate-goals');
  await expectAccessible(page);

  await page.reload();
  await text(page.getByRole('table', { name: 'Promised and simulated' })).toContain('59 years, 1961–2020');
  expect(await page.getByLabel('Depth a year').inputValue()).toBe('800');
  for (const [tab, content] of [
    ['Supply and balance', 'Water balance of a mean year'],
    ['Storage and drought', 'Worst drought, on the record'],
    ['Assumptions', 'What the simulation assumes'],
  ]) {
    await page.getByRole('tab', { name: tab }).click();
    await page.getByRole('heading', { name: content }).waitFor();
    await screenshot(page, `simulate-${tab.split(' ')[0]}`);
  }
  await page.getByRole('button', { name: 'Delete this simulation' }).click();
  await page.getByRole('heading', { name: 'This design has not been simulated' }).waitFor();
});

test('a sized reservoir is simulated as it was sized, and a failed record is counted', async ({
  page,
  open,
  service,
}) => {
  const source = river(2, 50, (volume, year) => (year >= 1990 && year < 1996 ? volume / 5 : volume));
  const scenario = started({
    source,
    demand: 80,
    deadStorage: 10,
    curve: { storage: [0, 1000], level: [100, 200] },
  });
  const { id } = await service.call('scenarios.create', { projectId: 1, scenario });
  await open(`/projects/1/scenarios/${id}/simulate`);
  await page.getByRole('button', { name: 'Solve and simulate' }).click();
  const banner = page.getByRole('alert');
  await text(banner).toMatch(/On the record water supply fails in \d+ of 50 years.*level 1\d\d\.\d m/s);
  expect(await page.getByLabel('Each period releases').count()).toBe(0);
  await screenshot(page, 'simulate-sized');
  await page.getByRole('tab', { name: 'Storage and drought' }).click();
  await page.getByRole('heading', { name: 'Simulated storage, on the record' }).waitFor();
  await screenshot(page, 'simulate-sized-storage');
});

test('a growth study names the first failing year', async ({ page, open }) => {
  await open('/projects/1/scenarios/1/growth');
  await page.getByLabel('Growth of the random demand').fill('4');
  await page.getByLabel('First year', { exact: true }).fill('2030');
  await page.getByLabel('Years ahead').fill('16');
  expect(await page.getByLabel('Sized by').inputValue()).toBe('simulated');
  await page.getByLabel('Sized by').selectOption('chance');
  await page.getByLabel('Existing capacity').fill('334');
  await page.getByLabel('Count every pool as a goal').uncheck();
  await page.getByLabel('Years ahead').press('Enter');
  await page
    .getByText(/The reservoir of 334\.0 Mm³ first fails a goal in 2043/)
    .first()
    .waitFor();
  await text(page.getByRole('table', { name: 'Year by year' })).toMatch(/2030\s+134\.4\s+486\.3\s+290\.1/);
  await expectAccessible(page);
  await screenshot(page, 'growth');
});
