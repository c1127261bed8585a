import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { example, examplePath } from '../../support/scenarios';
import { BIN, temporaryFolder } from '../../support/service';

const SYSTEM = 'resources/systems/bodrog.json';
const run = (...args) =>
  promisify(execFile)(process.execPath, [BIN, 'generate', ...args], { maxBuffer: 1e8 }).catch(
    (failed) => failed,
  );

test("a system's CSV and JSON hold the same years, across the pieces in which they are written", async () => {
  const [csv, json] = await Promise.all(
    [[], ['--json']].map((more) => run(SYSTEM, '--years', '4500', ...more)),
  );
  const { sites, periods } = JSON.parse(json.stdout);
  const [, ...rows] = Papa.parse(csv.stdout.trim(), { dynamicTyping: true }).data;
  expect(Object.keys(sites)).toEqual(Object.keys(JSON.parse(readFileSync(SYSTEM, 'utf8')).records).sort());
  expect(rows.at(-1).slice(0, 2)).toEqual([4500, periods[11]]);
  Object.values(sites).forEach((volumes, s) =>
    expect(rows.map((row) => row[2 + s]).join()).toBe(volumes.join()),
  );
});

test("a period's name stays text in a spreadsheet", async () => {
  const [scenario, file] = [example('monthly'), join(temporaryFolder(), 'named.json')];
  writeFileSync(file, JSON.stringify(scenario).replaceAll(`"${scenario.periods[0].name}"`, '"=1+1, wet"'));
  expect((await run(file, '--years', '1')).stdout).toContain(`1,"'=1+1, wet",`);
});

test.each([
  [['--years', '90000000'], /At most 7,500,000 years/],
  [['--years', '0'], /years/],
  [['--trust'], /carries no record/],
])('%j is refused', async (flags, message) => {
  expect(await run(examplePath('bodrog-a'), ...flags)).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});
