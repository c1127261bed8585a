<script setup lang="ts">
import { ChartScatter, ChartSpline, Ruler } from '@lucide/vue';
import { computed } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { useQuery } from '@/renderer/client';
import UnknownScreen from '@/renderer/frame/UnknownScreen.vue';
import { AppButton, AppMenu, formatTime, NameDialog, PageLayout, WorkStatus } from '@/renderer/kit';
import { projectPath, scenarioPath } from '@/renderer/navigation';
import { useProject, useWorkspace } from '@/renderer/stores/workspace';
import { useRecordActions } from './actions';
import RecordView from './RecordView.vue';

const projectId = useProject().value.id;
const id = Number(useRoute().params.recordId);
const router = useRouter();
const workspace = useWorkspace();
const query = useQuery('records.get', () => ({ id }));
const stored = computed(() => (query.data?.projectId === projectId ? query.data : null));
const { renaming, rename, menuOf } = useRecordActions(() => router.push(projectPath(projectId, 'records')));

const fits = computed(() =>
  workspace.scenarios.map((scenario) => ({
    label: scenario.name,
    run: () => router.push(scenarioPath(projectId, scenario.id, `fit?record=${id}`)),
  })),
);
</script>

<template>
  <PageLayout v-if="stored" :title="stored.name" :lead="`Imported ${formatTime(stored.createdAt)}`">
    <template #actions>
      <AppButton variant="primary" :icon="Ruler" :to="projectPath(projectId, `start?record=${id}`)"
        >Size a reservoir</AppButton
      >
      <AppButton :icon="ChartSpline" :to="projectPath(projectId, `yield?record=${id}`)"
        >Storage and yield</AppButton
      >
      <AppMenu v-if="fits.length" :items="fits">
        <AppButton :icon="ChartScatter">Fit a scenario</AppButton>
      </AppMenu>
      <AppMenu :items="menuOf(stored)" label="Record actions" />
    </template>
    <RecordView :record="stored.record" />
    <NameDialog
      v-if="renaming"
      title="Rename the record"
      :name="stored.name"
      :save="rename"
      @close="renaming = null"
    />
  </PageLayout>
  <UnknownScreen v-else-if="query.data || query.error?.code === 'not-found'" />
  <PageLayout v-else title="Record"><WorkStatus :work="query" label="Loading the record" /></PageLayout>
</template>
