import { readFileSync } from 'node:fs';
import writeXlsxFile from 'write-excel-file/node';
import { CUMEC_DAY, days, file, months, read, volumesOf } from '../records/river';
import { expect, expectAccessible, screenshot, test } from './support';
import { rowTexts } from './support/tables';

const MARKUP = '<img onerror=alert(1) src=x> =1+1';
const DAYS = days('1990-01-01', 3652);
const isIced = ({ y, m, d }) => y === 1993 && m === 2 && d > 10 && d < 14;
const GAUGE = file(
  `# Gauge ${MARKUP}\nDate;Upper;Lower`,
  DAYS.filter(({ y, m }) => y !== 1996 || m < 7),
  (day) => `${day.iso};${day.i};${isIced(day) ? 'Ice' : day.qc}`,
);

const button = (page, name) => page.getByRole('button', { name, exact: true });
const fact = (page, label) => page.locator('dt', { hasText: label }).locator('+ dd').innerText();
const upload = (page, name, content) =>
  page.getByLabel('Choose a record file').setInputFiles({ name, mimeType: '', buffer: Buffer.from(content) });

async function choose(page, menu, action) {
  await page.getByRole('button', { name: menu }).click();
  await page.getByRole('menuitem', { name: action }).click();
}

test('a file is questioned, corrected, filled, stored, renamed, exported and deleted', async ({
  page,
  open,
  service,
}) => {
  await open('/projects/1/records');
  await upload(page, 'gauge.csv', GAUGE);
  await button(page, 'Upper').waitFor();
  expect(await button(page, 'Save record').isDisabled()).toBe(true);
  await button(page, 'Lower').click();
  await page.getByText('The file does not state the unit').waitFor();
  await expectAccessible(page);
  await screenshot(page, 'record-question');
  await button(page, 'cfs').click();
  await expect.poll(() => fact(page, 'Months with a volume')).toBe('113 of 120');
  expect(await rowTexts(page, 'Gaps', '1996-07')).toEqual(['1996-12', '6', 'None']);

  await page.getByLabel('Unit', { exact: true }).selectOption('m³/s');
  await page.getByRole('combobox', { name: 'Gaps' }).selectOption('Fill up to 7 days');
  await expect.poll(() => fact(page, 'Months with a volume')).toBe('114 of 120, 1 of them filled');
  await expectAccessible(page);
  await screenshot(page, 'record-import');

  await page.getByRole('link', { name: 'Records', exact: true }).click();
  await page.getByRole('link', { name: 'Go on with it' }).click();
  await button(page, 'Save record').click();
  await page.getByRole('heading', { name: 'gauge', exact: true }).waitFor();
  const [{ id }] = await service.call('records.list', { projectId: 1 });
  const { record } = await service.call('records.get', { id });
  expect(record.months[0].volume).toBeCloseTo(volumesOf(DAYS, CUMEC_DAY)['1990-01'], 9);
  expect(record.filled).toEqual(['1993-02']);

  await choose(page, 'Record actions', 'Rename');
  await page.getByRole('textbox', { name: 'Name' }).fill(MARKUP);
  await page.keyboard.press('Enter');
  await page.getByRole('heading', { name: MARKUP }).waitFor();
  await screenshot(page, 'record');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    choose(page, 'Record actions', 'as CSV'),
  ]);
  expect((await read(readFileSync(await download.path()))).months).toEqual(record.months);

  await choose(page, 'Record actions', 'Delete');
  await page.getByRole('heading', { name: 'Records', exact: true }).waitFor();
  expect(await service.call('records.list', { projectId: 1 })).toEqual([]);
  await button(page, 'Undo').click();
  await page.getByRole('link', { name: MARKUP }).waitFor();
  await expectAccessible(page);
  await screenshot(page, 'records');
});

test('a table is pasted or dropped, and what is no record is refused with the cause', async ({
  page,
  open,
}) => {
  await open('/projects/1/records/import');
  await page
    .getByLabel('Or paste a table')
    .fill(file('Month\tRunoff (mm)', months(), ({ y, mm }) => `${y}-${mm}\t${mm === '05' ? -1 : 20}`));
  await button(page, 'Read the table').click();
  await button(page, 'Keep them as water').click();
  await page.getByLabel('Catchment area').fill('150');
  await page.keyboard.press('Enter');
  await page.getByText('3 values are negative').waitFor();
  await page.getByRole('textbox', { name: 'Further gap markers' }).fill('-1');
  await expect.poll(() => fact(page, 'Mean volume')).toBe('3.000 Mm³ a month');

  await button(page, 'Choose another file').click();
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['%PDF-1.7'], 'yearbook.pdf'));
    return transfer;
  });
  await page.getByText('Choose a record file').dispatchEvent('drop', { dataTransfer });
  await page.getByRole('alert').getByText('It is a PDF document').waitFor();
  await screenshot(page, 'record-refused');

  await button(page, 'Choose another file').click();
  await page.getByText('Choose a record file').evaluate((element) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', 'Month\tInflow (GL)\n2001-01\t5\n2001-02\t7');
    element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  });
  await expect.poll(() => fact(page, 'Mean volume')).toBe('6.000 Mm³ a month');

  await button(page, 'Choose another file').click();
  const sheetOf = (sheet, volume) => ({
    sheet,
    data: [['Month', 'Volume (GL)'], ...months().map(({ y, mm }) => [`${y}-${mm}`, volume])],
  });
  await upload(
    page,
    'sites.xlsx',
    await writeXlsxFile([sheetOf('Weir', 4), sheetOf('Bridge', 7)]).toBuffer(),
  );
  await button(page, 'Bridge').click();
  await expect.poll(() => fact(page, 'Mean volume')).toBe('7.000 Mm³ a month');
});

test('storage and yield follow the capacity, the target and the scale', async ({ page, open, service }) => {
  await open('/projects/1/yield');
  await page.getByRole('link', { name: 'Import a record' }).waitFor();
  // Six months of 10 and six of 0: a target of 4 draws 24 in each dry season.
  const seasons = months(1980, 1, 300).map(({ y, m, mm }) => ({
    month: `${y}-${mm}`,
    volume: m <= 6 ? 10 : 0,
  }));
  await service.call('records.create', { projectId: 1, name: 'Two seasons', record: { months: seasons } });
  await page.getByRole('textbox', { name: 'Active capacity' }).fill('18');
  await page.getByRole('textbox', { name: 'Target release' }).fill('4');
  const measures = async () =>
    (await page.getByRole('group', { name: 'Measures' }).innerText()).replace(/\s+/g, ' ');
  await expect.poll(measures).toMatch(/No-fail storage 24\.00.*Firm yield 3\.000.*Time reliability 0\.833/);
  expect(await measures()).toMatch(/Volumetric reliability 0\.875.*Resilience 0\.500.*Vulnerability 1\.000/);
  await expectAccessible(page);
  await screenshot(page, 'yield');

  await page.getByRole('textbox', { name: 'Scale' }).fill('0.5');
  await page.getByText('The target is above the mean inflow of 2.500').waitFor();
  expect(await rowTexts(page, 'Capacity needed for this target', 'Months')).toEqual(
    Array(4).fill('unreachable'),
  );
});
