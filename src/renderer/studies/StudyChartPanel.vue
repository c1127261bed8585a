<script setup lang="ts">
import { computed, ref } from 'vue';
import type { StudyChart } from '@/studies/study';
import { ChartPanel, SelectField } from '../kit';

const { chart } = defineProps<{ chart: StudyChart }>();

const chosen = ref<string>();
const options = computed(() => chart.choices?.options ?? []);
const choice = computed(() => options.value.find((own) => own === chosen.value) ?? options.value.at(0));
</script>

<template>
  <ChartPanel
    :class="{ wide: chart.large }"
    :figure="(theme) => chart.draw(theme, choice)"
    :height="chart.large ? 380 : 290"
  >
    <template v-if="chart.choices && choice" #actions>
      <SelectField
        :model-value="choice"
        :label="chart.choices.label"
        hide-label
        :options="options.map((label) => ({ value: label, label }))"
        @update:model-value="chosen = $event"
      />
    </template>
  </ChartPanel>
</template>
