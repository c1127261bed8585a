<script setup lang="ts">
import { SlidersHorizontal } from '@lucide/vue';
import { computed } from 'vue';
import type { Id } from '@/contract/workspace';
import { useQuery } from '@/renderer/client';
import { EmptyState, PageLayout, SelectField, WorkStatus } from '@/renderer/kit';
import { sessionRef } from '@/renderer/results/session';
import { useProject, useWorkspace } from '@/renderer/stores/workspace';
import SweepForm from './SweepForm.vue';

const projectId = useProject().value.id;
const workspace = useWorkspace();
const chosenId = sessionRef<Id | undefined>(`sweep ${projectId} scenario`, undefined);

const scenarios = computed(() =>
  workspace.scenarios
    .filter((own) => own.projectId === projectId)
    .map(({ id, name }) => ({ value: id, label: name })),
);
const scenarioId = computed(() => {
  const ids = scenarios.value.map(({ value }) => value);
  return [chosenId.value, workspace.alternative?.id].find((id) => id && ids.includes(id)) ?? ids.at(0);
});
const stored = useQuery('scenarios.get', () => (scenarioId.value ? { id: scenarioId.value } : null), {
  keep: true,
});
</script>

<template>
  <SweepForm v-if="stored.data" :key="stored.data.id" :stored="stored.data">
    <SelectField
      :model-value="stored.data.id"
      label="Scenario"
      :options="scenarios"
      @update:model-value="chosenId = $event"
    />
  </SweepForm>
  <PageLayout v-else title="Sweep">
    <WorkStatus v-if="stored.error" :work="stored" />
    <EmptyState
      v-else-if="workspace.scenarioList.data && !scenarios.length"
      title="No scenario yet"
      :icon="SlidersHorizontal"
    >
      A sweep starts from a scenario. Add one with the plus button in the project tree.
    </EmptyState>
  </PageLayout>
</template>
