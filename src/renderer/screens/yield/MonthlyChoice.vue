<script setup lang="ts">
/** Twelve figures, or none. With a `unit` they are amounts of either sign, and without one weights. */
import { computed, ref } from 'vue';
import MonthlyDialog from '@/renderer/editing/MonthlyDialog.vue';
import { SelectField } from '@/renderer/kit';

const { none } = defineProps<{ label: string; none: string; unit?: string }>();
const values = defineModel<number[] | null>({ required: true });

const asking = ref(false);
const options = computed(() => [
  { value: 'none', label: none },
  ...(values.value ? [{ value: 'given', label: 'By month' }] : []),
  { value: 'ask', label: values.value ? 'Change…' : 'By month…' },
]);
/** One figure stands for a whole year. */
const twelve = computed(() =>
  values.value?.length === 1 ? Array(12).fill(values.value[0] / 12) : values.value,
);

function choose(choice: string): void {
  asking.value = choice === 'ask';
  if (choice === 'none') values.value = null;
}
</script>

<template>
  <div>
    <SelectField
      :model-value="asking ? 'ask' : values ? 'given' : 'none'"
      :label
      :options
      @update:model-value="choose"
    />
    <MonthlyDialog
      v-if="asking"
      :title="label"
      :unit
      :signed="!!unit"
      :values="twelve"
      @apply="values = $event"
      @close="asking = false"
    />
  </div>
</template>
