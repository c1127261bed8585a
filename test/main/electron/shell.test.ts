import { EventEmitter } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { startShell } from '@/main/electron/shell';
import { preloadOf, startApp } from '../../support/desktop';
import {
  answers,
  app,
  asked,
  becomeReady,
  BrowserWindow,
  fetchPage,
  prevented,
  reset,
  session,
} from '../../support/electron-stand-in';
import { solved, usedFolder } from '../../support/in-process';
import { apiClient, temporaryFolder } from '../../support/service';

vi.mock('electron', () => import('../../support/electron-stand-in'));

function pageOf(window) {
  const { headpond } = preloadOf(window);
  const client = apiClient(headpond.send);
  headpond.subscribe(client.receive);
  return client;
}

function projectFile(name) {
  const file = join(temporaryFolder(), `${name}.headpond`);
  writeFileSync(
    file,
    JSON.stringify({
      format: 'headpond-project/1',
      writtenBy: '0.1.0',
      name,
      notes: '',
      scenarios: [],
      records: [],
    }),
  );
  return file;
}

test('a confined window loads the workbench from the app’s own scheme, under the strict policy', async () => {
  const window = await startApp();
  expect(window.options.webPreferences).toMatchObject({
    contextIsolation: true,
    sandbox: true,
    nodeIntegration: false,
    webviewTag: false,
  });
  expect(asked.schemes).toEqual([
    [[{ scheme: 'headpond', privileges: { standard: true, secure: true, supportFetchAPI: true } }]],
  ]);
  const response = await fetchPage(window.url);
  expect(await response.text()).toContain('<div id="app">');
  expect(response.headers.get('content-security-policy')).toContain("script-src 'self';");
  for (const url of ['headpond://workbench/..%2Fmain%2Fcli.js', 'headpond://other/index.html']) {
    expect((await fetchPage(url)).status).toBe(404);
  }
});

test('a page can neither leave, open a window nor gain a permission', async () => {
  const { webContents, openHandler, url } = await startApp();
  for (const target of ['https://other.example/', 'file:///report.html', 'headpond://workbench.example/']) {
    expect(prevented(webContents, 'will-navigate', { url: target }), target).toBe(true);
  }
  expect(prevented(webContents, 'will-navigate', { url })).toBe(false);
  expect(prevented(webContents, 'will-attach-webview')).toBe(true);
  expect(openHandler({ url })).toEqual({ action: 'deny' });
  const [[check]] = asked.permissionCheck;
  const [[request]] = asked.permissionRequest;
  expect([check(webContents, 'media'), check(webContents, 'clipboard-sanitized-write')]).toEqual([
    false,
    true,
  ]);
  expect(await new Promise((answer) => request(webContents, 'openExternal', answer))).toBe(false);
});

test('the built preload exposes two functions, through which a run is solved', async () => {
  const dataFolder = usedFolder();
  const window = await startApp({ dataFolder });
  const exposed = preloadOf(window);
  expect(Object.keys(exposed)).toEqual(['headpond']);
  expect(Object.keys(exposed.headpond)).toEqual(['send', 'subscribe']);
  const heard = vi.fn();
  exposed.headpond.subscribe(heard)();

  const page = pageOf(window);
  expect(await page.call('app.info')).toMatchObject({ host: 'electron', dataFolder });
  expect((await solved(page, 1)).status).toBe('optimal');
  expect(heard).not.toHaveBeenCalled();
});

test('messages from a frame, another address or a vanished sender are ignored', async () => {
  const window = await startApp();
  const page = pageOf(window);
  for (const frame of [
    { parent: {}, url: window.url },
    { parent: null, url: 'https://other.example/' },
    null,
  ]) {
    preloadOf(window, frame).headpond.send('{"id": 99, "name": "projects.delete", "input": {"id": 1}}');
  }
  expect(await page.call('projects.list')).toHaveLength(1);
});

test('a PDF is printed in a hidden window that runs no script, and nothing is left of it', async () => {
  const page = pageOf(await startApp());
  const { base64 } = await page.call('app.printToPdf', { html: '<h1>Šírava</h1>' });
  expect(Buffer.from(base64, 'base64').toString()).toBe('%PDF- of <h1>Šírava</h1>');
  expect(asked.printToPDF).toMatchObject([[{ preferCSSPageSize: true, printBackground: true }]]);
  const printer = BrowserWindow.made[1];
  expect(printer).toMatchObject({
    destroyed: true,
    options: { show: false, webPreferences: { sandbox: true } },
  });
  expect(printer.options.webPreferences.preload).toBeUndefined();
  expect(printer.page.headers.get('content-security-policy')).toMatch(/^default-src 'none'(?!.*script)/);
  expect((await fetchPage(printer.url)).status).toBe(404);
});

test('a file that is opened before the app is ready is the first thing shown', async () => {
  const window = await startApp({
    beforeReady: () => expect(prevented(app, 'open-file', {}, projectFile('Early'))).toBe(true),
  });
  expect(window.url).toBe('headpond://workbench/#/projects/2');
});

test('a bad file at the start is refused in a box, and the workbench still opens', async () => {
  const window = await startApp({ files: ['missing.headpond'] });
  expect(asked.errorBox).toEqual([['The project was not opened', expect.stringContaining('no such file')]]);
  expect(window.url).toBe('headpond://workbench/');
});

test('files from a second instance and from the menu go to the one window', async () => {
  const page = pageOf(await startApp());
  app.emit(
    'second-instance',
    {},
    ['headpond', '--flag=x.headpond', 'Second.headpond', 'no.headpond'],
    join(projectFile('Second'), '..'),
  );
  const { template } = asked.menu[0][0];
  answers.chosenFiles = [projectFile('Chosen')];
  await template.find(({ label }) => label === '&File').submenu[0].click();
  expect(
    page.events.filter(({ event }) => event === 'project.opened').map(({ payload }) => payload),
  ).toMatchObject([{ projectId: 2 }, { failure: { code: 'bad-input' } }, { projectId: 3 }]);
  expect(BrowserWindow.made).toHaveLength(1);
});

test('a second instance on the same data folder quits without a window', async () => {
  const dataFolder = join(temporaryFolder(), 'New Folder');
  reset();
  answers.lock = false;
  startShell(['headpond', '--no-sandbox', '--data', dataFolder]);
  await becomeReady();
  expect(asked.setPath).toEqual([['userData', join(dataFolder, 'window')]]);
  expect([asked.quit.length, BrowserWindow.made.length]).toEqual([1, 0]);
});

test('the user decides about unsaved edits, and a crashed page is offered a reload', async () => {
  const { webContents } = await startApp();
  answers.button = 1;
  expect(prevented(webContents, 'will-prevent-unload')).toBe(false);
  answers.button = 0;
  expect(prevented(webContents, 'will-prevent-unload')).toBe(true);
  webContents.emit('render-process-gone', {}, { reason: 'oom' });
  await expect.poll(() => asked.reload).toHaveLength(1);
});

test('fields have a context menu, and a closed window comes back on activation', async () => {
  const window = await startApp();
  window.webContents.emit('context-menu', {}, { isEditable: false, selectionText: '' });
  window.webContents.emit('context-menu', {}, { isEditable: true, selectionText: '' });
  expect(asked.popup).toEqual([[expect.arrayContaining([{ role: 'paste' }])]]);
  window.destroy();
  app.emit('activate');
  expect(BrowserWindow.made.map(({ url }) => url)).toEqual([window.url, window.url]);
});

test('a data folder that cannot be made is explained in the window', async () => {
  const page = pageOf(await startApp({ dataFolder: join(projectFile('In the way'), 'data') }));
  expect((await page.call('app.info')).storeProblem.kind).toBe('unavailable');
});

test('a file is saved through a dialog that keeps its extension, and a failed save is shown', async () => {
  await startApp();
  const setSaveDialogOptions = vi.fn();
  for (const state of ['completed', 'cancelled', 'interrupted']) {
    const item = Object.assign(new EventEmitter(), {
      getFilename: () => `Dam 2.5 ${state}.pdf`,
      setSaveDialogOptions,
    });
    session.defaultSession.emit('will-download', {}, item);
    item.emit('done', {}, state);
  }
  expect(setSaveDialogOptions.mock.calls[0]).toMatchObject([{ filters: [{ extensions: ['pdf'] }] }]);
  expect(asked.errorBox).toEqual([['The file was not saved', expect.stringContaining('interrupted.pdf')]]);
});
