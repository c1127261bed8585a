<script setup lang="ts">
import { ChartSpline } from '@lucide/vue';
import { computed } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { originOf } from '@/contract/fit-origin';
import { call, useLiveWork, useQuery } from '@/renderer/client';
import { AppButton, EmptyState, PageLayout, SelectField, WorkStatus } from '@/renderer/kit';
import { projectPath } from '@/renderer/navigation';
import { useProject, useWorkspace } from '@/renderer/stores/workspace';
import { useProjectUnit } from '../records/project-unit';
import YieldForm from './YieldForm.vue';

const projectId = useProject().value.id;
const route = useRoute();
const router = useRouter();
const records = useQuery('records.list', () => ({ projectId }));
const options = computed(() => (records.data ?? []).map(({ id, name }) => ({ value: id, label: name })));
const recordId = computed({
  get: () =>
    (options.value.find(({ value }) => value === Number(route.query.record)) ?? options.value[0])?.value,
  set: (id) => void router.replace({ query: { record: id } }),
});
const stored = useQuery('records.get', () => (recordId.value ? { id: recordId.value } : null), {
  keep: true,
});

const unit = useProjectUnit();
const workspace = useWorkspace();
const fits = useLiveWork(
  () => workspace.scenarios.filter((own) => own.projectId === projectId).map(({ id }) => id),
  async (ids) => {
    const scenarios = await Promise.all(ids.map((id) => call('scenarios.get', { id })));
    return scenarios.flatMap(({ scenario }) => originOf(scenario, 'inflow') ?? []);
  },
  { keep: true },
);
/** A cross-check on the gauge's own flows would be of another river than the one that was designed for. */
const fittedScale = computed(() => fits.data?.find(({ name }) => name === stored.data?.name)?.scale);
</script>

<template>
  <YieldForm
    v-if="stored.data && fits.data"
    :key="stored.data.id"
    v-model:unit="unit"
    :stored="stored.data"
    :fitted-scale
  >
    <SelectField v-model="recordId" label="Inflow record" :options />
  </YieldForm>
  <PageLayout v-else title="Storage and yield">
    <WorkStatus v-if="records.error || stored.error" :work="records.error ? records : stored" />
    <EmptyState
      v-else-if="records.data?.length === 0"
      title="This project has no records yet"
      :icon="ChartSpline"
    >
      Storage and yield are found on a gauged inflow record. Import one first.
      <template #actions>
        <AppButton variant="primary" :to="projectPath(projectId, 'records/import')"
          >Import a record</AppButton
        >
      </template>
    </EmptyState>
  </PageLayout>
</template>
