<script setup lang="ts">
/** The model is null while the text is empty, no number, or out of range. */
import { computed, ref, watch } from 'vue';
import { unitLabel } from '@/contract/units';
import type { FieldProps } from './field';
import FieldShell from './FieldShell.vue';
import { readNumber, readNumberWith, whyNoNumber, writeGrouped } from './number-text';

const props = defineProps<
  FieldProps & {
    unit?: string;
    min?: number;
    max?: number;
    integer?: boolean;
    optional?: boolean;
    placeholder?: string;
  }
>();
const model = defineModel<number | null>();
/** Tells an optional field that is wrong from one that is empty. It changes just before the model. */
const faulty = defineModel<boolean>('faulty');
const text = ref(writeGrouped(model.value));
const touched = ref(false);

const reading = computed<{ value: number | null; fault?: string }>(() => {
  const { min = -Infinity, max = Infinity, integer, optional } = props;
  const value = integer ? readNumberWith(text.value, '.') : readNumber(text.value);
  if (optional && !text.value.trim()) return { value: null };
  if (value === null) return { value, fault: whyNoNumber(text.value) };
  if (integer && !Number.isInteger(value)) return { value: null, fault: 'Enter a whole number.' };
  if (value < min)
    return {
      value: null,
      fault: `The least allowed is ${min.toLocaleString('en-US', { maximumFractionDigits: 12 })}.`,
    };
  if (value > max)
    return {
      value: null,
      fault: `The most allowed is ${max.toLocaleString('en-US', { maximumFractionDigits: 12 })}.`,
    };
  return { value };
});

function type(event: Event): void {
  text.value = (event.target as HTMLInputElement).value;
  touched.value = true;
  faulty.value = reading.value.fault !== undefined;
  model.value = reading.value.value;
}

watch(model, (value) => {
  if ((value ?? null) === reading.value.value) return;
  text.value = writeGrouped(value);
  faulty.value = false;
});
</script>

<template>
  <FieldShell v-slot="{ control }" :field="props" :fault="touched || text ? reading.fault : null">
    <div class="control">
      <input
        v-bind="control"
        class="num"
        inputmode="decimal"
        autocomplete="off"
        spellcheck="false"
        :value="text"
        :placeholder="placeholder"
        @input="type"
      />
      <span v-if="unit" class="unit muted small">{{ unitLabel(unit) }}</span>
    </div>
  </FieldShell>
</template>

<style scoped>
input {
  flex: 1;
  align-self: stretch;
  width: 100%;
  min-width: 0;
  padding: 0;
  border: 0;
  outline: 0;
  background: none;
}
.unit {
  padding-left: 6px;
  white-space: nowrap;
}
</style>
