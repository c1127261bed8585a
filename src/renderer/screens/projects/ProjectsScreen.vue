<script setup lang="ts">
import { FolderOpen, Plus, SearchX } from '@lucide/vue';
import { computed, ref } from 'vue';
import { PROJECT_EXTENSION } from '@/contract/project-file';
import type { Project } from '@/contract/workspace';
import { useQuery } from '@/renderer/client';
import {
  AppBadge,
  AppButton,
  AppMenu,
  CheckboxField,
  EmptyState,
  FileDrop,
  PageLayout,
  PageSection,
  TextField,
  WorkStatus,
} from '@/renderer/kit';
import EntryRow from '@/renderer/manage/EntryRow.vue';
import { counted } from '@/renderer/manage/names';
import { useProjectActions } from '@/renderer/manage/project-actions';
import { homePath } from '@/renderer/navigation';
import { useWorkspace } from '@/renderer/stores/workspace';

const workspace = useWorkspace();
const actions = useProjectActions();
const search = ref('');
const withArchived = ref(false);
const found = useQuery('projects.list', () => ({ search: search.value }), { keep: true });

const archivedCount = computed(() => workspace.projects.filter(({ archived }) => archived).length);
const shown = computed(() =>
  (found.data ?? []).filter(({ archived }) => !archived || withArchived.value || search.value),
);

function factsOf({ scenarioCount, systemCount, runCount }: Project): string {
  const systems = systemCount ? [counted(systemCount, 'system')] : [];
  return [counted(scenarioCount, 'scenario'), ...systems, counted(runCount, 'run')].join(', ');
}
</script>

<template>
  <PageLayout
    title="Projects"
    lead="A project holds the design alternatives for one site, with their runs and flow records."
  >
    <template #actions>
      <AppButton variant="primary" :icon="Plus" @click="actions.dialog = { kind: 'new' }"
        >New project</AppButton
      >
    </template>
    <PageSection>
      <div class="row">
        <TextField
          v-model="search"
          class="search"
          label="Search"
          placeholder="Search names and notes"
          search
          hide-label
        />
        <CheckboxField
          v-if="archivedCount"
          v-model="withArchived"
          class="push"
          :label="`Show archived (${archivedCount})`"
        />
      </div>
      <WorkStatus v-if="found.error" :work="found" />
      <ul v-if="shown.length" class="entries" aria-label="Projects">
        <EntryRow
          v-for="project in shown"
          :key="project.id"
          :entry="project"
          :to="homePath(project)"
          :facts="factsOf(project)"
        >
          <template #badge><AppBadge v-if="project.archived">Archived</AppBadge></template>
          <AppMenu :items="actions.menuFor(project)" :label="`Actions for ${project.name}`" />
        </EntryRow>
      </ul>
      <EmptyState v-else-if="search" title="Nothing matches" :icon="SearchX">
        The search looks in the names and notes of projects and of their alternatives.
      </EmptyState>
      <EmptyState v-else-if="found.data" title="No projects" :icon="FolderOpen">
        Start a new project from a template, or import one.
      </EmptyState>
    </PageSection>
    <FileDrop
      label="Import a project"
      :hint="`Drop a .${PROJECT_EXTENSION} file here, or click to choose one. It becomes a new project.`"
      :accept="`.${PROJECT_EXTENSION},.json`"
      @file="actions.importFile"
    />
  </PageLayout>
</template>

<style scoped>
.search {
  width: 300px;
}
.entries {
  padding: 0;
}
</style>
