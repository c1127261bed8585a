import { describe, expect, test } from 'vitest';
import writeXlsxFile from 'write-excel-file/node';
import {
  CUMEC_DAY,
  CUMECS,
  DAYS,
  days,
  expectQuestion,
  expectVolumes,
  file,
  MONTHS,
  months,
  read,
  volumesOf,
} from './river';
import { AGENCIES, LAYOUTS } from './samples';

const SAMPLES = [...AGENCIES, ...LAYOUTS].map(([name, text, volumes, options = {}]) => [
  name,
  text,
  volumes,
  options,
]);

describe.each(SAMPLES)('%s', (_, text, volumes, options) => {
  test('gives the volumes', () => expectVolumes(text, volumes, options));
  test('gives them when saved on Windows in UTF-16', () =>
    expectVolumes(
      Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}\r\n\r\n`, 'utf16le'),
      volumes,
      options,
    ));
});

describe('spellings', () => {
  test.each(
    [
      (s) => `${s.m}/${s.d}/${s.y}`,
      (s) => `${s.d}/${s.m}/${s.y} 12:00:00 AM`,
      (s) => `${s.dd}-${s.mon}-${s.yy}`,
      (s) => `${s.m}/${s.d}/${s.yy}`,
      (s) => `${s.yy}-${s.mm}-${s.dd}`,
      (s) => `${s.dd}${s.mon.toUpperCase()}${s.y} 24:00`,
      (s) => `"${s.mon} ${s.d}, ${s.y}"`,
      (s) => `${s.y}${s.mm}${s.dd}`,
      (s) => `${s.dd}${s.mm}${s.y}`,
      (s) => `${s.y}.${s.mm}.${s.dd}.`,
      (s) => `${s.y}年${s.m}月${s.d}日`,
      (s) => `${s.iso}T00:00:00-08:00`,
      (s) => String(36_495 + s.i),
      ...['de', 'fr', 'es', 'cs', 'en-GB'].map(
        (language) => (s) =>
          new Date(s.iso).toLocaleDateString(language, { dateStyle: 'long', timeZone: 'UTC' }),
      ),
    ].map((spell) => [spell(DAYS[13]), spell]),
  )('of days, as %s', (_, spell) =>
    expectVolumes(
      file('Date,Flow (m3/s)', DAYS, (s) => `${spell(s)},${s.q}`),
      CUMECS,
    ),
  );

  test.each(
    [
      (s) => `${s.y}-${s.mm}`,
      (s) => `${s.m}/${s.y}`,
      (s) => `${s.mm}.${s.y}`,
      (s) => `${s.y}${s.mm}`,
      (s) => `${s.y}M${s.mm}`,
      (s) => `${s.mon}-${s.yy}`,
      (s) => `${s.mon} ${s.y}`,
      (s) => `${s.m}/1/${s.y}`,
      (s) => `01/${s.mm}/${s.y}`,
      (s) => `${s.y}-${s.mm}-15`,
      (s) => new Date(Date.UTC(s.y, s.m, 0)).toISOString(),
    ].map((spell) => [spell(MONTHS[1]), spell]),
  )('of months, as %s', (_, spell) =>
    expectVolumes(
      file('Month,Inflow (Mm3)', MONTHS, (s) => `${spell(s)},${s.q}`),
      volumesOf(MONTHS, 1),
    ),
  );

  test.each([
    ['de-DE', ';'],
    ['en-US', '\t'],
    ['fr-FR', ';'],
    ['de-CH', ';'],
    ['en-IN', '\t'],
  ])('of numbers in %s', (locale, separator) =>
    expectVolumes(
      file('', MONTHS, (s) => `${s.iso}${separator}${(s.q * 1e5).toLocaleString(locale)}`),
      volumesOf(MONTHS, 0.1),
      { unit: 'm3' },
    ),
  );

  test('of years before 1900, which was no leap year', async () => {
    const old = days('1899-12-01', 121);
    const { months } = await expectVolumes(
      file('', old, (s) => `${s.dd}.${s.mm}.${s.y};${s.qc}`),
      volumesOf(old, CUMEC_DAY),
      { unit: 'm3/s' },
    );
    expect(months.at(-1).month).toBe('1900-03');
  });

  test('of names in Latin-1 and in a code page that the user gives', async () => {
    const text = file('Datum;Abfluß [m³/s]', DAYS, (s) => `${s.iso};${s.qc}`);
    expect((await expectVolumes(Buffer.from(text, 'latin1'), CUMECS)).source.column).toBe('Abfluß [m³/s]');
    const czech = Buffer.from(text.replace('Abfluß', 'Pr\xf9tok'), 'latin1');
    expect((await expectVolumes(czech, CUMECS, { encoding: 'windows-1250' })).source.column).toMatch(
      /^Průtok/,
    );
  });
});

describe('workbooks', () => {
  const dateCell = ({ iso }) => ({ value: new Date(iso), format: 'dd/mm/yyyy' });
  const sheetOf = (steps, scale = 1) => [
    ['Date', 'Inflow (Mm3)'],
    ...steps.map((s) => [dateCell(s), scale * s.q]),
  ];
  const workbook = (sheets) =>
    writeXlsxFile(Object.entries(sheets).map(([sheet, data]) => ({ sheet, data }))).toBuffer();

  test('the one sheet with a table is read, and its numbers have no thousands marks', async () => {
    const bytes = await workbook({ Notes: [['Invented in 2020']], Flows: sheetOf(MONTHS, 0.5) });
    expect((await expectVolumes(bytes, volumesOf(MONTHS, 0.5))).source.sheet).toBe('Flows');
  });

  test('of two sheets with tables, the user chooses', async () => {
    const bytes = await workbook({ Upper: sheetOf(MONTHS), Lower: sheetOf(MONTHS, 2) });
    expect((await expectQuestion(bytes, 'sheet')).choices.map(({ value }) => value)).toEqual([
      'Upper',
      'Lower',
    ]);
    await expectVolumes(bytes, volumesOf(MONTHS, 2), { sheet: 'lower' });
    await expectQuestion(bytes, 'sheet', { sheet: 'Middle' });
  });

  test("Excel's first months of 1900 follow earlier dates written as text", async () => {
    const steps = months(1899, 11, 5);
    const dates = [
      '1899-11-01',
      '1899-12-01',
      ...[1, 32, 61].map((value) => ({ value, type: Number, format: 'yyyy-mm-dd' })),
    ];
    await expectVolumes(await workbook({ Old: steps.map((s, i) => [dates[i], s.q]) }), volumesOf(steps, 1), {
      unit: 'Mm3',
    });
  });

  test('lines of a CSV file in one column are split', async () => {
    const record = await read(await workbook({ One: MONTHS.map((s) => [`${s.iso};${s.qc}`]) }), {
      unit: 'Mm3',
    });
    expect(record.months[1]).toEqual({ month: '1999-02', volume: 38.25 });
  });
});
