<script setup lang="ts">
import { computed, ref } from 'vue';
import type { SteeredProblem, SteeringView, TracePoint } from '@/contract/steering';
import type { Run, SystemRun } from '@/contract/workspace';
import { AppTabs, DataTable, PageSection } from '@/renderer/kit';
import type { Outline } from '@/report/tables/steered-outline';
import { changesTable } from '@/report/tables/steering';
import IterationsPanel from './IterationsPanel.vue';
import RepeatPanel from './RepeatPanel.vue';

const props = defineProps<{
  run: Run | SystemRun;
  problem: SteeredProblem;
  outline: Outline;
  view: SteeringView;
  points: readonly TracePoint[];
  optimum: number | null;
}>();
defineEmits<{ rewind: [step: number] }>();

const TABS = [
  { value: 'iterations', label: 'Iterations' },
  { value: 'changes', label: 'Changes' },
  { value: 'repeat', label: 'Repeat and replay' },
];
const tab = ref('iterations');
const interventions = computed(() => props.view.script.interventions);
/** Moves only when a change takes hold, so that the table is not rebuilt at every frame. */
const heldUpTo = computed(
  () => (interventions.value.findLast(({ step }) => step < props.view.status.step)?.step ?? -1) + 1,
);
const changes = computed(() => changesTable(interventions.value, heldUpTo.value, props.run.unit));
</script>

<template>
  <PageSection>
    <AppTabs v-model="tab" label="Details of the run" :tabs="TABS">
      <IterationsPanel
        v-if="tab === 'iterations'"
        :outline
        :held-out-years="view.status.years.heldOut"
        :points
        :interventions
        @rewind="$emit('rewind', $event)"
      />
      <RepeatPanel
        v-else-if="tab === 'repeat'"
        :engine-version="run.engineVersion"
        :problem
        :outline
        :view
        :point="points[points.length - 1]"
        :optimum
      />
      <DataTable v-else-if="interventions.length" :table="changes" :max-height="460" />
      <p v-else class="muted">
        No setting has been changed. Each change is listed here and marked on the charts.
      </p>
    </AppTabs>
  </PageSection>
</template>
