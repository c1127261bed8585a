/**
 * The page as the desktop shell serves it, in a real browser. The shell and the built preload run here against the
 * stand-in for Electron, and Playwright does what Electron's IPC and its scheme would.
 */
import { readFileSync } from 'node:fs';
import { vi } from 'vitest';
import { preloadOf, startApp } from '../support/desktop';
import { app, BrowserWindow, fetchPage, prevented } from '../support/electron-stand-in';
import { ROOT, temporaryFolder } from '../support/service';
import { expect, test } from './support';
import { button, downloaded } from './support/workbench';

vi.mock('electron', () => import('../support/electron-stand-in'));

/** Nothing listens here: every request is answered before it leaves the browser. */
const ORIGIN = 'http://localhost';

async function showIn(page, window) {
  const { headpond } = preloadOf(window);
  await page.exposeFunction('toService', headpond.send);
  await page.addInitScript(() => {
    const listeners = [];
    globalThis.toPage = (text) => listeners.forEach((listener) => listener(text));
    globalThis.headpond = { send: globalThis.toService, subscribe: (listener) => listeners.push(listener) };
  });
  headpond.subscribe((text) => page.evaluate((own) => globalThis.toPage(own), text).catch(() => null));
  await page.route(`${ORIGIN}/**`, async (route) => {
    const response = await fetchPage(new URL(new URL(route.request().url()).pathname, window.url));
    const body = Buffer.from(await response.arrayBuffer());
    await route.fulfill({ status: response.status, headers: Object.fromEntries(response.headers), body });
  });
  await page.goto(`${ORIGIN}/`);
}

test('over the bridge alone, the page solves, saves a PDF and follows an opened file', async ({ page }) => {
  const sockets = [];
  page.on('websocket', (socket) => sockets.push(socket.url()));
  await showIn(page, await startApp({ dataFolder: temporaryFolder() }));
  await page.getByRole('region', { name: 'Verdict' }).getByText('of storage is missing').waitFor();

  await page.goto(`${ORIGIN}/#/projects/1/report`);
  const { name, buffer } = await downloaded(page, () => button(page, 'Save as PDF').click());
  const printed = BrowserWindow.made[1].page;
  expect([name.slice(-4), buffer.toString()]).toEqual(['.pdf', `%PDF- of ${printed.text}`]);

  // Whatever the hidden window's policy kept out of the report would be an error in the console.
  const printer = await page.context().newPage();
  await printer.route(`${ORIGIN}/**`, (route) =>
    route.fulfill({ headers: Object.fromEntries(printed.headers), body: printed.text }),
  );
  await printer.goto(`${ORIGIN}/print`);
  expect(await printer.locator('body').innerText()).toContain('290.11');
  await printer.close();

  const file = `${ROOT}test/fixtures/version-1/project.headpond`;
  prevented(app, 'open-file', {}, file);
  await page.getByRole('heading', { name: JSON.parse(readFileSync(file, 'utf8')).name }).waitFor();
  expect(sockets).toEqual([]);
});
