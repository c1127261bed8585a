/** Electron's download: through the user's proxy, with its error kept, and not tried again until something changes. */
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeFileWhole } from '../write-file';
import { remark } from './terminal';

const FETCH_MINUTES = 5;
const FAILURE_FILE = 'electron-download.json';
const ROUTE_SETTINGS = /^(https?_proxy|no_proxy|(npm_config_)?electron_\w*mirror|node_extra_ca_certs)$/i;

/** Electron's installer uses a proxy only when told to, and does not know npm's. */
function environment(): NodeJS.ProcessEnv {
  const { env } = process;
  const proxy =
    env.https_proxy ||
    env.HTTPS_PROXY ||
    env.npm_config_https_proxy ||
    env.http_proxy ||
    env.HTTP_PROXY ||
    env.npm_config_proxy;
  return proxy ? { ...env, ELECTRON_GET_USE_PROXY: 'true', HTTPS_PROXY: proxy } : env;
}

/** A hash, since a proxy's address may hold a password. */
function circumstances(electronFolder: string, env: NodeJS.ProcessEnv): string {
  const settings = Object.entries(env).filter(([name]) => ROUTE_SETTINGS.test(name));
  const manifest = readFileSync(join(electronFolder, 'package.json'));
  return createHash('sha256').update(manifest).update(JSON.stringify(settings.sort())).digest('hex');
}

function recall(dataFolder: string): { circumstances?: string; cause?: string } {
  try {
    return { ...JSON.parse(readFileSync(join(dataFolder, FAILURE_FILE), 'utf8')) };
  } catch {
    return {};
  }
}

function remember(dataFolder: string, failure: object): void {
  try {
    mkdirSync(dataFolder, { recursive: true, mode: 0o700 });
    writeFileWhole(join(dataFolder, FAILURE_FILE), JSON.stringify(failure));
  } catch {
    // The next start then tries again, which does no harm.
  }
}

async function download(electronFolder: string, env: NodeJS.ProcessEnv): Promise<string | null> {
  remark('Fetching Electron, which is needed only once…');
  const installer = spawn(process.execPath, [join(electronFolder, 'install.js')], {
    env,
    stdio: ['ignore', 'ignore', 'pipe'],
    timeout: FETCH_MINUTES * 60_000,
  });
  let said = '';
  installer.stderr.on('data', (text) => (said += text));
  const [code] = await once(installer, 'close');
  if (code === 0) return null;
  if (installer.killed) return `it took more than ${FETCH_MINUTES} minutes`;
  return /^\w*Error: (.*)/m.exec(said)?.[1].slice(0, 200) ?? `exit code ${code}`;
}

/** Null once it is there; otherwise why not. */
export async function fetchElectron(
  electronFolder: string,
  dataFolder: string,
  again: boolean,
): Promise<string | null> {
  const env = environment();
  const present = circumstances(electronFolder, env);
  const last = recall(dataFolder);
  if (!again && last.circumstances === present) return `${last.cause}; --fetch-electron tries again`;
  const cause = await download(electronFolder, env);
  remember(dataFolder, cause ? { circumstances: present, cause } : {});
  return cause;
}
