/** The path of docs/tutorial.md and the screens beside it, on a made-up gauge in the USGS's CSV layout. */
import { Random } from '@/solver/probability/random';
import { days } from '../records/river';
import { expect, screenshot, test } from './support';
import { button, choose, downloaded, field, goTo, shows } from './support/workbench';

const MM3_PER_CFS_DAY = (0.3048 ** 3 * 86_400) / 1e6;
const SCALE = 0.125;

const random = new Random(1);
const wetness = Array.from({ length: 12 * 32 }, () => Math.exp(0.4 * random.normal()));
/** Thirty years from November, in cubic feet a second. */
const FLOWS = days('1980-11-01', 10_957).map(({ iso, y, m }) => ({
  iso,
  flow: Math.round((m < 5 || m > 10 ? 1200 : 500) * wetness[12 * (y - 1980) + m]),
}));
const FILE = Buffer.from(
  [
    'x,y,monitoring_location_id,parameter_code,statistic_id,time,value,unit_of_measure,approval_status,qualifier',
    ...FLOWS.map(({ iso, flow }) => `-86.5,41.1,USGS-01234567,00060,00003,${iso},${flow},ft^3/s,Approved,`),
  ].join('\n'),
);

const follow = (page, name) => page.getByRole('link', { name, exact: true }).click();

test('an uploaded record becomes a solved, simulated and reported design', async ({
  page,
  open,
  service,
}) => {
  await open('/projects');
  await button(page, 'New project').click();
  await field(page.getByRole('dialog'), 'Name').fill('Mill Creek');
  await button(page.getByRole('dialog'), 'Create').click();
  await page.getByRole('heading', { name: 'Guided start' }).waitFor();

  await goTo(page, 'Data', 'Records');
  await page
    .getByLabel('Choose a record file')
    .setInputFiles({ name: 'gauge.csv', mimeType: '', buffer: FILE });
  await shows(page, 'Months with a volume');
  await screenshot(page, 'tutorial-record');
  await button(page, 'Save record').click();
  await follow(page, 'Size a reservoir');
  await page.getByText('Evaporation, dead storage, flood space').click();
  await field(page, "Dam's share of the flow").fill(String(SCALE));
  await field(page, 'Years begin').selectOption({ label: 'Nov' });
  await field(page, 'Yearly demand').fill('70%');
  await field(page, 'Reliability').fill('95%');
  await button(page, 'Keep as a scenario').click();
  await page.waitForURL(/runs\/\d+$/);
  const advised = await page.getByRole('region', { name: 'Verdict' }).locator('p').innerText();
  await follow(page, 'Models');
  await button(page, /^Solve/).click();
  await page.getByRole('heading', { name: 'What binds: Chance-constrained' }).waitFor();
  await service.settled();
  await screenshot(page, 'tutorial-models');

  await follow(page, 'Next: verify the design');
  await button(page, 'Simulate').click();
  await shows(page, 'The record is gauge.');
  await screenshot(page, 'tutorial-simulate');

  const { id: projectId } = (await service.call('projects.list')).find(({ name }) => name === 'Mill Creek');
  const { id } = (await service.call('runs.latest', { projectId })).find(
    ({ model }) => model === 'simulated',
  );
  const { simulations } = await service.call('runs.get', { id });
  const { synthetic, record } = simulations[0].simulation;
  const meanInflow = (SCALE * MM3_PER_CFS_DAY * FLOWS.reduce((total, { flow }) => total + flow, 0)) / 30;
  expect(record.years).toBe(30);
  expect(record.balance.inflow).toBeCloseTo(meanInflow, 6);
  expect(synthetic.balance.inflow / meanInflow).toBeCloseTo(1, 2);

  await follow(page, 'Next: compare alternatives');
  await page.getByRole('heading', { name: 'Verified by simulation' }).waitFor();

  await goTo(page, 'Data', 'Storage and yield');
  await shows(page, `Fitted at ${SCALE}`);
  expect(await page.getByLabel('Scale', { exact: true }).inputValue()).toBe(String(SCALE));

  await goTo(page, 'Report');
  await page.frameLocator('iframe').getByText('Goals in the simulation').first().waitFor();
  await screenshot(page, 'tutorial-report');
  const { buffer } = await downloaded(page, () => choose(page, 'Export', 'Report as one HTML file'));
  const report = buffer.toString();
  expect(report).toContain(`is fitted to gauge, multiplied by ${SCALE}: 30 complete hydrological years`);
  expect(report).toContain(/[\d.]+ Mm³/.exec(advised)[0]);
  expect(report).toContain('30 years, 1981–2010');
});
