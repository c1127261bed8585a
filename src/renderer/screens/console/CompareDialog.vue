<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Id, Run, SystemRun } from '@/contract/workspace';
import { useLiveWork, useQuery } from '@/renderer/client';
import { AppButton, AppDialog, DataTable, SelectField, WorkStatus } from '@/renderer/kit';
import { scenarioPath, systemPath } from '@/renderer/navigation';
import type { AnyRun } from '@/renderer/results/runs';
import { comparisonOf } from './comparison';

const { run } = defineProps<{ run: Run | SystemRun }>();
const emit = defineEmits<{ close: [] }>();

const { projectId } = run;
const ofScenario = useQuery('runs.list', () =>
  'system' in run ? null : { projectId, scenarioId: run.scenarioId },
);
const ofSystem = useQuery('systemRuns.list', () =>
  'system' in run ? { projectId, systemId: run.systemId } : null,
);
const listed = computed<readonly AnyRun[] | undefined>(
  () => ofScenario.data?.runs ?? ofSystem.data?.filter(({ stale }) => !stale && !run.stale),
);
const others = computed(
  () => listed.value?.filter(({ id, state }) => id !== run.id && state === 'done') ?? [],
);
const modelsPath =
  'system' in run
    ? systemPath(projectId, run.systemId, 'models')
    : scenarioPath(projectId, run.scenarioId, 'models');
const absence = computed(() => {
  const kind = 'system' in run ? 'system' : 'scenario';
  return kind === 'system' && run.stale
    ? 'The system has been edited since this run, so it cannot be scored beside another.'
    : `This ${kind} has no other finished run yet. Solve it by the other models first.`;
});
const picked = ref<Id | null>(null);
const otherId = computed({
  get: () =>
    picked.value ?? (others.value.find(({ model }) => model === 'chance') ?? others.value[0])?.id ?? null,
  set: (id) => (picked.value = id),
});
const table = useLiveWork(
  () => otherId.value,
  (id, control) => comparisonOf(run, id, control),
);
</script>

<template>
  <AppDialog open wide title="Compare with another run" @update:open="emit('close')">
    <SelectField
      v-if="others.length"
      v-model="otherId"
      label="Other run"
      :options="others.map(({ id, label }) => ({ value: id, label }))"
    />
    <p v-else-if="listed" class="muted">{{ absence }}</p>
    <WorkStatus :work="table" label="Comparing" />
    <DataTable v-if="table.data" :table="table.data" />
    <template #actions>
      <AppButton :to="modelsPath">Solve by every model</AppButton>
      <AppButton variant="primary" @click="emit('close')">Done</AppButton>
    </template>
  </AppDialog>
</template>
