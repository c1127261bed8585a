<script setup lang="ts">
import { onKeyStroke, useEventListener } from '@vueuse/core';
import { TooltipProvider } from 'reka-ui';
import { useTemplateRef, watch, watchEffect } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { fromFailure } from '@/contract/errors';
import { useEvent } from '../client';
import ManageDialogs from '../manage/ManageDialogs.vue';
import { projectPath } from '../navigation';
import { usePreferences } from '../stores/preferences';
import { useToasts } from '../stores/toasts';
import { useWorkspace } from '../stores/workspace';
import PathBar from './PathBar.vue';
import ScreenOutlet from './ScreenOutlet.vue';
import SideBar from './SideBar.vue';
import StatusNotices from './StatusNotices.vue';
import StoreProblemScreen from './StoreProblemScreen.vue';
import ToastList from './ToastList.vue';

const route = useRoute();
const router = useRouter();
const workspace = useWorkspace();
const preferences = usePreferences();
const toasts = useToasts();
const main = useTemplateRef('main');

watch(
  () => route.path,
  (path) => {
    if (route.meta.screen) preferences.lastRoute = path;
    main.value?.scrollTo(0, 0);
  },
);
watchEffect(() => {
  const parts = [
    route.meta.screen?.label,
    (workspace.scenario ?? workspace.system)?.name ?? workspace.project?.name,
    'Headpond',
  ];
  document.title = parts.filter(Boolean).join(' · ');
});
router.onError((error) => toasts.fail(error, 'The screen could not be opened'));

useEvent('project.opened', async (outcome) => {
  await workspace.projectList.refresh();
  if ('failure' in outcome) toasts.fail(fromFailure(outcome.failure), 'The project was not opened');
  else void router.push(projectPath(outcome.projectId));
});

onKeyStroke('F1', (event) => {
  event.preventDefault();
  void router.push('/help');
});

// A file dropped beside its target would replace the workbench.
useEventListener(window, ['dragover', 'drop'], (event: DragEvent) => {
  if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
});
</script>

<template>
  <TooltipProvider :delay-duration="150">
    <StoreProblemScreen
      v-if="workspace.info.data?.storeProblem"
      :problem="workspace.info.data.storeProblem"
    />
    <div v-else class="frame">
      <SideBar @skip="main?.focus()" />
      <div class="work">
        <PathBar v-if="workspace.project" :project="workspace.project" />
        <StatusNotices />
        <main ref="main" tabindex="-1"><ScreenOutlet /></main>
      </div>
    </div>
    <ManageDialogs />
    <ToastList />
  </TooltipProvider>
</template>

<style scoped>
.frame {
  display: grid;
  grid-template: 100% / clamp(212px, 17vw, 272px) minmax(0, 1fr);
  height: 100%;
}
.work {
  display: flex;
  flex-direction: column;
}
main {
  position: relative;
  flex: 1;
  overflow: auto;
  outline: 0;
}
</style>
