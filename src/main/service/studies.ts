/** Runs any study of the list on the workers, and stores it. */
import { setMaxListeners } from 'node:events';
import type { studiesApi } from '@/contract/api/studies';
import { badInput } from '@/contract/errors';
import type { StudyInput, Subject } from '@/contract/study';
import type { Id } from '@/contract/workspace';
import { parseInput, studyOf } from '@/studies/input';
import { parseStudy } from '@/studies/keep';
import { cancellation } from '../jobs/lanes';
import type { JobPool } from '../jobs/pool';
import type { Store } from '../store/store';
import type { Handlers, ServiceContext } from './context';
import { underTicket, type Ticketed } from './tasks';

function subjectOf(store: Store, projectId: Id, subject: Subject | null): Omit<StudyInput, 'request'> {
  store.db.find('project', projectId);
  if (!subject) return {};
  const { kind, id } = subject;
  if (store.db.find(kind, id).projectId !== projectId) throw badInput(`This ${kind} is another project's.`);
  if (kind === 'record') return { record: store.records.get(id).record };
  return kind === 'system'
    ? { system: store.systems.get(id).system }
    : { scenario: store.scenarios.get(id).scenario };
}

async function answerOf(jobs: JobPool, kind: string, input: StudyInput, control: Ticketed): Promise<unknown> {
  const { signal, onProgress } = control;
  const { parts } = studyOf(kind);
  const lane = `${kind} study`;
  if (!parts) {
    const answer = await jobs.run('study', { kind, input }, { lane, ...control });
    if (signal.aborted) throw cancellation();
    return answer;
  }
  const total = parts.count(input.request as never);
  const failed = new AbortController();
  const options = { lane, signal: AbortSignal.any([signal, failed.signal]) };
  // Every waiting part listens to the signal.
  setMaxListeners(2 * total + 1, options.signal);
  let done = 0;
  const report = (): void =>
    onProgress({ message: `${done} of ${total} ${parts.noun} done`, fraction: done / total });
  const runPart = async (index: number): Promise<unknown> => {
    try {
      const part = await jobs.run('studyPart', { kind, input, index }, options);
      // What a part had when it was stopped must not pass for its answer.
      if (options.signal.aborted) return null;
      done++;
      report();
      return part;
    } catch (error) {
      if (options.signal.aborted) return null;
      failed.abort();
      throw error;
    }
  };
  report();
  const found = await Promise.all(Array.from({ length: total }, (_, index) => runPart(index)));
  // What was done before a cancel is still gathered; a later one stops the gathering.
  const gathering = { lane: `${lane}, gathered`, ...(!signal.aborted && { signal }) };
  return jobs.run('studyGather', { kind, input, parts: found }, gathering);
}

export function studyHandlers({ store, jobs }: ServiceContext): Handlers<typeof studiesApi> {
  return {
    async 'studies.run'({ projectId, ticket, kind, subject, request, name = studyOf(kind).title }, caller) {
      const input = parseInput(kind, { ...subjectOf(store(), projectId, subject), request });
      const answer = await underTicket(caller, ticket, (control) => answerOf(jobs, kind, input, control));
      const study = { ...parseStudy({ kind, input, answer }), name };
      return store().studies.get(store().studies.add(projectId, subject, study));
    },
    'studies.list': ({ projectId, kind, subject }) => store().studies.list(projectId, kind, subject),
    'studies.get': ({ id }) => store().studies.get(id),
    'studies.rename'({ id, name }) {
      store().db.edit('study', id, { name });
      return store().studies.get(id);
    },
    'studies.delete': ({ id }) => store().db.delete('study', id),
    'studies.restore'({ id }) {
      store().db.restore('study', id);
      return store().studies.get(id);
    },
  };
}
