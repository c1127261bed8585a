/** Studies of every kind share one table. Each keeps its input as it was, and so never changes. */
import type { AnsweredStudy, StoredStudy, StudySummary, Subject } from '@/contract/study';
import { VERSION } from '@/contract/version';
import type { Id } from '@/contract/workspace';
import { now, toJson, type Db } from './db';
import { figuresOf } from './hash';

const SUMMARY = 'id, projectId, kind, name, headline, stale, createdAt, subjectKind, subjectId, subjectName';

type Row = Omit<StudySummary, 'subject'> & {
  subjectKind: Subject['kind'] | null;
  subjectId: Id;
  subjectName: string;
};

export type NewStudy = AnsweredStudy &
  Pick<StoredStudy, 'name' | 'headline'> &
  Partial<Pick<StoredStudy, 'engineVersion' | 'createdAt'>>;

function toSummary({ subjectKind: kind, subjectId: id, subjectName: name, ...row }: Row): StudySummary {
  return { ...row, subject: kind && { kind, id, name }, stale: Boolean(row.stale) };
}

export class Studies {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  /** Newest first. A `subject` of null keeps the studies that have none. */
  list(projectId: Id, kind?: string, subject?: Subject | null): StudySummary[] {
    this.#db.find('project', projectId);
    return this.#db
      .all<Row>(`SELECT ${SUMMARY} FROM live_studies WHERE projectId = ? ORDER BY id DESC`, projectId)
      .map(toSummary)
      .filter((own) => kind === undefined || own.kind === kind)
      .filter(
        (own) =>
          subject === undefined || (own.subject?.kind === subject?.kind && own.subject?.id === subject?.id),
      );
  }

  get(id: Id): StoredStudy {
    type Whole = Row & Record<'engineVersion' | 'input' | 'answer', string>;
    const columns = `${SUMMARY}, engineVersion, input, answer`;
    const { engineVersion, input, answer, ...row } = this.#db.find<Whole>('study', id, columns);
    return { ...toSummary(row), engineVersion, input: JSON.parse(input), answer: JSON.parse(answer) };
  }

  /** The subject may have been deleted while the study ran: the study then comes back with it. */
  add(projectId: Id, subject: Subject | null, study: NewStudy): Id {
    const { kind, name, headline, input, answer, engineVersion = VERSION, createdAt = now() } = study;
    const alternative = input.scenario ?? input.system;
    return this.#db.write(() => {
      this.#db.changed('study', projectId);
      return this.#db.insert('studies', {
        projectId,
        scenarioId: alternative ? subject?.id : null,
        recordId: input.record ? subject?.id : null,
        kind,
        name,
        headline,
        figures: alternative ? figuresOf(alternative) : null,
        engineVersion,
        createdAt,
        input: toJson(input),
        answer: toJson(answer),
      });
    });
  }
}
