<script setup lang="ts">
import { ChartSpline } from '@lucide/vue';
import { ref } from 'vue';
import { DEFAULT_SEED } from '@/contract/solution';
import { SelectField } from '@/renderer/kit';
import { useScenario } from '@/renderer/stores/workspace';
import { filledIn, modelChoices, refilled } from '@/renderer/studies/form';
import SeedField from '@/renderer/studies/SeedField.vue';
import StudyFrame from '@/renderer/studies/StudyFrame.vue';
import ReliabilityField from './ReliabilityField.vue';

const MODELS = ['simulated', 'chance'] as const;

const stored = useScenario();
const form = ref({
  model: 'simulated' as (typeof MODELS)[number],
  reliability: null as number | null,
  seed: DEFAULT_SEED,
});
</script>

<template>
  <StudyFrame
    kind="frontier"
    :project-id="stored.projectId"
    :subject="{ kind: 'scenario', id: stored.id }"
    :form
    :request="() => filledIn(form)"
    lead="The least capacity for each level of supply reliability."
    :icon="ChartSpline"
    action="Trace the frontier"
    @load="form = refilled(form, $event)"
  >
    <template #empty>Trace the frontier to see what the last points of reliability cost in storage.</template>
    <SelectField v-model="form.model" label="Sized by" :options="modelChoices(stored.scenario, MODELS)" />
    <ReliabilityField v-model="form.reliability" :scenario="stored.scenario" />
    <SeedField v-model="form.seed" />
  </StudyFrame>
</template>
