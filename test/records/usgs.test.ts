/** The invented river as the USGS Water Data API sends daily values: in no order, with codes on every row. */
import { describe, expect, test } from 'vitest';
import {
  CFS_DAY,
  DAYS,
  days,
  except,
  expectQuestion,
  expectRefusal,
  expectVolumes,
  read,
  volumesOf,
} from './river';

const CFS = volumesOf(DAYS, CFS_DAY);

function series(steps, fields = {}) {
  const { site = '01234500', parameter = '00060', statistic = '00003', unit = 'ft^3/s', scale = 1 } = fields;
  return steps.map((s) => ({
    time_series_id: `a1${site}f${parameter}e${statistic}${scale}0123456b`,
    monitoring_location_id: `USGS-${site}`,
    parameter_code: parameter,
    statistic_id: statistic,
    time: s.iso,
    value: s.i === 40 && fields.iced ? null : String(scale * s.q),
    unit_of_measure: unit,
    approval_status: s.i >= 112 ? 'Provisional' : 'Approved',
    qualifier: s.i === 40 ? ['ESTIMATED', 'ICE'] : null,
    last_modified: `2025-03-${10 + (s.i % 9)} 08:12:${10 + (s.i % 49)}.122915+00:00`,
  }));
}

const shuffled = (rows) =>
  rows
    .map((row, i) => [(i * 7919) % 1009, row])
    .sort(([a], [b]) => a - b)
    .map(([, row]) => row);
const cell = (value) => (Array.isArray(value) ? `"['${value.join("', '")}']"` : (value ?? ''));
const csv = (rows) =>
  [
    `x,y,${Object.keys(rows[0])}`,
    ...shuffled(rows).map((row) => `-86.5633,41.1572,${Object.values(row).map(cell)}`),
  ].join('\r\n');
const json = (rows, links = [{ rel: 'self' }]) =>
  JSON.stringify({
    type: 'FeatureCollection',
    features: shuffled(rows).map((properties, id) => ({
      type: 'Feature',
      properties,
      id,
      geometry: { type: 'Point', coordinates: [-86.5, 41.1] },
    })),
    numberReturned: rows.length,
    links,
  });

describe.each([
  ['CSV', csv],
  ['JSON', json],
])('%s', (_, write) => {
  test('gives the volumes, and counts what is provisional or qualified', async () => {
    const { warnings } = await expectVolumes(write(series(DAYS, { iced: true })), except(CFS, '2000-01'));
    expect(warnings.join()).toMatch(/Provisional.*: 10\..*ESTIMATED \(1\), ICE \(1\)/);
  });

  test('takes the mean discharge from among other parameters and statistics', async () => {
    const others = [
      { parameter: '00065', unit: 'ft' },
      { parameter: '00010', unit: 'degC' },
      { statistic: '00001', scale: 2 },
    ];
    const { source } = await expectVolumes(
      write([...others, {}].flatMap((fields) => series(DAYS, fields))),
      CFS,
    );
    expect(source.series).toBe('00060 / 00003 / ft^3/s');
  });

  test('asks which site', async () => {
    const text = write([...series(DAYS, { site: '07654300', scale: 2 }), ...series(DAYS)]);
    expect((await expectQuestion(text, 'series')).choices.map(({ value }) => value).sort()).toEqual([
      'USGS-01234500',
      'USGS-07654300',
    ]);
    await expectVolumes(text, CFS, { series: '01234500' });
  });

  test.each([
    { parameter: '00065', unit: 'ft' },
    { parameter: '00054', unit: 'Acre-ft' },
    { parameter: '62614', unit: 'ft' },
  ])('does not take %j for flows', (fields) => expectQuestion(write(series(DAYS, fields)), 'asFlow'));
});

test('a download that was cut off at its limit is asked about', async () => {
  const rows = series(days('2000-01-01', 1000));
  expect((await expectQuestion(csv(rows), 'partial')).message).toMatch(/exactly 1,000 rows.*limit=50000/);
  expect((await read(csv(rows), { partial: true })).warnings.join()).toMatch(/cut it off/);
  await expectQuestion(json(rows.slice(1), [{ rel: 'next' }]), 'partial');
  await read(json(rows));
});

test('JSON with no values says why', async () => {
  await expectRefusal(json([]), /found no values/);
  await expectRefusal(json(series(DAYS)).slice(0, -99), /cut short/);
  await expectRefusal(`{"features":${'['.repeat(1_600_000)}`, /too many parts/);
});
