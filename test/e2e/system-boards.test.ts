import { twoLakes } from '../sizing/system/support';
import { expect, expectAccessible, screenshot, test } from './support';
import { rowTexts } from './support/tables';
import { button, field, goTo, shows } from './support/workbench';

test('a system is solved by its models, stressed, traded off and swept, and a design is opened', async ({
  page,
  open,
  service,
}) => {
  const { id } = await service.call('systems.create', {
    projectId: 1,
    system: { ...twoLakes(3, {}, {}, 12), name: 'Lakes' },
  });
  const finding = () => page.getByRole('region', { name: 'Finding' }).innerText();

  await open(`/projects/1/systems/${id}/models`);
  await field(page, 'Years to solve on').selectOption({ label: 'On the record alone' });
  await button(page, 'Solve by all models').click();
  await expect.poll(() => button(page, 'Open as an alternative').count(), { timeout: 45_000 }).toBe(3);
  await shows(page, 'Scored by');
  expect((await rowTexts(page, 'Each design under each model', 'Simulated operation')).join()).toMatch(/Met/);
  await expectAccessible(page);
  await screenshot(page, 'system-models');

  await goTo(page, 'Verify', 'Stress test');
  await field(page, 'Design')
    .getByText(/From the run/)
    .first()
    .waitFor({ state: 'attached' });
  await field(page, 'Synthetic years').fill('1000');
  for (const values of await field(page, 'Values').all()) await values.fill('3');
  await button(page, 'Run the stress test').click();
  await expect.poll(finding).toMatch(/The supply to [^]*The system is run with North at/);
  await screenshot(page, 'system-stress');

  await goTo(page, 'Compare', 'Sweep');
  await field(page, 'Values').fill('2');
  await field(page, 'Synthetic years').fill('0');
  await button(page, 'Solve 2 cases').click();
  await expect.poll(finding).toMatch(/With capacity of North from 0 to 2,?000/);
  await screenshot(page, 'system-sweep');

  await goTo(page, 'Compare', 'Trade-offs');
  await field(page, 'Reliability of').selectOption('City');
  await field(page, 'Values').fill('2');
  await field(page, 'Synthetic years').fill('0');
  await button(page, 'Trace the frontier').click();
  await field(page, 'Design to open').selectOption('Reliability 0.98');
  const overflow = (bar) => [bar, bar.firstElementChild].map((part) => part.scrollWidth - part.clientWidth);
  await screenshot(page, 'system-tradeoffs');
  expect(await page.getByRole('navigation', { name: 'Screens' }).evaluate(overflow)).toEqual([0, 0]);
  await button(page, 'Open as an alternative').click();
  await button(page.getByRole('dialog'), 'Open').click();
  await page.waitForURL(/systems\/\d+\/edit/);
  const opened = (await service.call('systems.list', { projectId: 1 })).find(
    ({ name }) => name === 'Lakes, reliability 0.98',
  );
  const { nodes } = (await service.call('systems.get', { id: opened.id })).system;
  expect(nodes.find(({ name }) => name === 'City').reliability).toBe(0.98);
  expect(nodes.find(({ name }) => name === 'North').capacity).toBeTypeOf('number');
});
