<script setup lang="ts">
/** Goes on to where the engineer left off, or else to the first project. */
import { watch } from 'vue';
import { useRouter } from 'vue-router';
import type { Project } from '@/contract/workspace';
import { call } from '../client';
import { WorkStatus } from '../kit';
import { homePath } from '../navigation';
import { usePreferences } from '../stores/preferences';
import { useWorkspace } from '../stores/workspace';

const router = useRouter();
const workspace = useWorkspace();
const preferences = usePreferences();

async function startingPath(projects: readonly Project[]): Promise<string> {
  await preferences.loaded();
  const last = router.resolve(preferences.lastRoute);
  const project = projects.find(({ id }) => String(id) === last.params.projectId);
  if (last.meta.screen?.level === 'app') return last.path;
  if (!project) {
    const first = projects.find(({ archived }) => !archived);
    return first ? homePath(first) : '/projects';
  }
  const { scenarioId, systemId } = last.params;
  if (!scenarioId && !systemId) return last.path;
  const stored = await call(systemId ? 'systems.get' : 'scenarios.get', {
    id: Number(systemId ?? scenarioId),
  }).catch(() => null);
  return stored ? last.path : homePath(project);
}

watch(
  () => workspace.projectList.data,
  async (projects) => {
    const path = projects && (await startingPath(projects));
    if (path && router.currentRoute.value.path === '/') await router.replace(path);
  },
  { immediate: true },
);
</script>

<template>
  <div class="start"><WorkStatus v-if="workspace.projectList.error" :work="workspace.projectList" /></div>
</template>

<style scoped>
.start {
  padding: var(--space-5);
}
</style>
