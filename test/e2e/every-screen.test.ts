import { example } from '../support/scenarios';
import { expect, expectAccessible, screenshot, test } from './support';
import { button, cell, downloaded, expectStored, field, goTo, shows } from './support/workbench';

const MARKUP = '<img src=x onerror=alert(1)>';
const PERIODS = [MARKUP, '=1+1', 'a/b', 'Zemplínska šírava'];
const NAME = PERIODS.join(' ');

/** Bodrog A, with every text that an engineer can give made awkward. */
function awkwardScenario() {
  const given = example('bodrog-a');
  return {
    ...given,
    name: NAME,
    notes: NAME,
    periods: given.periods.map((period, i) => ({ ...period, name: PERIODS[i] })),
    demand: { ...given.demand, periods: PERIODS.slice(1) },
    pools: [{ ...given.pools[0], name: MARKUP, period: PERIODS[2] }],
  };
}

async function awkwardProject(service) {
  const { id, revision } = await service.call('projects.create', { name: NAME, template: 'blank' });
  await service.call('projects.update', { id, revision, notes: NAME });
  const [blank] = await service.call('scenarios.list', { projectId: id });
  await service.call('scenarios.save', { ...blank, scenario: awkwardScenario() });
  const run = await service.call('runs.start', {
    scenarioId: blank.id,
    label: NAME,
    options: { model: 'chance' },
  });
  await service.call('runs.wait', { id: run.id });
  return { project: `/projects/${id}`, scenarioId: blank.id, runId: run.id };
}

const routesIn = (scope) =>
  scope.getByRole('link').evaluateAll((links) => links.map((link) => link.getAttribute('href').slice(1)));

test('every screen keeps awkward names as text, fits 1280×720 and passes axe in the dark', async ({
  page,
  open,
  service,
}) => {
  const { project, scenarioId, runId } = await awkwardProject(service);
  const editor = `${project}/scenarios/${scenarioId}/edit`;
  await page.emulateMedia({ colorScheme: 'dark' });
  await open(editor);
  await shows(page, '290.11');
  // Taken from the navigation, so that a new screen is visited without being listed here.
  const linked = await routesIn(page.getByRole('navigation', { name: 'Workbench' }));
  for (const stage of ['Data', 'Design', 'Verify', 'Compare', 'Report']) {
    await goTo(page, stage);
    linked.push(...(await routesIn(page.getByRole('navigation', { name: 'Screens' }))));
  }
  const routes = new Set([
    ...['periods', 'inflow', 'demand', 'lake', 'pools', 'costs'].map(
      (section) => `${editor}?section=${section}`,
    ),
    ...linked.filter((route) => route !== '/projects/1'),
    `${project}/runs/${runId}`,
  ]);
  expect(routes.size).toBeGreaterThan(20);

  for (const route of routes) {
    await open(route);
    await page.getByRole('heading', { level: 1 }).waitFor();
    await expect.poll(() => page.locator('[role=progressbar], [aria-busy=true]').count()).toBe(0);
    await shows(page.getByRole('navigation', { name: 'Workbench' }), NAME);
    expect(await page.locator('img[src=x]').count(), route).toBe(0);
    expect(await page.locator('main').evaluate((main) => main.scrollWidth - main.clientWidth), route).toBe(0);
    await expectAccessible(page);
  }

  const chart = page.getByRole('img', { name: /^Releases against demand/ });
  await chart.hover({ position: { x: 110, y: 150 } });
  await chart.locator('div', { hasText: MARKUP }).first().waitFor();
  const design = page.locator('section', { has: page.getByRole('table', { name: 'Design', exact: true }) });
  const csv = await downloaded(page, () => button(design, 'Save as CSV').click());
  expect(csv.buffer.toString()).toContain('Release in Zemplínska šírava');
  await screenshot(page, 'awkward-run');
}, 240_000);

test('a project is made, edited and solved from the keyboard alone', async ({ page, open, service }) => {
  const { keyboard } = page;
  async function tabTo(target) {
    await target.waitFor();
    for (let stops = 0; stops < 80; stops++) {
      if (await target.evaluate((own) => own === own.ownerDocument.activeElement)) return;
      await keyboard.press('Tab');
    }
    throw new Error(`The Tab key never reaches ${target}`);
  }
  async function use(target, ...keys) {
    await tabTo(target);
    for (const key of keys) await keyboard.press(key);
  }

  await open('/projects');
  await use(button(page, 'New project'), 'Enter');
  await tabTo(field(page.getByRole('dialog'), 'Name'));
  await keyboard.type('Farm dam');
  await use(page.getByRole('radio', { name: /^A flow record/ }), 'ArrowDown', 'ArrowDown', 'Enter');
  await use(
    page.getByRole('list', { name: 'Scenarios' }).getByRole('link', { name: 'Twelve months' }),
    'Enter',
  );
  await tabTo(field(page, 'Largest capacity'));
  await keyboard.type('2500');
  await use(page.getByRole('tab', { name: 'Reservoir' }), 'ArrowRight');
  await use(cell(page, 'Periods', 0, 0), 'End', 'ArrowLeft');
  await keyboard.type('12,5\n');
  await expectStored(service, 5, ({ scenario }) => [
    scenario.capacity.max,
    scenario.periods[0].freeboard.volume,
  ]).toEqual([2500, 12.5]);

  await use(page.getByRole('link', { name: 'Models' }), 'Enter');
  await use(button(page, 'Solve by all models'), 'Enter');
  await shows(page.getByRole('region', { name: 'Agreement' }), 'Simulated, with carry-over');
  await use(button(page, 'Scenario actions'), 'Enter');
  await page.getByRole('menuitem').first().waitFor();
  await keyboard.press('Escape');
  await page.locator('button:focus[aria-label="Scenario actions"]').waitFor();
});
