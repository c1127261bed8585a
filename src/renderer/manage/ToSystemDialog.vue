<script setup lang="ts">
/** Makes a sized scenario the first reservoir of a system. */
import { computed, ref, watch } from 'vue';
import { badInput } from '@/contract/errors';
import { roundedUp } from '@/contract/format';
import { LIMITS } from '@/contract/limits';
import type { StoredScenario } from '@/contract/workspace';
import { advisedCapacity } from '@/report/tables/sizing';
import { call, runTask, useLiveWork } from '../client';
import { NameDialog, NumberField } from '../kit';
import { useAlternativeActions } from './alternative-actions';

const { stored } = defineProps<{ stored: StoredScenario }>();
const actions = useAlternativeActions();
const { id, projectId, scenario } = stored;

const sized = useLiveWork(
  () => id,
  async () => {
    const designed = (await call('runs.latest', { projectId })).filter(
      (run) => run.scenarioId === id && run.design,
    );
    const chosen = designed.find(({ model }) => model === 'simulated') ?? designed.at(0);
    return chosen ? call('runs.get', { id: chosen.id }) : null;
  },
);
const found = computed(() => {
  const solution = sized.data?.solution;
  const capacity = solution ? advisedCapacity(solution) : null;
  return capacity && roundedUp(capacity, solution?.simulated ? 3 : 5);
});
const capacity = ref(scenario.capacity.min === scenario.capacity.max ? scenario.capacity.max : null);
watch(found, (value) => (capacity.value ??= value));

async function create(name: string): Promise<void> {
  if (capacity.value === null) throw badInput('Give the capacity of the reservoir.');
  const system = await runTask('scenarioToSystem', { scenario, design: { capacity: capacity.value } });
  await actions.create(projectId, { ...system, name });
}
</script>

<template>
  <NameDialog
    title="Make a system of it"
    lead="The river, the reservoir and its demand become a network, to which you can add users and reservoirs. The scenario stays as it is."
    action="Make the system"
    :name="actions.unusedName(`${stored.name} as a system`)"
    :save="create"
  >
    <NumberField
      v-model="capacity"
      label="Capacity"
      :unit="scenario.unit"
      :min="0"
      :max="LIMITS.magnitude"
      :hint="found !== null && capacity === found ? `From the run “${sized.data?.label}”.` : undefined"
    />
  </NameDialog>
</template>
