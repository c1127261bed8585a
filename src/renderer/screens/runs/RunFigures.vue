<script setup lang="ts">
import { computed } from 'vue';
import { formatNumber, formatProbability, formatSeconds } from '@/contract/format';
import type { Scenario } from '@/contract/scenario';
import type { Solution } from '@/contract/solution';
import { objectiveCell, objectiveUnit } from '@/report/tables/explanations';
import { operatedCell, shortageCell } from '@/report/tables/goals';
import { shortYearsText } from '@/report/tables/judgement';
import { levelText } from '@/report/tables/levels';
import { gapCell, sampleText } from '@/report/tables/methods';
import { givenText, PLAN_COVERS, sizedText, targetText } from '@/report/tables/words';
import { StatTile } from '@/renderer/kit';

const { scenario, solution } = defineProps<{ scenario: Scenario; solution: Solution }>();

const planned = computed(() => solution.model !== 'simulated');
const searched = computed(() => solution.method === 'bisection');
const target = computed(() => targetText(solution.options.reliability ?? scenario.supplyReliability));
const gap = computed(() => gapCell(solution));
</script>

<template>
  <div v-if="solution.design && solution.check" class="tiles">
    <StatTile
      v-if="!searched"
      label="Capacity"
      :value="formatNumber(solution.design.capacity)"
      :unit="scenario.unit"
    >
      {{ levelText(scenario, solution.design.capacity) ?? `limit ${givenText(scenario.capacity.max)}` }}
    </StatTile>
    <StatTile
      v-if="planned"
      :label="PLAN_COVERS"
      :value="formatProbability(solution.check.supplyReliability, solution.check.supplyReliabilityError)"
    >
      target {{ target }}
    </StatTile>
    <StatTile v-if="solution.operated" label="Supplied in operation" :value="operatedCell(solution).text">
      <div>target {{ target }}{{ searched ? `, with ${sizedText(solution.design.capacity)}` : '' }}</div>
      <div v-if="solution.operated.record">record: {{ shortYearsText(solution.operated.record) }}</div>
    </StatTile>
    <StatTile label="Expected worst shortage" :value="shortageCell(solution).text" :unit="scenario.unit"
      >in a year</StatTile
    >
    <StatTile
      v-if="planned"
      label="True objective"
      :value="objectiveCell(solution.objective, solution.objectiveError).text"
      :unit="objectiveUnit(scenario, solution.model)"
    >
      <div v-if="gap.value !== null">gap at most {{ gap.text }}{{ gap.detail ? `, ${gap.detail}` : '' }}</div>
      <div v-if="solution.estimate !== null">own estimate {{ objectiveCell(solution.estimate).text }}</div>
    </StatTile>
    <StatTile
      v-if="solution.method !== 'given'"
      label="Time to solve"
      :value="formatSeconds(solution.seconds)"
    >
      <div v-if="planned">iterations: {{ givenText(solution.iterations) }}</div>
      <div>{{ sampleText(solution) }}</div>
    </StatTile>
  </div>
</template>
