<script setup lang="ts">
import { computed } from 'vue';
import type { Command, SteeringView, TracePoint } from '@/contract/steering';
import { ENDING_WORDS } from '@/contract/steering-words';
import { AppButton, AppNotice } from '@/renderer/kit';
import type { Outline } from '@/report/tables/steered-outline';
import { usePaced } from './paced';
import { readProcess, type Reading } from './reading';

const props = defineProps<{
  outline: Outline;
  view: SteeringView;
  points: readonly TracePoint[];
  optimum: number | null;
}>();
const emit = defineEmits<{ command: [command: Command] }>();

const latest = computed<Reading>(() => {
  const { status, script } = props.view;
  if (!status.ending)
    return readProcess(props.outline, props.points, script.interventions, status.settings, props.optimum);
  const outcome = status.phase === 'ended' ? 'Its design is kept as a run.' : 'Its design is being checked.';
  return {
    title: 'Ended',
    tone: 'info',
    text: `The run ended because ${ENDING_WORDS[status.ending]}. ${outcome}`,
  };
});

/** Words that change ten times a second cannot be read, nor their button hit. */
const paced = usePaced(() => latest.value, 1200);
const reading = computed(() =>
  props.view.status.phase === 'running' && latest.value.title !== 'Watching' ? paced.value : latest.value,
);
</script>

<template>
  <AppNotice :tone="reading.tone" class="reading" aria-label="Reading of the run">
    <div class="line">
      <p>
        <strong>{{ reading.title }}.</strong> {{ reading.text }}
      </p>
      <AppButton v-if="reading.action" small @click="emit('command', reading.action.command)">
        {{ reading.action.label }}
      </AppButton>
    </div>
  </AppNotice>
</template>

<style scoped>
.reading {
  align-items: center;
  padding-block: 4px;
}
.reading > :deep(.mark) {
  margin-top: 0;
}
/* Two lines high, so that the charts below do not jump as the words change. */
.line {
  display: flex;
  align-items: center;
  justify-content: space-between;
  gap: var(--space-3);
  min-height: 36px;
  line-height: 18px;
  white-space: normal;
}
</style>
