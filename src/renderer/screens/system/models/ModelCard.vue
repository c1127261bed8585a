<script setup lang="ts">
/** One model of a system: what it asks, and its answer or why it can give none. */
import { Play } from '@lucide/vue';
import { computed } from 'vue';
import { RouterLink } from 'vue-router';
import { filledIn, modelFault } from '@/contract/system-design';
import { SYSTEM_MODEL_LABELS, SYSTEM_MODEL_QUESTIONS, type SystemModel } from '@/contract/system-solution';
import type { StoredSystem, SystemRun } from '@/contract/workspace';
import { advisedDesign, systemSolutionFinding } from '@/report/tables/system-solution';
import { AppButton, PageSection } from '@/renderer/kit';
import OpenDesignButton from '@/renderer/results/OpenDesignButton.vue';

const { stored, model, run } = defineProps<{
  stored: StoredSystem;
  model: SystemModel;
  run?: SystemRun;
  busy: boolean;
}>();
defineEmits<{ solve: [] }>();

const label = computed(() => SYSTEM_MODEL_LABELS[model]);
/** Without the file's name for the field, which the schematic does not show. */
const fault = computed(() =>
  modelFault(stored.system, model)
    ?.replace(/ \(\w+\)/, '')
    .replace(/^The \w+ model/, 'This model'),
);
const design = computed(() => run?.solution && advisedDesign(run.solution));
</script>

<template>
  <PageSection :title="label" :aria-label="label" class="model">
    <p v-if="run?.solution">{{ systemSolutionFinding(run.system, run.solution).headline }}</p>
    <p v-else-if="fault">{{ fault }} <RouterLink to="edit">Go to the schematic.</RouterLink></p>
    <p v-else class="muted">{{ SYSTEM_MODEL_QUESTIONS[model] }}</p>
    <p v-if="design && model === 'foresight'" class="small muted">A limit, and no design to build.</p>
    <div v-if="!fault" class="row buttons">
      <AppButton small :icon="Play" :busy @click="$emit('solve')">Solve</AppButton>
      <OpenDesignButton
        v-if="design?.length"
        :project-id="stored.projectId"
        :system="filledIn(stored.system, design)"
        :label="label.toLowerCase()"
      />
    </div>
  </PageSection>
</template>

<style scoped>
.model {
  display: flex;
  flex-direction: column;
}
.model :deep(.inside) {
  flex: 1;
}
p {
  overflow-wrap: anywhere;
}
.buttons {
  margin-top: auto;
}
</style>
