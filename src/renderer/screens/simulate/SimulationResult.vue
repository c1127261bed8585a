<script setup lang="ts">
import { computed, ref } from 'vue';
import { formatNumber } from '@/contract/format';
import type { Simulation } from '@/contract/simulation';
import { unitLabel } from '@/contract/units';
import { droughtFigure, storageFanFigure, type Years } from '@/report/charts/simulation';
import { levelText } from '@/report/tables/levels';
import {
  balanceTable,
  causesTable,
  flowsTable,
  hasPromise,
  operationText,
  performanceTable,
  promiseTable,
  simulationFinding,
} from '@/report/tables/simulation';
import { sizedText } from '@/report/tables/words';
import { AppNotice, AppTabs, ChartPanel, CheckboxField, PageSection, TablePanel } from '@/renderer/kit';
import SentenceList from '../fit/SentenceList.vue';

const { simulation } = defineProps<{ simulation: Simulation }>();

const TONES = { good: 'good', bad: 'bad', warning: 'warn', neutral: 'info' } as const;
const TABS = [
  { value: 'goals', label: 'Goals' },
  { value: 'supply', label: 'Supply and balance' },
  { value: 'storage', label: 'Storage and drought' },
  { value: 'assumptions', label: 'Assumptions' },
];

const tab = ref('goals');
const everyPeriod = ref(false);
const choice = computed(() => (everyPeriod.value ? 'all' : 'tightest'));
const finding = computed(() => simulationFinding(simulation));
const capacityText = computed(() => {
  const { design, options, unit } = simulation;
  const volume = options.unplanned ? sizedText(design.capacity) : formatNumber(design.capacity);
  const level = levelText(simulation, design.capacity);
  return `A capacity of ${volume} ${unitLabel(unit)}${level ? ` (${level})` : ''}`;
});
const setting = computed(
  () =>
    `${capacityText.value}. ${operationText(simulation)}.${simulation.record ? ` The record is ${simulation.record.name}.` : ''}`,
);
const sequences = computed<Years[]>(() => (simulation.record ? ['synthetic', 'record'] : ['synthetic']));
</script>

<template>
  <AppNotice :tone="TONES[finding.tone]" :title="finding.headline">
    <SentenceList :sentences="[setting, ...simulation.warnings]" />
  </AppNotice>
  <AppTabs v-model="tab" label="Results of the simulation" :tabs="TABS">
    <template v-if="tab === 'goals'">
      <TablePanel :table="promiseTable(simulation, choice)">
        <template v-if="simulation.goals.length > 1" #actions
          ><CheckboxField v-model="everyPeriod" label="Every period"
        /></template>
      </TablePanel>
      <template v-if="hasPromise(simulation)">
        <PageSection title="Why they differ"><SentenceList :sentences="finding.details" /></PageSection>
        <TablePanel :table="causesTable(simulation, choice)"
      /></template>
      <ChartPanel v-else :figure="(theme) => droughtFigure(simulation, theme, 'record')" :height="280" />
    </template>
    <div v-else-if="tab === 'supply'" class="columns">
      <TablePanel :table="performanceTable(simulation)" />
      <TablePanel :table="balanceTable(simulation)" />
    </div>
    <template v-else-if="tab === 'storage'">
      <div v-for="years in sequences" :key="years" class="columns">
        <ChartPanel :figure="(theme) => storageFanFigure(simulation, theme, years)" :height="320" />
        <ChartPanel :figure="(theme) => droughtFigure(simulation, theme, years)" :height="320" />
      </div>
    </template>
    <template v-else>
      <PageSection
        title="What the simulation assumes"
        :lead="`Seed ${simulation.options.seed}, Headpond ${simulation.engineVersion}`"
      >
        <SentenceList :sentences="simulation.assumptions" />
      </PageSection>
      <TablePanel :table="flowsTable(simulation)" />
    </template>
  </AppTabs>
</template>
