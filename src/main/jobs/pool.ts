/** Runs tasks on worker threads, with progress and cancellation. A worker that dies fails its own task only. */
import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import type { Piscina } from 'piscina';
import type { OutputOf, ParsedInputOf } from '@/contract/endpoint';
import { fromFailure, HeadpondError } from '@/contract/errors';
import type { Tasks } from '@/contract/tasks';
import { workerFile } from '../layout';
import { cancellation, Lanes } from './lanes';
import { isDivisible, simulateInParts, solveOnAllCores, type Parts } from './parts';
import type { Job, JobOptions, JobOutcome, JobProgress } from './protocol';

// Found from beside the worker, since its threads too must start outside an installer's archive.
const Pool: typeof Piscina = createRequire(workerFile('worker'))('piscina').Piscina;

/** All threads of an Electron process share one heap of 4 GB, and the app dies with it. So there they are few, and each is capped. */
const ROOM = process.versions.electron
  ? { mostCores: 6, spareThreads: 2, resourceLimits: { maxOldGenerationSizeMb: 1024 } }
  : { mostCores: 16, spareThreads: 4 };
const IDLE_MS = 5 * 60_000;

type Work = Tasks & Parts;

export interface PoolOptions {
  readonly cores?: number;
  readonly file?: string;
  /** How long a cancelled task has to stop by itself before its thread is ended. */
  readonly graceMs?: number;
}

export class JobPool {
  readonly cores: number;
  readonly #file: string;
  readonly #graceMs: number;
  readonly #piscina: Piscina<Job, JobOutcome>;
  readonly #lanes: Lanes;
  readonly #watchers = new Map<number, JobOptions['onProgress']>();
  #lastId = 0;
  #closed = false;

  constructor({ cores, file = workerFile('worker'), graceMs = 5000 }: PoolOptions = {}) {
    this.cores = cores ?? Math.min(availableParallelism(), ROOM.mostCores);
    this.#file = file;
    this.#graceMs = graceMs;
    const maxThreads = this.cores + ROOM.spareThreads;
    this.#lanes = new Lanes(this.cores, maxThreads);
    this.#piscina = new Pool({
      minThreads: 1,
      maxThreads,
      idleTimeout: IDLE_MS,
      resourceLimits: ROOM.resourceLimits,
    });
    this.#piscina.on('message', ({ id, progress }: JobProgress) => this.#watchers.get(id)?.(progress));
    this.#piscina.on('error', (error) => console.error(error));
  }

  /** A cancelled task gives what it has if it stops by itself, and otherwise fails as `cancelled`. */
  run<Name extends keyof Work>(
    name: Name,
    input: ParsedInputOf<Work[Name]>,
    { lane = name, signal = new AbortController().signal, onProgress }: JobOptions = {},
  ): Promise<OutputOf<Work[Name]>> {
    const whole = input as ParsedInputOf<Tasks['simulateSystem']>;
    if (name === 'simulateSystem' && isDivisible(whole)) {
      return simulateInParts(this, whole, { signal, onProgress }) as Promise<OutputOf<Work[Name]>>;
    }
    if (name === 'solveSystem') {
      const asked = input as ParsedInputOf<Tasks['solveSystem']>;
      return solveOnAllCores(this, asked, { signal, onProgress }) as Promise<OutputOf<Work[Name]>>;
    }
    return this.#lanes.run(lane, signal, async () => {
      const job = { id: ++this.#lastId, name, input, cancelled: new Int32Array(new SharedArrayBuffer(4)) };
      this.#watchers.set(job.id, onProgress);
      const outcome = await this.#onWorker(job, signal).finally(() => this.#watchers.delete(job.id));
      if ('failure' in outcome) throw fromFailure(outcome.failure);
      return outcome.result as OutputOf<Work[Name]>;
    });
  }

  async #onWorker(job: Job, signal: AbortSignal): Promise<JobOutcome> {
    if (signal.aborted || this.#closed) throw cancellation();
    const force = new AbortController();
    let timer: NodeJS.Timeout | undefined;
    const cancel = (): void => {
      Atomics.store(job.cancelled, 0, 1);
      timer = setTimeout(() => force.abort(), this.#graceMs);
    };
    signal.addEventListener('abort', cancel);
    try {
      // Named with each job: were it the pool's own file and failed to load, jobs would wait for ever.
      return await this.#piscina.run(job, { filename: this.#file, signal: force.signal });
    } catch (error) {
      if (signal.aborted || this.#closed) throw cancellation();
      throw new HeadpondError('internal', `The worker stopped unexpectedly (${(error as Error).message}).`);
    } finally {
      clearTimeout(timer);
      signal.removeEventListener('abort', cancel);
    }
  }

  close(): Promise<void> {
    this.#closed = true;
    return this.#piscina.destroy();
  }
}
