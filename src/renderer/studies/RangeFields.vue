<script setup lang="ts">
import { NumberField } from '../kit';
import FieldRow from './FieldRow.vue';
import type { RangeForm } from './form';

/** The unit goes in `label`, as the fields have no room for it. */
defineProps<{ label: string; min?: number; max?: number; most: number }>();
const range = defineModel<RangeForm>({ required: true });

function change(fields: Partial<RangeForm>): void {
  range.value = { ...range.value, ...fields };
}
</script>

<template>
  <div role="group" :aria-label="label">
    <p class="small muted" aria-hidden="true">{{ label }}</p>
    <FieldRow>
      <NumberField
        :model-value="range.from"
        label="From"
        :min
        :max
        @update:model-value="change({ from: $event })"
      />
      <NumberField
        :model-value="range.to"
        label="To"
        :min
        :max
        @update:model-value="change({ to: $event })"
      />
      <NumberField
        :model-value="range.count"
        label="Values"
        integer
        :min="2"
        :max="most"
        @update:model-value="change({ count: $event })"
      />
    </FieldRow>
  </div>
</template>
