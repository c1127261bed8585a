<script setup lang="ts">
import { Copy, Diff, Plus, SearchX, Waves } from '@lucide/vue';
import { computed, ref } from 'vue';
import {
  AppBadge,
  AppButton,
  AppMenu,
  EmptyState,
  FileDrop,
  PageLayout,
  PageSection,
  TextField,
} from '@/renderer/kit';
import EntryRow from '@/renderer/manage/EntryRow.vue';
import { counted } from '@/renderer/manage/names';
import { useAlternativeActions } from '@/renderer/manage/alternative-actions';
import { alternativePath, projectPath } from '@/renderer/navigation';
import { useProject, useWorkspace } from '@/renderer/stores/workspace';
import { matches } from '@/renderer/search';

const PAGE = 50;

const project = useProject();
const workspace = useWorkspace();
const actions = useAlternativeActions();
const search = ref('');
const limit = ref(PAGE);
const found = computed(() =>
  workspace.alternatives.filter(({ name, notes }) => matches(`${name} ${notes}`, search.value)),
);
</script>

<template>
  <PageLayout
    title="Alternatives"
    lead="A scenario is one reservoir. A system is a river network, with any number of reservoirs and users."
  >
    <template #actions>
      <AppButton
        :icon="Diff"
        :to="projectPath(project.id, 'scenarios/differences')"
        :disabled="workspace.scenarios.length < 2"
        >What differs</AppButton
      >
      <AppButton :icon="Plus" @click="actions.dialog = { ask: 'new', kind: 'system', projectId: project.id }"
        >New system</AppButton
      >
      <AppButton
        variant="primary"
        :icon="Plus"
        @click="actions.dialog = { ask: 'new', kind: 'scenario', projectId: project.id }"
        >New scenario</AppButton
      >
    </template>
    <PageSection>
      <TextField
        v-model="search"
        class="search"
        label="Search"
        placeholder="Search names and notes"
        search
        hide-label
      />
      <ul v-if="found.length" class="entries" aria-label="Alternatives of the project">
        <EntryRow
          v-for="own in found.slice(0, limit)"
          :key="own.id"
          :entry="own"
          :to="alternativePath(own)"
          :facts="counted(own.runCount, 'run')"
        >
          <template #badge><AppBadge v-if="own.kind === 'system'" tone="info">System</AppBadge></template>
          <AppButton small :icon="Copy" @click="actions.askToCopy(own)">{{
            own.kind === 'system' ? 'Duplicate' : 'Duplicate and vary'
          }}</AppButton>
          <AppMenu :items="actions.menuFor(own)" :label="`Actions for ${own.name}`" />
        </EntryRow>
      </ul>
      <EmptyState v-else-if="search" title="Nothing matches" :icon="SearchX">Try fewer words.</EmptyState>
      <EmptyState v-else-if="workspace.scenarioList.data" title="No alternatives" :icon="Waves">
        Start a scenario or a system from a template, or import one.
      </EmptyState>
      <AppButton v-if="found.length > limit" @click="limit += PAGE"
        >Show more ({{ found.length - limit }} left)</AppButton
      >
    </PageSection>
    <FileDrop
      label="Import a scenario or a system"
      hint="Drop a .json file in the command line's format here, or click to choose one."
      accept=".json"
      @file="actions.importFile(project.id, $event)"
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
