import { HeadpondError } from '@/contract/errors';
import type { Control } from '@/contract/progress';

/** Reports progress between two steps of work, and ends the work if it has been cancelled. */
export function checkpoint(control: Control, message: string, fraction: number): void {
  if (control.signal?.aborted) throw new HeadpondError('cancelled', 'The work was cancelled.');
  control.onProgress?.({ message, fraction });
}
