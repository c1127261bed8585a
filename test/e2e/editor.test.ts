import { example } from '../support/scenarios';
import { expect, expectAccessible, screenshot, test } from './support';
import { button, cell, choose, downloaded, expectStored, field, paste, shows } from './support/workbench';

const edit = (id, section = 'reservoir') => `/projects/1/scenarios/${id}/edit?section=${section}`;
const capacity = (page, text) => shows(page.getByRole('group', { name: 'Capacity', exact: true }), text);
const tab = (page, name) => page.getByRole('tab', { name }).click();

test('the preview follows typing, and faults are kept as a draft', async ({ page, open, service }) => {
  await open(edit(1, 'pools'));
  await capacity(page, '290.11');
  await field(page, 'Enforce: size the reservoir for it').check();
  await shows(page, 'The one-year model finds no design');
  await screenshot(page, 'editor-mends');
  await button(page, /^Raise the largest capacity/).click();
  await capacity(page, '346.52');
  await shows(page, 'made from an earlier version');
  await expectAccessible(page);

  await tab(page, 'Reservoir');
  await field(page, 'Supply reliability').fill('85');
  await shows(page, 'write 0.85 for 85%');
  await shows(page, 'Saved as a draft');
  await screenshot(page, 'editor-fault');
  await expectAccessible(page);
  await expectStored(service, 1, (own) => [
    own.scenario.supplyReliability,
    own.draft?.supplyReliability,
  ]).toEqual([0.85, 85]);
  await page.reload();
  await page.getByRole('link', { name: 'Models' }).click();
  await shows(page, 'This screen uses its last valid version');
  await page.getByRole('link', { name: 'Mend them' }).click();
  await field(page, 'Supply reliability').fill('0,8');
  await expectStored(service, 1, (own) => [own.scenario.supplyReliability, own.draft]).toEqual([0.8, null]);

  await button(page, 'Unit: Mm³').click();
  await field(page, 'Unit of every volume').selectOption({ label: 'ML (megalitres)' });
  await button(page, 'Change the unit').click();
  await capacity(page, '346,517');
  await page.keyboard.press('ControlOrMeta+z');
  await capacity(page, '346.52');
  await button(page, 'Redo').click();
  await expectStored(service, 1, ({ scenario }) => [scenario.unit, scenario.pools[0].volume]).toEqual([
    'ML',
    194_000,
  ]);
});

test('a blank scenario gets no verdict, and is sized as its few figures are typed', async ({
  page,
  open,
  service,
}) => {
  const { id: projectId } = await service.call('projects.create', { name: 'Farm dam', template: 'blank' });
  const [{ id }] = await service.call('scenarios.list', { projectId });
  await open(`/projects/${projectId}`);
  await shows(page, 'It has no demand and no goal yet');
  expect(await page.getByRole('region', { name: 'Verdict' }).count()).toBe(0);
  await page.getByRole('link', { name: 'Models' }).click();
  await page.getByRole('link', { name: 'Fill it in' }).click();

  await field(page, 'Largest capacity').fill('100');
  await field(page, 'Supply reliability').fill('95%');
  await tab(page, 'Inflow');
  // A river with no spread: six months of 10, then six of 2.
  await paste(page, cell(page, 'Inflow', 0, 0), '10\t0\n'.repeat(6) + '2\t0\n'.repeat(6));
  await button(page, 'Fill by a pattern…').click();
  await button(page, 'Fill').click();
  await tab(page, 'Demand');
  await field(page, 'Yearly demand').fill('59');
  // Each dry month draws 59/12 − 2 from the store.
  await capacity(page, /^17\.[56]$/);
  await shows(page, 'Every goal is met');

  await tab(page, 'Lake');
  await paste(page, cell(page, 'Storage–area–level table', 0, 0), '0\t1\t200\n100\t1\t300');
  await field(page, 'Yearly net evaporation').fill('-1200');
  // The rain gives back 0.1 a month.
  await capacity(page, /^(16\.9|17\.0)$/);
  await tab(page, 'Reservoir');
  await field(page, 'Dead storage').fill('3x');
  await shows(page, 'Saved as a draft');
  await field(page, 'Dead storage').fill('3');
  await shows(page, 'level 203.0 m');
  await capacity(page, /level (219\.9|220\.0) m/);
  await expectAccessible(page);
  await expectStored(service, id, ({ scenario }) => [scenario.demand, scenario.periods[0]]).toEqual([
    undefined,
    { name: 'Jan', months: [1], fixedDemand: expect.closeTo(59 / 12, 8), evaporation: -100 },
  ]);

  await tab(page, 'Periods');
  await paste(page, cell(page, 'Periods', 0, 4), '3\t0.9\n'.repeat(12));
  await tab(page, 'Inflow');
  await paste(page, cell(page, 'Inflow', 0, 0), '2\t0\n'.repeat(6) + '10\t0\n'.repeat(6));
  await field(page, 'Model').selectOption('chance');
  await button(page, /^Raise the initial storage/).waitFor();
  await button(page, 'Size it with carry-over').click();
  await shows(page, 'Every goal is met');
});

test('periods are typed, pasted, split and merged', async ({ page, open, service }) => {
  const stored = (read) => expectStored(service, 1, ({ scenario }) => read(scenario));
  await open(edit(1, 'periods'));
  await paste(page, cell(page, 'Periods', 0, 4), '131,0\t0,9\t10\r\n'.repeat(4));
  await capacity(page, '304.11');
  await paste(page, cell(page, 'Periods', 0, 4), '1\t0.5\n2\tabc');
  await shows(page, 'Nothing was pasted. Row 2, column 2');
  await paste(page, cell(page, 'Periods', 0, 3), '1,250');
  await button(page, 'Thousands: 1250').click();

  await cell(page, 'Periods', 1, 0).click();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.type('<img onerror=x>\n');
  await stored(({ periods, demand, pools }) => [
    periods[0].release.max,
    demand.periods[1],
    pools[0].period,
  ]).toEqual([1250, '<img onerror=x>', '<img onerror=x>']);

  await page.keyboard.press('ControlOrMeta+a');
  await button(page, 'Split…').click();
  await screenshot(page, 'editor-split');
  await expectAccessible(page);
  await button(page, 'Split').click();
  await stored(({ periods, demand }) => [periods.length, demand.periods.length]).toEqual([12, 6]);
  await cell(page, 'Periods', 0, 0).click();
  await cell(page, 'Periods', 5, 0).click({ modifiers: ['Shift'] });
  await button(page, 'Merge 6').click();
  await stored(({ periods, inflow }) => [periods[0].name, inflow.sd[0]]).toEqual([
    'Nov-Apr',
    expect.closeTo(122.28, 8),
  ]);
  await screenshot(page, 'editor-periods');
  await expectAccessible(page);
});

test('the nearest valid matrix is offered, and applied only on request', async ({ page, open, service }) => {
  await open(edit(1, 'demand'));
  await paste(page, cell(page, 'Demand correlation', 0, 0), '1\n1\t1\n0\t1\t1');
  await shows(page, '0.7607');
  await button(page, 'Use the nearest valid matrix').scrollIntoViewIfNeeded();
  await screenshot(page, 'editor-correlation');
  await expectAccessible(page);
  await expectStored(service, 1, ({ draft }) => draft?.demand.correlation[0]).toEqual([1, 1, 0]);
  await button(page, 'Use the nearest valid matrix').click();
  await expectStored(service, 1, ({ scenario }) => scenario.demand.correlation[0][2]).toBeCloseTo(0.1573, 4);

  const save = (item) => downloaded(page, () => choose(page, /^Save Random demand/, item));
  expect((await save('Chart as SVG')).buffer.toString()).toMatch(/^<svg.*Jul-Aug/s);
  expect((await save('Chart as PNG')).buffer.subarray(1, 4).toString()).toBe('PNG');
  expect((await save('Table as CSV')).buffer.toString()).toMatch(/Jul-Aug,[\d.]+,[\d.]+,27\.37/);
});

test('observed years, prices and 52 periods', async ({ page, open, service }) => {
  await open(edit(1, 'inflow'));
  const yearEnd = () => expectStored(service, 1, ({ scenario }) => scenario.inflow.yearEndCorrelation);
  await field(page, 'Year-end correlation').fill('0,3');
  await yearEnd().toBe(0.3);
  await field(page, 'Year-end correlation').fill('');
  await yearEnd().toBeUndefined();
  await screenshot(page, 'editor-inflow');
  await field(page, 'Distribution').selectOption({ label: 'Observed years' });
  await paste(
    page,
    cell(page, 'Observed inflow', 0, 0),
    '300\t370\t430\t480\n200\t260\t300\t350\n400\t480\t550\t600',
  );
  await expectStored(service, 1, ({ scenario }) => scenario.inflow.years?.[2]).toEqual([400, 480, 550, 600]);
  await expectAccessible(page);

  await tab(page, 'Costs');
  await page.getByRole('radio', { name: 'Low storage' }).check();
  await field(page, 'Give this price').check();
  await field(page, 'Price').fill('2');
  await field(page, 'Different in each period').check();
  await cell(page, 'Low storage price of each period', 2, 0).click();
  await page.getByRole('radio', { name: 'In steps' }).check();
  await field(page, 'Step 1 from').fill('20');
  await field(page, 'Step 1 price').fill('6');
  await expectStored(service, 1, ({ scenario }) => scenario.costs.minStorage).toEqual([
    2,
    2,
    { breakpoints: [20], slopes: [2, 6] },
    2,
  ]);
  await screenshot(page, 'editor-costs');
  await expectAccessible(page);

  const { id } = await service.call('scenarios.create', { projectId: 1, scenario: example('weekly') });
  await open(edit(id, 'periods'));
  await shows(page, '52 periods');
  await cell(page, 'Periods', 0, 6).click();
  await page.keyboard.type('55\n');
  for (const key of ['ArrowUp', 'ControlOrMeta+Shift+ArrowDown', 'ControlOrMeta+d'])
    await page.keyboard.press(key);
  await expectStored(service, id, ({ scenario }) =>
    scenario.periods.map(({ freeboard }) => freeboard.volume),
  ).toEqual(Array(52).fill(55));
  await screenshot(page, 'editor-weekly');
});

test('two tabs cannot overwrite each other, and a lost service loses no edit', async ({
  page,
  open,
  service,
}) => {
  const other = await page.context().newPage();
  await open(edit(1), other);
  await field(other, 'Largest capacity').waitFor();
  await open(edit(1));
  await field(page, 'Largest capacity').fill('350');
  await expect.poll(() => field(other, 'Largest capacity').inputValue(), { timeout: 30_000 }).toBe('350');

  // With its clock stopped, this tab holds its edit unsaved while the other saves.
  const later = await page.context().browser().newPage({ viewport: page.viewportSize() });
  await later.clock.install();
  await open(edit(1), later);
  await field(later, 'Largest capacity').waitFor();
  await later.clock.pauseAt(Date.now() + 600_000);
  await field(later, 'Largest capacity').fill('370');
  await field(other, 'Largest capacity').fill('360');
  await expectStored(service, 1, ({ scenario }) => scenario.capacity.max).toBe(360);
  await later.clock.resume();
  await shows(later, 'changed in another window');
  await screenshot(later, 'editor-conflict');
  await button(later, 'Keep both').click();
  await shows(later, 'Your version is now');
  await expectStored(service, 5, ({ scenario }) => scenario.capacity.max).toBe(370);
  await expectStored(service, 1, ({ scenario }) => scenario.capacity.max).toBe(360);
  await later.close();

  await service.stop();
  await field(page, 'Largest capacity').fill('380');
  await shows(page, 'Your last edits are not saved');
  await shows(page, 'this page keeps trying');
  await screenshot(page, 'editor-lost');
  await expectAccessible(page);
  const { buffer } = await downloaded(page, () => button(page, 'Save them to a file').click());
  expect(JSON.parse(buffer.toString()).capacity.max).toBe(380);
});
