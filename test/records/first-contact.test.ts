/** Layouts of real families of files, written anew with the invented river. */
import { strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import writeXlsxFile from 'write-excel-file/node';
import {
  ACRE_FOOT,
  CFS_DAY,
  chunks,
  CUMEC_DAY,
  cumecMonth,
  CUMECS,
  DAYS,
  days,
  except,
  expectQuestion,
  expectRefusal,
  expectVolumes,
  file,
  M3S,
  MM3,
  MONTHS,
  months,
  NAMES,
  read,
  volumesOf,
} from './river';

const numbered = (length, name = (i) => i) => Array.from({ length }, (_, i) => name(i + 1));
const whole = (steps, scale = 4) => steps.map((s) => ({ ...s, q: s.q * scale }));
const dss = (s) => `${s.dd}${s.mon.toUpperCase()}${s.y}`;
const hhmm = (hour) => String(100 * hour).padStart(4, '0');
const CFS = volumesOf(DAYS, CFS_DAY);
const WATER_YEARS = months(1999, 10, 72);
const OCTOBER = { firstMonth: 10, waterYear: 'end' };
const FROM_OCTOBER = [...NAMES.slice(9), ...NAMES.slice(0, 9)];
const byMonth = (steps) => Object.values(Object.groupBy(steps, ({ y, mm }) => `${y}-${mm}`));

describe('a time with no colon', () => {
  test.each([
    (s) => `${dss(s)} 2400,${s.q}`,
    (s) => `"${dss(s)}, 2400",${s.q}`,
    (s) => `${s.iso} 0900,${s.q}`,
    (s) => `${s.m}/${s.d}/${s.y} 0000,${s.q}`,
    (s) => `${s.d} ${s.mon} ${s.y} 0800 PST,${s.q}`,
    (s) => `${dss(s)} 2400 ${s.q}`,
  ])('is no part of the value: %#', async (line) => {
    await expectVolumes(file('', whole(DAYS), line), volumesOf(whole(DAYS), CUMEC_DAY), M3S);
    await expectVolumes(file('', DAYS, line), CUMECS, M3S);
  });

  test('at the end of a month belongs to that month', () => {
    const line = (s) => `${Math.round(cumecMonth(s) / CUMEC_DAY)}${s.mon}${s.y} 2400,${s.q}`;
    return expectVolumes(file('Date,Flow (m3/s)', whole(MONTHS), line), volumesOf(whole(MONTHS), cumecMonth));
  });

  test.each([' ', ','])('counts the hours after %j', (gap) => {
    const hours = (s) => numbered(4, (i) => `${dss(s)}${gap}${hhmm(6 * i)},${s.q + i - 2.5}`).join('\n');
    return expectVolumes(file('', DAYS, hours), CUMECS, M3S);
  });

  test('is not seen in flows of four digits with a decimal comma', () => {
    const steps = DAYS.map((s) => ({ ...s, q: 1200 + s.q }));
    const line = (s) => `${s.dd}.${s.mm}.${s.y} ${String(s.q).replace('.', ',')}`;
    return expectVolumes(file('', steps, line), volumesOf(steps, CUMEC_DAY), M3S);
  });
});

describe('fields of fixed width', () => {
  const wet = (s) => s.m >= 5 && s.m <= 7;
  const table = (steps, start, width, cell = (s) => s.q) =>
    file(
      'Alder Fork, acre-feet',
      chunks(steps),
      (year) => start(year[11].y) + year.map((s) => String(cell(s)).padStart(width)).join(''),
    );

  test.each([
    ['now and then', (s) => (s.i % 5 ? 40 * s.q : 20_000 + 4 * s.q)],
    ['in every wet season', (s) => (wet(s) ? 20_000 + 4 * s.q : 40 * s.q)],
  ])('are parted where they touch %s', (_, flow) => {
    const steps = WATER_YEARS.map((s) => ({ ...s, q: flow(s) }));
    return expectVolumes(
      table(steps, (y) => `    ${y} 0`, 5),
      volumesOf(steps, ACRE_FOOT),
      OCTOBER,
    );
  });

  test('are parted before a minus sign, after the name of a control point', () => {
    const steps = months(1999, 1, 72).map((s) => ({ ...s, q: wet(s) ? 10_000 + s.q : s.q }));
    const text = table(
      steps,
      (y) => `IN  CP01    ${y}`,
      8,
      (s) => (s.i === 14 ? '-9999.00' : s.q.toFixed(2)),
    );
    return expectVolumes(text, except(volumesOf(steps, ACRE_FOOT), '2000-03'));
  });

  test('are parted between a year and its month', () => {
    const line = (s) => `${s.y}${String(s.m).padStart(2)}${s.q.toFixed(2).padStart(9)}`;
    return expectVolumes(file('', MONTHS, line), volumesOf(MONTHS, 1), MM3);
  });

  test('are not seen in a dry river whose flows are set to the left', () => {
    const steps = DAYS.map((s) => ({ ...s, q: s.i % 3 ? 0 : 100 + s.q }));
    return expectVolumes(
      file('', steps, (s) => `${s.iso} ${String(s.q).padEnd(6)} 1`),
      volumesOf(steps, CUMEC_DAY),
      M3S,
    );
  });
});

describe('a year, a station and twelve months', () => {
  const rows = (stations) =>
    chunks(WATER_YEARS).flatMap((year) =>
      stations.map((id, k) => {
        const flows = year.map(({ q }) => q * (k + 1));
        const cells = [...flows, flows.reduce((sum, q) => sum + q)].map((q) => q.toFixed(2).padStart(8));
        return `${year[11].y} ${id.padEnd(12)}${cells.join('')}`;
      }),
    );

  test.each([
    `#> Yr ID ${FROM_OCTOBER.join('     ')} Total\n   10/1999  -      9/2005 ACFT  WYR`,
    '# acre-feet',
  ])('under %j', async (head) => {
    const text = file(head, rows(['09000100', '09000250']), (line) => line);
    await expectQuestion(text, 'series', OCTOBER);
    await expectVolumes(text, volumesOf(WATER_YEARS, 2 * ACRE_FOOT), { ...OCTOBER, series: '09000250' });
    await expectVolumes(
      file(head, rows(['3600507_D']), (line) => line),
      volumesOf(WATER_YEARS, ACRE_FOOT),
      OCTOBER,
    );
  });
});

describe('a year on a line of its own', () => {
  const steps = days('1999-01-01', 731);
  const years = Object.values(Object.groupBy(steps, ({ y }) => y));

  test.each([
    [
      `,${numbered(31, (d) => `${d}日,`)}`,
      (y) => `${y}年`,
      (m) => `${m[0].m}月,${m.map(({ q }) => `${q}, `)}`,
    ],
    [`Month,${numbered(31)}`, (y) => y, (m) => `${m[0].mon},${m.map(({ q }) => q)}`],
    [numbered(31).join(' '), (y) => `Year ${y}`, (m) => `${m[0].mon} ${m.map(({ q }) => q).join(' ')}`],
  ])('dates the months by days below it: %#', async (head, title, line) => {
    const text = file(head, years, (year) => file(String(title(year[0].y)), byMonth(year), line));
    const { warnings } = await expectVolumes(text, volumesOf(steps, CUMEC_DAY), M3S);
    expect(warnings.join()).not.toMatch(/left out/);
  });

  test('dates the days by months below it', () => {
    const line = (year) => (d) =>
      `${d},${numbered(12, (m) => year.find((s) => s.m === m && s.d === d)?.q ?? '')}`;
    const text = file('', years, (year) => file(`${year[0].y}\n,${NAMES}`, numbered(31), line(year)));
    return expectVolumes(text, volumesOf(steps, CUMEC_DAY), M3S);
  });
});

test.each([
  numbered(24, (h) => `${h}:00`),
  numbered(24, (h) => `${h % 24}:00`),
  numbered(24, (h) => h - 1),
  numbered(24, (h) => `HE${h}`),
  numbered(24, hhmm),
  numbered(48, (i) => `${(i - 1) >> 1}:${i % 2 ? '00' : '30'}`),
])('days by hours from %s, %s are averaged', (...hours) => {
  const line = (s) =>
    `${s.iso},${hours.map((_, h) => (s.i === 40 && h === 3 ? '' : s.q + (h % 2 ? 1 : -1)))}`;
  return expectVolumes(file(`Date,${hours}`, DAYS, line), except(CUMECS, '2000-01'), M3S);
});

describe('a tall block of headings', () => {
  const block = (b, c, units) =>
    [
      ['A', ...b.map(() => 'BASIN')],
      ['B', ...b],
      ['C', ...c],
      ['E', ...b.map(() => '')],
      ['F', ...b.map(() => 'RUN1')],
      ['Units', ...units],
      ['Type', ...b.map(() => 'PER-AVER')],
    ]
      .map(([label, ...cells]) => `${label},,${cells}`)
      .join('\n');

  test('names its columns by the row that tells them apart', async () => {
    const text = file(
      block(['ASH', 'ELM'], ['FLOW', 'FLOW'], ['CMS', 'CFS']),
      DAYS,
      (s) => `${s.i + 1},${dss(s)},${2 * s.q},${s.q}`,
    );
    expect((await expectQuestion(text, 'column')).choices.map(({ value }) => value)).toEqual(['ASH', 'ELM']);
    await expectVolumes(text, CFS, { column: 'ELM' });
  });

  test('tells of storage high above a single column', () =>
    expectQuestion(
      file(block(['ASH'], ['STORAGE'], ['TAF']), DAYS, (s) => `${s.i + 1},${dss(s)},${s.q}`),
      'asFlow',
    ));
});

test('700 stations in one file are series, not duplicates', async () => {
  const steps = months(2000, 1, 4);
  const text = file('', numbered(700), (k) =>
    file('', steps, (s) => `${150_000 + k},${s.y},${s.m},${s.q + k}`),
  );
  expect((await expectQuestion(text, 'series', MM3)).choices).toHaveLength(700);
  await expectVolumes(
    text,
    volumesOf(
      steps.map((s) => ({ ...s, q: s.q + 690 })),
      1,
    ),
    { ...MM3, series: '150690' },
  );
});

test('a station and a statistic under no headings tell the series apart together', () => {
  const lines = (k) => (s) =>
    numbered(3, (code) => `${150_000 + k},${s.y},${s.m},${code},${k * code * s.q}`).join('\n');
  const text = file('', numbered(3), (k) => file('', MONTHS, lines(k)));
  return expectVolumes(text, volumesOf(MONTHS, 6), { ...MM3, series: '150003 / 2' });
});

describe("months numbered from the water year's start", () => {
  const counted = (s, first) => `${s.y + (s.m >= first)},${((s.m - first + 12) % 12) + 1}`;
  const year = days('1999-11-01', 366);

  test('are shown by a column of calendar months', () =>
    expectVolumes(
      file('', year, (s) => `150690,ALDER,${counted(s, 11)},${s.d},${s.q},${s.m}`),
      volumesOf(year, CUMEC_DAY),
      { ...M3S, column: '6' },
    ));

  test('are shown by the lengths of the months', async () => {
    const text = file('', year, (s) => `${counted(s, 11)},${s.d},${s.q}`);
    expect((await expectQuestion(text, 'firstMonth', M3S)).message).toMatch(/month 2 has 31 days/);
    await expectVolumes(text, volumesOf(year, CUMEC_DAY), { ...M3S, firstMonth: 11, waterYear: 'end' });
  });

  test('are shown by their heading', () =>
    expectVolumes(
      file('Water year,Water month,Flow (Mm3)', WATER_YEARS, (s) => `${counted(s, 10)},${s.q}`),
      volumesOf(WATER_YEARS, 1),
      OCTOBER,
    ));

  test('are otherwise asked about, as calendar months may be sorted within each year', async () => {
    const text = file('WY,Month,Flow (Mm3)', WATER_YEARS, (s) => `${counted(s, 10)},${s.q}`);
    await expectQuestion(text, 'monthNumbers', OCTOBER);
    await expectVolumes(text, volumesOf(WATER_YEARS, 1), { ...OCTOBER, monthNumbers: 'water-year' });
    const sorted = chunks(WATER_YEARS).flatMap((steps) => steps.toSorted((a, b) => a.m - b.m));
    const calendar = file('WY,Month,Flow (Mm3)', sorted, (s) => `${s.y + (s.m >= 10)},${s.m},${s.q}`);
    await expectVolumes(calendar, volumesOf(WATER_YEARS, 1), { ...OCTOBER, monthNumbers: 'calendar' });
  });
});

test('a list of the columns gives each its own unit, hyphens and all', async () => {
  const head =
    '#  q_va  mean flow, in cubic-feet per-second\n#  r_va  release, in cubic-meters-per-second\nday\tq_va\tr_va';
  const text = file(head, DAYS, (s) => `${s.iso}\t${s.q}\t${2 * s.q}`);
  await expectVolumes(text, CFS, { column: 'q_va' });
  await expectVolumes(text, volumesOf(DAYS, 2 * CUMEC_DAY), { column: 'r_va' });
});

test('loads and concentrations are not offered as flows', () =>
  expectVolumes(
    file('Datum;a (kg/s);b (m3/s);c (g/m3)', DAYS, (s) => `${s.iso};${s.i}.5;${s.q};${s.d}.5`),
    CUMECS,
  ));

describe('a refusal names its cause', () => {
  const weeks = numbered(104, (i) => `${2000 + (i > 52)},${((i - 1) % 52) + 1},${i}.5`).join('\n');
  test.each([
    [`YEAR,WEEK,Flow\n${weeks}`, /counted by "WEEK"/],
    [weeks, /whole weeks/],
    [numbered(30, (i) => `${1970 + i},${i}.5`).join('\n'), /whole years/],
    [file('Upper,Lower', DAYS, (s) => `${s.i === 9 ? 199_905 : s.q},${s.q}`), /numbers, but no dates/],
  ])('%#', (text, cause) => expectRefusal(text, cause, M3S));

  test('in a workbook with no dates', async () => {
    const bytes = await writeXlsxFile([
      { sheet: 'Notes', data: [['Invented']] },
      { sheet: 'Flows', data: MONTHS.map(({ q }) => [q, 2 * q]) },
    ]).toBuffer();
    await expectRefusal(bytes, /"Flows" holds numbers, but no dates/);
  });
});

test('a long sheet is read in stretches, with every row in its place', async () => {
  const steps = days('1990-01-01', 3652).filter(({ i }) => i % 1000 !== 7);
  // Padding brings few rows to the size of many.
  const row = (s) =>
    `<row r="${s.i + 1}"><c r="A${s.i + 1}" t="inlineStr"><is><t>${s.iso}</t></is></c><c r="B${s.i + 1}"><v>${s.i === 3000 ? '-0.5' : s.q}</v></c></row>${' '.repeat(2500)}`;
  const sheet = strToU8(`<worksheet><sheetData>${steps.map(row).join('')}</sheetData></worksheet>`);
  const parts = unzipSync(await writeXlsxFile([[1]]).toBuffer());
  const record = await read(zipSync({ ...parts, 'xl/worksheets/sheet1.xml': sheet }, { level: 0 }), M3S);
  expect(record.source).toMatchObject({ values: 3648, gaps: 4 });
  expect(record.warnings.join()).toMatch(/"-0.5" in line 3001/);
  expect(record.months.at(-1).volume).toBeCloseTo(volumesOf(steps, CUMEC_DAY)['1999-12'], 9);
});
