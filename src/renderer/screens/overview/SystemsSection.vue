<script setup lang="ts">
import { Columns2 } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { ScenarioSummary } from '@/contract/workspace';
import { AppButton, PageSection } from '@/renderer/kit';
import { systemPath } from '@/renderer/navigation';
import { MOST_COMPARED } from '@/renderer/results/runs';
import SystemVerdict from './SystemVerdict.vue';

const { systems } = defineProps<{ systems: readonly ScenarioSummary[] }>();
const limit = ref(MOST_COMPARED);
const comparison = computed(() => systemPath(systems[0].projectId, systems[0].id, 'compare'));
</script>

<template>
  <PageSection
    title="Systems"
    aria-label="Systems"
    lead="Each is run by its own rules, on its record and on synthetic years."
  >
    <template v-if="systems.length > 1" #actions>
      <AppButton small :icon="Columns2" :to="comparison">Side by side</AppButton>
    </template>
    <SystemVerdict v-for="summary in systems.slice(0, limit)" :key="summary.id" :summary />
    <div v-if="systems.length > limit">
      <AppButton small @click="limit += MOST_COMPARED"
        >Show more ({{ systems.length - limit }} left)</AppButton
      >
    </div>
  </PageSection>
</template>
