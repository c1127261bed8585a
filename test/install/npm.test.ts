/** The last commit, as a user gets it: cloned, packed, or named by a git address. */
import { cpSync, readdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { flowFile } from '../support/flow-file';
import { launch, makeFolder, removeFolder, ROOT, temporaryFolder } from '../support/service';
import { env, run } from './support';

const QUIET = ['--no-audit', '--no-fund', '--prefer-offline'];
const TYPED_USE = `
  import { parseScenario, solve, type Solution } from 'headpond';
  const solution: Solution = await solve(parseScenario({}), { model: 'mixed' });
  export const capacity: number | undefined = solution.design?.capacity;
  // @ts-expect-error: the types are real, and not \`any\`
  await solve(parseScenario({}), { model: 'best' });
  // @ts-expect-error: as above
  solution.design?.volume;`;

async function expectWorkbench(command, args, options) {
  const service = await launch(command, [...args, '--data', temporaryFolder()], { env, ...options });
  onTestFinished(() => service.stop());
  expect(await (await fetch(service.url)).text()).toContain('<div id="app">');
  expect((await service.call('runs.wait', { id: 1 })).design.capacity).toBeCloseTo(290.114, 2);
  return service;
}

async function expectCommand(command, packageFolder) {
  const answer = await run(
    packageFolder,
    command,
    'solve',
    'resources/scenarios/bodrog-study.json',
    '--json',
  );
  expect(JSON.parse(answer).design.capacity).toBeCloseTo(494.941, 2);
  // Killing the first process must end the one that it handed over to, or this would wait for ever.
  await (await expectWorkbench(command, ['serve'])).kill();
}

describe.skipIf(process.platform === 'win32')('installing under npm 10, with no compiler', () => {
  const folder = makeFolder();
  const clone = join(folder, 'clone');
  beforeAll(async () => {
    await run(folder, 'git', 'clone', '--quiet', ROOT, clone);
    await run(folder, 'npm', 'install', '--global', '--prefix', join(folder, 'old'), ...QUIET, 'npm@10.8.2');
    env.PATH = join(folder, 'old/bin') + delimiter + env.PATH;
    expect(await run(folder, 'npm', '--version')).toBe('10.8.2\n');
  });
  afterAll(() => removeFolder(folder));

  test('`npm start` works on a fresh clone, and leaves it unchanged', async () => {
    const service = await expectWorkbench('npm', ['start', '--'], { cwd: clone, detached: true });
    expect(service.log()).toContain('There is no display');
    expect(await run(clone, 'git', 'status', '--porcelain')).toBe('');
  });

  test('the tarball installs globally, with the command and the examples', async () => {
    await run(clone, 'npm', 'pack', '--pack-destination', folder);
    const tarball = join(
      folder,
      readdirSync(folder).find((name) => name.endsWith('.tgz')),
    );
    const prefix = join(folder, 'global');
    await run(folder, 'npm', 'install', '--global', '--prefix', prefix, ...QUIET, tarball);
    const installed = join(prefix, 'lib/node_modules/headpond');
    await expectCommand(join(prefix, 'bin/headpond'), installed);
    expect(readdirSync(installed).sort()).toEqual([
      'LICENSE',
      'README.md',
      'bin',
      'examples',
      'node_modules',
      'out',
      'package.json',
      'resources',
    ]);
  });

  test('a git address installs into a project, with the command and the typed library', async () => {
    const project = temporaryFolder();
    writeFileSync(join(project, 'package.json'), '{ "type": "module", "private": true }');
    await run(project, 'npm', 'install', ...QUIET, `git+${pathToFileURL(clone)}`);
    const installed = join(project, 'node_modules/headpond');
    await expectCommand(join(project, 'node_modules/.bin/headpond'), installed);

    cpSync(join(installed, 'examples'), project, { recursive: true });
    expect(await run(project, 'node', 'compare-models.js')).toContain('mixed: build 495 Mm3');
    const files = [join(installed, 'resources/scenarios/bodrog-a.json'), flowFile(project)];
    expect(await run(project, 'node', 'size-from-record.js', ...files)).toContain('of 30 years');
    writeFileSync(join(project, 'use.ts'), TYPED_USE);
    const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
    expect(await run(project, 'node', tsc, '--strict', '--noEmit', '--module', 'nodenext', 'use.ts')).toBe(
      '',
    );
  });
});
