<script setup lang="ts">
/** A sizing by simulation: the capacity, the record beside it, and whether the synthetic years can be trusted. */
import { computed } from 'vue';
import { cautionsOf } from '@/contract/fit-origin';
import type { Scenario } from '@/contract/scenario';
import type { Solution } from '@/contract/solution';
import { sizingFinding, sizingTable } from '@/report/tables/sizing';
import { AppNotice, TablePanel } from '../kit';
import FindingNotice from './FindingNotice.vue';
import RecordStorageChart from './RecordStorageChart.vue';
import { capacitiesOf } from './runs';
import TrustPanel from './TrustPanel.vue';

/** The slot follows the verdict. */
const { scenario, solution } = defineProps<{ scenario: Scenario; solution: Solution }>();

const finding = computed(() => sizingFinding(scenario, solution));
const table = computed(() => sizingTable(scenario, solution));
</script>

<template>
  <FindingNotice v-if="finding" label="Verdict" :finding />
  <AppNotice v-for="caution in cautionsOf(scenario)" :key="caution" tone="warn">{{ caution }}</AppNotice>
  <slot />
  <div class="columns">
    <TablePanel v-if="table" :table />
    <RecordStorageChart :scenario :capacities="capacitiesOf(solution)" />
  </div>
  <TrustPanel v-if="scenario.record" :alternative="scenario" />
</template>
