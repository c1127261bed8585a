<script setup lang="ts">
/** How a user fares on the record, or in the month on show and why. */
import { computed } from 'vue';
import { AppButton, WorkStatus } from '@/renderer/kit';
import { shortText } from '@/report/charts/schematic/readings';
import { labelAt, worstMonth } from '@/report/charts/system/calendar';
import MonthReasons from '../MonthReasons.vue';
import { usePlayback } from '../playback';

const { name } = defineProps<{ name: string }>();
const playback = usePlayback();
const record = computed(() => playback.run.data?.simulation.record);
const user = computed(() => record.value?.users.find((own) => own.name === name));
const worst = computed(() => (record.value ? worstMonth(record.value, name) : null));
const explanation = computed(() => (playback.why.data?.node === name ? playback.why.data : null));
</script>

<template>
  <div v-if="record && user" class="result" :class="{ outdated: playback.run.busy }">
    <WorkStatus v-if="playback.why.error" :work="playback.why" />
    <MonthReasons v-else-if="explanation" :explanation :class="{ outdated: playback.why.busy }" />
    <div v-else class="row">
      <span>{{ shortText(user, record.years) }}</span>
      <AppButton
        v-if="worst !== null"
        class="push"
        small
        :title="`Go to its worst month, ${labelAt(record, worst)}`"
        @click="playback.t = worst"
        >Why?</AppButton
      >
    </div>
  </div>
</template>

<style scoped>
.result {
  padding: var(--space-2) 10px;
  border-radius: var(--radius);
  background: var(--surface-sunken);
  font-size: var(--text-s);
}
</style>
