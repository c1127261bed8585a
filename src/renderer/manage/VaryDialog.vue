<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { badInput } from '@/contract/errors';
import type { StoredScenario } from '@/contract/workspace';
import { differencesTable } from '../editing/differences';
import { problemsOf, tidied } from '../editing/draft';
import { describeProblem } from '../editing/fields';
import { AppNotice, DataTable, NameDialog, NumberField, SelectField } from '../kit';
import { parametersOf } from '@/studies/sweep/parameters';
import { useAlternativeActions } from './alternative-actions';

const { stored } = defineProps<{ stored: StoredScenario }>();
const actions = useAlternativeActions();
const parameters = parametersOf(stored.scenario);
const choices = [
  { value: '', label: 'Nothing yet' },
  ...parameters.map(({ key, label }) => ({ value: key, label })),
];
const periods = [
  { value: null, label: 'Every period' },
  ...stored.scenario.periods.map(({ name }, k) => ({ value: k, label: name })),
];

const key = ref('');
const period = ref<number | null>(null);
const value = ref<number | null>(null);
watch(key, () => (value.value = period.value = null));

const parameter = computed(() => parameters.find((own) => own.key === key.value));
const varied = computed(() =>
  parameter.value && value.value !== null
    ? tidied(parameter.value.apply(stored.scenario, value.value, period.value))
    : null,
);
const fault = computed(() => {
  const [problem] = varied.value ? problemsOf(varied.value) : [];
  return varied.value && problem ? describeProblem(varied.value, problem) : null;
});

function create(name: string): Promise<void> {
  if (parameter.value && (!varied.value || fault.value))
    throw badInput('Give a valid new value, or vary nothing.');
  return actions.create(stored.projectId, { ...(varied.value ?? stored.scenario), name });
}
</script>

<template>
  <NameDialog
    title="Duplicate and vary"
    lead="The copy opens in the editor, where you can change anything else."
    action="Duplicate"
    :name="actions.unusedName(stored.name)"
    :save="create"
  >
    <AppNotice v-if="stored.draft !== null" tone="warn"
      >The copy is of the last valid version, without the edits that have faults.</AppNotice
    >
    <SelectField v-model="key" label="Vary" :options="choices" />
    <div v-if="parameter" :key class="fields">
      <NumberField v-model="value" label="New value" :unit="parameter.unit" :error="fault" />
      <SelectField v-if="parameter.byPeriod" v-model="period" label="In" :options="periods" />
    </div>
    <DataTable
      v-if="varied && !fault"
      :table="differencesTable([stored.scenario, varied], ['Original', 'Copy'])"
      :max-height="190"
    />
  </NameDialog>
</template>
