<script setup lang="ts">
import { Dices } from '@lucide/vue';
import { ref } from 'vue';
import { DEFAULT_SEED, MODELS, type ModelName } from '@/contract/solution';
import { NumberField, SelectField } from '@/renderer/kit';
import { useScenario } from '@/renderer/stores/workspace';
import FieldRow from '@/renderer/studies/FieldRow.vue';
import { modelChoices, refilled } from '@/renderer/studies/form';
import SeedField from '@/renderer/studies/SeedField.vue';
import StudyFrame from '@/renderer/studies/StudyFrame.vue';
import FitFields from './FitFields.vue';
import { useFitting } from './fitting';

const stored = useScenario();
const fitting = useFitting(stored);
const options = ref({ model: 'simulated' as ModelName, resamples: 200, seed: DEFAULT_SEED });
</script>

<template>
  <StudyFrame
    kind="bootstrap"
    :project-id="stored.projectId"
    :subject="{ kind: 'scenario', id: stored.id }"
    :form="fitting.complete ? { ...fitting.form, ...options } : null"
    :request="async () => ({ ...(await fitting.request()), ...options })"
    title="How far could the capacity move?"
    lead="Another record of the same length would give another design. A bootstrap of the years shows by how much."
    :icon="Dices"
    action="Run the bootstrap"
    @load="
      fitting.load($event);
      options = refilled(options, $event);
    "
  >
    <template #empty
      >The record's years are drawn again and again, and each draw is fitted and sized.</template
    >
    <FitFields v-model="fitting.form" :stored :records="fitting.records" />
    <SelectField v-model="options.model" label="Model" :options="modelChoices(stored.scenario, MODELS)" />
    <FieldRow>
      <NumberField v-model="options.resamples" label="Resamples" integer :min="20" :max="2000" />
      <SeedField v-model="options.seed" />
    </FieldRow>
  </StudyFrame>
</template>
