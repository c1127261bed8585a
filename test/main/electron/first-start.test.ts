import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startShell } from '@/main/electron/shell';
import { preloadOf, startApp } from '../../support/desktop';
import { answers, app, asked, becomeReady, BrowserWindow, reset } from '../../support/electron-stand-in';
import { ROOT } from '../../support/service';

vi.mock('electron', () => import('../../support/electron-stand-in'));

test('the self-test reports each step, and ends with success', async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  reset();
  startShell(['headpond', '--self-test']);
  await becomeReady();
  preloadOf(BrowserWindow.made[0]).headpond.send('{"id":1,"name":"app.info"}');
  await vi.waitUntil(() => asked.exit, { timeout: 120_000 });
  expect(log.mock.calls.map(([line]) => line.split(':')[0])).toEqual(
    ['Open the window', 'Solve in a worker', 'Write to SQLite', 'Print a PDF'].map(
      (step) => `ok      ${step}`,
    ),
  );
  expect(asked.exit).toEqual([[0]]);
});

test('an AppImage that has lost its sandbox does not open', async () => {
  vi.stubEnv('APPIMAGE', '/Headpond.AppImage');
  onTestFinished(() => vi.unstubAllEnvs());
  const window = await startApp({ beforeReady: () => answers.switches.push('no-sandbox') });
  expect([window, asked.exit, asked.errorBox[0][1]]).toEqual([
    undefined,
    [[1]],
    expect.stringMatching(/sandbox/),
  ]);
});

test('no session has a dictionary to fetch, or a host to fetch from', async () => {
  await startApp();
  const made = { setSpellCheckerLanguages: vi.fn(), setSpellCheckerEnabled: vi.fn() };
  app.emit('session-created', made);
  expect(made.setSpellCheckerLanguages).toHaveBeenCalledWith([]);
  expect(asked.switch).toEqual([['host-resolver-rules', 'MAP * ~NOTFOUND']]);
});

test('Edit ▸ Undo goes to the text field only if no editor takes it', async () => {
  await startApp();
  const [undo] = asked.menu[0][0].template.find(({ label }) => label === '&Edit').submenu;
  answers.keysUntaken = false;
  await undo.click();
  expect(asked.textUndo).toBeUndefined();
  answers.keysUntaken = true;
  await undo.click();
  expect(asked.textUndo).toHaveLength(1);
});

test("the lockfile keeps SQLite's `gypfile: false`, which npm drops whenever it rewrites the file", () => {
  const { packages } = JSON.parse(readFileSync(join(ROOT, 'package-lock.json'), 'utf8'));
  expect(packages['node_modules/better-sqlite3'].gypfile).toBe(false);
});
