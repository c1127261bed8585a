import starter from '@resources/systems/starter.json';
import { flowText } from '../support/flow-file';
import { expect, expectAccessible, screenshot, test } from './support';
import { NO_POPPLER, printed } from './support/pdf';
import { rowTexts } from './support/tables';
import { button, choose, downloaded, field, goTo, paste, shows } from './support/workbench';

const MARKUP = '<img src=x onerror=alert(1)>';

const node = (page, name) =>
  page
    .getByRole('application')
    .getByRole('button')
    .filter({ has: page.getByText(name, { exact: true }).and(page.locator('.name')) });
const panelOf = (page) => page.getByRole('region', { name: 'Properties' });

async function centreOf(target) {
  const { x, y, width, height } = await target.boundingBox();
  return [x + width / 2, y + height / 2];
}

async function drag(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 4 });
  await page.mouse.up();
}

const storedSystem = (service, id, read) =>
  expect.poll(async () => read((await service.call('systems.get', { id })).system));

test('two dams are drawn, fed with records, explained, varied, compared and printed', async ({
  page,
  open,
  service,
  skip,
}) => {
  const { id } = await service.call('projects.create', { name: 'Valley study', template: 'blank' });
  await open(`/projects/${id}/records`);
  const gauge = { name: 'Gauge.csv', mimeType: '', buffer: Buffer.from(flowText()) };
  await page.getByLabel('Choose a record file').setInputFiles(gauge);
  await button(page, 'Save record').click();
  await page.waitForURL(/records\/\d+/);
  await button(page, 'Add a system').click();
  await page.getByRole('dialog').getByText('Blank', { exact: true }).click();
  await field(page.getByRole('dialog'), 'Name').fill('Valley');
  await page.keyboard.press('Enter');

  const panel = panelOf(page);
  const figure = (name) => panel.getByRole('textbox', { name, exact: true });
  async function add(beside, kind, name, figures = {}) {
    await button(page, 'Fit in view').click();
    await node(page, beside).click();
    await button(page.getByRole('group', { name: 'Add a node' }), kind).click();
    await panel.getByRole('heading', { name: kind }).waitFor();
    await figure('Name').fill(name);
    for (const [label, value] of Object.entries(figures)) await figure(label).fill(value);
  }
  const attach = () => field(panel, 'Record').selectOption({ label: 'From the project: Gauge' });

  await shows(page.getByRole('application'), 'Attach a record.');
  await node(page, 'River').click();
  await attach();
  await add('River', 'Reservoir', 'Upper dam', { Capacity: '40' });
  await add('Upper dam', 'Reservoir', 'Lower dam', { Capacity: '40' });
  await add('Lower dam', 'Inflow', 'Creek', { Scale: '0.1' });
  await attach();
  await add('Lower dam', 'Minimum flow', 'Fish', { Volume: '10', Priority: '2' });
  await add('Upper dam', 'Demand', 'Town', { Volume: '8' });
  await add('Lower dam', 'Demand', 'Farms', { Priority: '3', 'Target reliability': '0.9' });
  await shows(page.getByRole('application'), 'Volume needs a number.');
  await paste(page, figure('Volume'), '0\t0\t0\t0\t20\t35\t45\t40\t15\t0\t0\t0');
  await shows(page.getByRole('application'), '155 Mm³ a year');
  await button(page, 'Lay out automatically').click();

  await shows(panel, /Short in \d+ of 29 years/);
  await button(panel, 'Why?').click();
  await shows(panel.getByRole('group', { name: 'Why' }), /first to .*Town \(priority 1, 8 Mm³/);
  await shows(page.getByRole('application'), 'Empty');
  await expectAccessible(page);
  await screenshot(page, 'system-why');

  await goTo(page, 'Verify', 'Simulate');
  await shows(page, 'Farms misses its reliability target');
  await expectAccessible(page);
  await page.getByRole('tab', { name: 'Why' }).click();
  await shows(page, 'Left for Farms');
  const series = await downloaded(page, () => choose(page, 'Export', /as CSV/));
  expect(series.buffer.toString().trim().split('\n')).toHaveLength(361);
  await choose(page, 'Export', 'A Pywr model');
  const model = await downloaded(page, () => button(page, 'Save the file').click());
  expect(JSON.parse(model.buffer.toString()).nodes.map(({ name }) => name)).toContain('Upper dam');
  await page.getByRole('tab', { name: 'Droughts' }).click();
  await page.getByRole('link', { name: 'Play it on the schematic' }).click();
  const month = page.getByRole('status', { name: 'Month on show' });
  await shows(month, /\d{4}/);
  const worst = await month.innerText();
  await button(page, 'Play').click();
  await expect.poll(() => month.innerText()).not.toBe(worst);

  await goTo(page, 'Compare');
  await button(page, 'Duplicate and vary').click();
  const dialog = page.getByRole('dialog');
  await field(dialog, 'Name').fill('Raised');
  await field(dialog, 'Vary').selectOption('Capacity of Lower dam');
  await field(dialog, 'New value').fill('160');
  await button(dialog, 'Duplicate').click();
  await shows(page.getByRole('application'), '160 Mm³');
  await goTo(page, 'Compare');
  await shows(page, '"Raised" meets every target in synthetic years.');
  await shows(page, '"Valley" misses the target of Farms.');
  expect(await rowTexts(page, 'What differs', 'Lower dam: Capacity')).toEqual(['40', '160']);
  await expectAccessible(page);
  await screenshot(page, 'system-comparison');

  await goTo(page, 'Report');
  await shows(page.frameLocator('iframe'), '"Raised" meets every target');
  const report = await downloaded(page, () => choose(page, 'Export', 'Report as one HTML file'));
  skip(NO_POPPLER, 'pdftotext is not installed');
  const sheet = await page.context().newPage();
  await sheet.setContent(report.buffer.toString());
  await shows(sheet.locator('svg[aria-label="Schematic of Raised"]'), '160 Mm³');
  const { pages, hasBitmap } = await printed(sheet, 'systems');
  expect(hasBitmap).toBe(false);
  for (const words of ['Schematic – Raised', 'Water went first to', 'Side by side'])
    expect(pages.join(' ')).toContain(words);
});

test('the schematic and the rule curves are edited by keyboard and by pointer', async ({
  page,
  open,
  service,
}) => {
  const { keyboard } = page;
  const { id } = await service.call('systems.create', { projectId: 1, system: starter });
  const links = () =>
    storedSystem(service, id, (system) => system.links.slice(7).map(({ from, to }) => [from, to]));
  const named = (name, read) =>
    storedSystem(service, id, ({ nodes }) => read(nodes.find((own) => own.name === name) ?? {}));
  const press = async (...keys) => {
    for (const key of keys) await keyboard.press(key);
  };
  await page.emulateMedia({ colorScheme: 'dark' });
  await open(`/projects/1/systems/${id}/edit`);
  await shows(panelOf(page), 'Short in 3 of 40 years');

  await page.getByRole('application').focus();
  await press('ArrowDown', 'ArrowDown', 'd');
  await page.locator('input:focus').waitFor();
  await keyboard.type(MARKUP);
  await panelOf(page).getByRole('textbox', { name: 'Volume' }).fill('1');
  await press('Escape', 'Shift+ArrowRight');
  await links().toEqual([['Lake', MARKUP]]);
  await named(MARKUP, ({ position }) => position).toEqual({ x: 368, y: 160 });
  await press('ArrowLeft', 'l', 'ArrowUp', 'Enter');
  await shows(page, 'the link would make a cycle');
  await press('ArrowRight', 'Delete');
  await links().toEqual([]);
  await press('ControlOrMeta+z');
  await links().toEqual([['Lake', MARKUP]]);
  expect(await page.locator('img[src=x]').count()).toBe(0);

  await button(page, 'Fit in view').click();
  const dot = node(page, 'Weir').locator('..').locator('.source');
  await drag(page, await centreOf(dot), await centreOf(node(page, 'Farms')));
  await links().toEqual([
    ['Lake', MARKUP],
    ['Weir', 'Farms'],
  ]);
  const [x, y] = await centreOf(node(page, 'Sea'));
  await drag(page, [x, y], [x - 100, y]);
  await named('Sea', ({ position }) => position.x).toBeLessThan(-40);
  await button(page, 'Junction').dragTo(page.getByRole('application'), { targetPosition: { x: 80, y: 400 } });
  await shows(page.getByRole('application'), 'It has no link out');
  await button(page, 'Undo').click();
  await expectAccessible(page);

  await goTo(page, 'Design', 'Rule curves');
  const trigger = page.getByRole('slider', { name: 'Farms cut to 75%, Jul' });
  await trigger.focus();
  await press('PageUp', 'ArrowRight', 'ArrowDown');
  await named('Farms', ({ restrictions }) => restrictions[0].below).toEqual(
    new Array(12).fill(25).with(6, 35).with(7, 24),
  );
  const [top, goal] = [
    await centreOf(page.getByRole('slider', { name: 'Zone 1, priority 2, Jul' })),
    await centreOf(trigger),
  ];
  await keyboard.down('Shift');
  await drag(page, top, goal);
  await keyboard.up('Shift');
  await named('Lake', ({ zones }) => zones[0].top).toBe(35);
  await expectAccessible(page);
  await screenshot(page, 'rule-curves');
});
