import bodrog from '@resources/systems/bodrog.json';
import { expect, expectAccessible, screenshot, test } from './support';
import { rowTexts } from './support/tables';
import { button, field, goTo, shows } from './support/workbench';

test("the template's reservoir is timed, and its restrictions are tuned and kept", async ({
  page,
  open,
  service,
}) => {
  const { id } = await service.call('systems.create', { projectId: 1, system: bodrog });
  await open(`/projects/1/systems/${id}/timing`);
  await field(page, 'First year').fill('2030');
  await page.getByText('Other cases, and sampling').click();
  await field(page, 'Synthetic years').fill('500');
  await button(page, 'Find the plan').click();
  await shows(page, /^Illustrative: K\* is needed in 20[34]\d/);
  expect(await rowTexts(page, 'How the plan moves', 'The record alone')).toContainEqual(
    expect.stringContaining('2036'),
  );
  await expectAccessible(page);
  await screenshot(page, 'timing');

  await goTo(page, 'Design', 'Operating rules');
  await field(page, 'Synthetic years').fill('2000');
  await button(page, 'Propose and tune').click();
  await shows(page, /Restricting Lowland farms\* by the storage of V cuts/);
  await expectAccessible(page);
  await screenshot(page, 'hedging');
  await button(page, 'Keep as an alternative').click();
  await page.waitForURL(/systems\/\d+\/edit/);
  const kept = (await service.call('systems.list', { projectId: 1 })).find(({ name }) =>
    name.endsWith('with tuned rules'),
  );
  const { system } = await service.call('systems.get', { id: kept.id });
  const { restrictions } = system.nodes.find(({ name }) => name === 'Lowland farms*');
  expect(restrictions.map(({ supply }) => supply)).toEqual([0.9, 0.8, 0.65, 0.5]);
});
