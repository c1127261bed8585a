<script setup lang="ts">
import { BookOpen } from '@lucide/vue';
import { computed, ref } from 'vue';
import { DEFAULT_SEED } from '@/contract/solution';
import type { Id } from '@/contract/workspace';
import { PAPER_CREDIT } from '@/studies/paper/published';
import { SelectField } from '@/renderer/kit';
import { useWorkspace } from '@/renderer/stores/workspace';
import SeedField from '@/renderer/studies/SeedField.vue';
import StudyFrame from '@/renderer/studies/StudyFrame.vue';

const workspace = useWorkspace();
const seed = ref<number | null>(DEFAULT_SEED);
const chosenId = ref<Id | null>(workspace.openProjectId);
const projects = computed(() => [
  { value: null, label: 'No project' },
  ...workspace.projects.map(({ id, name }) => ({ value: id, label: name })),
]);
const projectId = computed(() => projects.value.find(({ value }) => value === chosenId.value)?.value ?? null);
</script>

<template>
  <StudyFrame
    kind="paper"
    broad
    :project-id
    :form="{ seed }"
    :request="() => ({ seed })"
    :lead="`Published figures are those of ${PAPER_CREDIT}.`"
    :icon="BookOpen"
    action="Rerun the experiments"
    @load="seed = $event.seed"
  >
    <template #empty>
      Rerun the experiments to solve every problem of Tables 1 to 7 and 9 afresh, check each published design,
      and see both sets of figures side by side.
    </template>
    <SelectField
      :model-value="projectId"
      label="Store in"
      :options="projects"
      @update:model-value="chosenId = $event"
    />
    <SeedField v-model="seed" />
  </StudyFrame>
</template>
