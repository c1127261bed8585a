<script setup lang="ts">
/** What one column holds, chosen over the column itself. */
import { computed } from 'vue';
import { capitalised } from '@/contract/format';
import { DATE_PARTS } from '@/contract/record';
import { SelectField } from '@/renderer/kit';
import { useImporting } from './importing';

const ROLES = [
  { value: '', label: '–' },
  ...[...DATE_PARTS, 'value'].map((value) => ({ value, label: capitalised(value) })),
];

const { column } = defineProps<{ column: number }>();
const importing = useImporting();

const role = computed({
  get(): string {
    const { dateColumns = {}, valueColumns = [] } = importing.options;
    return (
      DATE_PARTS.find((part) => dateColumns[part] === column) ??
      (valueColumns.includes(column) ? 'value' : '')
    );
  },
  set(chosen: string): void {
    const { dateColumns = {}, valueColumns = [] } = importing.options;
    const parts = Object.entries(dateColumns).filter(([, at]) => at !== column);
    const values = valueColumns.filter((at) => at !== column);
    if (chosen === 'value') values.push(column);
    else if (chosen) parts.push([chosen, column]);
    importing.answer('dateColumns', parts.length ? Object.fromEntries(parts) : undefined);
    importing.answer('valueColumns', values.length ? values.sort((a, b) => a - b) : undefined);
  },
});
</script>

<template>
  <div class="role">
    <span aria-hidden="true">{{ column }}</span>
    <SelectField v-model="role" :label="`Column ${column} holds`" hide-label :options="ROLES" />
  </div>
</template>

<style scoped>
.role {
  display: grid;
  grid-template-columns: max-content 84px;
  align-items: center;
  gap: var(--space-1);
  font-weight: 400;
}
</style>
