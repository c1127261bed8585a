<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { badInput } from '@/contract/errors';
import type { StoredScenario, StoredSystem } from '@/contract/workspace';
import { AppNotice, DataTable, NameDialog, NumberField, SelectField } from '../kit';
import { useAlternativeActions } from './alternative-actions';
import { scenarioVariations, systemVariations } from './variation';

const { stored } = defineProps<{ stored: StoredScenario | StoredSystem }>();
const actions = useAlternativeActions();
const original = 'system' in stored ? stored.system : stored.scenario;
const variations = 'system' in stored ? systemVariations(stored.system) : scenarioVariations(stored.scenario);
const choices = [
  { value: '', label: 'Nothing yet' },
  ...variations.map(({ key, label }) => ({ value: key, label })),
];
const periods = [
  { value: null, label: 'Every period' },
  ...('periods' in original ? original.periods : []).map(({ name }, k) => ({ value: k, label: name })),
];

const key = ref('');
const period = ref<number | null>(null);
const value = ref<number | null>(null);
watch(key, () => (value.value = period.value = null));

const variation = computed(() => variations.find((own) => own.key === key.value));
const varied = computed(() =>
  value.value === null ? undefined : variation.value?.vary(value.value, period.value),
);
const valid = computed(() => (varied.value && 'document' in varied.value ? varied.value : null));
const fault = computed(() => (varied.value && 'fault' in varied.value ? varied.value.fault : null));

/** Says what was varied, since the original's name may quote the figure that has changed. */
const suggested = computed(() => {
  if (!valid.value) return actions.unusedName(stored.name);
  const { label, unit = '' } = variation.value!;
  const figure = `${value.value}${unit.startsWith('%') ? '' : ' '}${unit}`.trim();
  const when = period.value === null ? '' : ` in ${periods[period.value + 1].label}`;
  return actions.unusedName(`${stored.name} (${label}${when} ${figure})`);
});

function create(name: string): Promise<void> {
  if (variation.value && !valid.value) throw badInput('Give a valid new value, or vary nothing.');
  return actions.create(stored.projectId, { ...(valid.value?.document ?? original), name });
}
</script>

<template>
  <NameDialog
    title="Duplicate and vary"
    lead="The copy opens in the editor, where you can change anything else."
    action="Duplicate"
    :name="suggested"
    :save="create"
  >
    <AppNotice v-if="stored.draft !== null" tone="warn"
      >The copy is of the last valid version, without the edits that have faults.</AppNotice
    >
    <SelectField v-model="key" label="Vary" :options="choices" />
    <div v-if="variation" :key class="fields">
      <NumberField v-model="value" label="New value" :unit="variation.unit" :error="fault" />
      <SelectField v-if="variation.byPeriod" v-model="period" label="In" :options="periods" />
    </div>
    <DataTable v-if="valid" :table="valid.table" :max-height="190" />
  </NameDialog>
</template>
