<script setup lang="ts">
import { Play, TrendingUp } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import { reachableReliabilityFigure, requiredCapacityFigure } from '@/studies/growth/charts';
import { growthTable } from '@/studies/growth/tables';
import { useTask } from '@/renderer/client';
import {
  AppButton,
  AppNotice,
  ChartPanel,
  CheckboxField,
  EmptyState,
  NumberField,
  PageLayout,
  PageSection,
  TablePanel,
  WorkStatus,
} from '@/renderer/kit';
import { faultInWords } from '@/renderer/editing/pairing';
import { useScenario } from '@/renderer/stores/workspace';
import CheckedForm from '../fit/CheckedForm.vue';
import SentenceList from '../fit/SentenceList.vue';

const RATE = { unit: '% a year', min: -20, max: 20 };

const stored = useScenario();
const scenario = computed(() => stored.value.scenario);
const task = useTask('growth');
const numbers = ref<Record<string, number | null>>({
  capacity: scenario.value.capacity.max,
  demandGrowth: 1.5,
  fixedDemandGrowth: null,
  inflowChange: 0,
  startYear: new Date().getFullYear(),
  years: 30,
});
const fault = computed(() => faultInWords(scenario.value, 'chance'));
const everyPool = ref(true);
const optionalPools = computed(() => scenario.value.pools?.some(({ enforce }) => !enforce));
const keepsStorageGoals = computed(() => task.data?.years.some((year) => year.reachableReliability !== null));
watch(() => JSON.stringify(scenario.value), task.clear);

function start(): void {
  const given = Object.fromEntries(Object.entries(numbers.value).filter(([, value]) => value !== null));
  task.clear();
  void task.run({
    scenario: scenario.value,
    options: { demandGrowth: 0, ...given, everyPool: everyPool.value },
  });
}
</script>

<template>
  <PageLayout title="Growth" lead="When is more storage needed, as demand grows and inflow changes?">
    <WorkStatus :work="task" label="Solving year by year" />
    <template v-if="task.data">
      <AppNotice :tone="task.data.firstFailure ? 'warn' : 'good'" :title="task.data.message">
        <template v-if="task.data.firstFailure" #default>{{ task.data.firstFailure.message }}</template>
      </AppNotice>
      <AppNotice v-if="!keepsStorageGoals && optionalPools && task.data.options.everyPool" tone="info">
        The storage goals fail in every year, so there is no supply reliability to show. To see when the
        supply itself fails, clear “Count every pool as a goal” and look ahead again.
      </AppNotice>
      <div :class="keepsStorageGoals ? 'columns' : 'stack'">
        <ChartPanel :figure="(theme) => requiredCapacityFigure(task.data!, theme)" />
        <ChartPanel
          v-if="keepsStorageGoals"
          :figure="(theme) => reachableReliabilityFigure(task.data!, theme)"
        />
      </div>
      <TablePanel :table="growthTable(task.data)" :max-height="420" />
      <PageSection title="What the study assumes"
        ><SentenceList :sentences="task.data.assumptions"
      /></PageSection>
    </template>
    <EmptyState v-else-if="fault" title="Growth needs the chance-constrained model" :icon="TrendingUp">{{
      fault
    }}</EmptyState>
    <EmptyState v-else-if="!task.busy && !task.error" title="Look ahead" :icon="TrendingUp">
      Give the existing capacity and the rates of change. Each year is solved for the capacity that it
      requires, and for the reliability that the existing reservoir can still reach.
    </EmptyState>

    <template #aside>
      <PageSection>
        <CheckedForm @submit="start">
          <NumberField v-model="numbers.capacity" label="Existing capacity" :unit="scenario.unit" :min="0" />
          <NumberField v-model="numbers.demandGrowth" label="Growth of the random demand" v-bind="RATE" />
          <NumberField
            v-model="numbers.fixedDemandGrowth"
            label="Growth of the fixed demand"
            v-bind="RATE"
            optional
            placeholder="The same"
          />
          <NumberField
            v-model="numbers.inflowChange"
            label="Change of the inflow"
            v-bind="RATE"
            help="Negative for a drying river. Means and standard deviations change alike."
          />
          <div class="pair">
            <NumberField
              v-model="numbers.startYear"
              label="First year"
              integer
              :min="0"
              :max="9999"
              help="The year that the scenario describes."
            />
            <NumberField v-model="numbers.years" label="Years ahead" integer :min="1" :max="100" />
          </div>
          <CheckboxField
            v-if="optionalPools"
            v-model="everyPool"
            label="Count every pool as a goal"
            help="Otherwise only the pools that the scenario enforces must be kept."
          />
          <AppButton type="submit" variant="primary" :icon="Play" :busy="task.busy" :disabled="!!fault"
            >Look ahead</AppButton
          >
        </CheckedForm>
      </PageSection>
    </template>
  </PageLayout>
</template>

<style scoped>
.pair {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: var(--space-2);
}
</style>
