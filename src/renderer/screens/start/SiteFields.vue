<script setup lang="ts">
/** The answers that may be left out. */
import { computed, reactive, ref, watchEffect } from 'vue';
import { curveFaults, curveSchema } from '@/contract/curve';
import type { FieldPath } from '@/contract/errors';
import { validate } from '@/contract/validate';
import { curveSheet } from '@/renderer/editing/curve-sheet';
import { FIELDS } from '@/renderer/editing/fields';
import MonthlyDialog from '@/renderer/editing/MonthlyDialog.vue';
import { monthName, YEAR } from '@/renderer/editing/months';
import { AppButton, AppNotice, NumberField, SelectField } from '@/renderer/kit';
import SheetGrid from '@/renderer/kit/sheet/SheetGrid.vue';
import type { Answers } from './answers';
import YearlyOrMonthly from './YearlyOrMonthly.vue';

const { unit } = defineProps<{ unit: string }>();
const answers = defineModel<Answers>({ required: true });
/** A mistyped figure must stop the sizing, and not pass for one that was left out. */
const faulty = defineModel<boolean>('faulty');

const YEAR_STARTS = [
  { value: 0, label: 'After the driest month' },
  ...YEAR.map((value) => ({ value, label: monthName(value) })),
];

const faults = reactive<Partial<Record<keyof Answers, boolean>>>({});
const curveProblems = computed(() => {
  const { curve: typed } = answers.value;
  if (!typed) return [];
  const checked = validate(curveSchema, typed);
  return checked.ok ? [...curveFaults([], typed)] : checked.problems;
});
watchEffect(() => (faulty.value = Object.values(faults).some(Boolean) || curveProblems.value.length > 0));
const patterning = ref(false);
const tabled = ref(answers.value.curve !== undefined);
const curve = computed(() => curveSheet(answers.value.curve, unit, (next) => set('curve', next), curveFault));

/** With no path, a fault of the table as a whole. */
function curveFault(path: FieldPath = []): string | undefined {
  const problem = curveProblems.value.find((own) => own.path.join() === path.join());
  return (
    problem &&
    `${path.length ? `The ${path[0]} in row ${Number(path[1]) + 1}` : 'The table'} ${problem.message}.`
  );
}

function set<Key extends keyof Answers>(key: Key, value: Answers[Key] | null): void {
  answers.value = { ...answers.value, [key]: value ?? undefined };
}

function optional(key: 'deadStorage' | 'area' | 'scale' | 'hurst' | 'firstYear' | 'lastYear'): object {
  return {
    optional: true,
    modelValue: answers.value[key] ?? null,
    'onUpdate:modelValue': (value: number | null) => set(key, value),
    faulty: faults[key] ?? false,
    'onUpdate:faulty': (value: boolean) => (faults[key] = value),
  };
}

function toggleTable(): void {
  tabled.value = !tabled.value;
  faults.area = false;
  answers.value = { ...answers.value, area: undefined, curve: undefined };
}
</script>

<template>
  <div class="stack">
    <div class="fields">
      <SelectField
        :model-value="patterning || answers.pattern !== undefined"
        label="Demand through the year"
        :options="[
          { value: false, label: 'Twelve equal parts' },
          { value: true, label: 'By a monthly pattern…' },
        ]"
        @update:model-value="$event ? (patterning = true) : set('pattern', null)"
      />
      <NumberField
        v-bind="{ ...FIELDS.deadStorage, ...optional('deadStorage') }"
        :unit
        :min="0"
        placeholder="None"
      />
      <YearlyOrMonthly
        v-model:faulty="faults.floodSpace"
        :model-value="answers.floodSpace"
        label="Flood space"
        help="Kept empty for floods, on top of the storage for supply. The capacity includes it."
        :unit
        @update:model-value="set('floodSpace', $event)"
      />
      <YearlyOrMonthly
        v-model:faulty="faults.evaporation"
        :model-value="answers.evaporation"
        label="Net evaporation"
        help="A year's evaporation less the rain on the lake, so it may be negative. It needs the lake's area."
        unit="mm"
        signed
        @update:model-value="set('evaporation', $event)"
      />
      <div>
        <NumberField
          :key="String(tabled)"
          v-bind="optional('area')"
          label="Lake area"
          help="One area for all storages. A storage–area–level table is closer, and gives levels too."
          unit="km²"
          :min="0"
          :disabled="tabled"
          :placeholder="tabled ? 'By the table' : 'Not given'"
        />
        <AppButton variant="quiet" small @click="toggleTable">{{
          tabled ? 'Remove the table' : 'By a table…'
        }}</AppButton>
      </div>
    </div>
    <AppNotice v-if="curveFault()" tone="bad" class="small">{{ curveFault() }}</AppNotice>
    <SheetGrid v-if="tabled" :sheet="curve" dense />
    <div class="fields">
      <NumberField
        v-bind="optional('firstYear')"
        label="First year to use"
        help="A year is named after the calendar year in which it ends."
        integer
        :min="0"
        :max="9999"
        placeholder="The record's first"
      />
      <NumberField
        v-bind="optional('lastYear')"
        label="Last year to use"
        integer
        :min="0"
        :max="9999"
        placeholder="The record's last"
      />
      <SelectField
        :model-value="answers.yearStart ?? 0"
        label="Years begin"
        help="A year fails if any of its months has a shortage."
        :options="YEAR_STARTS"
        @update:model-value="set('yearStart', $event || null)"
      />
      <NumberField
        v-bind="optional('scale')"
        label="Dam's share of the flow"
        help="Multiplies every flow of the record: the dam's catchment area over the gauge's, say."
        :min="0.000001"
        :max="1e6"
        placeholder="1"
      />
      <NumberField
        v-bind="{ ...FIELDS['inflow.annual.hurst'], ...optional('hurst') }"
        :min="0.5"
        :max="0.99"
        placeholder="No long memory"
      />
    </div>
    <div v-if="answers.pattern">
      <AppButton small @click="patterning = true">Change the monthly pattern…</AppButton>
    </div>
    <MonthlyDialog
      v-if="patterning"
      title="Monthly pattern of demand"
      :values="answers.pattern"
      @apply="set('pattern', $event)"
      @close="patterning = false"
    />
  </div>
</template>
