<script setup lang="ts">
/** Slots `cell` ({ cell, row, column }) and `heading` ({ column, index }) replace the text, say by a link. */
import { TriangleAlert } from '@lucide/vue';
import { unitLabel } from '@/contract/units';
import { isGroup, type Table } from '@/report/tables/table';
import GoalMark from './GoalMark.vue';

const LONG_TEXT = 32;
/** May break, or it would push the last digits of its whole column out of a narrow panel. */
const LONG_RANGE = /^[\d,]{7,} to /;

defineProps<{ table: Table; maxHeight?: number }>();
</script>

<template>
  <div class="data-table">
    <div
      class="table-scroll"
      :style="{ maxHeight: maxHeight ? `${maxHeight}px` : undefined }"
      tabindex="0"
      role="group"
      :aria-label="table.title"
    >
      <table class="table">
        <caption class="sr-only">
          {{
            table.title
          }}
        </caption>
        <thead>
          <tr>
            <template v-for="(column, index) in table.columns" :key="index">
              <th v-if="column.label" scope="col" :class="{ num: column.align === 'right' }">
                <slot name="heading" :column :index>{{ column.label }}</slot>
                {{ ' ' }}<span v-if="column.unit" class="unit">({{ unitLabel(column.unit) }})</span>
                <div v-if="column.detail" class="detail">{{ column.detail }}</div>
              </th>
              <td v-else />
            </template>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(row, r) in table.rows" :key="r" :class="{ group: isGroup(row) }">
            <th v-if="isGroup(row)" scope="colgroup" :colspan="table.columns.length">
              <span>{{ row.group }}</span>
            </th>
            <component
              :is="c ? 'td' : 'th'"
              v-for="(cell, c) in row.cells"
              v-else
              :key="c"
              :scope="c ? undefined : 'row'"
              :class="{
                num: table.columns[c]?.align === 'right',
                strong: cell.strong,
                name: !c,
                words: cell.text.length > LONG_TEXT,
                range: LONG_RANGE.test(cell.text),
              }"
            >
              <span :class="{ warning: cell.mark === 'warning' }">
                <TriangleAlert v-if="cell.mark === 'warning'" />
                <slot name="cell" :cell :row="r" :column="c">{{ cell.text }}</slot>
              </span>
              <span v-if="!c && row.unit" class="unit">{{ ` (${unitLabel(row.unit)})` }}</span>
              <span v-if="cell.mark === 'met' || cell.mark === 'missed'" class="mark small">
                {{ ' ' }}<GoalMark :met="cell.mark === 'met'" />
              </span>
              <div v-if="cell.detail" class="detail">
                <template v-for="(clause, i) in cell.detail.split(/(?<=,) /)" :key="i"
                  >{{ i ? ' ' : '' }}<span class="clause">{{ clause }}</span></template
                >
              </div>
            </component>
          </tr>
        </tbody>
      </table>
    </div>
    <p v-for="note in table.notes" :key="note" class="note small muted">{{ note }}</p>
  </div>
</template>

<style scoped>
.data-table {
  min-width: 0;
}
.name {
  position: sticky;
  left: 0;
  min-width: 150px;
  background: var(--surface);
  overflow-wrap: anywhere;
}
tr:hover .name {
  background: linear-gradient(var(--hover), var(--hover)) var(--surface);
}
.group th {
  padding-block: 3px;
  background: var(--surface-sunken);
  font-size: var(--text-s);
  font-weight: 600;
}
.group span {
  position: sticky;
  left: 10px;
}
thead td {
  border-color: var(--border-strong);
}
.table td.words {
  min-width: 180px;
  white-space: normal;
  overflow-wrap: anywhere;
}
.table td.range {
  white-space: normal;
}
.strong {
  font-weight: 600;
}
.unit,
.detail {
  color: var(--text-muted);
  font-weight: 400;
}
.unit {
  white-space: nowrap;
}
.detail {
  font-size: var(--text-xs);
  font-variant-numeric: normal;
  line-height: 1.3;
  white-space: normal;
}
/* A line breaks at a comma sooner than within a name such as Jul-Aug. */
.clause {
  display: inline-block;
}
.mark {
  display: inline-block;
  min-width: 68px;
  padding-left: 6px;
  text-align: left;
}
.warning {
  color: var(--warn);
  white-space: normal;
}
.warning .lucide {
  width: 13px;
  height: 13px;
  margin-right: 3px;
  vertical-align: -2px;
}
.note {
  padding: 6px 10px 0;
}
</style>
