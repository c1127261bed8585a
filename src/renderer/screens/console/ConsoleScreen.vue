<script setup lang="ts">
import { computed } from 'vue';
import { useRoute } from 'vue-router';
import { problemOf } from '@/contract/steering';
import { useQuery } from '@/renderer/client';
import { AppButton, AppNotice, PageLayout } from '@/renderer/kit';
import { useScenario, useSystem } from '@/renderer/stores/workspace';
import LiveRun from './LiveRun.vue';
import NewRun from './NewRun.vue';

const route = useRoute();
const ofSystem = route.meta.screen?.level === 'system';
const stored = ofSystem ? useSystem() : useScenario();
const idIn = (name: string): number | null =>
  /^[1-9]\d{0,14}$/.test(String(route.query[name])) ? Number(route.query[name]) : null;
const runId = computed(() => idIn('run'));

const run = useQuery(ofSystem ? 'systemRuns.get' : 'runs.get', () =>
  runId.value ? { id: runId.value } : null,
);
const ofScenarios = useQuery('runs.list', () =>
  ofSystem ? null : { projectId: stored.value.projectId, scenarioId: stored.value.id, steered: true },
);
const ofSystems = useQuery('systemRuns.list', () =>
  ofSystem ? { projectId: stored.value.projectId, systemId: stored.value.id } : null,
);
const runs = computed(() => ofScenarios.data?.runs ?? ofSystems.data?.filter(({ steered }) => steered) ?? []);
const problem = computed(() => run.data?.steering && problemOf(run.data));
</script>

<template>
  <NewRun v-if="!runId" :stored :runs />
  <LiveRun
    v-else-if="run.data && problem"
    :key="run.data.id"
    :run="run.data"
    :problem
    :runs
    :overlay-id="idIn('overlay')"
  />
  <PageLayout v-else title="Console">
    <AppNotice v-if="run.error || run.data" tone="bad">
      {{ run.error?.message ?? 'This run was not made in the console, so it has no steps to show.' }}
      <template #actions><AppButton small :to="{ query: {} }">New run</AppButton></template>
    </AppNotice>
  </PageLayout>
</template>
