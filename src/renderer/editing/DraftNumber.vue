<script setup lang="ts">
/** A number of the draft, with its own words and fault. */
import { computed } from 'vue';
import type { FieldPath } from '@/contract/errors';
import { NumberField } from '../kit';
import { valueAt } from './draft';
import { useForm } from './form';

/** With `label`, the field's own words and help are left out. An `optional` one that is blank leaves the draft. */
const { path, optional } = defineProps<{ path: FieldPath; label?: string; optional?: boolean }>();
const form = useForm();
const words = computed(() => form.wordsAt(path));
const value = computed({
  get: () => {
    const stored = valueAt(form.draft, path) as number;
    return Number.isFinite(stored) ? stored : null;
  },
  set: (typed) => form.type(path, typed ?? (optional ? undefined : NaN)),
});
</script>

<template>
  <NumberField
    v-model="value"
    :label="label ?? words?.label ?? ''"
    :help="label ? undefined : words?.help"
    :unit="words?.unit"
    :placeholder="words?.placeholder"
    :optional
    :error="form.errorAt(path)"
  />
</template>
