<script setup lang="ts">
/** The start and end of the file as the reader split it, with the columns that it took or is given. */
import { PencilRuler } from '@lucide/vue';
import { computed, onMounted, useTemplateRef } from 'vue';
import type { Preview } from '@/contract/reading';
import { AppButton, PageSection } from '@/renderer/kit';
import ColumnRole from './ColumnRole.vue';
import HandLayout from './HandLayout.vue';
import { useImporting } from './importing';

const { preview } = defineProps<{ preview: Preview; format: readonly string[] }>();
const importing = useImporting();

// The preview moves to the top of the screen to be laid out, and the focus follows it.
const hand = useTemplateRef('hand');
onMounted(() => {
  hand.value?.querySelector<HTMLElement>('select, input')?.focus({ preventScroll: true });
  hand.value?.scrollIntoView({ block: 'center' });
});

/** Each row, and how many lines are left out above it. To be laid out, notes are split as data would be. */
const rows = computed(() =>
  preview.rows.map(({ line, role, cells, split = [] }, i) => {
    const isSplit = importing.byHand && split.length > 1;
    const skipped = line - (preview.rows[i - 1]?.line ?? 0) - 1;
    return { line, role: isSplit ? 'muted' : role, cells: isSplit ? split : cells, skipped };
  }),
);
const roles = computed(() =>
  Array.from({ length: Math.max(1, ...rows.value.map(({ cells }) => cells.length)) }, (_, column) => {
    if (preview.valueColumns.includes(column)) return 'value';
    return preview.dateColumns.includes(column) ? 'date' : '';
  }),
);
</script>

<template>
  <PageSection title="The file" :lead="format.map((sentence) => `${sentence}.`).join(' ')" flush>
    <template #actions>
      <AppButton v-if="importing.byHand" small @click="importing.leaveToReader"
        >Leave it to the reader</AppButton
      >
      <AppButton v-else small :icon="PencilRuler" @click="importing.byHand = true">Lay out by hand</AppButton>
    </template>
    <div v-if="importing.byHand" ref="hand" class="hand"><HandLayout :preview /></div>
    <div
      class="table-scroll"
      :class="{ short: importing.byHand }"
      tabindex="0"
      role="group"
      aria-label="Lines of the file"
    >
      <table class="table" aria-label="Lines of the file">
        <thead>
          <tr>
            <th scope="col" class="num line">Line</th>
            <th v-for="(role, column) in roles" :key="column" scope="col" :class="role">
              <ColumnRole v-if="importing.byHand" :column="column + 1" />
              <template v-else
                >{{ roles.length > 1 ? column + 1 : 'Text' }}{{ role && ` · ${role}` }}</template
              >
            </th>
          </tr>
        </thead>
        <tbody>
          <template v-for="{ line, role, cells, skipped } in rows" :key="line">
            <tr v-if="skipped">
              <td />
              <td :colspan="roles.length" class="muted skipped">
                … {{ skipped.toLocaleString('en-US') }} {{ skipped > 1 ? 'lines' : 'line' }}
              </td>
            </tr>
            <tr :class="role">
              <th scope="row" class="num line muted">{{ line }}</th>
              <td v-if="role === 'note'" :colspan="roles.length" class="muted">
                <div class="truncate">{{ cells[0] }}</div>
              </td>
              <td v-for="(use, column) in roles" v-else :key="column" :class="use">{{ cells[column] }}</td>
            </tr>
          </template>
        </tbody>
      </table>
    </div>
  </PageSection>
</template>

<style scoped>
.hand {
  padding-inline: 10px;
}
/* What the layout gives must stay in sight below. */
.short {
  max-height: 200px;
}
tbody {
  font: var(--text-s) / 1.4 var(--font-mono);
}
tbody :is(th, td) {
  padding-block: 2px;
}
th,
td {
  white-space: pre;
}
.line {
  width: 1%;
}
/* A long note must not widen the columns. */
.note .truncate {
  width: 0;
  min-width: 100%;
  white-space: pre;
}
.heading td {
  font-weight: 600;
}
.skipped {
  font-family: var(--font);
}
.date {
  background: var(--surface-sunken);
}
.value {
  background: var(--accent-soft);
}
</style>
