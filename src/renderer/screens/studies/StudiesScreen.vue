<script setup lang="ts">
/** Every stored study of the project. `?study=` names the one on show. */
import { Library } from '@lucide/vue';
import { computed } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { useQuery } from '@/renderer/client';
import { EmptyState, PageLayout, WorkStatus } from '@/renderer/kit';
import { useProject } from '@/renderer/stores/workspace';
import StoredStudies from '@/renderer/studies/StoredStudies.vue';
import StudyResult from '@/renderer/studies/StudyResult.vue';

const projectId = useProject().value.id;
const route = useRoute();
const router = useRouter();
const list = useQuery('studies.list', () => ({ projectId }));
const shown = computed(
  () => list.data?.find(({ id }) => id === Number(route.query.study)) ?? list.data?.at(0),
);
const study = useQuery('studies.get', () => (shown.value ? { id: shown.value.id } : null));
</script>

<template>
  <PageLayout title="Studies" lead="Every study that this project keeps, each with its inputs as they were.">
    <WorkStatus v-if="list.error || study.error" :work="list.error ? list : study" />
    <EmptyState v-else-if="list.data?.length === 0" title="No study is stored yet" :icon="Library">
      Sweeps, stress tests and growth studies are kept here as soon as they have run. To keep a storage and
      yield analysis or a fit, choose “Store this answer” on its screen.
    </EmptyState>
    <template v-if="study.data">
      <h2>{{ [study.data.name, study.data.subject?.name].filter(Boolean).join(': ') }}</h2>
      <StudyResult :key="study.data.id" :study="study.data" />
    </template>
    <template v-if="list.data?.length" #aside>
      <StoredStudies
        :studies="list.data"
        :shown-id="shown?.id"
        with-subjects
        @show="router.replace({ query: { study: $event } })"
      />
    </template>
  </PageLayout>
</template>
