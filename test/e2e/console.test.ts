import { tracePoints } from '@/contract/steering';
import { twoLakes } from '../sizing/system/support';
import { expect, expectAccessible, screenshot, test } from './support';
import { rowTexts } from './support/tables';

const CONSOLE = '/projects/1/scenarios/1/console';

function controls(page) {
  const readout = (name) => page.getByRole('group', { name, exact: true }).locator('.value').innerText();
  return {
    readout,
    step: async () => Number((await readout('Step')).replaceAll(',', '')),
    button: (name) => page.getByRole('button', { name, exact: true }).last(),
    route: () => new URL(page.url()).hash.slice(1),
    runId: () => Number(/run=(\d+)/.exec(page.url())[1]),
  };
}

test('a run is steered, paused, resumed after a restart, and compared with the chance model', async ({
  page,
  open,
  service,
}) => {
  const { readout, step, button, route, runId } = controls(page);
  await service.settled();
  await open(CONSOLE);
  await button('Start').click();
  await expect.poll(step).toBeGreaterThan(10);
  await button('÷ 2: halve the step size').click();
  await page.getByRole('tab', { name: 'Changes' }).click();
  await page.getByRole('row', { name: /Step size: 0\.5 Mm³ Took hold/ }).waitFor();
  await expect.poll(() => readout('True optimum')).toBe('293.99');

  await page.keyboard.press('Space');
  await button('Resume').waitFor();
  const paused = await service.call('steering.open', { runId: runId() });
  const [{ step: changedAt }, ...others] = paused.script.interventions;
  expect(others).toEqual([]);
  const stepSizeAt = (at) => tracePoints(paused).find((point) => point.step >= at).stepSize;
  expect([stepSizeAt(changedAt - 5), stepSizeAt(changedAt + 1)]).toEqual([1, 0.5]);
  await expect.poll(step).toBe(paused.status.step);
  const estimate = await readout('Estimate');
  await expectAccessible(page);
  await screenshot(page, 'console');

  const where = route();
  await service.restart();
  await open(where);
  await button('Resume').waitFor();
  expect([await step(), await readout('Estimate')]).toEqual([paused.status.step, estimate]);
  await button('Resume').click();
  await expect.poll(step).toBeGreaterThan(paused.status.step + 5);
  await button('Stop and keep').click();

  await button('Compare with another run').click();
  const { design } = await service.call('runs.get', { id: runId() });
  await expect
    .poll(() => rowTexts(page, 'The two runs side by side', /^Capacity/))
    .toEqual([design.capacity.toFixed(2), '290.11']);
  await button('Done').click();
  await page.getByRole('tab', { name: 'Repeat and replay' }).click();
  await button('Replay this seed').click();
  await page.getByText('the same numbers, to the last digit').waitFor();
});

test("the paper's run is stepped through, rewound, overlaid and repeated", async ({
  page,
  open,
  service,
}) => {
  const { step, button, route } = controls(page);
  await service.settled();
  await open(CONSOLE);
  await page.getByRole('radio', { name: 'Paper, Table 5' }).check();
  await page.getByText('Starting point and settings').click();
  await expect.poll(() => page.getByRole('textbox', { name: 'Capacity' }).inputValue()).toMatch(/^1,?000$/);
  await expectAccessible(page);
  await button('Open paused').click();
  await button('One step').click();
  await expect.poll(step).toBe(1);
  await page.getByRole('slider', { name: 'Speed' }).press('End');
  await button('Take steps').click();
  await expect.poll(step).toBe(21);
  await button('Resume').click();
  await page.getByText('it reached its limit of observations').waitFor();

  await button('Rewind and branch').click();
  await page.getByRole('textbox', { name: 'Go back to step' }).fill('20');
  await button('Branch').click();
  await page.getByRole('heading', { name: 'Paper, Table 5, from step 20' }).waitFor();
  await expect.poll(step).toBe(20);
  expect(route()).toContain('overlay=');
  await page.getByRole('combobox', { name: 'Direction' }).selectOption({ label: 'Subgradient' });
  await button('Take steps').click();
  await expect.poll(step).toBe(40);
  await screenshot(page, 'console-overlay');

  await page.getByRole('tab', { name: 'Repeat and replay' }).click();
  await page.getByRole('textbox', { name: 'Number of seeds' }).fill('3');
  await button('Repeat over seeds').click();
  await page.getByText('Over 3 seeds the true objective runs from').waitFor();
  expect((await rowTexts(page, 'Spread over seeds', 'Seed 3')).at(-1)).toBe('40');
});

test("a system's run is steered, resumed after a restart, kept and opened as an alternative", async ({
  page,
  open,
  service,
}) => {
  const { readout, step, button, route, runId } = controls(page);
  await service.settled();
  const system = twoLakes(3, { zones: [{ top: { min: 0, max: 200 }, priority: 2 }] });
  const { id } = await service.call('systems.create', { projectId: 1, system });
  await open(`/projects/1/systems/${id}/simulate`);
  await page.getByRole('link', { name: 'Console', exact: true }).click();
  await button('Open paused').click();
  await page.getByRole('heading', { name: 'Rule curves of North' }).waitFor();
  const first = await readout('North');
  await button('÷ 2: halve the step size').click();
  await button('Take steps').click();
  await expect.poll(step).toBe(20);
  const reached = await readout('North');
  expect(reached).not.toBe(first);
  expect(await page.getByText('True optimum').count()).toBe(0);
  await expectAccessible(page);
  await screenshot(page, 'console-system');

  const where = route();
  await service.restart();
  await open(where);
  await button('Resume').waitFor();
  expect([await step(), await readout('North')]).toEqual([20, reached]);
  await button('Stop and keep').click();
  await button('Open as an alternative').waitFor();
  const { solution, steering } = await service.call('systemRuns.get', { id: runId() });
  expect([solution.status, steering.interventions.length]).toEqual(['approximate', 1]);
  await screenshot(page, 'console-system-kept');
  await page.getByRole('tab', { name: 'Repeat and replay' }).click();
  await button('Replay this seed').click();
  await page.getByText('the same numbers, to the last digit').waitFor();

  await button('Open as an alternative').click();
  await button('Open').click();
  await page.waitForURL(/systems\/\d+\/edit/);
  const opened = await service.call('systems.get', { id: Number(/systems\/(\d+)/.exec(page.url())[1]) });
  expect(opened.system.nodes).toEqual(solution.system.nodes);
});
