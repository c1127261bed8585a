import type { Id, Project } from '@/contract/workspace';
import { numbered } from './alternatives';
import { now, type Db } from './db';

const COLUMNS = `id, revision, name, notes, archived, updatedAt,
  (SELECT count(*) FROM live_scenarios WHERE projectId = it.id) AS scenarioCount,
  (SELECT count(*) FROM live_systems WHERE projectId = it.id) AS systemCount,
  (SELECT count(*) FROM live_runs WHERE projectId = it.id) AS runCount`;

const toProject = (row: Project): Project => ({ ...row, archived: Boolean(row.archived) });

export class Projects {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  /** Most recently changed first. */
  list(search = ''): Project[] {
    const matches = `instr(fold(name || char(10) || notes), fold(@search))`;
    return this.#db
      .all<Project>(
        `SELECT ${COLUMNS} FROM live_projects it
         WHERE ${matches} OR EXISTS (SELECT 1 FROM live_alternatives WHERE projectId = it.id AND ${matches})
         ORDER BY updatedAt DESC, id DESC`,
        { search: search.trim() },
      )
      .map(toProject);
  }

  get(id: Id): Project {
    return toProject(this.#db.find('project', id, COLUMNS));
  }

  /** Of several with this name: the last changed, and one in use before an archived one. */
  named(name: string): Id | undefined {
    const sql = 'SELECT id FROM live_projects WHERE name = ? ORDER BY archived, updatedAt DESC, id DESC';
    return this.#db.all<{ id: Id }>(sql, name)[0]?.id;
  }

  /** The name, with a number after it if a project has it already. */
  freeName(name: string): string {
    for (let n = 1; ; n++) if (this.named(numbered(name, n)) === undefined) return numbered(name, n);
  }

  /** True until the first project is made, and never again. */
  neverUsed(): boolean {
    return !this.#db.all(`SELECT 1 FROM sqlite_sequence WHERE name = 'projects'`).length;
  }

  add(name: string, notes: string): Id {
    return this.#db.write(() => {
      const id = this.#db.insert('projects', { name, notes, updatedAt: now() });
      this.#db.changed('project', id);
      return id;
    });
  }

  update(id: Id, revision: number, edits: Partial<Pick<Project, 'name' | 'notes' | 'archived'>>): Project {
    return this.#db.write(() => {
      this.#db.findAtRevision('project', id, revision);
      const { name, notes, archived } = { ...this.get(id), ...edits };
      this.#db.edit('project', id, { name, notes, archived: Number(archived), revision: revision + 1 });
      return this.get(id);
    });
  }
}
