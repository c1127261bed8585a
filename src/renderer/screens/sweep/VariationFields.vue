<script setup lang="ts">
import { computed } from 'vue';
import type { Scenario } from '@/contract/scenario';
import { NumberField, SelectField } from '@/renderer/kit';
import { parametersOf } from '@/studies/sweep/parameters';
import { startingPlan, type Plan } from './plan';

const { scenario, optional, steps } = defineProps<{
  label: string;
  scenario: Scenario;
  optional?: boolean;
  /** The number of values with which a new parameter starts, and the most that it may have. */
  steps: { readonly usual: number; readonly most: number };
}>();
const plan = defineModel<Plan | null>({ required: true });

const parameters = computed(() => parametersOf(scenario));
const parameter = computed(() => parameters.value.find(({ key }) => key === plan.value?.key));
const choices = computed(() => [
  ...(optional ? [{ value: '', label: 'Nothing else' }] : []),
  ...parameters.value.map(({ key, label }) => ({ value: key, label })),
]);
const periods = computed(() => [
  { value: -1, label: 'Every period' },
  ...scenario.periods.map(({ name }, value) => ({ value, label: name })),
]);

function choose(key: string): void {
  const chosen = parameters.value.find((own) => own.key === key);
  plan.value = chosen ? startingPlan(chosen, steps.usual) : null;
}

function change(fields: Partial<Plan>): void {
  if (plan.value) plan.value = { ...plan.value, ...fields };
}
</script>

<template>
  <div class="variation" role="group" :aria-label="label">
    <SelectField :model-value="plan?.key ?? ''" :label :options="choices" @update:model-value="choose" />
    <template v-if="plan && parameter">
      <SelectField
        :model-value="plan.period ?? -1"
        label="In"
        :options="periods"
        :disabled="!parameter.byPeriod"
        @update:model-value="change({ period: $event < 0 ? null : $event })"
      />
      <NumberField
        :model-value="plan.from"
        label="From"
        :unit="parameter.unit"
        :min="0"
        @update:model-value="change({ from: $event })"
      />
      <NumberField
        :model-value="plan.to"
        label="To"
        :unit="parameter.unit"
        :min="0"
        @update:model-value="change({ to: $event })"
      />
      <NumberField
        :model-value="plan.count"
        label="Values"
        integer
        :min="2"
        :max="steps.most"
        @update:model-value="change({ count: $event })"
      />
    </template>
  </div>
</template>

<style scoped>
.variation {
  display: grid;
  grid-template-columns: minmax(0, 4fr) repeat(3, minmax(0, 2fr)) minmax(0, 1.4fr);
  align-items: start;
  gap: var(--space-3);
}
</style>
