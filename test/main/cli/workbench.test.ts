import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join, resolve } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { installedElectron } from '@/main/cli/desktop';
import { usedFolder } from '../../support/in-process';
import { BIN, launch, ROOT, temporaryFolder } from '../../support/service';

/** HEADPOND_ELECTRON is set, so that no download can start. */
function settings(electronScript, more = {}) {
  const electron = join(temporaryFolder(), 'electron');
  if (electronScript) writeFileSync(electron, `#!/bin/sh\n${electronScript}\n`, { mode: 0o755 });
  const display = { DISPLAY: ':0', WAYLAND_DISPLAY: '' };
  const env = {
    ...process.env,
    ...display,
    BROWSER: 'none',
    HEADPOND_DATA: usedFolder(),
    HEADPOND_ELECTRON: electron,
    ...more,
  };
  return { env, encoding: 'utf8' };
}

async function served(args, options) {
  const service = await launch(process.execPath, [BIN, ...args], options);
  onTestFinished(() => service.stop());
  return service;
}

describe.runIf(process.platform === 'linux')('`headpond` alone', () => {
  test.each([
    ['There is no display', 'exit 0', { DISPLAY: '' }],
    ['Electron could not be started', null, {}],
    [
      'Electron could not run (No usable sandbox!)',
      'echo "[1:2:FATAL] No usable sandbox!" >&2; exit 133',
      {},
    ],
  ])('says in one line "%s", and serves the workbench', async (obstacle, script, env) => {
    const service = await served([], settings(script, env));
    expect(await service.call('projects.list')).toMatchObject([{ name: 'Dam' }]);
    await service.stop();
    const [line] = service.log().split('\n');
    expect(line).toContain(obstacle);
    expect(line).toMatch(/served to a browser instead\.$/);
  });

  test.skipIf(installedElectron())('falls back where the mirror does not have Electron', async () => {
    const asked = [];
    const mirror = createServer(({ url }, response) => asked.push(url) && response.writeHead(404).end());
    await once(mirror.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => mirror.close());
    // Nothing else of the environment, so that no other mirror or proxy can be in force.
    const env = {
      DISPLAY: ':0',
      BROWSER: 'none',
      ELECTRON_MIRROR: `http://127.0.0.1:${mirror.address().port}/`,
      electron_config_cache: temporaryFolder(),
    };
    const data = usedFolder();
    const service = await served(['--data', data], { env });
    await service.stop();
    expect(asked[0]).toMatch(/electron-v.*\.zip$/);
    expect(service.log()).toMatch(/Electron could not be fetched \(.*404.*\), so the workbench is served/);

    const before = asked.length;
    const next = await served(['--data', data], { env });
    await next.stop();
    expect([asked.length, next.log()]).toEqual([
      before,
      expect.stringMatching(/404.*--fetch-electron tries again/),
    ]);
    await served(['--data', data, '--fetch-electron'], { env });
    expect(asked.length).toBeGreaterThan(before);
  });

  test.skipIf(installedElectron())("asks for Electron through npm's proxy", async () => {
    const tunnels = [];
    const proxy = createServer().on('connect', ({ url }, socket) => {
      tunnels.push(url);
      socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
    });
    await once(proxy.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => proxy.close());
    const address = `127.0.0.1:${proxy.address().port}`;
    const env = {
      DISPLAY: ':0',
      BROWSER: 'none',
      ELECTRON_MIRROR: `https://${address}/`,
      npm_config_https_proxy: `http://${address}`,
      electron_config_cache: temporaryFolder(),
    };
    await served(['--data', usedFolder()], { env });
    expect(tunnels).toContain(address);
  });

  test('a self-test that cannot start fails, and serves nothing', () => {
    expect(spawnSync(process.execPath, [BIN, '--self-test'], settings('exit 1'))).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('the self-test has failed'),
    });
  });

  test("opens the served workbench in the system's browser", async () => {
    const folder = temporaryFolder();
    const opener = join(folder, 'xdg-open');
    writeFileSync(opener, '#!/bin/sh\nprintf %s "$1" > "$0.args"\n', { mode: 0o755 });
    const { url } = await served([], settings(null, { BROWSER: '', PATH: folder }));
    await expect.poll(() => readFileSync(`${opener}.args`, 'utf8')).toBe(url);
  });

  test('hands Electron the app, the data folder and the file, and ends when it ends', () => {
    const options = settings('printf "%s\\n" "$ELECTRON_RUN_AS_NODE" "$@" > "$0.args"', {
      ELECTRON_RUN_AS_NODE: '1',
    });
    expect(spawnSync(process.execPath, [BIN, 'a b.headpond'], options)).toMatchObject({
      status: 0,
      stdout: '',
      stderr: '',
    });
    expect(readFileSync(`${options.env.HEADPOND_ELECTRON}.args`, 'utf8').split('\n')).toEqual([
      '',
      resolve(ROOT),
      `--data=${options.env.HEADPOND_DATA}`,
      resolve('a b.headpond'),
      '',
    ]);
  });

  test('imports a project file into the served workbench, or says why not', async () => {
    const file = join(temporaryFolder(), 'šírava.headpond');
    const missing = spawnSync(process.execPath, [BIN, file], settings(null));
    expect(missing).toMatchObject({ status: 2, stderr: expect.stringContaining('no such file') });
    writeFileSync(
      file,
      '{"format":"headpond-project/1","writtenBy":"0.1.0","name":"Empty","notes":"","scenarios":[],"records":[]}',
    );
    const service = await served([file], settings(null));
    expect(service.url).toMatch(/#\/projects\/2$/);
    expect(await service.call('projects.list', { search: 'Empty' })).toHaveLength(1);
  });
});

test('`serve` makes a new secret at each start, and ends cleanly when told to', async () => {
  const options = settings(null);
  const [one, other] = [await served(['serve'], options), await served(['serve'], options)];
  expect(new URL(one.url).pathname).not.toBe(new URL(other.url).pathname);
  expect(await one.stop()).toEqual(process.platform === 'win32' ? [null, 'SIGTERM'] : [0, null]);
});

test.each([
  [['serve', '--port', '70000'], 'A port is'],
  [['slove'], 'unknown command'],
])('%j is bad input', (args, words) => {
  expect(spawnSync(process.execPath, [BIN, ...args], settings(null))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(words),
  });
});
