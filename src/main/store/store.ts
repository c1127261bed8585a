import type { Database } from 'better-sqlite3';
import type { StoreProblem } from '@/contract/workspace';
import { Alternatives } from './alternatives';
import { backUpDaily } from './backups';
import { Db, type Change } from './db';
import { ONLOOKER, registerInstance, type Instance } from './instance';
import { openCopy, openDatabase, unavailable } from './open';
import { Projects } from './projects';
import { Records } from './records';
import { Runs } from './runs';
import { Simulations } from './simulations';
import { Studies } from './studies';
import { SystemRuns } from './system-runs';

const DELETED_KEPT_DAYS = 30;

export class Store {
  readonly db: Db;
  readonly projects: Projects;
  readonly scenarios: Alternatives<'scenario'>;
  readonly systems: Alternatives<'system'>;
  readonly runs: Runs;
  readonly systemRuns: SystemRuns;
  readonly simulations: Simulations;
  readonly records: Records;
  readonly studies: Studies;
  readonly #sqlite: Database;
  readonly #folder: string;
  readonly #instance: Instance;
  #dataVersion: unknown;

  /** `announce` is told of each committed change. */
  static open(folder: string, announce: (change: Change) => void): Store | StoreProblem {
    const opened = openDatabase(folder);
    if ('kind' in opened) return opened;
    try {
      return new Store(opened, folder, registerInstance(folder), announce);
    } catch (error) {
      opened.close();
      return unavailable(folder, error);
    }
  }

  /** What is stored in a folder that is full or cannot be written to. Every write fails. Null if nothing is. */
  static openForReading(folder: string): Store | null {
    const copy = openCopy(folder);
    if (!copy) return null;
    const store = new Store(copy, folder, ONLOOKER, () => {});
    copy.pragma('query_only = ON');
    if (!store.projects.neverUsed()) return store;
    store.close();
    return null;
  }

  private constructor(
    sqlite: Database,
    folder: string,
    instance: Instance,
    announce: (change: Change) => void,
  ) {
    this.#sqlite = sqlite;
    this.#folder = folder;
    this.#instance = instance;
    this.db = new Db(sqlite, announce);
    this.projects = new Projects(this.db);
    this.scenarios = new Alternatives(this.db, 'scenario');
    this.systems = new Alternatives(this.db, 'system');
    this.simulations = new Simulations(this.db);
    this.runs = new Runs(this.db, this.#instance, this.simulations);
    this.systemRuns = new SystemRuns(this.db, this.runs);
    this.records = new Records(this.db);
    this.studies = new Studies(this.db);
    this.writtenByOthers();
  }

  preferences(): Record<string, string> {
    const rows = this.db.all<{ key: string; value: string }>('SELECT key, value FROM preferences');
    return Object.fromEntries(rows.map(({ key, value }) => [key, value]));
  }

  setPreference(key: string, value: string): null {
    this.db.run('INSERT OR REPLACE INTO preferences VALUES (?, ?)', key, value);
    return null;
  }

  get readOnly(): boolean {
    return this.#instance === ONLOOKER;
  }

  get isOpen(): boolean {
    return this.#sqlite.open;
  }

  /** Whether another instance has written since this was last asked. */
  writtenByOthers(): boolean {
    const before = this.#dataVersion;
    this.#dataVersion = this.#sqlite.pragma('data_version', { simple: true });
    return before !== this.#dataVersion;
  }

  /** Makes the day's backup, and then removes for good what was deleted long ago. */
  async tidy(): Promise<void> {
    await backUpDaily(this.#sqlite, this.#folder);
    const limit = new Date(Date.now() - DELETED_KEPT_DAYS * 86_400_000).toISOString();
    this.db.write(() => {
      for (const table of ['projects', 'scenarios', 'runs', 'simulations', 'records', 'studies']) {
        this.db.run(`DELETE FROM ${table} WHERE deletedAt < ?`, limit);
      }
      this.db.run('DELETE FROM snapshots WHERE hash NOT IN (SELECT snapshot FROM runs)');
    });
  }

  close(): void {
    this.#sqlite.close();
    this.#instance.close();
  }
}
