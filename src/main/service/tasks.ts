import type { appApi } from '@/contract/api/app';
import { HeadpondError } from '@/contract/errors';
import { tasks, type TaskName } from '@/contract/tasks';
import { parseWith } from '@/contract/validate';
import { cancellation } from '../jobs/lanes';
import type { JobOptions } from '../jobs/protocol';
import type { Caller, Handlers, ServiceContext } from './context';

export type Ticketed = Required<Pick<JobOptions, 'signal' | 'onProgress'>>;

/** While the work lasts, its ticket names it in the caller's `task.progress` and to `tasks.cancel`. */
export async function underTicket<T>(
  caller: Caller,
  ticket: string,
  work: (control: Ticketed) => Promise<T>,
): Promise<T> {
  if (caller.tasks.has(ticket)) throw new HeadpondError('conflict', `The ticket ${ticket} is in use.`);
  const controller = new AbortController();
  caller.tasks.set(ticket, controller);
  try {
    return await work({
      signal: controller.signal,
      onProgress: (progress) => caller.emit('task.progress', { ...progress, ticket }),
    });
  } finally {
    caller.tasks.delete(ticket);
  }
}

export function taskHandlers({
  jobs,
}: ServiceContext): Pick<Handlers<typeof appApi>, 'tasks.run' | 'tasks.cancel'> {
  return {
    async 'tasks.run'({ ticket, name, input }, caller) {
      if (!Object.hasOwn(tasks, name))
        throw new HeadpondError('unsupported', `There is no task named "${name}".`);
      const parsed = parseWith<unknown>(tasks[name as TaskName].input, input, 'The input');
      return underTicket(caller, ticket, async (control) => {
        const result = await jobs.run(name as TaskName, parsed as never, control);
        // What a task had when it was stopped must not pass for its whole answer.
        if (control.signal.aborted) throw cancellation();
        return result;
      });
    },
    'tasks.cancel'({ ticket }, caller) {
      caller.tasks.get(ticket)?.abort();
      return null;
    },
  };
}
