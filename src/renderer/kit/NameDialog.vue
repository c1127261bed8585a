<script setup lang="ts">
/** Asks for a name, and stays open with the reason if `save` fails. Show it with `v-if`. */
import { ref, watch } from 'vue';
import { toFailure } from '@/contract/errors';
import { nameSchema } from '@/contract/scenario';
import { validate } from '@/contract/validate';
import AppButton from './AppButton.vue';
import AppDialog from './AppDialog.vue';
import TextField from './TextField.vue';

const {
  name = '',
  action = 'Save',
  save,
} = defineProps<{
  title: string;
  lead?: string;
  name?: string;
  action?: string;
  save: (name: string) => unknown;
}>();
const emit = defineEmits<{ close: [] }>();
const text = ref(name);
// A suggestion follows the rest of the dialog until the user types over it.
watch(
  () => name,
  (now, before) => text.value === before && (text.value = now),
);
const error = ref<string | null>(null);
const busy = ref(false);

async function submit(): Promise<void> {
  const checked = validate(nameSchema, text.value);
  error.value = checked.ok ? null : `The name ${checked.problems[0].message}.`;
  if (!checked.ok || busy.value) return;
  busy.value = true;
  try {
    await save(checked.value);
    emit('close');
  } catch (failure) {
    error.value = toFailure(failure).message;
  } finally {
    busy.value = false;
  }
}
</script>

<template>
  <AppDialog open :title :lead @update:open="emit('close')" @submit="submit">
    <TextField v-model="text" label="Name" :error />
    <slot />
    <template #actions>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton type="submit" variant="primary" :busy>{{ action }}</AppButton>
    </template>
  </AppDialog>
</template>
