/** Opening the database. One that is damaged or from a newer version is only ever read. */
import { copyFileSync, existsSync, mkdirSync, readFileSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite, { type Database } from 'better-sqlite3';
import { badInput } from '@/contract/errors';
import type { StoreProblem } from '@/contract/workspace';
import { backUpBeforeMigration, backupPath, listBackups, timeStamp } from './backups';
import { MIGRATIONS } from './migrations';

const DATABASE = 'headpond.db';
/** "HPND", in the file's header. */
const APPLICATION_ID = 0x48504e44;
const RETRY_MS = 20;

type Fault = Pick<StoreProblem, 'kind' | 'message'>;

const damaged = (cause: string): Fault => ({
  kind: 'damaged',
  message: `The database is damaged (${cause}). It has been left untouched.`,
});

export function isDamage(error: unknown): boolean {
  return error instanceof Sqlite.SqliteError && /^SQLITE_(CORRUPT|NOTADB)/.test(error.code);
}

export function isBusy(error: unknown): boolean {
  return error instanceof Sqlite.SqliteError && error.code.startsWith('SQLITE_BUSY');
}

const versionOf = (sqlite: Database): number => sqlite.pragma('user_version', { simple: true }) as number;

function faultOf(sqlite: Database, newest: number, wasInUse: boolean): Fault | null {
  const version = versionOf(sqlite);
  if (version === 0 && !sqlite.prepare('SELECT 1 FROM sqlite_schema').get()) {
    return wasInUse ? damaged('it is empty') : null;
  }
  if (sqlite.pragma('application_id', { simple: true }) !== APPLICATION_ID) {
    return damaged('another program wrote it');
  }
  if (version > newest) {
    const message = `The database is from a newer Headpond (its format is ${version}, and this version reads up to ${newest}). It has been left untouched: update Headpond to go on with it.`;
    return { kind: 'newer', message };
  }
  const sound = sqlite.pragma('quick_check(1)', { simple: true }) === 'ok';
  return sound ? null : damaged('its pages do not fit together');
}

function inspect(file: string, newest: number, wasInUse: boolean): Fault | null {
  const sqlite = new Sqlite(file, { readonly: true });
  try {
    return sqlite.transaction(() => faultOf(sqlite, newest, wasInUse))();
  } catch (error) {
    if (isDamage(error)) return damaged((error as Error).message);
    throw error;
  } finally {
    sqlite.close();
  }
}

/** SQLite does not wait for this lock as it does for others, and two first starts can meet here. */
function switchToWal(sqlite: Database, tries = 100): void {
  try {
    sqlite.pragma('journal_mode = WAL');
  } catch (error) {
    if (!isBusy(error) || tries === 1) throw error;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS);
    switchToWal(sqlite, tries - 1);
  }
}

function migrate(sqlite: Database, migrations: readonly string[]): void {
  if (versionOf(sqlite) === migrations.length) return;
  sqlite
    .transaction(() => {
      // Read again under the lock: another instance may have migrated meanwhile.
      for (const step of migrations.slice(versionOf(sqlite))) sqlite.exec(step);
      sqlite.pragma(`application_id = ${APPLICATION_ID}`);
      sqlite.pragma(`user_version = ${migrations.length}`);
    })
    .immediate();
}

export function unavailable(folder: string, error: unknown): StoreProblem {
  const message = `The database cannot be opened (${(error as Error).message}). See that its folder can be written to and that the disk has room, then start Headpond again.`;
  return { kind: 'unavailable', message, file: join(folder, DATABASE), backups: [] };
}

export function openDatabase(folder: string, migrations = MIGRATIONS): Database | StoreProblem {
  const file = join(folder, DATABASE);
  let sqlite: Database | undefined;
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    const backups = listBackups(folder);
    const fault = existsSync(file) && inspect(file, migrations.length, backups.length > 0);
    if (fault) return { ...fault, file, backups };
    sqlite = new Sqlite(file);
    switchToWal(sqlite);
    sqlite.pragma('synchronous = FULL');
    sqlite.pragma('foreign_keys = ON');
    const found = versionOf(sqlite);
    if (found > 0 && found < migrations.length) backUpBeforeMigration(sqlite, folder, found);
    migrate(sqlite, migrations);
    return sqlite;
  } catch (error) {
    sqlite?.close();
    return unavailable(folder, error);
  }
}

/** The two bytes of the header that say how the file is journalled. A database in memory cannot have a log. */
const JOURNAL_BYTES = [18, 20] as const;

function contentsOf(file: string): Buffer {
  if (!statSync(`${file}-wal`, { throwIfNoEntry: false })?.size) return readFileSync(file);
  // The log holds changes that the file lacks, and only SQLite can read it.
  const sqlite = new Sqlite(file, { readonly: true });
  try {
    return sqlite.serialize();
  } finally {
    sqlite.close();
  }
}

/** For a folder that takes no writes: a migrated copy in memory, or null if there is no sound database to copy. */
export function openCopy(folder: string): Database | null {
  let sqlite: Database | undefined;
  try {
    sqlite = new Sqlite(contentsOf(join(folder, DATABASE)).fill(1, ...JOURNAL_BYTES));
    if (!faultOf(sqlite, MIGRATIONS.length, true)) {
      migrate(sqlite, MIGRATIONS);
      return sqlite;
    }
  } catch {
    // The caller reports why the folder could not be opened, which is the first cause.
  }
  sqlite?.close();
  return null;
}

/** Moves the database to `set-aside/`, and puts a copy of the backup, if one is named, in its place. */
export function replaceDatabase(folder: string, backup: string | null): void {
  if (backup !== null && !listBackups(folder).includes(backup)) {
    throw badInput(`There is no backup named ${backup}.`);
  }
  const incoming = join(folder, `${DATABASE}.incoming`);
  if (backup !== null) copyFileSync(backupPath(folder, backup), incoming);
  const aside = join(folder, 'set-aside', timeStamp());
  mkdirSync(aside, { recursive: true });
  for (const name of [`${DATABASE}-wal`, `${DATABASE}-shm`, DATABASE]) {
    if (existsSync(join(folder, name))) renameSync(join(folder, name), join(aside, name));
  }
  if (backup !== null) renameSync(incoming, join(folder, DATABASE));
}
