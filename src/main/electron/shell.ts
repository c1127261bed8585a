/** The desktop app's life: one instance and one window for each data folder, and project files opened into it. */
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { app, dialog, type BrowserWindow } from 'electron';
import { toFailure } from '@/contract/errors';
import { PROJECT_EXTENSION } from '@/contract/project-file';
import { VERSION } from '@/contract/version';
import { openProjectFile } from '../open-project';
import { Service } from '../service/service';
import { dataFolder } from '../store/data-folder';
import { watchDownloads } from './downloads';
import { setApplicationMenu } from './menu';
import { printToPdf, servePages } from './pages';
import { confinePages, limitPermissions, refuseLostSandbox } from './security';
import { selfTest } from './self-test';
import { createWindow, loadWorkbench } from './window';

function projectFilesIn(argv: readonly string[], folder: string): string[] {
  return argv
    .slice(1)
    .filter((word) => !word.startsWith('-') && word.toLowerCase().endsWith(`.${PROJECT_EXTENSION}`))
    .map((word) => resolve(folder, word));
}

/** Returns the function that imports files, if any, and brings the window forward. */
function startWorkbench(folder: string): (files: readonly string[]) => void {
  const service = new Service({ host: 'electron', dataFolder: folder, printToPdf });
  let window: BrowserWindow | undefined;

  function show(files: readonly string[]): void {
    const outcomes = files.map((file) => openProjectFile(service, file));
    const existing = window?.isDestroyed() ? undefined : window;
    window = existing ?? createWindow(service);
    if (window.isMinimized()) window.restore();
    window.focus();
    // A page that is up has heard of the files from the service; one that is not must be sent there.
    if (existing && !existing.webContents.isLoadingMainFrame()) return;
    const opened = outcomes.findLast((outcome) => 'projectId' in outcome);
    if (opened || !existing) loadWorkbench(window, opened && `#/projects/${opened.projectId}`);
    for (const outcome of outcomes) {
      if ('failure' in outcome) dialog.showErrorBox('The project was not opened', outcome.failure.message);
    }
  }

  servePages();
  limitPermissions();
  watchDownloads();
  setApplicationMenu({ dataFolder: folder, openFiles: show });
  app.on('activate', () => show([]));
  app.on('window-all-closed', () => {
    if (process.platform !== 'darwin') app.quit();
  });
  app.once('will-quit', (event) => {
    event.preventDefault();
    void service.close().finally(() => app.exit());
  });
  return show;
}

/** Chromium's own files, and with them the single-instance lock, go into the data folder. */
function settleIn(folder: string): void {
  const profile = join(folder, 'window');
  try {
    mkdirSync(profile, { recursive: true, mode: 0o700 });
    app.setPath('userData', profile);
  } catch {
    // The window opens all the same, and the service says there what is wrong with the folder.
  }
}

function startSelfTest(): void {
  const folder = mkdtempSync(join(tmpdir(), 'headpond-self-test-'));
  settleIn(folder);
  confinePages();
  // With no listener, Electron would quit, and with success, if the window were closed.
  app.on('window-all-closed', () => {});
  const run = async (): Promise<boolean> => {
    await app.whenReady();
    refuseLostSandbox();
    servePages();
    limitPermissions();
    return selfTest(join(folder, 'data'), console.log);
  };
  void run()
    .catch((error) => console.log(`FAILED  Start: ${toFailure(error).message}`))
    .then((passed) => {
      try {
        rmSync(folder, { recursive: true });
      } catch {
        // Windows holds Chromium's files until the app has ended.
      }
      app.exit(passed ? 0 : 1);
    });
}

export function startShell(argv: readonly string[]): void {
  if (argv.includes('--self-test')) return startSelfTest();
  const { data } = parseArgs({
    args: argv.slice(1),
    options: { data: { type: 'string' } },
    strict: false,
  }).values;
  const folder = dataFolder(typeof data === 'string' ? data : undefined);
  settleIn(folder);
  if (!app.requestSingleInstanceLock()) return app.quit();

  app.setAboutPanelOptions({ applicationName: 'Headpond', applicationVersion: VERSION });
  confinePages();

  const early = projectFilesIn(argv, process.cwd());
  let show = (files: readonly string[]): void => void early.push(...files);
  app.on('second-instance', (_event, words, workingFolder) => show(projectFilesIn(words, workingFolder)));
  app.on('open-file', (event, path) => {
    event.preventDefault();
    show([path]);
  });

  // Not awaited: Electron is not ready until its entry module has finished.
  app
    .whenReady()
    .then(() => {
      refuseLostSandbox();
      show = startWorkbench(folder);
      show(early);
    })
    .catch((error) => {
      dialog.showErrorBox('Headpond could not start', toFailure(error).message);
      app.exit(1);
    });
}
