import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/service';

test('every chunk of the build loads, also those that a command loads only when it needs them', () => {
  const cwd = join(ROOT, 'out/main');
  const entries = /^(cli|electron|library|worker|steering-worker)\.js$/;
  const chunks = readdirSync(cwd).filter((name) => name.endsWith('.js') && !entries.test(name));
  const script = `${chunks.map((name) => `import './${name}';`).join('')} console.log('loaded');`;
  expect(chunks.length).toBeGreaterThan(0);
  expect(
    execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd, encoding: 'utf8' }),
  ).toBe('loaded\n');
});

test('the command line and the service start without loading the engine', () => {
  const folder = join(ROOT, 'out/main');
  const loaded = new Set(readdirSync(folder).filter((name) => /^(cli|serve|electron)\b/.test(name)));
  for (const name of loaded) {
    const imports = readFileSync(join(folder, name), 'utf8').matchAll(/^import .*"\.\/(.*)";$/gm);
    for (const [, imported] of imports) loaded.add(imported);
  }
  const groups = [...loaded].map((name) => name.split('-')[0]);
  expect(groups).toContain('contract');
  expect(groups).not.toContain('engine');
});
