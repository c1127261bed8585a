/** The record's results, which follow each edit of a system. */
import { computed } from 'vue';
import type { System } from '@/contract/system';
import type { SystemSimulation } from '@/contract/system-simulation';
import { runTask, useLiveWork, type LiveWork } from '@/renderer/client';
import type { EditSession } from '@/renderer/editing/session';
import { useTrials } from './trial';

const TYPING_MS = 150;

/** The system as it was run, with its trial figures. While the work is busy, both are of an earlier draft. */
export type RecordRun = LiveWork<{ system: System; simulation: SystemSimulation }>;

export function useRecordRun(session: EditSession<'system'>, series: boolean): RecordRun {
  const trials = useTrials();
  const input = computed(() =>
    session.problems.value.length ? null : trials.runnable(session.stored.id, session.draft),
  );
  return useLiveWork(
    () => input.value,
    async (system, control) => ({
      system,
      simulation: await runTask('simulateSystem', { system, options: { years: 0, series } }, control),
    }),
    { debounce: TYPING_MS, keep: true },
  );
}
