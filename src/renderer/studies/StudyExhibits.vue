<script setup lang="ts">
import type { Exhibits } from '@/studies/study';
import { StatTile, TablePanel } from '../kit';
import StudyChartPanel from './StudyChartPanel.vue';

defineProps<{ exhibits: Exhibits }>();

const LONG_ROWS = 24;
</script>

<template>
  <div v-if="exhibits.measures.length" class="tiles" role="group" aria-label="Measures">
    <StatTile v-for="{ label, value, unit, meaning } in exhibits.measures" :key="label" :label :value :unit>
      {{ meaning }}
    </StatTile>
  </div>
  <div v-if="exhibits.charts.length" class="columns">
    <StudyChartPanel v-for="(chart, i) in exhibits.charts" :key="i" :chart />
  </div>
  <TablePanel
    v-for="(table, i) in exhibits.tables"
    :key="i"
    :table
    :max-height="table.rows.length > LONG_ROWS ? 520 : undefined"
  />
</template>
