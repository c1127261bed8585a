import { computed, type WritableComputedRef } from 'vue';
import { VOLUME_UNITS, type VolumeUnit } from '@/contract/units';
import { useQuery } from '@/renderer/client';
import { usePreferences } from '@/renderer/stores/preferences';
import { useWorkspace } from '@/renderer/stores/workspace';

/** The unit in which the open project shows its records and yields: the one chosen, or else its first scenario's. */
export function useProjectUnit(): WritableComputedRef<VolumeUnit> {
  const workspace = useWorkspace();
  const preferences = usePreferences();
  const chosen = (): WritableComputedRef<string> =>
    preferences.preference<string>(`unit.${workspace.projectId}`, '');
  const first = useQuery('scenarios.get', () => {
    const scenario = workspace.scenarios.find(({ projectId }) => projectId === workspace.projectId);
    return scenario ? { id: scenario.id } : null;
  });
  return computed({
    get: () => VOLUME_UNITS.find((unit) => unit === chosen().value) ?? first.data?.scenario.unit ?? 'Mm3',
    set: (unit) => (chosen().value = unit),
  });
}
