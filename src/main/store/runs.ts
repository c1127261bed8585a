import { HeadpondError } from '@/contract/errors';
import type { Solution } from '@/contract/solution';
import type { SteeringScript } from '@/contract/steering';
import type { SystemSolution } from '@/contract/system-solution';
import { VERSION } from '@/contract/version';
import type {
  AlternativeKind,
  Alternatives,
  Id,
  Run,
  RunState,
  RunSummary,
  SystemRun,
} from '@/contract/workspace';
import { now, toJson, type Db } from './db';
import { figuresOf, hashOf } from './hash';
import type { Instance } from './instance';
import {
  defaultLabel,
  FROZEN,
  solutionColumns,
  SUMMARY,
  toFrozen,
  toSummary,
  type FrozenRow,
  type RunDetails,
  type SummaryRow,
} from './run-rows';
import type { Simulations } from './simulations';

export type NewRun = Pick<Run, 'scenarioId' | 'scenario' | 'options'> & Partial<Pick<Run, RunDetails>>;

export interface RunFilter {
  readonly projectId: Id;
  readonly scenarioId?: Id;
  readonly steered?: boolean;
  readonly simulated?: boolean;
  readonly offset: number;
  readonly limit: number;
}

export const INTERRUPTED = 'Headpond was closed before this run had finished.';

export class Runs {
  readonly #db: Db;
  readonly #instance: Instance;
  readonly #simulations: Simulations;

  constructor(db: Db, instance: Instance, simulations: Simulations) {
    this.#db = db;
    this.#instance = instance;
    this.#simulations = simulations;
  }

  list({ projectId, scenarioId, steered, simulated, offset, limit }: RunFilter): {
    runs: RunSummary[];
    total: number;
  } {
    const from = `FROM live_runs it WHERE kind = 'scenario' AND projectId = @projectId
      AND (@scenarioId IS NULL OR scenarioId = @scenarioId) AND (@steered IS NULL OR steered = @steered)
      AND (@simulated IS NULL
        OR @simulated = EXISTS (SELECT 1 FROM simulations WHERE runId = it.id AND deletedAt IS NULL))`;
    const filter = {
      projectId,
      scenarioId: scenarioId ?? null,
      steered: steered === undefined ? null : +steered,
      simulated: simulated === undefined ? null : +simulated,
    };
    return this.#db.read(() => {
      this.#db.find('project', projectId);
      const page = `SELECT ${SUMMARY} ${from} ORDER BY createdAt DESC, id DESC LIMIT @limit OFFSET @offset`;
      return {
        runs: this.#db.all<SummaryRow>(page, { ...filter, offset, limit }).map(toSummary),
        total: this.#db.all<{ total: number }>(`SELECT count(*) AS total ${from}`, filter)[0].total,
      };
    });
  }

  /** A typed design, a steered simulation or a run at another reliability does not answer the scenario's question. */
  latest(projectId: Id): RunSummary[] {
    this.#db.find('project', projectId);
    const ranked = `SELECT id, row_number() OVER (
        PARTITION BY scenarioId, model
        ORDER BY status IN ('optimal', 'infeasible') DESC, status = 'stopped', id DESC) AS place
      FROM live_runs WHERE kind = 'scenario' AND projectId = ? AND state = 'done' AND NOT stale AND asStated AND method <> 'given'
        AND NOT (steered AND model = 'simulated') AND (status <> 'stopped' OR design IS NOT NULL)`;
    const sql = `SELECT ${SUMMARY} FROM live_runs WHERE id IN (SELECT id FROM (${ranked}) WHERE place = 1)
      ORDER BY scenarioId, model`;
    return this.#db.all<SummaryRow>(sql, projectId).map(toSummary);
  }

  /** Oldest first. */
  idsOf(scenarioId: Id): Id[] {
    const sql = 'SELECT id FROM live_runs WHERE scenarioId = ? ORDER BY id';
    return this.#db.all<{ id: Id }>(sql, scenarioId).map(({ id }) => id);
  }

  /** Null if the run, its scenario or its project has been deleted. */
  stateOf(id: Id): RunState | null {
    return this.#db.all<Pick<Run, 'state'>>('SELECT state FROM live_runs WHERE id = ?', id)[0]?.state ?? null;
  }

  kindOf(id: Id): AlternativeKind {
    return this.#db.find<{ kind: AlternativeKind }>('run', id, 'kind').kind;
  }

  refuseOtherKind(id: Id, kind: AlternativeKind): void {
    if (this.kindOf(id) !== kind) throw new HeadpondError('not-found', `This is not a run of a ${kind}.`);
  }

  get(id: Id): Run {
    this.refuseOtherKind(id, 'scenario');
    const { document, ...row } = this.#db.find<SummaryRow & FrozenRow>('run', id, `${SUMMARY}, ${FROZEN}`);
    return {
      ...row,
      ...toSummary(row),
      ...toFrozen<Run>(row),
      scenario: JSON.parse(document),
      simulations: this.#simulations.list(id),
    };
  }

  add({ scenarioId, scenario, ...run }: NewRun): Id {
    const { method, reliability = scenario.supplyReliability } = run.options;
    const label = run.label ?? defaultLabel(run.options);
    const asStated = Number(reliability === scenario.supplyReliability);
    return this.insert('scenario', scenarioId, scenario, { ...run, label }, { method, asStated });
  }

  /** Freezes a copy of the alternative with the run. */
  insert<Kind extends AlternativeKind>(
    kind: Kind,
    alternativeId: Id,
    alternative: Alternatives[Kind],
    run: Pick<Run | SystemRun, 'label' | 'options'> & Partial<Pick<Run | SystemRun, RunDetails>>,
    columns: { method: string; asStated: number },
  ): Id {
    const { label, options, state = 'running', steering, solution } = run;
    const snapshot = hashOf(alternative);
    return this.#db.write(() => {
      this.#db.changed('run', this.#db.find(kind, alternativeId).projectId);
      this.#db.run('INSERT OR IGNORE INTO snapshots VALUES (?, ?)', snapshot, toJson(alternative));
      return this.#db.insert('runs', {
        ...columns,
        scenarioId: alternativeId,
        label,
        state,
        owner: state === 'running' ? this.#instance.id : null,
        model: options.model,
        unit: alternative.unit,
        steered: Number(steering != null),
        figures: figuresOf(alternative),
        snapshot,
        engineVersion: run.engineVersion ?? VERSION,
        createdAt: run.createdAt ?? now(),
        options: toJson(options),
        error: run.error ?? null,
        steering: toJson(steering),
        ...(solution && solutionColumns(solution)),
      });
    });
  }

  /** Takes a steered run over into this instance. Only a change of state is announced. */
  steer(id: Id, state: 'running' | 'paused', script?: SteeringScript): void {
    const columns = {
      state,
      owner: this.#instance.id,
      error: null,
      ...(script && { steering: toJson(script) }),
    };
    this.#advance(id, columns, state !== this.stateOf(id));
  }

  steeringCache(id: Id): string | null {
    const sql = 'SELECT document FROM steeringCaches WHERE runId = ?';
    return this.#db.all<{ document: string }>(sql, id)[0]?.document ?? null;
  }

  setSteeringCache(id: Id, text: string): void {
    this.#db.run('INSERT OR REPLACE INTO steeringCaches VALUES (?, ?)', id, text);
  }

  finish(id: Id, solution: Solution | SystemSolution): void {
    this.#advance(id, { state: 'done', owner: null, error: null, ...solutionColumns(solution) });
  }

  abandon(id: Id, state: 'failed' | 'interrupted', error: string): void {
    this.#advance(id, { state, owner: null, error });
  }

  refuseIfHeldElsewhere(id: Id): void {
    const owner = this.#db.all<{ owner: string | null }>('SELECT owner FROM runs WHERE id = ?', id)[0]?.owner;
    if (owner && owner !== this.#instance.id && this.#instance.isAlive(owner)) {
      throw new HeadpondError(
        'conflict',
        'Another Headpond on this data folder is working on this run. Use that one.',
      );
    }
  }

  /** Stops the runs of instances that are gone. A steered one is only paused, since its script resumes it. */
  interruptOrphans(): void {
    type Row = { id: Id; owner: string; steered: number };
    const orphans = (): Row[] => {
      const rows = this.#db.all<Row>(`SELECT id, owner, steered FROM runs WHERE state = 'running'`);
      const gone = [...new Set(rows.map(({ owner }) => owner))].filter((id) => !this.#instance.isAlive(id));
      return rows.filter(({ owner }) => gone.includes(owner));
    };
    // Looked for again under the write lock, which is taken only when there is something to do.
    if (!orphans().length) return;
    this.#db.write(() => {
      for (const { id, steered } of orphans()) {
        if (steered) this.#advance(id, { state: 'paused', owner: null });
        else this.abandon(id, 'interrupted', INTERRUPTED);
      }
    });
  }

  /** Reaches deleted runs too, so that undo brings back their true state. */
  #advance(id: Id, columns: Record<string, unknown>, announce = true): void {
    this.#db.write(() => {
      this.refuseIfHeldElsewhere(id);
      this.#db.update('run', id, columns);
      const [live] = this.#db.all<{ projectId: Id }>('SELECT projectId FROM live_runs WHERE id = ?', id);
      if (live && announce) this.#db.changed('run', live.projectId);
    });
  }
}
