import { spawnSync } from 'node:child_process';
import {
  chmodSync,
  linkSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeFileWhole } from '@/main/write-file';
import { example } from '../../support/scenarios';
import { BIN, temporaryFolder } from '../../support/service';

function workplace(scenario = example('bodrog-a')) {
  const cwd = temporaryFolder();
  writeFileSync(join(cwd, 'a.json'), JSON.stringify(scenario));
  const shell = (line) =>
    spawnSync('sh', ['-c', line.replace('headpond', '"$0" "$1"'), process.execPath, BIN], {
      cwd,
      encoding: 'utf8',
    });
  return { cwd, shell, read: (name) => readFileSync(join(cwd, name), 'utf8') };
}

const MPS = 'headpond mps a.json --points 200';

test('no output replaces an input, under any of its names, or another output', () => {
  const { cwd, shell, read } = workplace();
  const before = read('a.json');
  linkSync(join(cwd, 'a.json'), join(cwd, 'linked.json'));
  expect(shell(`${MPS} --out linked.json`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('overwrite the input linked.json'),
  });
  expect(shell('headpond report a.json --out x --xlsx ./x')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Two outputs would both go to ./x'),
  });
  expect([read('a.json'), readdirSync(cwd)]).toEqual([before, ['a.json', 'linked.json']]);
});

test('a write that runs out of room is an error, and leaves the old file', () => {
  const { cwd, shell, read } = workplace();
  writeFileSync(join(cwd, 'old.mps'), 'old');
  const little = `trap '' XFSZ; ulimit -f 2;`;
  expect(shell(`${little} ${MPS} --out old.mps`).status).toBe(2);
  expect([read('old.mps'), readdirSync(cwd)]).toEqual(['old', ['a.json', 'old.mps']]);
  expect(shell(`${little} ${MPS} > redirected.mps`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Cannot write the output'),
  });
});

test('a file that is written again keeps its permissions and its links', () => {
  const { cwd, read } = workplace();
  chmodSync(join(cwd, 'a.json'), 0o600);
  symlinkSync('a.json', join(cwd, 'link'));
  writeFileWhole(join(cwd, 'link'), ['in ', 'pieces']);
  expect([read('a.json'), statSync(join(cwd, 'a.json')).mode & 0o777]).toEqual(['in pieces', 0o600]);
});

test('control characters in names reach the terminal as text, and JSON keeps them', () => {
  const scenario = example('bodrog-a');
  const name = 'Lake\u001b[2J\u009b\u0007';
  const { shell } = workplace({ ...scenario, name, pools: [{ ...scenario.pools[0], name }] });
  const { stdout } = shell('headpond solve a.json');
  expect(stdout).toContain('Lake\\u001b[2J\\u009b\\u0007');
  expect(stdout.replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
  expect(JSON.parse(shell('headpond solve a.json --json').stdout).check.pools[0].name).toBe(name);
});
