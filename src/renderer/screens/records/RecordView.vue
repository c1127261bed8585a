<script setup lang="ts">
/** A record, just read or stored. */
import { computed } from 'vue';
import type { FlowRecord } from '@/contract/record';
import { durationFigure } from '@/report/charts/flow-duration';
import { hydrographFigure, seasonFigure } from '@/report/charts/record';
import { gapsTable, recordFacts } from '@/report/tables/record';
import { ChartPanel, PageSection, TablePanel } from '@/renderer/kit';
import { useProjectUnit } from './project-unit';
import UnitChoice from './UnitChoice.vue';
import WarningList from './WarningList.vue';

const { record } = defineProps<{ record: FlowRecord }>();
const unit = useProjectUnit();
const gaps = computed(() => gapsTable(record));
</script>

<template>
  <WarningList :warnings="record.warnings" />
  <PageSection title="What was understood">
    <template #actions><UnitChoice v-model="unit" /></template>
    <dl>
      <div
        v-for="[label, text] in recordFacts(record, unit)"
        :key="label"
        :class="{ wide: label === 'Conversion' }"
      >
        <dt class="small muted">{{ label }}</dt>
        <dd class="num">{{ text }}</dd>
      </div>
    </dl>
  </PageSection>
  <ChartPanel :figure="(theme) => hydrographFigure(record, theme, unit)" :height="300" />
  <div class="columns">
    <ChartPanel :figure="(theme) => seasonFigure(record, theme, unit)" :height="230" />
    <ChartPanel :figure="(theme) => durationFigure(record, theme, unit)" :height="230" />
  </div>
  <TablePanel v-if="gaps.rows.length" :table="gaps" :max-height="280" />
</template>

<style scoped>
dl {
  display: grid;
  grid-auto-flow: dense;
  grid-template-columns: repeat(auto-fill, minmax(205px, 1fr));
  gap: var(--space-2) var(--space-4);
}
dd {
  overflow-wrap: anywhere;
}
</style>
