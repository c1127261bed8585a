<script setup lang="ts">
/** The runs of the project's systems, which have no single capacity to stand beside a scenario's. */
import { computed } from 'vue';
import { RouterLink } from 'vue-router';
import { SYSTEM_MODEL_LABELS } from '@/contract/system-solution';
import type { SystemRunSummary } from '@/contract/workspace';
import { AppMenu, formatTime, NameDialog, PageSection } from '@/renderer/kit';
import { runPath } from '@/renderer/results/runs';
import { useWorkspace } from '@/renderer/stores/workspace';
import { useRunActions } from './actions';
import RunBadges from './RunBadges.vue';

defineProps<{ runs: readonly SystemRunSummary[] }>();
const workspace = useWorkspace();
const { renaming, rename, menuOf } = useRunActions();
const names = computed(() => new Map(workspace.systems.map(({ id, name }) => [id, name])));
</script>

<template>
  <PageSection title="Runs of systems" flush>
    <div class="table-scroll">
      <table class="table" aria-label="Systems' results">
        <thead>
          <tr>
            <th v-for="heading in ['Run', 'System', 'Model', 'Status', 'Started']" :key="heading" scope="col">
              {{ heading }}
            </th>
            <th scope="col"><span class="sr-only">Actions</span></th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="run in runs" :key="run.id">
            <th scope="row" class="name">
              <RouterLink :to="runPath(run)">{{ run.label }}</RouterLink>
            </th>
            <td class="name">{{ names.get(run.systemId) }}</td>
            <td>{{ SYSTEM_MODEL_LABELS[run.model] }}</td>
            <td><RunBadges :run /></td>
            <td class="small muted">{{ formatTime(run.createdAt) }}</td>
            <td class="num"><AppMenu :items="menuOf(run)" :label="`Actions for ${run.label}`" /></td>
          </tr>
        </tbody>
      </table>
    </div>
    <NameDialog
      v-if="renaming"
      title="Rename the run"
      :name="renaming.label"
      :save="rename"
      @close="renaming = null"
    />
  </PageSection>
</template>

<style scoped>
.name {
  overflow-wrap: anywhere;
}
</style>
