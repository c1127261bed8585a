<script setup lang="ts">
import { ThermometerSun } from '@lucide/vue';
import { ref } from 'vue';
import { changesOf, STRESS_YEARS } from '@/studies/stress/study';
import { useScenario } from '@/renderer/stores/workspace';
import CapacityField from '@/renderer/studies/CapacityField.vue';
import { refilled } from '@/renderer/studies/form';
import StudyFrame from '@/renderer/studies/StudyFrame.vue';
import { startingStress } from './form';
import StressFields from './StressFields.vue';

const stored = useScenario();
const capacity = ref<number | null>(null);
const form = ref(startingStress());
</script>

<template>
  <StudyFrame
    kind="stress"
    :project-id="stored.projectId"
    :subject="{ kind: 'scenario', id: stored.id }"
    :form="capacity === null ? null : { ...form, capacity }"
    :request="() => ({ ...form, capacity })"
    lead="How much change in the river, the demand or the climate can a design take before it misses its target?"
    :icon="ThermometerSun"
    action="Run the stress test"
    @load="
      capacity = $event.capacity ?? stored.scenario.capacity.max;
      form = refilled(form, { years: STRESS_YEARS, ...$event, changes: changesOf($event) });
    "
  >
    <template #empty>
      The design is operated through the same synthetic years under each pair of changes. Add the climate
      projections for your basin to see on which side of the target they fall.
    </template>
    <CapacityField v-model="capacity" label="Capacity" :stored />
    <StressFields
      v-model="form"
      :evaporates="stored.scenario.periods.some(({ evaporation = 0 }) => evaporation > 0)"
    />
  </StudyFrame>
</template>
