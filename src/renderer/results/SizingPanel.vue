<script setup lang="ts">
import { computed } from 'vue';
import type { Sizing } from '@/contract/explanation';
import type { Scenario } from '@/contract/scenario';
import type { ModelName } from '@/contract/solution';
import { bindingTable } from '@/report/tables/explanations';
import { PageSection, TablePanel } from '../kit';

const { title, scenario, model, sizing } = defineProps<{
  title: string;
  scenario: Scenario;
  model: ModelName;
  sizing: Sizing;
}>();

const table = computed(() => ({ ...bindingTable(scenario, model, sizing), title }));
</script>

<template>
  <TablePanel v-if="table.rows.length" :table :lead="sizing.message" :max-height="320" />
  <PageSection v-else :title
    ><p>{{ sizing.message }}</p></PageSection
  >
</template>

<style scoped>
:deep(tbody th[scope='row']) {
  min-width: 220px;
}
</style>
