/** The service's hold on one steering worker. It mirrors the run, so that a window can join at any time. */
import { Worker } from 'node:worker_threads';
import { fromFailure, HeadpondError } from '@/contract/errors';
import { extendTrace, type Command, type SteeringStatus, type SteeringView } from '@/contract/steering';
import { workerFile } from '../layout';
import type { Report, Request, SessionStart } from '@/solver/steering/protocol';

export interface ThreadListener {
  /** If it throws, the thread fails. */
  report(report: Report): void;
  fail(error: unknown): void;
}

const FIRST_FRAME = 0;

export class SteeringThread {
  readonly #worker: Worker;
  readonly #waiting = new Map<number, PromiseWithResolvers<void>>();
  readonly #started: Promise<void>;
  #view?: SteeringView;
  #lastId = FIRST_FRAME;
  #closed = false;

  constructor(start: SessionStart, listener: ThreadListener) {
    const fail = (error: unknown): void => {
      if (this.#closed) return;
      void this.close(error);
      listener.fail(error);
    };
    this.#started = this.#wait(FIRST_FRAME);
    this.#started.catch(() => null);
    this.#worker = new Worker(workerFile('steering-worker'), { workerData: start });
    this.#worker.on('error', fail);
    this.#worker.on('exit', () => fail(new Error('The worker of this run stopped unexpectedly.')));
    this.#worker.on('message', (report: Report) => {
      if (this.#closed) return;
      try {
        listener.report(report);
        this.#mirror(report, start);
      } catch (error) {
        fail(error);
      }
    });
  }

  get phase(): SteeringStatus['phase'] {
    return this.#view?.status.phase ?? 'restoring';
  }

  /** Nothing would be lost or cut short if it were closed. */
  get idle(): boolean {
    return this.#waiting.size === 0 && this.phase !== 'running' && this.phase !== 'checking';
  }

  async view(): Promise<SteeringView> {
    await this.#started;
    return this.#view!;
  }

  async send(command: Command): Promise<SteeringStatus> {
    const id = ++this.#lastId;
    this.#worker.postMessage({ id, command } satisfies Request);
    await this.#wait(id);
    return this.#view!.status;
  }

  async close(reason: unknown = new HeadpondError('cancelled', 'The run was closed.')): Promise<void> {
    this.#closed = true;
    for (const { reject } of this.#waiting.values()) reject(reason);
    this.#waiting.clear();
    await this.#worker.terminate();
  }

  #wait(id: number): Promise<void> {
    const waiter = Promise.withResolvers<void>();
    this.#waiting.set(id, waiter);
    return waiter.promise;
  }

  #mirror({ frame, answer }: Report, start: SessionStart): void {
    if (frame) {
      const before = this.#view ?? { history: [], recent: [], script: start.script };
      this.#view = {
        ...extendTrace(before, frame),
        status: frame.status,
        script: frame.script ?? before.script,
      };
    }
    const { id, failure } = answer ?? { id: FIRST_FRAME };
    if (failure) this.#waiting.get(id)?.reject(fromFailure(failure));
    else this.#waiting.get(id)?.resolve();
    this.#waiting.delete(id);
  }
}
