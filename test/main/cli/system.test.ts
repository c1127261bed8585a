import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import Papa from 'papaparse';
import readXlsxFile from 'read-excel-file/node';
import { expect, onTestFinished, test } from 'vitest';
import { withChoices } from '@/contract/system-choices';
import { JobPool } from '@/main/jobs/pool';
import { simulateSystem } from '@/simulation/system/simulate';
import { examplePath } from '../../support/scenarios';
import { BIN, temporaryFolder } from '../../support/service';
import { exampleSystem, systemPath } from '../../support/systems';

const BY_HAND = systemPath('by-hand');
const STORAGES = [58, 36, 14, 10, 100, 58];
const run = (...args) => promisify(execFile)(process.execPath, [BIN, ...args]).catch((failed) => failed);

test('a system is simulated, explained and exported from the command line', async () => {
  const workbook = join(temporaryFolder(), 'series.xlsx');
  const [json, csv, why, pywr, foreign] = await Promise.all([
    run('simulate', BY_HAND, '--years', '0', '--series', '--json'),
    run('simulate', BY_HAND, '--series'),
    run('why', BY_HAND, 'Farm', '2001-03'),
    run('export', BY_HAND, '--to', 'pywr'),
    run('simulate', BY_HAND, '--keep-minimum'),
    run('export', BY_HAND, '--to', 'xlsx', '--out', workbook),
  ]);
  expect(JSON.parse(json.stdout).record.series.Lake.storage).toEqual(STORAGES);
  const { data } = Papa.parse(csv.stdout.trim(), { header: true, dynamicTyping: true });
  expect(data.map((line) => line['Lake, storage (Mm³)'])).toEqual(STORAGES);
  const [, storages] = await readXlsxFile(readFileSync(workbook));
  expect(storages.data.slice(2).map((line) => line[1])).toEqual(STORAGES);
  expect(why.stdout).toContain('Lake (priority 2, 4 Mm³)');
  expect(JSON.parse(pywr.stdout).timestepper.end).toBe('2001-06-30');
  expect(pywr.stderr).toContain('share priority 1');
  expect([foreign.code, foreign.stderr]).toEqual([
    2,
    expect.stringContaining('--keep-minimum cannot be used'),
  ]);
});

test('a scenario becomes a system that can be simulated', async () => {
  const file = join(temporaryFolder(), 'system.json');
  await run('to-system', examplePath('bodrog-a'), '--capacity', '300', '--out', file);
  expect((await run('simulate', file, '--years', '200')).stdout).toContain(
    'Reliability on 200 synthetic years',
  );
});

test('synthetic years give the same figures on any number of threads, and can be cancelled', async () => {
  const pool = new JobPool({ cores: 2 });
  onTestFinished(() => pool.close());
  const system = withChoices(exampleSystem('bodrog'), ({ max }) => max / 2);
  const options = { years: 12_000, seed: 3, series: false };
  expect(await pool.run('simulateSystem', { system, options })).toEqual(simulateSystem(system, options));

  const controller = new AbortController();
  const control = { signal: controller.signal, onProgress: () => controller.abort() };
  const long = pool.run('simulateSystem', { system, options: { ...options, years: 1e6 } }, control);
  await expect(long).rejects.toMatchObject({ code: 'cancelled' });
});
