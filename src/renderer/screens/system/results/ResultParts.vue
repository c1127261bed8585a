<script setup lang="ts">
/** The tables and charts of one subject of a system's simulation. */
import { Play } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { SystemSimulation } from '@/contract/system-simulation';
import { AppButton, AppNotice, ChartPanel, SelectField, TablePanel } from '@/renderer/kit';
import { droughtName } from '@/report/charts/system/calendar';
import {
  storageBandsFigure,
  systemDroughtFigure,
  systemStorageFigure,
  yearlyEnergyFigure,
  yearlyShortageFigure,
} from '@/report/charts/system/results';
import {
  droughtTable,
  energyTable,
  reservoirTable,
  restrictionTable,
  shortageTable,
  supplyTable,
  systemBalanceTable,
  type Basis,
} from '@/report/tables/system';

export type ResultPart = 'supply' | 'droughts' | 'storage' | 'energy' | 'balance';

const TABLES = {
  supply: [supplyTable, shortageTable, restrictionTable],
  droughts: [droughtTable],
  storage: [reservoirTable],
  energy: [energyTable],
  balance: [systemBalanceTable],
};

const { part, simulation, basis } = defineProps<{
  part: ResultPart;
  simulation: SystemSimulation;
  basis: Basis;
}>();

const tables = computed(() =>
  TABLES[part]
    .map((table) => table(simulation, part === 'droughts' ? 'record' : basis))
    .filter(({ rows }) => rows.length),
);
const reservoirs = computed(() =>
  simulation.record.reservoirs
    .filter(({ capacity }) => capacity)
    .map(({ name }) => ({ value: name, label: name })),
);
const droughts = computed(() =>
  simulation.record.droughts.map((_, value) => ({ value, label: droughtName(simulation.record, value) })),
);
const [pickedReservoir, pickedDrought] = [ref(''), ref(0)];
const reservoir = computed(
  () => (reservoirs.value.find(({ value }) => value === pickedReservoir.value) ?? reservoirs.value[0]).value,
);
const drought = computed(() => Math.min(pickedDrought.value, droughts.value.length - 1));
</script>

<template>
  <TablePanel v-for="table in tables" :key="table.title" :table />
  <template v-if="part === 'droughts'">
    <div v-if="droughts.length" class="columns">
      <ChartPanel :figure="(theme) => yearlyShortageFigure(simulation, theme)" />
      <ChartPanel :figure="(theme) => systemDroughtFigure(simulation, theme, drought)">
        <div class="row">
          <SelectField
            :model-value="drought"
            label="Drought of the record"
            hide-label
            :options="droughts"
            @update:model-value="pickedDrought = $event"
          />
          <AppButton :icon="Play" :to="{ path: 'edit', query: { drought } }"
            >Play it on the schematic</AppButton
          >
        </div>
      </ChartPanel>
    </div>
    <AppNotice v-else tone="good">Nobody goes short on the record.</AppNotice>
    <TablePanel v-if="simulation.synthetic?.droughts.length" :table="droughtTable(simulation, 'synthetic')" />
  </template>
  <div v-else-if="part === 'storage'" class="columns">
    <ChartPanel :figure="(theme) => storageBandsFigure(simulation, theme, reservoir, basis)">
      <template v-if="reservoirs.length > 1" #actions>
        <SelectField
          :model-value="reservoir"
          label="Reservoir"
          hide-label
          :options="reservoirs"
          @update:model-value="pickedReservoir = $event"
        />
      </template>
    </ChartPanel>
    <ChartPanel :figure="(theme) => systemStorageFigure(simulation, theme)" />
  </div>
  <ChartPanel v-else-if="part === 'energy'" :figure="(theme) => yearlyEnergyFigure(simulation, theme)" />
</template>
