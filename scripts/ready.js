// Makes a checkout ready to run: installs and builds whatever is missing or stale. Needs no package itself.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { bundledNode, nodeIsNewEnough, UPDATE_NODE } from '../bin/node-version.js';

const SOURCES = [
  'src',
  'resources',
  'scripts',
  'package.json',
  'package-lock.json',
  'electron.vite.config.ts',
  'aliases.ts',
];
const BUILT = ['out/main/cli.js', 'out/preload/bridge.cjs', 'out/renderer/index.html'];

// Standard output is kept for the command that follows.
const npm = (command, stdio = ['inherit', 2, 2]) =>
  spawnSync(`npm ${command}`, { shell: true, stdio }).status === 0;

const packagesIn = (lock) => (existsSync(lock) ? JSON.parse(readFileSync(lock, 'utf8')).packages : {});

function installIsStale() {
  const installed = packagesIn('node_modules/.package-lock.json');
  return Object.entries(packagesIn('package-lock.json')).some(
    ([path, { version, optional }]) =>
      path && (installed[path] ? installed[path].version !== version : !optional),
  );
}

/** Folders count too, since deleting a file changes its folder. */
function lastChange(path) {
  const stats = statSync(path);
  const inside = stats.isDirectory() ? readdirSync(path).map((name) => lastChange(join(path, name))) : [];
  return Math.max(stats.mtimeMs, ...inside);
}

function buildIsStale() {
  return (
    !BUILT.every(existsSync) || Math.max(...SOURCES.map(lastChange)) > Math.min(...BUILT.map(lastChange))
  );
}

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
if (installIsStale()) {
  console.error('Installing the dependencies…');
  // `ci` empties node_modules first, and this script may be running on the Node in there.
  const command = existsSync('node_modules') ? 'install --no-save' : 'ci';
  // With scripts, an older npm may look for a compiler, though SQLite's binding comes built.
  if (!npm(`${command} --ignore-scripts --include=dev --no-audit --no-fund --loglevel=error`))
    process.exit(1);
}
if (!nodeIsNewEnough && !bundledNode()) {
  npm('rebuild node', 'ignore');
  if (!bundledNode()) {
    console.error(UPDATE_NODE);
    process.exit(1);
  }
}
if (buildIsStale()) {
  console.error('Building…');
  if (!npm('run --silent build')) process.exit(1);
}
