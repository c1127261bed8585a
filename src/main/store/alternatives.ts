/** Scenarios and systems share a table and its ids, so that runs and studies belong to either in one way. */
import { LIMITS } from '@/contract/limits';
import type {
  AlternativeKind,
  Alternatives as Documents,
  Id,
  ScenarioSummary,
  Stored,
} from '@/contract/workspace';
import { fromJson, now, toJson, type Db } from './db';
import { figuresOf } from './hash';

const SUMMARY = `id, projectId, revision, name, notes, updatedAt,
  (SELECT count(*) FROM runs WHERE scenarioId = it.id AND deletedAt IS NULL) AS runCount`;

const columnsOf = (document: Documents[AlternativeKind], draft: unknown): Record<string, unknown> => ({
  name: document.name,
  notes: document.notes ?? '',
  figures: figuresOf(document),
  document: toJson(document),
  draft: toJson(draft),
  updatedAt: now(),
});

/** "Name", "Name (2)", "Name (3)" and so on, each within the limit of a name. */
export function numbered(name: string, n: number): string {
  const suffix = n === 1 ? '' : ` (${n})`;
  return name.slice(0, LIMITS.nameLength - suffix.length) + suffix;
}

export class Alternatives<Kind extends AlternativeKind> {
  readonly #db: Db;
  readonly #kind: Kind;

  constructor(db: Db, kind: Kind) {
    this.#db = db;
    this.#kind = kind;
  }

  /** In the order in which they were made. */
  list(projectId: Id): ScenarioSummary[] {
    this.#db.find('project', projectId);
    return this.#db.all(
      `SELECT ${SUMMARY} FROM live_${this.#kind}s it WHERE projectId = ? ORDER BY id`,
      projectId,
    );
  }

  get(id: Id): Stored<Kind> {
    type Row = ScenarioSummary & { document: string; draft: string | null };
    const { document, draft, ...summary } = this.#db.find<Row>(this.#kind, id, `${SUMMARY}, document, draft`);
    return { ...summary, [this.#kind]: JSON.parse(document), draft: fromJson(draft) } as Stored<Kind>;
  }

  add(projectId: Id, document: Documents[Kind], draft: unknown = null): Id {
    return this.#db.write(() => {
      this.#db.changed(this.#kind, this.#db.find('project', projectId).projectId);
      return this.#db.insert('scenarios', { projectId, kind: this.#kind, ...columnsOf(document, draft) });
    });
  }

  /** The one with this name and these figures. Where the name is taken by other figures, it gets a number. */
  findOrAdd(projectId: Id, document: Documents[Kind]): Id {
    const sql = `SELECT id, figures FROM live_${this.#kind}s WHERE projectId = ? AND name = ?`;
    const figures = figuresOf(document);
    return this.#db.write(() => {
      for (let n = 1; ; n++) {
        const name = numbered(document.name, n);
        const namesakes = this.#db.all<{ id: Id; figures: string }>(sql, projectId, name);
        if (!namesakes.length) return this.add(projectId, { ...document, name });
        const same = namesakes.find((row) => row.figures === figures);
        if (same) return same.id;
      }
    });
  }

  save(id: Id, revision: number, document: Documents[Kind]): Stored<Kind> {
    return this.#revise(id, revision, columnsOf(document, null));
  }

  saveDraft(id: Id, revision: number, draft: unknown): Stored<Kind> {
    return this.#revise(id, revision, { draft: toJson(draft), updatedAt: now() });
  }

  #revise(id: Id, revision: number, columns: Record<string, unknown>): Stored<Kind> {
    return this.#db.write(() => {
      this.#db.findAtRevision(this.#kind, id, revision);
      this.#db.edit(this.#kind, id, { ...columns, revision: revision + 1 });
      return this.get(id);
    });
  }
}
