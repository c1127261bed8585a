/** What passes between the pool and its workers. */
import type { Failure } from '@/contract/errors';
import type { Progress } from '@/contract/progress';

export interface Job {
  readonly id: number;
  readonly name: string;
  readonly input: unknown;
  /** Shared memory, set to 1 to cancel: a solver that never yields could not receive a message. */
  readonly cancelled: Int32Array;
}

export type JobOutcome = { readonly result: unknown } | { readonly failure: Failure };

export interface JobProgress {
  readonly id: number;
  readonly progress: Progress;
}

export interface JobOptions {
  /** Default: the task's name. */
  readonly lane?: string;
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}
