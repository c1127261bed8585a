import { Download, Pencil, Trash2 } from '@lucide/vue';
import { shallowRef, type ShallowRef } from 'vue';
import type { RecordSummary } from '@/contract/workspace';
import { monthsTable } from '@/report/tables/record';
import { call } from '@/renderer/client';
import { downloadTable, type MenuItem } from '@/renderer/kit';
import { useToasts } from '@/renderer/stores/toasts';
import { useProjectUnit } from './project-unit';

interface RecordActions {
  /** The record for which a name is being asked. */
  readonly renaming: ShallowRef<RecordSummary | null>;
  rename(name: string): Promise<unknown>;
  menuOf(record: RecordSummary): MenuItem[];
}

export function useRecordActions(afterDelete?: () => unknown): RecordActions {
  const toasts = useToasts();
  const unit = useProjectUnit();
  const renaming = shallowRef<RecordSummary | null>(null);

  function remove({ id, name }: RecordSummary): Promise<void> {
    return toasts.attempt('The record was not deleted', async () => {
      await call('records.delete', { id });
      toasts.offerUndo(`Deleted “${name}”.`, () => call('records.restore', { id }));
      await afterDelete?.();
    });
  }

  function saveAsCsv({ id }: RecordSummary): Promise<void> {
    return toasts.attempt('The volumes were not saved', async () => {
      const { name, record } = await call('records.get', { id });
      downloadTable(monthsTable(name, record, unit.value));
    });
  }

  return {
    renaming,
    rename: (name) => call('records.rename', { id: renaming.value!.id, name }),
    menuOf: (record) => [
      { label: 'Rename…', icon: Pencil, run: () => (renaming.value = record) },
      { label: 'Save volumes as CSV', icon: Download, run: () => saveAsCsv(record) },
      { label: 'Delete', icon: Trash2, danger: true, separated: true, run: () => remove(record) },
    ],
  };
}
