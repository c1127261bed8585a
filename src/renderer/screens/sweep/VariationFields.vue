<script setup lang="ts">
import { computed } from 'vue';
import { SelectField } from '@/renderer/kit';
import RangeFields from '@/renderer/studies/RangeFields.vue';
import { startingVariation, type Variable, type VariationForm } from './form';

const { parameters, periodNames, optional, steps } = defineProps<{
  label: string;
  parameters: readonly Variable[];
  periodNames: readonly string[];
  optional?: boolean;
  /** The number of values with which a new parameter starts, and the most that it may have. */
  steps: { readonly usual: number; readonly most: number };
}>();
const variation = defineModel<VariationForm | null>({ required: true });

const parameter = computed(() => parameters.find(({ key }) => key === variation.value?.key));
const choices = computed(() => [
  ...(optional ? [{ value: '', label: 'Nothing else' }] : []),
  ...parameters.map(({ key, label }) => ({ value: key, label })),
]);
const periods = computed(() => [
  { value: '', label: 'Every period' },
  ...periodNames.map((name) => ({ value: name, label: name })),
]);

function choose(key: string): void {
  const chosen = parameters.find((own) => own.key === key);
  variation.value = chosen ? startingVariation(chosen, steps.usual) : null;
}

function change(fields: Partial<VariationForm>): void {
  if (variation.value) variation.value = { ...variation.value, ...fields };
}
</script>

<template>
  <div class="stack" role="group" :aria-label="label">
    <SelectField :model-value="variation?.key ?? ''" :label :options="choices" @update:model-value="choose" />
    <template v-if="variation && parameter">
      <SelectField
        v-if="parameter.byPeriod"
        :model-value="variation.period ?? ''"
        label="In"
        :options="periods"
        @update:model-value="change({ period: $event || undefined })"
      />
      <RangeFields
        :model-value="variation"
        :label="parameter.unit ? `Range (${parameter.unit})` : 'Range'"
        :most="steps.most"
        @update:model-value="change"
      />
    </template>
  </div>
</template>
