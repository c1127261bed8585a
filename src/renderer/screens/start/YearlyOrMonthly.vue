<script setup lang="ts">
/** An optional figure that is given once, or month by month. */
import { ref } from 'vue';
import MonthlyDialog from '@/renderer/editing/MonthlyDialog.vue';
import { AppButton, NumberField } from '@/renderer/kit';
import type { Monthly } from './answers';

defineProps<{ label: string; help: string; unit: string; signed?: boolean }>();
const model = defineModel<number | Monthly | undefined>();
const faulty = defineModel<boolean>('faulty');
const asking = ref(false);

function byMonth(values: Monthly | undefined): void {
  faulty.value = false;
  model.value = values;
}
</script>

<template>
  <div>
    <NumberField
      :key="String(typeof model === 'object')"
      v-model:faulty="faulty"
      :model-value="typeof model === 'number' ? model : null"
      :label
      :help
      :unit
      :min="signed ? undefined : 0"
      :disabled="typeof model === 'object'"
      :placeholder="typeof model === 'object' ? 'By month' : 'None'"
      optional
      @update:model-value="model = $event ?? undefined"
    />
    <AppButton variant="quiet" small @click="asking = true"
      >By month…<span class="sr-only">: {{ label }}</span></AppButton
    >
    <AppButton v-if="typeof model === 'object'" variant="quiet" small @click="byMonth(undefined)"
      >Clear<span class="sr-only">: {{ label }}</span></AppButton
    >
    <MonthlyDialog
      v-if="asking"
      :title="`${label} by month`"
      :unit
      :signed
      :values="typeof model === 'object' ? model : null"
      @apply="byMonth"
      @close="asking = false"
    />
  </div>
</template>
