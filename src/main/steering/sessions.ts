/** The steered runs that are open, each on a thread of its own. A resting one is closed, and reopened when asked for. */
import type { steeringApi } from '@/contract/api/steering';
import { badInput, HeadpondError, toFailure } from '@/contract/errors';
import { solveOptionsSchema } from '@/contract/solution';
import { problemOf, type Command, type SteeringStatus } from '@/contract/steering';
import type { Id, Run, SystemRun } from '@/contract/workspace';
import type { Handlers, ServiceContext } from '../service/context';
import { explainStorage } from '../store/db';
import { branchOf } from '@/solver/steering/branch';
import type { Report } from '@/solver/steering/protocol';
import { SteeringThread } from './thread';

const MOST_OPEN = 8;
const RESTING_MS = 5 * 60_000;

type Steered<Whole extends Run | SystemRun> = Whole & { readonly steering: NonNullable<Whole['steering']> };
type SteeredRun = Steered<Run> | Steered<SystemRun>;

const UNBEGUN = { steps: 0, ending: null } as const;

interface Open {
  readonly thread: SteeringThread;
  readonly closer: NodeJS.Timeout;
  /** The script as this instance last read or wrote it. Another instance may have taken the run further. */
  stored: string;
}

export class Sessions {
  readonly #context: ServiceContext;
  /** Least recently used first. */
  readonly #open = new Map<Id, Open>();

  readonly handlers: Handlers<typeof steeringApi> = {
    'steering.create': async (input) => {
      const { store, jobs } = this.#context;
      const details = { label: input.label, state: 'paused' } as const;
      if ('systemId' in input) {
        const { systemId, model, script } = input;
        const { system } = store().systems.get(systemId);
        await jobs.run('steeringPresets', { system, model, script });
        const [options, steering] = [
          { model, seed: script.seed },
          { ...script, ...UNBEGUN },
        ];
        return { runId: store().systemRuns.add({ ...details, systemId, system, options, steering }) };
      }
      const { scenarioId, model, script } = input;
      const { scenario } = store().scenarios.get(scenarioId);
      await jobs.run('steeringPresets', { scenario, model, script });
      const options = solveOptionsSchema.parse({ model, method: 'sqg', seed: script.seed });
      const steering = { ...script, ...UNBEGUN };
      return { runId: store().runs.add({ ...details, scenarioId, scenario, options, steering }) };
    },
    'steering.open': ({ runId }) => this.#threadOf(runId).view(),
    'steering.command': ({ runId, command }) => this.#command(runId, command),
    'steering.branch': async ({ runId, step, label, keepLaterChanges }) => {
      await this.release(runId);
      const branchId = this.#branch(this.#steeredRun(runId), label, step, keepLaterChanges);
      this.#threadOf(branchId, runId);
      return { runId: branchId };
    },
  };

  constructor(context: ServiceContext) {
    this.#context = context;
  }

  /** Pauses the run, if it is running here. */
  async release(runId: Id): Promise<void> {
    const thread = this.#open.get(runId)?.thread;
    if (thread && !thread.idle && thread.phase !== 'restoring') await thread.send({ kind: 'pause' });
  }

  /** Closes the sessions of runs that have been deleted. */
  review(): void {
    for (const runId of this.#open.keys()) {
      if (this.#context.store().runs.stateOf(runId) === null) void this.#drop(runId);
    }
  }

  async close(): Promise<void> {
    const runIds = [...this.#open.keys()];
    await Promise.allSettled(runIds.map((runId) => this.release(runId)));
    await Promise.all(runIds.map((runId) => this.#drop(runId)));
  }

  #branch(parent: SteeredRun, label: string, step: number, keepLaterChanges: boolean): Id {
    const { runs, systemRuns } = this.#context.store();
    const details = { label, state: 'paused' } as const;
    if ('system' in parent) {
      const { systemId, system, options } = parent;
      const steering = branchOf(parent.steering, step, keepLaterChanges);
      return systemRuns.add({ ...details, systemId, system, options, steering });
    }
    const { scenarioId, scenario, options } = parent;
    const steering = branchOf(parent.steering, step, keepLaterChanges);
    return runs.add({ ...details, scenarioId, scenario, options, steering });
  }

  #steeredRun(runId: Id): SteeredRun {
    const { runs, systemRuns } = this.#context.store();
    const run = (runs.kindOf(runId) === 'system' ? systemRuns : runs).get(runId);
    if (!run.steering) throw badInput('This run was not made in the console, so it has no steps to show.');
    return run as SteeredRun;
  }

  #command(runId: Id, command: Command): Promise<SteeringStatus> {
    this.#context.store().runs.refuseIfHeldElsewhere(runId);
    return this.#threadOf(runId).send(command);
  }

  #threadOf(runId: Id, recordedAs = runId): SteeringThread {
    const run = this.#steeredRun(runId);
    if (this.#open.get(runId)?.stored !== JSON.stringify(run.steering)) void this.#drop(runId);
    const open = this.#open.get(runId) ?? this.#start(run, recordedAs);
    this.#open.delete(runId);
    this.#open.set(runId, open);
    open.closer.refresh();
    return open.thread;
  }

  #start(run: SteeredRun, recordedAs: Id): Open {
    const { id, steering: script, state } = run;
    const problem = problemOf(run);
    if (!problem) throw badInput('This model has no steps to steer.');
    this.#makeRoom();
    const recording = this.#context.store().runs.steeringCache(recordedAs);
    const thread = new SteeringThread(
      { problem, script, recording, borrowed: recordedAs !== id, finished: state === 'done' },
      {
        report: (report) => this.#take(id, open, report),
        fail: (error) => {
          void this.#drop(id);
          this.#context.emit('steering.failed', { runId: id, failure: toFailure(explainStorage(error)) });
        },
      },
    );
    const closer = setTimeout(() => (thread.idle ? void this.#drop(id) : closer.refresh()), RESTING_MS);
    const open = { thread, closer: closer.unref(), stored: JSON.stringify(script) };
    return open;
  }

  #makeRoom(): void {
    if (this.#open.size < MOST_OPEN) return;
    const resting = [...this.#open].find(([, { thread }]) => thread.idle);
    if (!resting)
      throw new HeadpondError('conflict', `${MOST_OPEN} console runs are running. Pause one first.`);
    void this.#drop(resting[0]);
  }

  #take(runId: Id, open: Open, { script, recording, solution, frame }: Report): void {
    const { db, runs } = this.#context.store();
    if (script || recording || solution) {
      db.write(() => {
        const resting = frame?.status.phase === 'paused';
        if (script) runs.steer(runId, resting ? 'paused' : 'running', script);
        if (recording) runs.setSteeringCache(runId, recording);
        if (solution) runs.finish(runId, solution);
      });
    }
    if (script) open.stored = JSON.stringify(script);
    if (frame) this.#context.emit('steering.frame', { ...frame, runId });
  }

  async #drop(runId: Id): Promise<void> {
    const open = this.#open.get(runId);
    if (!open) return;
    this.#open.delete(runId);
    clearTimeout(open.closer);
    const closed = open.thread.close();
    if (open.thread.phase === 'running' || open.thread.phase === 'checking') {
      try {
        this.#context.store().runs.steer(runId, 'paused');
      } catch {
        // The database takes no writes. The next start finds the run without an owner, and pauses it.
      }
    }
    await closed;
  }
}
