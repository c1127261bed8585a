// Which Node runs Headpond: the user's own if it is new enough, else the copy in the optional dependency `node`.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

// The SQLite binding needs version 10 of Node's addon interface, which came with Node 22.14.
export const nodeIsNewEnough = Number(process.versions.napi) >= 10;

export const UPDATE_NODE = `Headpond needs Node 22.14 or later, and this is ${process.version}: install a newer Node from nodejs.org.`;

export function bundledNode() {
  try {
    const folder = dirname(createRequire(import.meta.url).resolve('node/package.json'));
    const file = join(folder, 'bin', process.platform === 'win32' ? 'node.exe' : 'node');
    return existsSync(file) ? file : null;
  } catch {
    return null;
  }
}
