<script setup lang="ts">
import { SlidersHorizontal } from '@lucide/vue';
import { computed } from 'vue';
import type { AlternativeKind, Id } from '@/contract/workspace';
import { useQuery } from '@/renderer/client';
import { EmptyState, PageLayout, SelectField, WorkStatus } from '@/renderer/kit';
import { sessionRef } from '@/renderer/results/session';
import { useProject, useWorkspace } from '@/renderer/stores/workspace';
import SweepForm from './SweepForm.vue';

const projectId = useProject().value.id;
const workspace = useWorkspace();
const chosenId = sessionRef<Id | undefined>(`sweep ${projectId} scenario`, undefined);

const alternatives = computed(() => workspace.alternatives.filter((own) => own.projectId === projectId));
const chosen = computed(() => {
  const [own] = [chosenId.value, workspace.alternative?.id].flatMap((wanted) =>
    alternatives.value.filter(({ id }) => id === wanted),
  );
  return own ?? alternatives.value.at(0);
});
const idOf = (kind: AlternativeKind): { id: Id } | null =>
  chosen.value?.kind === kind ? { id: chosen.value.id } : null;
const queries = {
  scenario: useQuery('scenarios.get', () => idOf('scenario'), { keep: true }),
  system: useQuery('systems.get', () => idOf('system'), { keep: true }),
};
const stored = computed(() => queries[chosen.value?.kind ?? 'scenario']);
</script>

<template>
  <SweepForm v-if="stored.data" :key="stored.data.id" :stored="stored.data">
    <SelectField
      :model-value="stored.data.id"
      label="Alternative"
      :options="alternatives.map(({ id, name }) => ({ value: id, label: name }))"
      @update:model-value="chosenId = $event"
    />
  </SweepForm>
  <PageLayout v-else title="Sweep">
    <WorkStatus v-if="stored.error" :work="stored" />
    <EmptyState
      v-else-if="workspace.scenarioList.data && !alternatives.length"
      title="No alternative yet"
      :icon="SlidersHorizontal"
    >
      A sweep starts from a scenario or a system. Add one with the plus button in the project tree.
    </EmptyState>
  </PageLayout>
</template>
