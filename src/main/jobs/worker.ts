/** The entry of a worker thread. */
import { parentPort } from 'node:worker_threads';
import { toFailure } from '@/contract/errors';
import type { Control } from '@/contract/progress';
import type { TaskName } from '@/contract/tasks';
import type { Job, JobOutcome, JobProgress } from './protocol';
import { solverRunners } from './tasks/solver';

const PROGRESS_MS = 100;

/** The first verdict waits for a solve, so the other tasks are loaded only when one is asked for. */
async function runnerOf(name: TaskName): Promise<(input: never, control: Control) => unknown> {
  if (name in solverRunners) return solverRunners[name as keyof typeof solverRunners];
  return (await import('./tasks')).taskRunners[name];
}

export default async function work({ id, name, input, cancelled }: Job): Promise<JobOutcome> {
  let reported = -Infinity;
  const control: Control = {
    signal: {
      get aborted() {
        return Atomics.load(cancelled, 0) !== 0;
      },
    },
    onProgress(progress) {
      if (performance.now() - reported < PROGRESS_MS) return;
      reported = performance.now();
      parentPort?.postMessage({ id, progress } satisfies JobProgress);
    },
  };
  try {
    const runner = await runnerOf(name as TaskName);
    return { result: await runner(input as never, control) };
  } catch (error) {
    const failure = toFailure(error);
    if (failure.code === 'internal') console.error(error);
    return { failure };
  }
}
