import { chunks, file, months, volumesOf } from '../records/river';
import { expect, expectAccessible, screenshot, test } from './support';

const MONTHS = months(1980, 1, 240);

const button = (page, name) => page.getByRole('button', { name, exact: true });
const field = (page, name) => page.getByRole('textbox', { name, exact: true });
const upload = (page, name, content) =>
  page.getByLabel('Choose a record file').setInputFiles({ name, mimeType: '', buffer: Buffer.from(content) });

async function stored(service) {
  const listed = await service.call('records.list', { projectId: 1 });
  const records = await Promise.all(listed.map(({ id }) => service.call('records.get', { id })));
  return Object.fromEntries(
    records.map(({ name, record }) => [
      name,
      Object.fromEntries(record.months.map(({ month, volume }) => [month, volume])),
    ]),
  );
}

test('a table that the reader cannot find is laid out by hand', async ({ page, open, service }) => {
  const line = (year) => `GA${year[0].y}${year.map(({ q }) => q.toFixed(2).padStart(6, '0')).join('')}`;
  await open('/projects/1/records');
  await upload(
    page,
    'deck.dat',
    file('Alder Fork inflows in Mm3', chunks(MONTHS), line, `GA2000${'0'.repeat(72)}`),
  );
  await page.getByText('This file cannot be read as a record').waitFor();
  await button(page, 'Lay out by hand').click();
  await page.getByLabel('Split by').selectOption('Fixed widths');
  await field(page, 'Field widths').fill('2, 4, 12x6');
  await page.getByLabel('Column 2 holds').selectOption('Year');
  await field(page, 'Value columns').fill('3-13');
  await page.getByText('twelve columns of values').waitFor();
  await expectAccessible(page);
  await screenshot(page, 'record-by-hand');
  await page.getByLabel('Column 14 holds').selectOption('Value');
  await expect.poll(() => field(page, 'Value columns').inputValue()).toBe('3-14');
  await field(page, 'Lines').fill('2-21');
  await button(page, 'January').click();
  await page.getByText('240 of 240').waitFor();
  await button(page, 'Save record').click();
  await page.getByRole('heading', { name: 'deck', exact: true }).waitFor();
  expect(await stored(service)).toEqual({ deck: volumesOf(MONTHS, 1) });
});

test('several columns are imported at once, and a doubt about one is asked', async ({
  page,
  open,
  service,
}) => {
  const line = (s) => `${s.iso},${s.q},${2 * s.q},${s.y === 1985 && s.m < 4 ? -777 : s.q},${s.q / 2}`;
  await open('/projects/1/records');
  await upload(page, 'basin.csv', file('Date,Alder,Birch,Cedar,Elm', MONTHS, line));
  await button(page, 'Import several columns').click();
  await button(page, 'Mm³').click();
  await button(page, 'Take them as gaps').waitFor();
  expect(await button(page, 'Save 4 records').isDisabled()).toBe(true);
  await expectAccessible(page);
  await screenshot(page, 'record-many');
  await button(page, 'Take them as gaps').click();
  await page.getByRole('cell', { name: '237' }).waitFor();
  expect(await page.getByLabel('Unit', { exact: true }).inputValue()).toBe('Mm3');
  await page.getByRole('checkbox', { name: 'Elm' }).uncheck();
  await button(page, 'Save 3 records').click();
  await page.getByRole('link', { name: 'Cedar' }).waitFor();
  const gaps = { '1985-01': null, '1985-02': null, '1985-03': null };
  expect(await stored(service)).toEqual({
    Alder: volumesOf(MONTHS, 1),
    Birch: volumesOf(MONTHS, 2),
    Cedar: { ...volumesOf(MONTHS, 1), ...gaps },
  });
});
