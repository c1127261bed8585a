<script setup lang="ts">
import { computed, ref } from 'vue';
import { LIMITS } from '@/contract/limits';
import { AppButton, AppDialog, CheckboxField, NumberField } from '@/renderer/kit';
import { partsOf, splitPeriods } from '../changes/periods';
import { useEditor } from '../editor';

const { first, count } = defineProps<{ first: number; count: number }>();
const emit = defineEmits<{ close: [] }>();
const editor = useEditor();
const periods = editor.draft.periods.slice(first, first + count);
const hasMonths =
  periods.every(({ months }) => months) && periods.some(({ months = [] }) => months.length > 1);

const byMonth = ref(hasMonths);
const pieces = ref<number | null>(2);
const within = ref<number | null>(0.5);
const parts = computed(() =>
  periods.map((period) => partsOf(period, (byMonth.value ? period.months?.length : pieces.value) ?? 1)),
);
const names = computed(() => parts.value.flat().map(({ name }) => name));

function split(): void {
  const correlation = within.value;
  if (correlation === null || names.value.length === count) return;
  editor.command('splitting periods', (draft) => splitPeriods(draft, first, parts.value, correlation));
  emit('close');
}
</script>

<template>
  <AppDialog
    open
    :title="`Split ${count > 1 ? `${count} periods` : periods[0].name}`"
    lead="Inflow, demand, evaporation and release limits are shared out by length. The parts add up to the same mean and spread."
    @update:open="emit('close')"
    @submit="split"
  >
    <CheckboxField v-if="hasMonths" v-model="byMonth" label="Into single months" />
    <NumberField
      v-if="!byMonth"
      v-model="pieces"
      label="Parts of each period"
      integer
      :min="2"
      :max="LIMITS.periods"
    />
    <NumberField
      v-model="within"
      label="Correlation between the parts"
      :min="0"
      :max="1"
      hint="An assumption, since the scenario does not say: 0 if the parts vary independently, 1 if they always keep their shares. Fit a record afterwards if you have one."
    />
    <p class="small">
      {{ names.length }} new periods:
      {{ names.length > 12 ? `${names[0]} to ${names.at(-1)}` : names.join(', ') }}.
    </p>
    <template #actions>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton type="submit" variant="primary" :disabled="within === null || names.length === count"
        >Split</AppButton
      >
    </template>
  </AppDialog>
</template>
