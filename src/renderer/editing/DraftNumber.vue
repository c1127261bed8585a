<script setup lang="ts">
/** A number of the draft, with its own words and fault. */
import { computed, ref, watch } from 'vue';
import type { FieldPath } from '@/contract/errors';
import { NumberField } from '../kit';
import { valueAt } from './draft';
import { useForm } from './form';

/** With `label`, the field's own words and help are left out. An `optional` one that is blank leaves the draft. */
const { path, optional } = defineProps<{ path: FieldPath; label?: string; optional?: boolean }>();
const form = useForm();
const words = computed(() => form.wordsAt(path));
const faulty = ref(false);
const value = computed({
  get: () => {
    const stored = valueAt(form.draft, path) as number;
    return Number.isFinite(stored) ? stored : null;
  },
  set: (typed) => form.type(path, typed ?? (optional && !faulty.value ? undefined : NaN)),
});
// Between a blank and a mistyped text the field's value stays null.
watch(faulty, () => {
  if (optional && value.value === null) value.value = null;
});
</script>

<template>
  <NumberField
    v-model="value"
    v-model:faulty="faulty"
    :label="label ?? words?.label ?? ''"
    :help="label ? undefined : words?.help"
    :unit="words?.unit"
    :placeholder="words?.placeholder"
    :optional
    :error="form.errorAt(path)"
  />
</template>
