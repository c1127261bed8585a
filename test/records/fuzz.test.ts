import fc from 'fast-check';
import { expect, test } from 'vitest';
import writeXlsxFile from 'write-excel-file/node';
import { flowRecordSchema } from '@/contract/record';
import { inspect, MONTHS } from './river';
import { AGENCIES, LAYOUTS } from './samples';

const SAMPLES = [...AGENCIES, ...LAYOUTS].filter(([, text]) => text.length < 20_000);
const PIECES = [
  ',',
  ';',
  '\t',
  ' ',
  '\n',
  '"',
  '#',
  '.',
  '-',
  '/',
  ':',
  '0',
  '31',
  '99',
  '2000',
  '0000',
  '9999-12',
  '-999',
  '1e999',
  'Jan',
  'Year',
  'Date',
  'WY',
  '(m3/s)',
  '\0',
  '\ufeff',
  '\n\n',
];
const position = fc.nat(9999).map((n) => (n / 10_000) ** 2);
const edits = fc.array(
  fc.tuple(fc.noBias(position), fc.constantFrom(0, 0, 1, 3, 40, 1e6), fc.constantFrom('', ...PIECES)),
  { maxLength: 6 },
);
const options = fc.record(
  {
    unit: fc.constantFrom('m3/s', 'Mm3', 'mm', '?'),
    column: fc.constantFrom('1', '2', '4', 'flow'),
    dateOrder: fc.constantFrom('dmy', 'mdy', 'ymd'),
    decimal: fc.constantFrom('point', 'comma'),
    firstYear: fc.constantFrom(1, 1999, 9999),
    firstMonth: fc.integer({ min: 1, max: 12 }),
    duplicates: fc.constant('last'),
    fill: fc.constantFrom('short', 'all'),
  },
  { requiredKeys: [] },
);
const RUNS = Number(process.env.HEADPOND_FUZZ_RUNS ?? 400);
const check = (property) => fc.assert(property, { seed: 1991, numRuns: RUNS, endOnFailure: true });

async function expectAnOutcome(content, chosen) {
  const { record, question, refusal } = await inspect(content, chosen);
  expect([record, question, refusal].filter(Boolean)).toHaveLength(1);
  if (record) flowRecordSchema.parse(record);
  const said = question?.message ?? refusal ?? record.warnings.join();
  expect(said).not.toMatch(/undefined|NaN|\[object/);
}

test('a damaged sample ends in a record, a question or a refusal', { timeout: 100 * RUNS }, () =>
  check(
    fc.asyncProperty(
      fc.noBias(fc.constantFrom(...SAMPLES)),
      edits,
      fc.option(options, { freq: 2 }),
      ([, original, , own], changes, chosen) => {
        const text = changes.reduce((sofar, [where, removed, added]) => {
          const at = Math.floor(where * sofar.length);
          return sofar.slice(0, at) + added + sofar.slice(at + removed);
        }, original);
        return expectAnOutcome(text, { ...own, ...chosen });
      },
    ),
  ),
);

test('so do jumbled cells and random bytes', { timeout: 100 * RUNS }, () => {
  const cell = fc.constantFrom(
    '',
    '1',
    '12',
    '1.5',
    '2001',
    '2002',
    '2001-01',
    '2001-02-01',
    '1/2/03',
    'Jan',
    'Year',
    'Month',
    'Day',
    'Date',
    '#',
    '12:00',
  );
  const jumble = fc
    .tuple(fc.array(fc.array(cell, { maxLength: 15, size: 'max' })), fc.constantFrom(',', ' '))
    .map(([rows, separator]) => rows.map((row) => row.join(separator)).join('\n'));
  return check(
    fc.asyncProperty(
      fc.oneof({ arbitrary: jumble, weight: 5 }, fc.uint8Array({ maxLength: 300 })),
      options,
      expectAnOutcome,
    ),
  );
});

test('and a damaged workbook', { timeout: 100 * RUNS }, async () => {
  const whole = await writeXlsxFile(MONTHS.map(({ iso, q }) => [iso, q])).toBuffer();
  const damaged = fc
    .tuple(fc.noBias(fc.nat(whole.length - 1)), fc.nat(255))
    .map(([at, byte]) => Uint8Array.from(whole).with(at, byte));
  await fc.assert(
    fc.asyncProperty(damaged, (bytes) => expectAnOutcome(bytes, { unit: 'Mm3' })),
    { seed: 1991, numRuns: RUNS / 4 },
  );
});
