/**
 * Which instances of the service are alive on a data folder. Each holds a lock on a file of its own, and the
 * system lets go of it however the process ends. Process ids would not do: they are used again.
 */
import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite, { type Database } from 'better-sqlite3';
import { isBusy } from './open';

const FOLDER = 'instances';
/** A younger file may be one whose owner is about to lock it. */
const SETTLED_MS = 60_000;

export interface Instance {
  readonly id: string;
  isAlive(id: string): boolean;
  close(): void;
}

/** Of a store that is only read: it leaves no mark, and takes over no run. */
export const ONLOOKER: Instance = { id: '', isAlive: () => true, close() {} };

function lock(file: string): Database | null {
  const holder = new Sqlite(file, { timeout: 0 });
  try {
    holder.pragma('journal_mode = MEMORY');
    return holder.exec('BEGIN EXCLUSIVE');
  } catch (error) {
    holder.close();
    if (isBusy(error)) return null;
    throw error;
  }
}

const isHeld = (file: string): boolean => existsSync(file) && !lock(file)?.close();

export function anyInstanceAlive(dataFolder: string): boolean {
  const folder = join(dataFolder, FOLDER);
  return existsSync(folder) && readdirSync(folder).some((id) => isHeld(join(folder, id)));
}

export function registerInstance(dataFolder: string): Instance {
  const folder = join(dataFolder, FOLDER);
  mkdirSync(folder, { recursive: true });
  const id = randomUUID();
  const isAlive = (other: string): boolean => other === id || isHeld(join(folder, other));

  for (const other of readdirSync(folder)) {
    const changed = statSync(join(folder, other), { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
    if (Date.now() - changed > SETTLED_MS && !isAlive(other)) rmSync(join(folder, other), { force: true });
  }

  const held = lock(join(folder, id));
  return {
    id,
    isAlive,
    close() {
      held?.close();
      rmSync(join(folder, id), { force: true });
    },
  };
}
