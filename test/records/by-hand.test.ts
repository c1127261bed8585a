import { expect, test } from 'vitest';
import { parseColumnList, parseWidths, writeColumnList, writeWidths } from '@/contract/record-lists';
import {
  chunks,
  CUMECS,
  DAYS,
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
  volumesOf,
} from './river';

const MONTHLY = volumesOf(MONTHS, 1);
const flows = (steps) => steps.map(({ q }) => q);

test('lists of columns and widths are read and written', () => {
  expect(parseColumnList('1, 3-5,8-12/2')).toEqual([1, 3, 4, 5, 8, 10, 12]);
  expect(parseWidths('4,3x8')).toEqual([4, 8, 8, 8]);
  expect([writeColumnList([1, 3, 4, 5]), writeWidths([4, 8, 8])]).toEqual(['1, 3-5', '4, 2x8']);
  expect(['', '0', '5-3', '1-9999', 'a'].map(parseColumnList)).toEqual(Array(5).fill(null));
  expect(['', '0', '0x4', '4x'].map(parseWidths)).toEqual(Array(4).fill(null));
});

test('widths part fields that no line shows, and leave a title whole', () => {
  const line = (s) => `${s.y}${s.mm}${s.dd}${s.q.toFixed(2).padStart(7, '0')}9`;
  const layout = { widths: [4, 2, 2, 7], dateColumns: { year: 1, month: 2, day: 3 }, valueColumns: [4] };
  return expectVolumes(file('Flow in m3/s', DAYS, line), CUMECS, layout);
});

test('the parts of a date may stand anywhere', async () => {
  const text = file('', DAYS, (s) => `${s.d};${s.q};${s.y};7;${s.mon}`);
  await expectVolumes(text, CUMECS, {
    ...M3S,
    dateColumns: { day: 1, year: 3, month: 5 },
    valueColumns: [2],
  });
});

test('twelve columns take their months from the headings, or from the user', async () => {
  const steps = months(1999, 10);
  const line = (year) => `${flows(year)},17,${year[11].y}`;
  const layout = {
    ...MM3,
    dateColumns: { year: 14 },
    valueColumns: parseColumnList('1-12'),
    waterYear: 'end',
  };
  await expectQuestion(file('', chunks(steps), line), 'firstMonth', layout);
  await expectVolumes(file('', chunks(steps), line), volumesOf(steps, 1), { ...layout, firstMonth: 10 });
  await expectVolumes(
    file(`${NAMES.slice(9)},${NAMES.slice(0, 9)},n,y`, chunks(steps), line),
    volumesOf(steps, 1),
    layout,
  );
});

test('columns beside a month are its days, and beside a day its readings', async () => {
  const byMonth = Object.values(Object.groupBy(DAYS, ({ mm }) => `m${mm}`));
  const flagged = file(
    '',
    byMonth,
    (month) => `${month[0].y}-${month[0].mm},${month.map(({ q }) => `${q},1`)}`,
  );
  await expectVolumes(flagged, CUMECS, {
    ...M3S,
    dateColumns: { date: 1 },
    valueColumns: parseColumnList('2-62/2'),
  });
  const readings = file('', DAYS, (s) => `${s.iso},${s.q - 1},${s.q},${s.q + 1}`);
  await expectVolumes(readings, CUMECS, { ...M3S, dateColumns: { date: 1 }, valueColumns: [2, 3, 4] });
});

test('chosen lines take one table of two, with its own unit', () => {
  const text = `${file('Flows in cfs', DAYS, (s) => `${s.iso},${s.i}`)}\n${file('Flows in m3/s', DAYS, (s) => `${s.iso},${s.q}`)}`;
  return expectVolumes(text, CUMECS, { rows: { first: 125 } });
});

test('values with no dates are counted from a start, blanks included', async () => {
  const column = file('Inflow (Mm3)', MONTHS, (s) => (s.i === 14 ? ' ' : s.q));
  await expectVolumes(column, except(MONTHLY, '2000-03'), { start: '1999-01' });
  await expectVolumes(
    file('', DAYS, (s) => s.q),
    CUMECS,
    { ...M3S, start: '1999-12', step: 'daily' },
  );
  await expectVolumes(file('', chunks(MONTHS, 6), flows), MONTHLY, {
    ...MM3,
    start: '1999-01',
    valueColumns: [1, 2, 3, 4, 5, 6],
  });
});

test('a step settles a table whose dates do not show it', async () => {
  const sparse = MONTHS.filter(({ i }) => i % 2);
  const text = file('', sparse, (s) => `${s.y}-${s.mm}-15,${s.q}`);
  await expectRefusal(text, /days apart/, MM3);
  await expectVolumes(text, volumesOf(sparse, 1), { ...MM3, step: 'monthly' });
});

test.each([
  [{ step: 'monthly' }, /cannot be monthly/],
  [{ step: 'sub-daily' }, /no day has two times/],
  [{ rows: { first: 500 } }, /the last is 122/],
  [{ dateColumns: { date: 9 } }, /no column 9/],
  [{ dateColumns: { date: 1 }, valueColumns: [1] }, /chosen twice/],
  [{ dateColumns: { year: 1 }, valueColumns: [2] }, /needs a column of months/],
  [{ dateColumns: { year: 1, month: 2 } }, /No line has a date/],
  [{ valueColumns: [2, 3] }, /columns of the dates too/],
  [{ dateColumns: { date: 1 }, start: '2000-01' }, /not both/],
])('%j is refused', (layout, cause) =>
  expectRefusal(
    file('', DAYS, (s) => `${s.iso},${s.q},1`),
    cause,
    { ...M3S, ...layout },
  ),
);
