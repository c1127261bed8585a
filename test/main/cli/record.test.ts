import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { chunks, file, MONTHS } from '../../records/river';
import { BIN, temporaryFolder } from '../../support/service';

const run = (...args) => promisify(execFile)(process.execPath, [BIN, ...args]).catch((failed) => failed);
const FLOWS = MONTHS.map(({ q }) => q);

function written(name, content) {
  const path = join(temporaryFolder(), name);
  writeFileSync(path, content);
  return path;
}

test('a table is laid out by flags, which its refusal names', async () => {
  const line = (year) => `GA${year[0].y}${year.map(({ q }) => q.toFixed(2).padStart(6, '0')).join('')}`;
  const deck = written('deck.dat', file('Inflows in Mm3', chunks(MONTHS), line));
  expect(await run('record', deck)).toMatchObject({ code: 2, stderr: expect.stringContaining('--widths') });
  const layout = '--widths 2,4,12x6 --date-columns year=2 --value-columns 3-14 --rows 3- --first-month 1';
  const { months } = JSON.parse((await run('record', deck, ...layout.split(' '), '--json')).stdout);
  expect(months.map(({ volume }) => volume)).toEqual(FLOWS.slice(12));
});

test("many columns go into a system's records, in its unit", async () => {
  const basin = written(
    'basin.csv',
    file('Flows in Mm3\nDate,Alder,Birch', MONTHS, (s) => `${s.iso},${s.q},${s.i === 2 ? '' : 2 * s.q}`),
  );
  const nodes = [
    { name: 'In', kind: 'inflow', record: 'Alder' },
    { name: 'Sea', kind: 'outlet' },
  ];
  const draft = {
    format: 'headpond-system/1',
    name: 'Basin',
    unit: 'ML',
    nodes,
    links: [{ from: 'In', to: 'Sea' }],
  };
  const system = written('system.json', JSON.stringify(draft));
  const { stdout, stderr } = await run(
    'record',
    basin,
    '--columns',
    'all',
    '--into',
    system,
    '--out',
    `${system}.new`,
    '--json',
  );
  expect(Object.keys(JSON.parse(stdout).records)).toEqual(['Alder', 'Birch']);
  expect(stderr).toMatch(/Birch: .* 2 months were left out/);
  expect(JSON.parse(readFileSync(`${system}.new`, 'utf8')).records).toMatchObject({
    Alder: { first: '1999-01', volumes: FLOWS.map((q) => 1000 * q) },
    Birch: { first: '1999-04', volumes: FLOWS.slice(3).map((q) => 2000 * q) },
  });
  expect(await run('record', basin, '--columns', '2', 'Cedar')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('No one column is called "Cedar"'),
  });
});
