/** Runs of systems. They are rows of the runs' table, whose `Runs` keeps the state of both kinds. */
import { SYSTEM_MODEL_LABELS } from '@/contract/system-solution';
import type { Id, SystemRun, SystemRunSummary } from '@/contract/workspace';
import type { Db } from './db';
import { FROZEN, toFrozen, type FrozenRow, type RunDetails } from './run-rows';
import type { Runs } from './runs';

export type NewSystemRun = Pick<SystemRun, 'systemId' | 'system' | 'options'> &
  Partial<Pick<SystemRun, RunDetails>>;

const SUMMARY = `id, projectId, scenarioId AS systemId, label, state, model, status, unit, objective, steered, stale,
  createdAt`;

const toSummary = <Row extends SystemRunSummary>(row: Row): Row => ({
  ...row,
  steered: Boolean(row.steered),
  stale: Boolean(row.stale),
});

export class SystemRuns {
  readonly #db: Db;
  readonly #runs: Runs;

  constructor(db: Db, runs: Runs) {
    this.#db = db;
    this.#runs = runs;
  }

  /** Newest first. */
  list(projectId: Id, systemId?: Id): SystemRunSummary[] {
    this.#db.find('project', projectId);
    const sql = `SELECT ${SUMMARY} FROM live_runs WHERE kind = 'system' AND projectId = @projectId
      AND (@systemId IS NULL OR scenarioId = @systemId) ORDER BY createdAt DESC, id DESC`;
    return this.#db.all<SystemRunSummary>(sql, { projectId, systemId: systemId ?? null }).map(toSummary);
  }

  get(id: Id): SystemRun {
    this.#runs.refuseOtherKind(id, 'system');
    const { document, ...row } = this.#db.find<SystemRunSummary & FrozenRow>(
      'run',
      id,
      `${SUMMARY}, ${FROZEN}`,
    );
    return { ...toSummary(row), ...toFrozen<SystemRun>(row), system: JSON.parse(document) };
  }

  add({ systemId, system, ...run }: NewSystemRun): Id {
    const label = run.label ?? SYSTEM_MODEL_LABELS[run.options.model];
    return this.#runs.insert('system', systemId, system, { ...run, label }, { method: 'auto', asStated: 1 });
  }
}
