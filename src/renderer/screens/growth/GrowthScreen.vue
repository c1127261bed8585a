<script setup lang="ts">
import { TrendingUp } from '@lucide/vue';
import { computed, ref } from 'vue';
import { DEFAULT_SEED } from '@/contract/solution';
import { unitLabel } from '@/contract/units';
import { GROWTH_MODELS, type GrowthOptions } from '@/studies/growth/study';
import { CheckboxField, NumberField, SelectField } from '@/renderer/kit';
import { useScenario } from '@/renderer/stores/workspace';
import CapacityField from '@/renderer/studies/CapacityField.vue';
import FieldRow from '@/renderer/studies/FieldRow.vue';
import { filledIn, modelChoices, refilled } from '@/renderer/studies/form';
import SeedField from '@/renderer/studies/SeedField.vue';
import StudyFrame from '@/renderer/studies/StudyFrame.vue';

const RATE = { unit: '% a year', min: -20, max: 20 };

const stored = useScenario();
const scenario = computed(() => stored.value.scenario);
const form = ref({
  model: 'simulated' as GrowthOptions['model'],
  capacity: null as number | null,
  demandGrowth: 1.5,
  fixedDemandGrowth: null as number | null,
  inflowChange: 0,
  sediment: 0,
  startYear: new Date().getFullYear(),
  years: 30,
  everyPool: true,
  seed: DEFAULT_SEED,
});
</script>

<template>
  <StudyFrame
    kind="growth"
    :project-id="stored.projectId"
    :subject="{ kind: 'scenario', id: stored.id }"
    :form="form.capacity === null ? null : form"
    :request="() => filledIn(form)"
    lead="When is more storage needed, as demand grows, inflow changes and sediment settles?"
    :icon="TrendingUp"
    action="Look ahead"
    @load="form = refilled(form, $event)"
  >
    <template #empty>
      Give the capacity and the rates of change. Each year ahead is sized for the capacity that it requires,
      and the reservoir is operated in it.
    </template>
    <CapacityField v-model="form.capacity" label="Existing capacity" :stored />
    <NumberField
      v-model="form.demandGrowth"
      :label="`Growth of the ${scenario.demand ? 'random ' : ''}demand`"
      v-bind="RATE"
    />
    <NumberField
      v-if="scenario.demand"
      v-model="form.fixedDemandGrowth"
      label="Growth of the fixed demand"
      v-bind="RATE"
      optional
      placeholder="The same"
    />
    <NumberField
      v-model="form.inflowChange"
      label="Change of the inflow"
      v-bind="RATE"
      help="Negative for a drying river. Means and standard deviations change alike."
    />
    <NumberField
      v-model="form.sediment"
      label="Capacity lost to sediment"
      :unit="`${unitLabel(scenario.unit)} a year`"
      :min="0"
    />
    <FieldRow>
      <NumberField
        v-model="form.startYear"
        label="First year"
        integer
        :min="0"
        :max="9999"
        help="The year that the scenario describes."
      />
      <NumberField v-model="form.years" label="Years ahead" integer :min="1" :max="100" />
    </FieldRow>
    <SelectField v-model="form.model" label="Sized by" :options="modelChoices(scenario, GROWTH_MODELS)" />
    <SeedField v-model="form.seed" />
    <CheckboxField
      v-if="scenario.pools?.some(({ enforce }) => !enforce)"
      v-model="form.everyPool"
      label="Count every pool as a goal"
      help="Otherwise only the pools that the scenario enforces must be kept."
    />
  </StudyFrame>
</template>
