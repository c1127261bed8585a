import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { oneLake, volumesOf } from '../../sizing/system/support';
import { BIN, temporaryFolder } from '../../support/service';

function solve(system, ...flags) {
  const cwd = temporaryFolder();
  writeFileSync(join(cwd, 'system.json'), JSON.stringify(system));
  return {
    cwd,
    ...spawnSync(process.execPath, [BIN, 'solve', 'system.json', '--years', '0', ...flags], {
      cwd,
      encoding: 'utf8',
    }),
  };
}

test('a system is sized for its reliabilities, written out and stored', () => {
  const system = oneLake([20, 0, 0, 20], {}, { volume: 8.9, reliability: 1 });
  const { cwd, status, stdout, stderr } = solve(
    system,
    '--out',
    'sized.json',
    '--store',
    'Dam',
    '--data',
    'data',
  );
  expect(status).toBe(0);
  expect(stdout).toMatch(/With Lake at 17\.8\d Mm³, every reliability is met on the record/);
  expect(stderr).toContain('Stored as run');
  expect(JSON.parse(readFileSync(join(cwd, 'sized.json'), 'utf8')).nodes[1].capacity).toBeCloseTo(17.8, 3);
});

test("no design is exit 3, and a scenario's model exit 2", () => {
  const system = oneLake(volumesOf(1, 5), {}, { volume: 100 });
  expect(solve(system, '--model', 'foresight')).toMatchObject({
    status: 3,
    stdout: expect.stringContaining('"Town" at most'),
  });
  expect(solve(system, '--model', 'chance')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('foresight, simulated or mixed'),
  });
});
