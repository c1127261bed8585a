import { onScopeDispose } from 'vue';
import type { ApiInput, ApiName, ApiOutput, EventName, Events } from '@/contract/api';
import type { TaskInput, TaskName, TaskOutput } from '@/contract/tasks';
import { call, connected, runTask, subscribe } from './connection';
import { useLiveWork, useWork, type LiveOptions, type LiveWork, type Work } from './work';

type Subject = Events['changed']['what'];

/** Lists hold counts of their children, and a run is stale once its scenario changes. */
const DEPENDS_ON: Readonly<Record<string, readonly Subject[]>> = {
  projects: ['projects', 'scenarios', 'systems', 'runs'],
  scenarios: ['scenarios', 'runs'],
  runs: ['runs', 'scenarios'],
  systems: ['systems', 'runs'],
  systemRuns: ['runs', 'systems'],
  records: ['records'],
  studies: ['studies', 'scenarios', 'systems', 'records'],
};
const GATHER_MS = 30;

export function useEvent<Name extends EventName>(
  event: Name,
  listener: (payload: Events[Name]) => void,
): void {
  onScopeDispose(subscribe(event, listener));
}

/** Calls `refresh` after a write to one of the subjects, once for a burst of writes. */
export function useChanges(subjects: readonly Subject[], refresh: () => unknown): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  useEvent('changed', ({ what, projectId }) => {
    if (timer || (projectId !== null && !subjects.includes(what))) return;
    timer = setTimeout(() => {
      timer = undefined;
      if (connected.value) refresh();
    }, GATHER_MS);
  });
  onScopeDispose(() => clearTimeout(timer));
}

/** Stored data, kept up to date. */
export function useQuery<Name extends ApiName>(
  name: Name,
  input: () => ApiInput<Name> | null,
  options?: LiveOptions,
): LiveWork<ApiOutput<Name>> {
  const load = (value: ApiInput<Name>): Promise<ApiOutput<Name>> =>
    call(name, value).catch((error: unknown) => {
      // What is on show stays there while the connection is lost.
      if (!connected.value && query.data) return query.data;
      throw error;
    });
  const query: LiveWork<ApiOutput<Name>> = useLiveWork(input, load, options);
  useChanges(DEPENDS_ON[name.split('.')[0]] ?? [], query.refresh);
  return query;
}

/** A task that is started by hand. */
export function useTask<Name extends TaskName>(name: Name): Work<TaskInput<Name>, TaskOutput<Name>> {
  return useWork((input, control) => runTask(name, input, control));
}

/** A task that follows its input. */
export function useLiveTask<Name extends TaskName>(
  name: Name,
  input: () => TaskInput<Name> | null,
  options?: LiveOptions,
): LiveWork<TaskOutput<Name>> {
  return useLiveWork(input, (value, control) => runTask(name, value, control), options);
}
