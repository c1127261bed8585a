<script setup lang="ts">
/** Shows a screen only once its project and alternative are loaded. */
import { CircleAlert, PencilLine } from '@lucide/vue';
import { computed } from 'vue';
import { RouterView, useRoute } from 'vue-router';
import { asksNothing } from '@/contract/scenario-blank';
import { refreshAll } from '../client';
import { AppButton, EmptyState, PageLayout } from '../kit';
import { projectPath, scenarioPath } from '../navigation';
import { useWorkspace } from '../stores/workspace';
import UnknownScreen from './UnknownScreen.vue';

const route = useRoute();
const workspace = useWorkspace();

const ready = computed(
  () =>
    (!workspace.projectId || workspace.project) &&
    (!workspace.alternativeId || workspace.scenario || workspace.system),
);
/** Only the editor can help a blank scenario; any other screen would build on figures that nobody gave. */
const unfilled = computed(() => {
  const { scenario } = workspace;
  return route.meta.screen?.path !== 'edit' && scenario && asksNothing(scenario.scenario) ? scenario : null;
});
const failure = computed(
  () => workspace.projectList.error ?? workspace.scenarioQuery.error ?? workspace.systemQuery.error,
);
const loading = computed(
  () => workspace.projectList.busy || workspace.scenarioQuery.busy || workspace.systemQuery.busy,
);
</script>

<template>
  <PageLayout v-if="unfilled" :title="route.meta.screen?.label ?? ''">
    <EmptyState title="This scenario has nothing to size for yet" :icon="PencilLine">
      Give its inflow and its demand first. If you have a flow record, the guided start makes a scenario from
      it.
      <template #actions
        ><AppButton variant="primary" :to="scenarioPath(unfilled.projectId, unfilled.id)"
          >Fill it in</AppButton
        ><AppButton :to="projectPath(unfilled.projectId, 'start')">Guided start</AppButton></template
      >
    </EmptyState>
  </PageLayout>
  <RouterView v-else-if="ready" :key="JSON.stringify(route.params)" />
  <EmptyState
    v-else-if="failure && failure.code !== 'not-found'"
    title="This could not be loaded"
    :icon="CircleAlert"
  >
    {{ failure.message }}
    <template #actions><AppButton @click="refreshAll">Try again</AppButton></template>
  </EmptyState>
  <UnknownScreen v-else-if="!loading" />
</template>
