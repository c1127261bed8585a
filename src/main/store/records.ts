import type { FlowRecord } from '@/contract/record';
import type { Id, RecordSummary, StoredRecord } from '@/contract/workspace';
import { now, toJson, type Db } from './db';

const SUMMARY = 'id, projectId, name, firstMonth, lastMonth, completeMonths, createdAt';

export class Records {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  list(projectId: Id): RecordSummary[] {
    this.#db.find('project', projectId);
    return this.#db.all(`SELECT ${SUMMARY} FROM live_records WHERE projectId = ? ORDER BY id`, projectId);
  }

  get(id: Id): StoredRecord {
    type Row = RecordSummary & { document: string };
    const { document, ...summary } = this.#db.find<Row>('record', id, `${SUMMARY}, document`);
    return { ...summary, record: JSON.parse(document) };
  }

  /** The one with this name and these volumes, made if need be. */
  findOrAdd(projectId: Id, name: string, record: FlowRecord): Id {
    const sql = 'SELECT id FROM live_records WHERE projectId = ? AND name = ? AND document = ?';
    return (
      this.#db.all<{ id: Id }>(sql, projectId, name, toJson(record))[0]?.id ??
      this.add(projectId, name, record)
    );
  }

  add(projectId: Id, name: string, record: FlowRecord, createdAt = now()): Id {
    const { months } = record;
    return this.#db.write(() => {
      this.#db.changed('record', this.#db.find('project', projectId).projectId);
      return this.#db.insert('records', {
        projectId,
        name,
        firstMonth: months[0].month,
        lastMonth: months[months.length - 1].month,
        completeMonths: months.filter(({ volume }) => volume !== null).length,
        createdAt,
        document: toJson(record),
      });
    });
  }
}
