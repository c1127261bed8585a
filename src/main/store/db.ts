/** What the tables' modules share: cached statements, transactions that announce their changes, soft deletion. */
import Sqlite, { type Database, type Statement } from 'better-sqlite3';
import type { Events } from '@/contract/api';
import { HeadpondError } from '@/contract/errors';
import type { AlternativeKind, Id } from '@/contract/workspace';
import { isBusy, isDamage } from './open';

export type Change = Events['changed'];

/** Where each kind is stored, the view of its live rows, and under which name its changes are announced. */
const KINDS = {
  project: { table: 'projects', view: 'live_projects', what: 'projects' },
  scenario: { table: 'scenarios', view: 'live_scenarios', what: 'scenarios' },
  system: { table: 'scenarios', view: 'live_systems', what: 'systems' },
  run: { table: 'runs', view: 'live_runs', what: 'runs' },
  simulation: { table: 'simulations', view: 'live_simulations', what: 'runs' },
  record: { table: 'records', view: 'live_records', what: 'records' },
  study: { table: 'studies', view: 'live_studies', what: 'studies' },
} as const;
type Kind = keyof typeof KINDS;

/** Rows that are not deleted and have no deleted parent. Each view has a `projectId`. */
const LIVE_VIEWS = `
  CREATE TEMP VIEW live_projects AS SELECT *, id AS projectId FROM projects WHERE deletedAt IS NULL;
  CREATE TEMP VIEW live_alternatives AS
    SELECT s.* FROM scenarios s JOIN live_projects p ON p.id = s.projectId WHERE s.deletedAt IS NULL;
  CREATE TEMP VIEW live_scenarios AS SELECT * FROM live_alternatives WHERE kind = 'scenario';
  CREATE TEMP VIEW live_systems AS SELECT * FROM live_alternatives WHERE kind = 'system';
  CREATE TEMP VIEW live_runs AS
    SELECT r.*, s.projectId, s.kind, r.figures <> s.figures AS stale
    FROM runs r JOIN live_alternatives s ON s.id = r.scenarioId WHERE r.deletedAt IS NULL;
  CREATE TEMP VIEW live_simulations AS
    SELECT m.*, r.projectId FROM simulations m JOIN live_runs r ON r.id = m.runId WHERE m.deletedAt IS NULL;
  CREATE TEMP VIEW live_records AS
    SELECT r.* FROM records r JOIN live_projects p ON p.id = r.projectId WHERE r.deletedAt IS NULL;
  CREATE TEMP VIEW live_studies AS
    SELECT t.*, t.figures IS NOT s.figures AS stale, iif(r.id, 'record', s.kind) AS subjectKind,
      coalesce(s.id, r.id) AS subjectId, coalesce(s.name, r.name) AS subjectName
    FROM studies t JOIN live_projects p ON p.id = t.projectId
      LEFT JOIN scenarios s ON s.id = t.scenarioId LEFT JOIN records r ON r.id = t.recordId
    WHERE t.deletedAt IS NULL AND s.deletedAt IS NULL AND r.deletedAt IS NULL;`;

export const now = (): string => new Date().toISOString();
export const toJson = (value: unknown): string | null => (value == null ? null : JSON.stringify(value));
export const fromJson = <T>(text: string | null): T | null => (text === null ? null : JSON.parse(text));

/** Without case and accents, so that "sirava" finds "Šírava". */
const fold = (text: unknown): string => String(text).normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** Puts an error of SQLite in the user's words, and leaves any other as it is. */
export function explainStorage(error: unknown): unknown {
  if (!(error instanceof Sqlite.SqliteError)) return error;
  const advice = isDamage(error)
    ? 'It is damaged: start Headpond again to go on from a backup.'
    : isBusy(error)
      ? 'Another program is holding it: try again.'
      : 'See that the disk has room and that the data folder can be written to, then try again.';
  return new HeadpondError(
    'storage',
    `The database failed (${error.message}), and nothing was changed. ${advice}`,
  );
}

export class Db {
  readonly #sqlite: Database;
  readonly #announce: (change: Change) => void;
  readonly #statements = new Map<string, Statement>();
  readonly #changes = new Map<string, Change>();

  constructor(sqlite: Database, announce: (change: Change) => void) {
    this.#sqlite = sqlite.function('fold', { deterministic: true }, fold).exec(LIVE_VIEWS);
    this.#announce = announce;
  }

  #prepared(sql: string): Statement {
    if (!this.#statements.has(sql)) this.#statements.set(sql, this.#sqlite.prepare(sql));
    return this.#statements.get(sql)!;
  }

  all<Row>(sql: string, ...values: unknown[]): Row[] {
    return this.#prepared(sql).all(...values) as Row[];
  }

  run(sql: string, ...values: unknown[]): Sqlite.RunResult {
    return this.#prepared(sql).run(...values);
  }

  insert(table: string, row: Readonly<Record<string, unknown>>): Id {
    const columns = Object.keys(row);
    const sql = `INSERT INTO ${table} (${columns.join()}) VALUES (${columns.map((name) => `@${name}`).join()})`;
    return Number(this.run(sql, row).lastInsertRowid);
  }

  update(kind: Kind, id: Id, row: Readonly<Record<string, unknown>>): void {
    const settings = Object.keys(row).map((name) => `${name} = @${name}`);
    this.run(`UPDATE ${KINDS[kind].table} SET ${settings.join()} WHERE id = @id`, { ...row, id });
  }

  /** The columns of a row that is not deleted; otherwise a `not-found` error. */
  find<Row = { projectId: Id }>(kind: Kind, id: Id, columns = 'projectId'): Row {
    const [row] = this.all<Row>(`SELECT ${columns} FROM ${KINDS[kind].view} it WHERE id = ?`, id);
    if (!row) throw new HeadpondError('not-found', `There is no such ${kind}. It may have been deleted.`);
    return row;
  }

  /** Like `find`, but refuses a save that was made from an older revision. */
  findAtRevision(kind: 'project' | AlternativeKind, id: Id, revision: number): { projectId: Id } {
    const row = this.find<{ projectId: Id; revision: number }>(kind, id, 'projectId, revision');
    if (row.revision === revision) return row;
    throw new HeadpondError(
      'conflict',
      `This ${kind} has been changed in another window since you opened it.`,
    );
  }

  /** One consistent view, whatever other instances write meanwhile. */
  read<T>(work: () => T): T {
    return this.#sqlite.transaction(work)();
  }

  /** All or nothing. Calls may nest; changes are announced once the outermost has been committed. */
  write<T>(work: () => T): T {
    if (this.#sqlite.inTransaction) return work();
    this.#changes.clear();
    const result = this.#sqlite.transaction(work).immediate();
    for (const change of [...this.#changes.values()]) this.#announce(change);
    return result;
  }

  changed(kind: Kind, projectId: Id): void {
    const { what } = KINDS[kind];
    if (this.#changes.has(`${what} ${projectId}`)) return;
    this.#changes.set(`${what} ${projectId}`, { what, projectId });
    this.update('project', projectId, { updatedAt: now() });
  }

  /** Changes columns of a row that is not deleted, and announces it. */
  edit(kind: Kind, id: Id, row: Readonly<Record<string, unknown>>): void {
    this.write(() => {
      this.changed(kind, this.find(kind, id).projectId);
      this.update(kind, id, row);
    });
  }

  delete(kind: Kind, id: Id): null {
    this.edit(kind, id, { deletedAt: now() });
    return null;
  }

  restore(kind: Kind, id: Id): void {
    this.write(() => {
      this.update(kind, id, { deletedAt: null });
      this.changed(kind, this.find(kind, id).projectId);
    });
  }
}
