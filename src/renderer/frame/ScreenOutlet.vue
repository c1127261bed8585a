<script setup lang="ts">
/** Shows a screen only once its project and alternative are loaded. */
import { CircleAlert } from '@lucide/vue';
import { computed } from 'vue';
import { RouterView, useRoute } from 'vue-router';
import { refreshAll } from '../client';
import { AppButton, EmptyState } from '../kit';
import { useWorkspace } from '../stores/workspace';
import UnknownScreen from './UnknownScreen.vue';

const route = useRoute();
const workspace = useWorkspace();

const ready = computed(
  () =>
    (!workspace.projectId || workspace.project) &&
    (!workspace.alternativeId || workspace.scenario || workspace.system),
);
const failure = computed(
  () => workspace.projectList.error ?? workspace.scenarioQuery.error ?? workspace.systemQuery.error,
);
const loading = computed(
  () => workspace.projectList.busy || workspace.scenarioQuery.busy || workspace.systemQuery.busy,
);
</script>

<template>
  <RouterView v-if="ready" :key="JSON.stringify(route.params)" />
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
