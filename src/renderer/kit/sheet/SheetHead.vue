<script setup lang="ts">
import { computed } from 'vue';
import { unitLabel } from '@/contract/units';
import type { SheetColumn } from './sheet';

const { columns } = defineProps<{ corner: string; columns: readonly SheetColumn[] }>();

const groups = computed(() => {
  const runs: { label?: string; span: number }[] = [];
  for (const { group } of columns) {
    const last = runs.at(-1);
    if (last && last.label === group) last.span++;
    else runs.push({ label: group, span: 1 });
  }
  return runs.some(({ label }) => label) ? runs : [];
});
</script>

<template>
  <thead>
    <tr v-if="groups.length">
      <td class="corner" />
      <template v-for="({ label, span }, i) in groups" :key="i">
        <th v-if="label" scope="colgroup" class="group" :colspan="span">{{ label }}</th>
        <td v-else :colspan="span" />
      </template>
    </tr>
    <tr>
      <th scope="col" class="corner">{{ corner }}</th>
      <th
        v-for="(column, c) in columns"
        :key="c"
        scope="col"
        :class="column.kind"
        :style="{ width: `${(column.kind === 'text' ? 130 : 90) / columns.length}%` }"
        :title="column.help ?? column.label"
      >
        <div class="name">{{ column.label }}</div>
        <div v-if="column.unit" class="unit">{{ unitLabel(column.unit) }}</div>
      </th>
    </tr>
  </thead>
</template>

<style scoped>
thead {
  position: sticky;
  top: 0;
  z-index: 3;
}
th,
td {
  padding: 3px var(--space-2);
  background: var(--surface-sunken);
  color: var(--text-muted);
  font-size: var(--text-s);
  font-weight: 600;
  line-height: 1.3;
  text-align: left;
  vertical-align: top;
}
tr:last-child th {
  border-bottom: 1px solid var(--border-strong);
}
.group {
  background: linear-gradient(var(--border-strong), var(--border-strong)) bottom / calc(100% - 12px) 1px
    no-repeat var(--surface-sunken);
  text-align: center;
}
.number {
  text-align: right;
}
.check {
  text-align: center;
}
.name {
  overflow: hidden;
  text-overflow: ellipsis;
}
.unit {
  font-weight: 400;
}
.corner {
  position: sticky;
  left: 0;
}
</style>
