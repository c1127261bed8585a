/** Files that read without a fault in a simpler way, but then give wrong volumes. */
import { describe, expect, test } from 'vitest';
import {
  ACRE_FOOT,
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
  M3S,
  MM3,
  MONTHS,
  months,
  NAMES,
  read,
  volumesOf,
} from './river';

const MONTHLY = volumesOf(MONTHS, 1);
const TWO_YEARS = days('2000-01-01', 731);
const YEAR_2000 = TWO_YEARS.slice(0, 366);

const numbered = (length, name) => Array.from({ length }, (_, i) => name(i + 1));
const wide = (title, steps = MONTHS) =>
  file(`${title}\nYear,${NAMES}`, chunks(steps), (year) => `${year[0].y},${year.map(({ q }) => q)}`);
const flowOn = (steps, m, d) => steps.find((s) => s.m === m && s.d === d)?.q;
const warningsOf = async (text, options) => (await read(text, options)).warnings.join();

describe('dates', () => {
  test.each([
    ['the time before the date', (s) => `00:00:00 ${s.dd}/${s.mm}/${s.y}`],
    ['an interval', (s) => `${s.y}.${s.mm}.${s.dd} 00:00-${s.y}.${s.mm}.${s.dd} 24:00`],
  ])('with %s', (_, spell) =>
    expectVolumes(
      file('', DAYS, (s) => `${spell(s)};${s.q}`),
      CUMECS,
      M3S,
    ),
  );

  test('with day 00 are months', () =>
    expectVolumes(
      file('', MONTHS, (s) => `${s.y}-${s.mm}-00;${s.q}`),
      MONTHLY,
      MM3,
    ));

  test('whose year and month stand only on the first day are still days', () =>
    expectVolumes(
      file('Year,Month,Day,Q', DAYS, (s) => `${s.d === 1 ? `${s.y},${s.m}` : ','},${s.d},${s.q}`),
      CUMECS,
      M3S,
    ));

  test('may count the days of the year, with no headings', () =>
    expectVolumes(
      file('', YEAR_2000, (s) => `2000 ${s.i + 1} ${s.q}`),
      volumesOf(YEAR_2000, CUMEC_DAY),
      M3S,
    ));

  test('of the last update yield to year and month columns', () =>
    expectVolumes(
      file('calYear,calMonNum,total,stamp', MONTHS, (s) => `${s.y},${s.m},${s.q},2020-01-01 10:00`),
      MONTHLY,
      MM3,
    ));

  test('of a record beside another are its own', () => {
    const earlier = days('1980-01-01', 100);
    const text = file(
      'Date,A,Date,B',
      DAYS,
      (s) => `${earlier[s.i]?.iso ?? ''},${s.i < 100 ? s.d : ''},${s.iso},${s.q}`,
    );
    return expectVolumes(text, CUMECS, { ...M3S, column: 'B' });
  });

  test('at local midnight, written in UTC, do not move a value to the month before', async () => {
    const inUtc = (steps, hoursAhead) =>
      file(
        '',
        steps,
        (s) => `${new Date(Date.parse(s.iso) - hoursAhead(s) * 3_600_000).toISOString()},${s.q}`,
      );
    const next = { ...M3S, lateDates: 'next' };
    const monthly = inUtc(MONTHS, () => 1);
    await expectQuestion(monthly, 'lateDates', M3S);
    await expectVolumes(monthly, volumesOf(MONTHS, cumecMonth), next);
    const british = inUtc(DAYS, ({ m }) => (m === 3 ? 1 : 0));
    await expectQuestion(british, 'lateDates', M3S);
    await expectVolumes(british, CUMECS, next);
    expect(
      await warningsOf(
        inUtc(DAYS, () => 10),
        M3S,
      ),
    ).toMatch(/may belong to the next day/);
  });

  test.each([
    [
      file('Year,Quarter,Flow', MONTHS, (s) => `${2000 + Math.floor(s.i / 4)},${(s.i % 4) + 1},${s.q}`),
      /"Quarter"/,
    ],
    [
      file('month_nu,day_nu,begin_yr,end_yr,mean', YEAR_2000, (s) => `${s.m},${s.d},1944,2019,${s.q}`),
      /statistics over many years/,
    ],
    [file('', DAYS, (s) => `${s.d === 1 ? s.iso : `${s.d}?`},${s.q}`), /Most rows have no date/],
  ])('%#: that make no record are refused', (text, cause) => expectRefusal(text, cause, M3S));
});

describe('wide tables', () => {
  test.each([
    ['Month,Day', (s) => `${s.m},${s.d}`],
    ['Date', (s) => `${s.d}-${s.mon}`],
    ['Date', (s) => `${s.mm}/${s.dd}`],
  ])('with days down under "%s" and years across', (head, label) => {
    const text = file(
      `${head},2000,2001`,
      YEAR_2000,
      (s) => `${label(s)},${s.q},${flowOn(TWO_YEARS.slice(366), s.m, s.d) ?? ''}`,
    );
    return expectVolumes(text, volumesOf(TWO_YEARS, CUMEC_DAY), M3S);
  });

  test('of days in a water year take it from their title', () => {
    const year = days('1999-10-01', 366);
    const order = numbered(12, (i) => ((i + 8) % 12) + 1);
    const text = file(
      `DISCHARGE IN M3/S, OCTOBER 1999 TO SEPTEMBER 2000\nDAY ${order.map((m) => NAMES[m - 1]).join(' ')}`,
      numbered(31, (d) => d),
      (d) => `${d} ${order.map((m) => flowOn(year, m, d) ?? '---').join(' ')}`,
    );
    return expectVolumes(text, volumesOf(year, CUMEC_DAY));
  });

  const spaced = (cell, foot) =>
    file(
      `Year ${NAMES.join(' ')}`,
      chunks(MONTHS),
      (year) => `${year[0].y} ${year.map(cell).join(' ')}`,
      foot,
    );

  test('keep their months in place past a flag, or are refused', async () => {
    await expectVolumes(
      spaced((s) => (s.i === 14 ? `${s.q} E` : s.q)),
      MONTHLY,
      MM3,
    );
    await expectVolumes(
      spaced((s) => (s.i === 14 ? '*' : s.q)),
      except(MONTHLY, '2000-03'),
      MM3,
    );
    await expectRefusal(
      spaced((s) => (s.i === 14 ? `${s.q} est` : s.q)),
      /Line 3 has more cells/,
      MM3,
    );
    await expectRefusal(spaced((s) => `${s.q} est`).replaceAll(' ', ';'), /Line 2 has more cells/, MM3);
  });

  test('have a gap where the notes explain a flag as incomplete', () =>
    expectVolumes(
      spaced((s) => (s.i === 14 ? `${s.q} #` : s.q), '# ... incomplete month'),
      except(MONTHLY, '2000-03'),
      MM3,
    ));

  test('of twelve stations are not taken for months, nor 31 traces for days', async () => {
    const years = numbered(5, (i) => 2000 + i);
    await expectQuestion(
      file(`Year,${numbered(12, (i) => `Site ${i}`)}`, years, (y) => `${y},${numbered(12, (i) => i + 0.5)}`),
      'firstMonth',
      M3S,
    );
    const columns = (s, count) => numbered(count, (i) => (i === 3 ? s.q : i + s.d));
    const third = { ...M3S, column: 'Q3' };
    await expectVolumes(
      file(
        `Year,Month,Day,${numbered(12, (i) => `Q${i}`)}`,
        DAYS,
        (s) => `${s.y},${s.m},${s.d},${columns(s, 12)}`,
      ),
      CUMECS,
      third,
    );
    await expectVolumes(
      daily(`Date,${numbered(31, (i) => `Q${i}`)}`, (s) => columns(s, 31)),
      CUMECS,
      third,
    );
  });
});

describe('tables under one another', () => {
  test('are a series each if their titles differ in subject, and take the unit from their own', async () => {
    const text = `${wide('Rainfall (mm)', months(1990))}\n\n${wide('Inflow (GL)')}`;
    await expectQuestion(text, 'series');
    await expectVolumes(text, MONTHLY, { series: 'Inflow' });
    await expectQuestion(text, 'asFlow', { series: 'Rainfall' });
  });

  test('and if they start the dates anew', () =>
    expectVolumes(`${daily('North\nDate,Q', () => 1.5)}\n${daily('South\nDate,Q')}`, CUMECS, {
      ...M3S,
      series: 'South',
    }));

  test('or else are joined, with a warning of a new title', async () => {
    const pages = (first, second) =>
      `${daily(`${first}\nDate,Q`, undefined, DAYS.slice(0, 62))}\n${daily(`${second}\nDate,Q`, undefined, DAYS.slice(62))}`;
    expect(await warningsOf(pages('Old weir', 'New weir'), M3S)).toMatch(/"New weir"/);
    expect(await warningsOf(pages('Weir, page 1', 'Weir, page 2'), M3S)).toBe('');
  });
});

describe('values', () => {
  test.each([
    ['station,comment,Natural flow regime\ntype,parameter,Rainfall\ntype,units,mm', 'rainfall'],
    ['#Parameter Type Name,Storage Volume\n#Unit Symbol,Ml\n#Timestamp,Value', 'storage'],
    ['Einheit:,m ü.A.', 'water level'],
    ['Date,Cumulative volume (ML)', 'running totals'],
    ['Date,log flow (m3/s)', 'logarithms'],
  ])('under %j are no flows', async (head, quantity) =>
    expect((await expectQuestion(daily(head), 'asFlow', M3S)).message).toContain(quantity),
  );

  test.each([
    [daily('time,value,statistic_id', (s) => `${s.q},00001`), /maxima or minima/],
    [daily('Transformation:,Maximum\nWerte:'), /maxima or minima/],
    [daily('Date,Q', (s) => (s.i === 4 ? 88_888 : s.q)), /"88888" in line 6 is over 20 times/],
    [file('', MONTHS, (s) => `${s.y}-${s.mm}-${((s.i * 7) % 27) + 1},${s.q}`), /single gaugings/],
  ])('%#: that look wrong bring a warning', async (text, warning) =>
    expect(await warningsOf(text, M3S)).toMatch(warning),
  );

  test.each(['998877.00,Good', '0,Missing'])('such as %s are gaps', (cell) =>
    expectVolumes(
      daily('Date,Q,Quality', (s) => (s.i === 4 ? cell : `${s.q},Good`)),
      except(CUMECS, '1999-12'),
      M3S,
    ),
  );

  test('that are daily means of a month leave a volume unit in doubt', () =>
    expectQuestion(wide('Mean daily flow (ML)'), 'unit'));

  test('in US units have a comma for thousands', () =>
    expectVolumes(
      file('Date\tFNF AF', MONTHS, (s) => `${s.mm}/${s.y}\t${(4000 * s.q).toLocaleString('en-US')}`),
      volumesOf(MONTHS, 4000 * ACRE_FOOT),
    ));

  test.each([
    ['codes', 'Date,qobs,qcol', (s) => `${s.q},${s.d % 3}`],
    ['a copy', 'Date,Original,Calculated', (s) => `${s.q},${s.q}`],
    ['a station named only once', 'Date,Flow,Station', (s) => `${s.q},${s.i ? '' : 'Weir'}`],
  ])('beside %s raise no question', (_, head, cell) => expectVolumes(daily(head, cell), CUMECS, M3S));
});

test('a month column headed MM is not millimetres', () => {
  const text = file('Discharge in m3/s\nYYYY\tMM\tDD\tqobs', DAYS, (s) => `${s.y}\t${s.m}\t${s.d}\t${s.q}`);
  return expectVolumes(text, CUMECS);
});
