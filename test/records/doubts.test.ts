import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { RECORD_LIMITS } from '@/contract/record';
import { readRecord } from '@/records/read';
import {
  chunks,
  CUMEC_DAY,
  cumecMonth,
  CUMECS,
  daily,
  DAYS,
  days,
  except,
  expectQuestion,
  expectRefusal,
  expectVolumes,
  file,
  inspect,
  M3S,
  MM3,
  MONTHS,
  months,
  NAMES,
  read,
  volumesOf,
} from './river';

const monthly = (head) => file(head, MONTHS, (s) => `${s.iso},${s.q}`);

describe('the unit', () => {
  test.each([
    ['Flow (m³ s⁻¹)', CUMEC_DAY],
    ['Q_m3s', CUMEC_DAY],
    ['Flow..m3.s.', CUMEC_DAY],
    ['Q (mÂ³/s)', CUMEC_DAY],
    ['Débit (l/s)', CUMEC_DAY / 1e3],
    ['Flow Ml/d', 1e-3],
    ['Volume (10³ m³)', 1e-3],
    ['Volume (1000 m3)', 1e-3],
    ['Zufluss (Mio. m³)', 1],
    ['Volume (dam3)', 1e-3],
    ['Inflow (thousand acre-feet)', 1.23348183754752],
    ['Inflow (1000 cfs)', 86.4 * 0.3048 ** 3],
    ['Flow (m3/h)', 24e-6],
    ['410999 ML/day', 1e-3],
  ])('is read from "%s"', (heading, factor) =>
    expectVolumes(daily(`Date,${heading}`), volumesOf(DAYS, factor)),
  );

  test('of a monthly rate uses the length of each month, and cfs-days are a volume', async () => {
    await expectVolumes(monthly('Date,Q (m3/s)'), volumesOf(MONTHS, cumecMonth));
    await expectVolumes(monthly('Date,Total (cfs-days)'), volumesOf(MONTHS, CUMEC_DAY * 0.3048 ** 3));
  });

  test.each([
    'Date,Flow',
    'Date,Flow (AF x 1000)',
    'Date,Volume (106 m3)',
    'Date,Volume (mil. m3)',
    'Date,Demand (acre-ft/yr)',
    'Date,Flow (0.1 m3/s)',
    'Flows in cfs\nDate,Demand (MGD)',
    'Values are in thousands\nDate,Inflow (acre-ft)',
    'Flows in cfs or m3/s\nDate,Flow',
    'Peak flow was 300 cfs\nDate,Flow',
    'Reservoir capacity 1000 ML\nDate,Inflow',
    'Mean flow in ML/day\nDate,Flow (ML)',
    'Country: AF\nDate,Flow',
  ])('is asked for under %j', (head) => expectQuestion(monthly(head), 'unit'));

  test('that the user gives prevails, with a warning', async () => {
    const { warnings } = await expectVolumes(daily('Date,Flow (cfs)'), CUMECS, M3S);
    expect(warnings.join()).toMatch(/states cfs.*m³\/s/);
    await expectQuestion(daily('Date,Flow (cfs)'), 'unit', { unit: 'buckets' });
  });

  test('of a depth needs the area', () => expectQuestion(daily('Date,Runoff (mm)'), 'area'));
});

describe('what is not a flow', () => {
  test.each([
    ['Date,Water temperature', 'temperature'],
    ['Date,Value (°C)', 'temperature'],
    ['Date,Stage (ft)', 'water level'],
    ['Date,Value (m)', 'water level'],
    ['Date,Rainfall (mm)', 'rainfall'],
    ['Date,Storage (AF)', 'storage'],
    ['Date,Sediment discharge', 'water quality'],
    ['Date,X_00010_00003', 'temperature'],
    ['Tageswerte Wasserstand [cm]\nDatum,Mittelwert', 'water level'],
    ['dataType,name,Catchment Daily Rainfall\ndataType,units,mm', 'rainfall'],
    ['Flow gauging station\nUnit:,m\nDate,Value', 'water level'],
  ])('is refused under %j, whatever the unit given', async (head, quantity) => {
    expect((await expectQuestion(daily(head), 'asFlow', M3S)).message).toContain(quantity);
    await expectVolumes(daily(head), CUMECS, { ...M3S, asFlow: true });
  });

  test('is known by the legend of a parameter, or by a cell', async () => {
    const legend =
      'Daily Discharge (m3/s) (PARAM = 1) and Daily Water Level (m) (PARAM = 2)\nID,PARAM,Date,Value';
    await expectQuestion(
      file(legend, DAYS, (s) => `08XX001,2,${s.iso},${s.q}`),
      'asFlow',
    );
    await expectQuestion(
      daily('DATE,VALUE,SENSOR_TYPE,UNITS', (s) => `${s.q},STORAGE,AF`),
      'asFlow',
    );
  });

  test.each(['Date,Snow Creek', 'Date,Release from storage', 'Elevation 300 m\nDate,Value'])(
    'is not seen in %j',
    (head) => expectVolumes(daily(head), CUMECS, M3S),
  );
});

describe('columns and series', () => {
  test.each(['Date,Upper,Lower', 'Date,Flow (m3/s),Lower', 'Date,Mean,Maximum', 'Date,Site 1,Site 2', ''])(
    'of two under %j, the user chooses',
    async (head) => {
      const text = daily(head, (s) => `${s.d},${s.q}`);
      const { choices } = await expectQuestion(text, 'column', M3S);
      await expectVolumes(text, CUMECS, { ...M3S, column: choices[1].value });
      await expectVolumes(text, CUMECS, { ...M3S, column: '3' });
      await expectQuestion(text, 'column', { ...M3S, column: 'Nowhere' });
    },
  );

  test.each(['station,date,flow', 'what,date,flow', ''])(
    'two stations under %j are not mixed',
    async (head) => {
      const text = file(head, DAYS, (s) => `North,${s.iso},1.5\nSouth,${s.iso},${s.q}`);
      await expectQuestion(text, 'series', M3S);
      await expectVolumes(text, CUMECS, { ...M3S, series: 'south' });
    },
  );

  test('nor are stations that follow one another', () =>
    expectQuestion(
      file('site_no,date,flow', DAYS, (s) => `${s.y === 1999 ? 101 : 102},${s.iso},${s.q}`),
      'series',
      M3S,
    ));

  test('a second table is read under its own headings', async () => {
    const text = `${daily('Date,Flow (cfs)', () => 7)}\n\n${daily('Date,Flow (m3/s)')}`;
    await expectVolumes(text, CUMECS, { series: (await expectQuestion(text, 'series')).choices[1].value });
  });

  test('a repeated row counts once, and a conflicting one is asked about', async () => {
    await expectVolumes(`${daily('')}\n1999-12-01,1.25`, CUMECS, M3S);
    const text = `${daily('')}\n1999-12-01,11.25`;
    expect((await expectQuestion(text, 'duplicates', M3S)).message).toMatch(/1999-12-01.*line 1 .*line 123/);
    await expectVolumes(text, CUMECS, { ...M3S, duplicates: 'first' });
    await expectVolumes(
      text,
      { ...CUMECS, '1999-12': CUMECS['1999-12'] + 10 * CUMEC_DAY },
      { ...M3S, duplicates: 'last' },
    );
  });
});

describe('dates', () => {
  test('that fit both orders are asked about', async () => {
    const year = months(2001, 1, 12);
    const text = file('', year, (s) => `01/${s.mm}/2001,${s.q}`);
    await expectQuestion(text, 'dateOrder', MM3);
    await expectVolumes(text, volumesOf(year, 1), { ...MM3, dateOrder: 'dmy' });
  });

  test('in two orders are refused', () =>
    expectRefusal('13/01/2001,1\n01/14/2001,2', /mix two orders.*line 1.*line 2/, M3S));
  test('that do not exist are refused if they have a value', async () => {
    await expectRefusal(`${daily('')}\n2000-02-30,4`, /Line 123.*2000-02-30/, M3S);
    await expectVolumes(`${daily('')}\n2000-02-30,-999`, CUMECS, M3S);
  });

  test('with two digits for the year are asked about, unless one century fits', async () => {
    const early = months(1905);
    const text = file('', early, (s) => `${s.mon}-${s.yy},${s.q}`);
    await expectQuestion(text, 'firstYear', MM3);
    await expectVolumes(text, volumesOf(early, 1), { ...MM3, firstYear: 1905 });
    const long = months(1905, 1, 12 * 110);
    await expectVolumes(
      file('', long.toReversed(), (s) => `${s.m}/1/${s.yy},${s.q}`),
      volumesOf(long, 1),
      MM3,
    );
  });

  test('a week or a year apart are refused', async () => {
    await expectRefusal(
      file(
        '',
        DAYS.filter(({ i }) => i % 7 === 0),
        (s) => `${s.iso},${s.q}`,
      ),
      /7 days apart/,
      M3S,
    );
    await expectRefusal(
      file(
        '',
        MONTHS.filter(({ m }) => m === 1),
        (s) => `${s.iso},${s.q}`,
      ),
      /36[56] days apart/,
      M3S,
    );
  });

  test('of water years are asked about where no custom settles them', async () => {
    const steps = months(1999, 7);
    const text = file(
      `Year,${[...NAMES.slice(6), ...NAMES.slice(0, 6)]}`,
      chunks(steps),
      (year) => `${year[0].y},${year.map(({ q }) => q)}`,
    );
    await expectQuestion(text, 'waterYear', MM3);
    await expectVolumes(text, volumesOf(steps, 1), { ...MM3, waterYear: 'start' });
    await expectQuestion(
      file('', chunks(steps), (year) => `${year[0].y}/${year[11].yy},${year.map(({ q }) => q)}`),
      'firstMonth',
      MM3,
    );
  });
});

describe('numbers', () => {
  test('that may have a thousands mark are asked about', async () => {
    const text = '2001-01;1.250\n2001-02;980\n2001-03;12.500';
    await expectQuestion(text, 'decimal', MM3);
    await expectVolumes(
      text,
      { '2001-01': 1250, '2001-02': 980, '2001-03': 12_500 },
      { ...MM3, decimal: 'comma' },
    );
    await expectVolumes(
      text,
      { '2001-01': 1.25, '2001-02': 980, '2001-03': 12.5 },
      { ...MM3, decimal: 'point' },
    );
  });
  test('with both marks are refused', () =>
    expectRefusal('2001-01;1.5\n2001-02;2,5', /mix decimal points and commas/, MM3));
  test('split by their own comma or space are refused', async () => {
    await expectRefusal(
      daily('Date,Flow', (s) => s.qc),
      /Line 2 has 3 cells/,
      M3S,
    );
    await expectRefusal(
      file('', MONTHS, (s) => `${s.iso} ${s.i === 4 ? '1 250' : 800 + s.i}`),
      /Line 5 has more numbers/,
      MM3,
    );
  });
});

describe('gaps', () => {
  test.each(['', 'Ice', 'Eqp', 'NA', '#N/A', '-', '-999', '-9999.0', '-999999', '99999', '1e36', '1.2.3'])(
    '%j leaves its month with no volume',
    async (mark) => {
      const record = await expectVolumes(
        daily('Date,Q', (s) => (s.i === 40 ? mark : s.q)),
        except(CUMECS, '2000-01'),
        M3S,
      );
      expect(record.source).toMatchObject({ values: 121, gaps: 1 });
    },
  );

  test('zeros and negatives are values, unless named as markers', async () => {
    const text = '2001-01,0\n2001-02,-99\n2001-04,2.5e';
    const { months, warnings } = await read(text, MM3);
    expect(months.map(({ volume }) => volume)).toEqual([0, -99, null, 2.5]);
    expect(warnings.join()).toMatch(/negative.*line 2/);
    expect((await read(text, { ...MM3, missing: [-99] })).months[1].volume).toBeNull();
  });

  test('a short row between spaces is not guessed at', async () => {
    const text = file(
      '',
      chunks(MONTHS),
      (year) =>
        `${year[0].y} ${year
          .filter(({ i }) => i !== 14)
          .map(({ q }) => q)
          .join(' ')}`,
    );
    const { warnings } = await expectVolumes(
      text,
      volumesOf(
        MONTHS.filter(({ y }) => y !== 2000),
        1,
      ),
      MM3,
    );
    expect(warnings.join()).toMatch(/too few values.*line 2/);
  });

  test('a missing hour is a gap', () => {
    const hours = DAYS.flatMap((s) => Array.from({ length: 24 }, (_, h) => `${s.iso} ${h}:00,${s.q}`));
    return expectVolumes(hours.toSpliced(30, 1).join('\n'), except(CUMECS, '1999-12'), M3S);
  });

  test('are filled on request: short ones by a line, long ones by the mean of that month', async () => {
    const steps = days('2001-01-01', 396).filter(({ i }) => !(i >= 10 && i < 13) && !(i >= 370 && i < 380));
    const text = file('', steps, (s) => `${s.iso},${s.y === 2001 ? s.i : 5}`);
    const short = await read(text, { ...MM3, fill: 'short' });
    expect([short.months[0].volume, short.months[12].volume, short.filled]).toEqual([465, null, ['2001-01']]);
    const all = await read(text, { ...MM3, fill: 'all' });
    expect(all.months[12].volume).toBeCloseTo(21 * 5 + (10 * (465 - 33 + 21 * 5)) / 49, 9);
    expect(all.filled).toEqual(['2001-01', '2002-01']);
  });
});

describe('files that cannot be read', () => {
  const workbookWith = (sheet) =>
    zipSync(
      { 'xl/workbook.xml': Buffer.from('<workbook/>'), 'xl/worksheets/sheet1.xml': sheet },
      { level: 0 },
    );
  test.each([
    ['', /empty/],
    ['Dear all,\nthe gauge is down.', /no table/],
    ['%PDF-1.7', /PDF/],
    ['{"value": []}', /JSON/],
    ['<!DOCTYPE html>\n<p>Not found', /web page/],
    ['Date,Flow\n2001-01-01,Ice\n2001-01-02,', /no column of numbers/],
    [Buffer.from('d0cf11e0a1b11ae1', 'hex'), /\.xls/],
    ['PK\x03\x04 cut short', /damaged/],
    [zipSync({ 'a.csv': Buffer.from('1') }), /zip archive/],
    [workbookWith(Buffer.from('<c r="ALL999999"/>')), /limit of .* cells/],
  ])('%#: the cause is named', (content, cause) => expectRefusal(content, cause, M3S));

  test('past a limit, the file is refused at once', async () => {
    await expectRefusal(new Uint8Array(RECORD_LIMITS.fileBytes + 1), /limit of 50 MB/);
    const bomb = Buffer.from(workbookWith(Buffer.from('<worksheet/>')));
    bomb.writeUInt32LE(RECORD_LIMITS.unpackedBytes + 1, bomb.lastIndexOf('PK\x01\x02') + 24);
    await expectRefusal(bomb, /unpacks to more than the limit/);
  });
});

test('a question comes with a preview, and on the command line names its flag', async () => {
  const text = daily('Gauge 7\nDate,Flow');
  const { preview } = await inspect(text);
  expect(preview.rows.slice(0, 3).map(({ role }) => role)).toEqual(['note', 'heading', 'data']);
  expect(preview).toMatchObject({ lines: 124, dateColumns: [0], valueColumns: [1] });
  await expect(readRecord(Buffer.from(text), 'a.csv', {}, 'demand')).rejects.toThrow(
    /^a.csv: .* Give --demand-unit with one of: m3\/s/,
  );
});
