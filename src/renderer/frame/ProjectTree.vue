<script setup lang="ts">
import { ChevronDown, ChevronRight } from '@lucide/vue';
import { computed } from 'vue';
import { AppMenu } from '../kit';
import { useProjectActions } from '../manage/project-actions';
import { homePath } from '../navigation';
import { useWorkspace } from '../stores/workspace';
import AlternativeList from './AlternativeList.vue';
import TreeLink from './TreeLink.vue';

const workspace = useWorkspace();
const actions = useProjectActions();

/** By age, so that a project keeps its place as it is worked on. */
const projects = computed(() =>
  workspace.projects
    .filter(({ id, archived }) => !archived || id === workspace.openProjectId)
    .sort((a, b) => a.id - b.id),
);
</script>

<template>
  <ul class="projects">
    <li v-for="project in projects" :key="project.id">
      <div class="project">
        <TreeLink
          :to="homePath(project)"
          :label="project.archived ? `${project.name} (archived)` : project.name"
          :icon="project.id === workspace.openProjectId ? ChevronDown : ChevronRight"
          :current="project.id === workspace.projectId && !workspace.alternativeId"
        />
        <AppMenu
          v-if="project.id === workspace.openProjectId"
          :items="actions.menuFor(project)"
          label="Project actions"
        />
      </div>
      <div v-if="project.id === workspace.openProjectId" class="inside">
        <AlternativeList :project-id="project.id" kind="scenario" title="Scenarios" />
        <AlternativeList :project-id="project.id" kind="system" title="Systems" />
      </div>
    </li>
  </ul>
</template>

<style scoped>
.projects {
  position: relative;
  list-style: none;
}
.project {
  display: flex;
  font-weight: 600;
}
.inside {
  margin: 0 0 var(--space-2) 6px;
}
</style>
