import { expect, expectAccessible, screenshot, test } from './support';
import { rowTexts } from './support/tables';
import { button, cell, choose, downloaded, field, paste, shows } from './support/workbench';

test('a stress test is mapped with its projections, kept, and marked when its scenario changes', async ({
  page,
  open,
  service,
}) => {
  await open('/projects/1/scenarios/1/stress');
  await field(page, 'Capacity').fill('250');
  await field(page.getByRole('group', { name: 'Change in mean inflow' }), 'From').fill('-70');
  await field(page.getByRole('group', { name: 'Change in mean inflow' }), 'To').fill('-10');
  await field(page, 'Synthetic years').fill('2000');
  await button(page, /^Climate projections/).click();
  await paste(page, cell(page, 'Climate projections', 0, 0), '<i>Dry</i>\t-65\t30\nMild\t-20\t');
  await screenshot(page, 'stress-projections');
  await button(page, 'Use these').click();
  await button(page, 'Run the stress test').click();
  const finding = () => page.getByRole('region', { name: 'Finding' }).innerText();
  await expect.poll(finding).toMatch(/250 Mm³ holds until inflow falls by \d+%[^]*in 1 of 2 projections/);
  expect((await rowTexts(page, 'Climate projections', '1. <i>Dry</i>')).join()).toMatch(
    /−65%,\+30%,0\.\d+ Not met/,
  );
  await page.getByRole('img', { name: 'Reliability under change' }).getByText('Target 0.85').waitFor();
  await expectAccessible(page);
  await screenshot(page, 'stress');
  const { buffer } = await downloaded(page, () => button(page, 'Save as CSV').first().click());
  expect(String(buffer)).toContain('-65,30');

  await choose(page, 'Actions for Stress test', 'Rename');
  await field(page, 'Name').fill('Drier climate');
  await button(page, 'Save').click();
  await shows(page, 'Drier climate');
  const before = await finding();
  const { revision, scenario } = await service.call('scenarios.get', { id: 1 });
  await service.call('scenarios.save', {
    id: 1,
    revision,
    scenario: { ...scenario, supplyReliability: 0.9 },
  });
  await service.restart();
  await open('/projects/1/scenarios/1/stress');
  await shows(page, 'has changed since');
  expect(await finding()).toBe(before);
  expect(await field(page, 'Capacity').inputValue()).toBe('250');

  await open('/projects/1/studies');
  await page.getByRole('heading', { name: 'Drier climate: ' }).waitFor();
  await screenshot(page, 'studies');
  await choose(page, 'Actions for Drier climate', 'Delete');
  await shows(page, 'No study is stored yet');
  await button(page, 'Undo').click();
  await expect.poll(finding).toBe(before);
});
