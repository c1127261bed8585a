import { ClipboardCheck, CircleStop, Pencil, Trash2, Waves } from '@lucide/vue';
import { shallowRef, type ShallowRef } from 'vue';
import { useRouter } from 'vue-router';
import type { RunSummary } from '@/contract/workspace';
import { call } from '@/renderer/client';
import type { MenuItem } from '@/renderer/kit';
import { scenarioPath } from '@/renderer/navigation';
import type { AnyRun } from '@/renderer/results/runs';
import { useToasts } from '@/renderer/stores/toasts';

interface RunActions {
  /** The run for which a name is being asked. */
  readonly renaming: ShallowRef<AnyRun | null>;
  rename(label: string): Promise<void>;
  remove(runs: readonly AnyRun[]): Promise<void>;
  menuOf(run: AnyRun): MenuItem[];
}

const groupOf = (run: AnyRun): 'runs' | 'systemRuns' => ('systemId' in run ? 'systemRuns' : 'runs');

export function useRunActions(afterDelete?: () => unknown): RunActions {
  const router = useRouter();
  const toasts = useToasts();
  const renaming = shallowRef<AnyRun | null>(null);

  async function rename(label: string): Promise<void> {
    if (renaming.value) await call(`${groupOf(renaming.value)}.rename`, { id: renaming.value.id, label });
  }

  const remove: RunActions['remove'] = async (runs) => {
    const deleted: AnyRun[] = [];
    await toasts.attempt('A run was not deleted', async () => {
      for (const run of runs) {
        await call('runs.delete', { id: run.id });
        deleted.push(run);
      }
    });
    if (!deleted.length) return;
    toasts.offerUndo(
      deleted.length > 1 ? `Deleted ${deleted.length} runs.` : `Deleted “${deleted[0].label}”.`,
      () => Promise.all(deleted.map((run) => call(`${groupOf(run)}.restore`, { id: run.id }))),
    );
    await afterDelete?.();
  };

  function designItems({ id, projectId, scenarioId, design }: RunSummary): MenuItem[] {
    const openIn = (screen: string): unknown =>
      router.push(`${scenarioPath(projectId, scenarioId, screen)}?run=${id}`);
    return [
      { label: 'Vary this design', icon: ClipboardCheck, disabled: !design, run: () => openIn('design') },
      { label: 'Simulate it', icon: Waves, disabled: !design, run: () => openIn('simulate') },
    ];
  }

  function menuOf(run: AnyRun): MenuItem[] {
    const { id, state } = run;
    const cancel = (): unknown =>
      toasts.attempt('The run was not cancelled', () => call('runs.cancel', { id }));
    return [
      ...(state === 'running' ? [{ label: 'Cancel', icon: CircleStop, run: cancel }] : []),
      { label: 'Rename…', icon: Pencil, run: () => (renaming.value = run) },
      ...('scenarioId' in run ? designItems(run) : []),
      { label: 'Delete', icon: Trash2, danger: true, separated: true, run: () => remove([run]) },
    ];
  }

  return { renaming, rename, remove, menuOf };
}
