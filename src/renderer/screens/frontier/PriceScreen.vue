<script setup lang="ts">
import { Coins } from '@lucide/vue';
import { ref } from 'vue';
import { useScenario } from '@/renderer/stores/workspace';
import { filledIn } from '@/renderer/studies/form';
import StudyFrame from '@/renderer/studies/StudyFrame.vue';
import ReliabilityField from './ReliabilityField.vue';

const stored = useScenario();
const reliability = ref<number | null>(null);
</script>

<template>
  <StudyFrame
    kind="price"
    :project-id="stored.projectId"
    :subject="{ kind: 'scenario', id: stored.id }"
    :form="{ reliability }"
    :request="() => filledIn({ reliability })"
    lead="The least price on a year's worst shortage at which the expectation model meets the supply target of its own accord."
    :icon="Coins"
    action="Find the price"
    @load="reliability = $event.reliability ?? null"
  >
    <template #empty
      >The price says what a target takes a shortage to be worth, in units of capacity.</template
    >
    <ReliabilityField v-model="reliability" :scenario="stored.scenario" />
  </StudyFrame>
</template>
