/** The life of a run: stored as running, solved on a worker, stored again with how it ended. */
import { pairingFault } from '@/contract/catalogue';
import { modelFault } from '@/contract/system-design';
import { badInput, toFailure } from '@/contract/errors';
import { asksNothing } from '@/contract/scenario-blank';
import type { Solution, SolveOptions } from '@/contract/solution';
import type { SystemSolution, SystemSolveOptions } from '@/contract/system-solution';
import type { Id, Run, SystemRun } from '@/contract/workspace';
import type { JobOptions } from '../jobs/protocol';
import { INTERRUPTED } from '../store/runs';
import type { ServiceContext } from './context';

interface Waiter {
  readonly id: Id;
  wake(): void;
  fail(error: unknown): void;
}

export class Runner {
  readonly #context: ServiceContext;
  readonly #solving = new Map<Id, AbortController>();
  /** Endings that the database has not taken yet, as when the disk is full. */
  readonly #unsaved = new Map<Id, () => void>();
  readonly #waiters = new Set<Waiter>();

  constructor(context: ServiceContext) {
    this.#context = context;
  }

  start(scenarioId: Id, options: SolveOptions, label?: string): Run {
    const { runs, scenarios } = this.#context.store();
    const { scenario } = scenarios.get(scenarioId);
    if (asksNothing(scenario))
      throw badInput(`${scenario.name} has no demand and no goal yet. Fill it in first.`);
    const fault = pairingFault(scenario, options.model, options.method);
    if (fault) throw badInput(fault);
    const run = runs.get(runs.add({ scenarioId, scenario, options, label }));
    void this.#solve(run.id, (job) => this.#context.jobs.run('solve', { scenario, options }, job));
    return run;
  }

  startSystem(systemId: Id, options: SystemSolveOptions, label?: string): SystemRun {
    const { systemRuns, systems } = this.#context.store();
    const { system } = systems.get(systemId);
    const fault = modelFault(system, options.model);
    if (fault) throw badInput(fault);
    const run = systemRuns.get(systemRuns.add({ systemId, system, options, label }));
    void this.#solve(run.id, (job) => this.#context.jobs.run('solveSystem', { system, options }, job));
    return run;
  }

  async #solve(id: Id, work: (job: JobOptions) => Promise<Solution | SystemSolution>): Promise<void> {
    const { store, emit } = this.#context;
    const controller = new AbortController();
    this.#solving.set(id, controller);
    let save: () => void;
    try {
      const solution = await work({
        lane: 'runs',
        signal: controller.signal,
        onProgress: (progress) => emit('run.progress', { ...progress, runId: id }),
      });
      save = () => store().runs.finish(id, solution);
    } catch (error) {
      const { code, message } = toFailure(error);
      save = () =>
        code === 'cancelled'
          ? store().runs.abandon(id, 'interrupted', 'The run was cancelled before it had an answer.')
          : store().runs.abandon(id, 'failed', message);
    }
    if (!this.#solving.delete(id)) return;
    this.#unsaved.set(id, save);
    this.saveEndings();
  }

  saveEndings(): void {
    for (const [id, save] of this.#unsaved) {
      try {
        save();
        this.#unsaved.delete(id);
      } catch (error) {
        for (const waiter of this.#waiters)
          if (waiter.id === id && this.#waiters.delete(waiter)) waiter.fail(error);
        return;
      }
    }
  }

  cancel(id: Id): null {
    this.#context.store().runs.refuseIfHeldElsewhere(id);
    this.#solving.get(id)?.abort();
    return null;
  }

  async ended(id: Id): Promise<void> {
    if (this.#context.store().runs.stateOf(id) !== 'running') return;
    await new Promise<void>((wake, fail) => this.#waiters.add({ id, wake, fail }));
  }

  async wait(id: Id): Promise<Run> {
    await this.ended(id);
    return this.#context.store().runs.get(id);
  }

  /** After any change, whoever made it: answers those who wait, and stops work on deleted runs. */
  review(): void {
    const { runs } = this.#context.store();
    for (const waiter of this.#waiters) {
      if (runs.stateOf(waiter.id) !== 'running' && this.#waiters.delete(waiter)) waiter.wake();
    }
    for (const [id, controller] of this.#solving) if (runs.stateOf(id) === null) controller.abort();
  }

  close(): void {
    for (const id of this.#solving.keys()) {
      this.#unsaved.set(id, () => this.#context.store().runs.abandon(id, 'interrupted', INTERRUPTED));
    }
    this.#solving.clear();
    this.saveEndings();
  }
}
