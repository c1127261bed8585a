/** The record that the guided start works on: a file that has just been dropped, or one of the project's. */
import { computed, reactive } from 'vue';
import { useRoute } from 'vue-router';
import type { Source } from '@/contract/fit';
import type { Reading } from '@/contract/reading';
import type { Id, RecordSummary, StoredRecord } from '@/contract/workspace';
import { call, useQuery, useWork, type LiveWork, type Work } from '@/renderer/client';
import { sessionRef } from '@/renderer/results/session';
import { useImporting, useReading } from '../records/importing';

export interface StartSource {
  /** The name of the dropped file, while it is not stored. */
  readonly file: string | null;
  readonly opening: Work<File, void>;
  readonly reading: LiveWork<Reading>;
  readonly records: readonly RecordSummary[];
  readonly stored: LiveWork<StoredRecord>;
  readonly source: Source | null;
  /** Null goes back to the choice of a record. */
  choose(id: Id | null): void;
  /** Stores a dropped file with the project. */
  keep(): Promise<void>;
}

export function useStartSource(projectId: Id): StartSource {
  const importing = useImporting();
  const { source: dropped, reading } = useReading(projectId);
  const listed = useQuery('records.list', () => ({ projectId }));
  const chosen = sessionRef<Id | null>(`start ${projectId} record`, null);

  function choose(id: Id | null): void {
    chosen.value = id;
    if (dropped.value) importing.end();
  }
  const linked = Number(useRoute().query.record);
  if (linked) choose(linked);

  const stored = useQuery('records.get', () => {
    const listedRecord = listed.data?.find(({ id }) => id === chosen.value);
    return listedRecord && !dropped.value ? { id: listedRecord.id } : null;
  });
  const source = computed(() => {
    if (!dropped.value) return stored.data && { name: stored.data.name, record: stored.data.record };
    const record = !reading.busy && !reading.data?.question && reading.data?.record;
    return record ? { name: importing.name.trim() || 'Record', record } : null;
  });

  async function keep(): Promise<void> {
    if (!dropped.value || !source.value) return;
    const { id } = await call('records.create', { projectId, ...source.value });
    await listed.refresh();
    choose(id);
  }

  return reactive({
    file: computed(() => dropped.value?.file ?? null),
    opening: useWork((file: File) => importing.begin(projectId, file)),
    reading,
    records: computed(() => listed.data ?? []),
    stored,
    source,
    choose,
    keep,
  }) as StartSource;
}
