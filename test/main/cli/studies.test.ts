import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { flowFile } from '../../support/flow-file';
import { openStore } from '../../support/in-process';
import { examplePath } from '../../support/scenarios';
import { BIN, temporaryFolder } from '../../support/service';

const A = examplePath('bodrog-a');
const run = (...args) => promisify(execFile)(process.execPath, [BIN, ...args]).catch((failed) => failed);

test("a study's flags become its request, and --store keeps it with its subject", async () => {
  const data = temporaryFolder();
  const store = ['--store', 'Dam', '--data', data];
  const grid = '--capacity 250 --inflow -60:0:3 --changes 0:20:2 --years 1000'.split(' ');
  const { stdout } = await run(
    'stress',
    A,
    ...grid,
    '--projection',
    'a=b=-30:5',
    '--projection',
    'Wet=5',
    ...store,
  );
  expect(stdout).toMatch(
    /1\. a=b +│ +−30% │ +\+5%[^]*A capacity of 250 Mm³ holds until inflow falls by \d+%/,
  );
  await run('yield', flowFile(data), '--capacity', '90', '--target', '30', ...store);
  const { studies } = openStore(data);
  expect(studies.list(1).map(({ kind, subject, stale }) => [kind, subject.kind, stale])).toEqual([
    ['yield', 'record', false],
    ['stress', 'scenario', false],
  ]);
  expect(studies.get(1).input.request).toMatchObject({ seed: 1, inflow: { from: -60, to: 0, count: 3 } });
});

test('a sweep prints one JSON document, and a bad range is named', async () => {
  const { cases } = JSON.parse(
    (await run('sweep', A, '--vary', 'supplyReliability=0.85:0.99:2', '--json')).stdout,
  );
  expect(cases.map(({ solution }) => solution.design.capacity.toFixed(2))).toEqual(['290.11', '291.85']);
  expect(await run('sweep', A, '--vary', 'inflow=70-130')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('FROM:TO:COUNT'),
  });
});
