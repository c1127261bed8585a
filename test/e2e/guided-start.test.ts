import { Random } from '@/solver/probability/random';
import { days } from '../records/river';
import { expect, expectAccessible, screenshot, test } from './support';
import { NO_POPPLER, printed } from './support/pdf';
import { rowTexts } from './support/tables';
import { button, cell, choose, field, paste, shows } from './support/workbench';

const YEARS = 30;
const DEMAND = 24;
const NEEDED = 'The capacity needed';

/** An invented river in ML a day, from January. December is its driest month, and it has three dry years in a row. */
const random = new Random(4);
const wetness = Array.from({ length: YEARS }, (_, y) =>
  y > 11 && y < 15 ? 0.3 : Math.exp(0.3 * random.normal()),
);
const noise = Array.from({ length: 12 * YEARS }, () => Math.exp(0.25 * random.normal()));
const FLOWS = days('1981-01-01', 10_957).map(({ iso, y, m }) => {
  const month = 12 * (y - 1981) + m - 1;
  return {
    iso,
    month,
    flow: Math.round((m === 12 ? 20 : m < 7 ? 170 : 60) * wetness[y - 1981] * noise[month]),
  };
});
const FILE = ['Date,Flow (ML/day)', ...FLOWS.map(({ iso, flow }) => `${iso},${flow}`)].join('\n');

/** By the sequent peak, in Mm³. */
function noFailStorage(demand) {
  let [deficit, deepest] = [0, 0];
  for (const own of Map.groupBy(FLOWS, ({ month }) => month).values()) {
    deficit = Math.max(0, deficit + demand / 12 - own.reduce((total, { flow }) => total + flow, 0) / 1000);
    deepest = Math.max(deepest, deficit);
  }
  return deepest;
}

async function drop(page, name, text) {
  const dataTransfer = await page.evaluateHandle(
    ([file, content]) => {
      const carried = new DataTransfer();
      carried.items.add(new File([content], file));
      return carried;
    },
    [name, text],
  );
  await page.getByText('flow record here').dispatchEvent('drop', { dataTransfer });
}

async function emptyProject({ page, open, service }) {
  const { id } = await service.call('projects.create', { name: 'Mill Creek', template: 'empty' });
  await open('/projects');
  await page.getByRole('list', { name: 'Projects' }).getByRole('link', { name: 'Mill Creek' }).click();
  return id;
}

/** Capacities are shown to three digits, rounded up. */
async function expectNoFail(page, wanted) {
  const shown = async () => Number((await rowTexts(page, NEEDED, 'No-fail storage')).at(-1)?.split(' ')[0]);
  await expect.poll(shown).toBe(Math.ceil(10 * wanted) / 10);
}

test.skipIf(NO_POPPLER)('from a file to a PDF in at most six actions', async ({ page, open, service }) => {
  const projectId = await emptyProject({ page, open, service });
  let actions = 0;
  const act = (action) => (actions++, action());

  await act(() => drop(page, 'mill creek.csv', FILE));
  await act(() => field(page, 'Yearly demand').fill(String(DEMAND)));
  await act(() => field(page, 'Reliability').fill('95%'));
  await expectNoFail(page, noFailStorage(DEMAND));
  await shows(page.getByRole('region', { name: 'Verdict' }), '95% interval');
  await page.getByRole('img', { name: 'Storage through the record' }).waitFor();
  await page.getByRole('region', { name: 'Trust in the synthetic years' }).waitFor();
  const advised = (await rowTexts(page, NEEDED, 'Advised')).at(-1);
  await expectAccessible(page);
  await screenshot(page, 'guided-start');

  await act(() => button(page, 'Keep and report').click());
  // A browser's print dialog cannot be driven, so the document that is handed to it is printed as the desktop app does.
  const frame = page.locator('iframe');
  await shows(frame.contentFrame(), advised);
  const handed = frame.evaluate(
    (own) => new Promise((resolve) => (own.contentWindow.print = () => resolve(own.srcdoc))),
  );
  await act(() => button(page, 'Save as PDF').click());
  const sheet = await page.context().newPage();
  await sheet.setContent(await handed);
  const { pages } = await printed(sheet, 'guided-start');
  expect(actions).toBeLessThanOrEqual(6);
  expect(pages[0]).toContain(`${advised} Mm³`);

  expect(await service.call('records.list', { projectId })).toMatchObject([{ name: 'mill creek' }]);
  const { runs } = await service.call('runs.list', { projectId });
  expect(runs).toMatchObject([{ model: 'simulated', state: 'done', stale: false }]);
});

test('the site is described, a slip stops the sizing, and the scenario becomes a system', async ({
  page,
  open,
  service,
}) => {
  const projectId = await emptyProject({ page, open, service });
  await drop(page, 'bare.csv', FILE.replace(' (ML/day)', ''));
  await button(page.getByRole('group', { name: 'Unit' }), /^ML\/d/).click();
  await field(page, 'Yearly demand').fill(String(DEMAND));
  await field(page, 'Reliability').fill('100');
  await shows(page, 'Give less than 100%');
  await field(page, 'Reliability').fill('0.9');

  await page.getByText('Evaporation, dead storage, flood space').click();
  await field(page, 'Dead storage').fill('2x');
  await shows(page, 'A figure in here needs mending');
  expect(await button(page, 'Keep as a scenario').isDisabled()).toBe(true);
  await field(page, 'Dead storage').fill('2');
  await field(page, 'Flood space').fill('5');
  await expectNoFail(page, noFailStorage(DEMAND) + 7);
  await field(page, 'Net evaporation').fill('900');
  await shows(page, "Evaporation needs the lake's area");
  await button(page, 'By a table…').click();
  await paste(page, cell(page, 'Storage–area–level table', 0, 0), '0\t0\t100\n200\t8\t150');
  await shows(page.getByRole('region', { name: 'Verdict' }), /level 1\d\d\.\d m/);
  await expectAccessible(page);

  await button(page, 'Keep as a scenario').click();
  await page.waitForURL(/runs\/\d+$/);
  const [{ id }] = await service.call('scenarios.list', { projectId });
  const { scenario } = await service.call('scenarios.get', { id });
  expect(scenario).toMatchObject({ deadStorage: 2, supplyReliability: 0.9, curve: { level: [100, 150] } });
  expect(scenario.periods[0]).toMatchObject({ fixedDemand: 2, evaporation: 75, freeboard: { volume: 5 } });

  await page.getByRole('list', { name: 'Scenarios' }).getByRole('link').click();
  await choose(page, 'Scenario actions', 'Make a system of it');
  await shows(page, 'From the run');
  const capacity = Number(await field(page.getByRole('dialog'), 'Capacity').inputValue());
  await button(page, 'Make the system').click();
  await page.waitForURL(/systems\/\d+\/edit$/);
  const [made] = await service.call('systems.list', { projectId });
  const { system } = await service.call('systems.get', { id: made.id });
  expect(system.nodes.filter((node) => 'capacity' in node)).toMatchObject([{ capacity }]);

  await open(`/projects/${projectId}`);
  await shows(page.getByRole('region', { name: 'Systems' }), made.name);
});
