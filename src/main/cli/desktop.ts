/** Starting Electron from the command line, and saying in a few words why not where it cannot be. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { PACKAGE_FOLDER } from '../layout';
import { fetchElectron } from './fetch-electron';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export function hasDisplay(): boolean {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  return ['win32', 'darwin'].includes(process.platform) || Boolean(DISPLAY || WAYLAND_DISPLAY);
}

function electronPackage(): string | null {
  try {
    return dirname(createRequire(import.meta.url).resolve('electron/package.json'));
  } catch {
    return null;
  }
}

/** Only looks. Importing the `electron` package would start a download. */
export function installedElectron(): string | null {
  if (process.env.HEADPOND_ELECTRON) return process.env.HEADPOND_ELECTRON;
  const folder = electronPackage();
  if (!folder || !existsSync(join(folder, 'path.txt'))) return null;
  const file = join(folder, 'dist', readFileSync(join(folder, 'path.txt'), 'utf8'));
  return existsSync(file) ? file : null;
}

async function runElectron(file: string, args: readonly string[]): Promise<string | null> {
  // An editor's terminal may set this, and Electron would then be a plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const child = spawn(file, [PACKAGE_FOLDER, ...args], { env, stdio: ['ignore', 'inherit', 'pipe'] });
  let said = '';
  child.stderr.on('data', (text) => (said = (said + text).slice(-4000)));
  const stop = (): void => void child.kill();
  for (const signal of STOP_SIGNALS) process.on(signal, stop);
  try {
    const [code, signal] = await once(child, 'close');
    if (code === 0 || child.killed || STOP_SIGNALS.includes(signal)) return null;
    const lastWords = said
      .trim()
      .split('\n')
      .at(-1)
      ?.replace(/^\[.*?\] */, '')
      .slice(0, 160);
    return `Electron could not run (${lastWords || signal || `exit code ${code}`})`;
  } catch (error) {
    return `Electron could not be started (${(error as Error).message})`;
  } finally {
    for (const signal of STOP_SIGNALS) process.off(signal, stop);
  }
}

/** Null once the app has run and been closed; otherwise the obstacle. */
export async function runDesktop(
  dataFolder: string,
  args: readonly string[],
  fetchAgain = false,
): Promise<string | null> {
  if (!hasDisplay()) return 'There is no display';
  const folder = electronPackage();
  const cause = folder && !installedElectron() && (await fetchElectron(folder, dataFolder, fetchAgain));
  if (cause) return `Electron could not be fetched (${cause})`;
  const file = installedElectron();
  return file
    ? runElectron(file, [`--data=${dataFolder}`, ...args])
    : 'Electron is not part of this installation';
}
