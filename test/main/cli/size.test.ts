import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sizeRequest } from '@/main/cli/size-request';
import { river } from '../../sizing/support';
import { flowFile } from '../../support/flow-file';
import { expectNear } from '../../support/near';
import { BIN, temporaryFolder } from '../../support/service';

const headpond = (...args) => spawnSync(process.execPath, [BIN, ...args], { encoding: 'utf8' });
const request = (flags) =>
  sizeRequest({ volumeUnit: 'Mm3', demand: '10', ...flags }, async () => river(1, 3));

function tableFile(text) {
  const file = join(temporaryFolder(), 'lake.csv');
  writeFileSync(file, text);
  return file;
}

test('one line gives a capacity, a report, and a scenario that solves to the same figures', () => {
  const folder = temporaryFolder();
  const [out, report] = [join(folder, 'dam.json'), join(folder, 'dam.html')];
  const sized = headpond(
    'size',
    flowFile(folder),
    '--demand',
    '90%',
    '--years',
    '5000',
    '--out',
    out,
    '--report',
    report,
  );
  expect(sized.status).toBe(0);
  const headline = sized.stdout.trimEnd().split('\n').at(-1);
  expect(headline).toMatch(/Mm³ (to supply|supplies) 95% of years/);
  expect(readFileSync(report, 'utf8')).toContain(headline);
  const { design, onRecord } = JSON.parse(
    headpond('solve', out, '--model', 'simulated', '--years', '5000', '--json').stdout,
  );
  expect(onRecord.advised).toBe(Math.max(design.capacity, onRecord.capacity));
  expectNear(Number(/([\d.]+) Mm³/.exec(headline)[1]), onRecord.advised, 0.01 * onRecord.advised);
});

test('a demand that the river cannot give ends with 3', () => {
  const { status, stdout } = headpond('size', flowFile(temporaryFolder()), '--demand', '120%');
  expect([status, stdout.includes('Unreachable')]).toEqual([3, true]);
});

test.each([
  ['25', 'Mm3', 25],
  ['25', 'kaf', 25],
  ['500 ML', 'Mm3', 0.5],
  ['1000 acre-ft/year', 'kaf', 1],
  ['2m3/s', 'Mm3', 63.1152],
  ['10 ML/day', 'GL', 3.6525],
])('a demand of %s in %s is %s', async (demand, volumeUnit, volume) => {
  expectNear((await request({ demand, volumeUnit })).demand, volume, 1e-9);
});

test('a table is read by its headings', async () => {
  const { curve } = await request({ curve: tableFile('Level;Storage\r\n500;0\r\n510;8.5\r\n') });
  expect(curve).toEqual({ storage: [0, 8.5], level: [500, 510] });
});

test.each([
  [() => ({ demand: '1,200' }), 'no thousands marks'],
  [() => ({ demand: '5 buckets' }), 'not a unit of volume'],
  [() => ({ demand: '0' }), 'above 0'],
  [() => ({ deadStorage: '2 m3/s' }), '--dead-storage'],
  [() => ({ reliability: 1 }), 'never fails on the record'],
  [() => ({ evaporation: [900] }), '--surface'],
  [() => ({ floodSpace: '1,2,3' }), 'one, or twelve'],
  [() => ({ curve: tableFile('storage (acre-ft),area\n0,0\n1,1') }), 'headings'],
  [() => ({ curve: tableFile('storage,area\n0,0\n\n5,2\n4,3') }), 'line 5'],
])('bad flags are refused: %$', async (flags, words) => {
  await expect(request(flags())).rejects.toThrow(words);
});
