<script setup lang="ts">
/** A grid with a spreadsheet's keys and clipboard. One input exists at a time, so thousands of cells stay quick. */
import { Square, SquareCheck } from '@lucide/vue';
import { useEventListener } from '@vueuse/core';
import { computed, nextTick, useTemplateRef, watch } from 'vue';
import AppButton from '../AppButton.vue';
import AppDialog from '../AppDialog.vue';
import { readNumberWith, writeGrouped } from '../number-text';
import { copyBlock, writeValue } from './clipboard';
import { useSheetEditing } from './editing';
import { useSelection } from './selection';
import type { Block, Place, Sheet, SheetCell } from './sheet';
import SheetHead from './SheetHead.vue';

const { sheet } = defineProps<{ sheet: Sheet; dense?: boolean }>();
const emit = defineEmits<{ select: [block: Block] }>();
const table = useTemplateRef('table');
const selection = useSelection(() => ({ rows: sheet.cells.length, columns: sheet.columns.length }));
const { active, block, select } = selection;
const { typed, refusal, remark, doubt, begin, commit, leave, clear, fillDown, paste } = useSheetEditing(
  () => sheet,
  selection,
);

const activeName = computed(() => {
  const { group, label } = sheet.columns[active.value.column];
  return `${sheet.rowNames[active.value.row]}, ${[group, label].filter(Boolean).join(' ')}`;
});
const caption = computed(() => {
  const { row, column } = active.value;
  return sheet.columns[column].help ?? `${activeName.value}: ${writeValue(sheet.cells[row][column].value)}`;
});
/** As in a spreadsheet, the side arrows leave a cell that was typed over, and move within one that was opened. */
let typedOver = false;
const fault = computed(() => {
  const own = sheet.cells[active.value.row][active.value.column].error;
  return refusal.value ?? own ?? sheet.cells.flat().find(({ error }) => error)?.error;
});

function shown({ value, text }: SheetCell): string {
  if (text !== undefined || typeof value !== 'number') return text ?? String(value);
  return Number.isNaN(value) ? '' : writeGrouped(value, Math.abs(value) < 1e6 ? 6 : 12);
}

const isActive = (row: number, column: number): boolean =>
  row === active.value.row && column === active.value.column;
const inRows = (row: number): boolean => row >= block.value.top && row <= block.value.bottom;

function placeOf({ target }: Event): Place | null {
  const cell = (target as Element).closest<HTMLTableCellElement>('tbody td, tbody th');
  return (
    cell && { row: (cell.parentElement as HTMLTableRowElement).sectionRowIndex, column: cell.cellIndex - 1 }
  );
}

async function focusActive(): Promise<void> {
  await nextTick();
  const cell = table.value?.querySelector<HTMLElement>('td[tabindex="0"]');
  (cell?.querySelector('input') ?? cell)?.focus({ preventScroll: true });
  cell?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
}

function press(event: MouseEvent): void {
  const place = placeOf(event);
  if (!place || event.button || event.target instanceof HTMLInputElement) return;
  event.preventDefault();
  if (commit()) {
    const wholeRow = place.column < 0;
    if (wholeRow && !event.shiftKey) select({ ...place, column: Infinity });
    select(place, event.shiftKey || wholeRow);
    if (sheet.columns[place.column]?.kind === 'check' && !event.shiftKey) begin();
  }
  void focusActive();
}

function drag(event: MouseEvent): void {
  const place = event.buttons === 1 && typed.value === null && hasFocus() && placeOf(event);
  if (place) select(place, true);
}

function open(event: MouseEvent): void {
  if (typed.value !== null || !placeOf(event) || sheet.columns[active.value.column].kind === 'check') return;
  typedOver = false;
  begin();
  void focusActive();
}

function keyWhileTyping({ key, shiftKey }: KeyboardEvent): boolean {
  const back = shiftKey ? -1 : 1;
  const sideways = typedOver ? { ArrowLeft: [0, -1], ArrowRight: [0, 1] }[key] : undefined;
  const move = { Enter: [back, 0], Tab: [0, back], ArrowUp: [-1, 0], ArrowDown: [1, 0] }[key] ?? sideways;
  if (key === 'Escape') typed.value = refusal.value = null;
  else if (move && commit())
    select({ row: active.value.row + move[0], column: active.value.column + move[1] });
  return key === 'Escape' || move !== undefined;
}

function keyOnCell(event: KeyboardEvent): boolean {
  const { key } = event;
  const command = (event.ctrlKey || event.metaKey) && !event.altKey;
  typedOver = key.length === 1;
  if (selection.follow(event)) refusal.value = null;
  else if (key === 'Enter' || key === 'F2') begin();
  else if (key === 'Delete' || key === 'Backspace') clear();
  else if (command && key.toLowerCase() === 'd') fillDown();
  else if (!command && key.length === 1) begin(key);
  else return false;
  return true;
}

function keydown(event: KeyboardEvent): void {
  if (event.isComposing || !(typed.value === null ? keyOnCell(event) : keyWhileTyping(event))) return;
  event.preventDefault();
  void focusActive();
}

function focusIn(event: FocusEvent): void {
  const place = placeOf(event);
  if (place && !isActive(place.row, place.column)) select(place);
}

const hasFocus = (): boolean => table.value?.contains(document.activeElement) ?? false;

useEventListener(document, 'copy', (event) => {
  if (!hasFocus() || typed.value !== null) return;
  event.preventDefault();
  event.clipboardData?.setData('text/plain', copyBlock(sheet, block.value));
});
useEventListener(document, 'paste', (event) => {
  const text = event.clipboardData?.getData('text/plain') ?? '';
  if (!hasFocus() || (typed.value !== null && !/[\t\n]/.test(text))) return;
  event.preventDefault();
  paste(text);
  if (!doubt.value) void focusActive();
});
watch(
  () => sheet,
  () => (refusal.value = null),
);
watch(block, (now) => emit('select', now), { immediate: true });
</script>

<template>
  <div class="sheet" :class="{ dense }">
    <div class="table-scroll frame">
      <table
        ref="table"
        role="grid"
        aria-multiselectable="true"
        :aria-label="sheet.label"
        @mousedown="press"
        @mouseover="drag"
        @dblclick="open"
        @keydown="keydown"
        @focusin="focusIn"
      >
        <SheetHead :corner="sheet.corner" :columns="sheet.columns" />
        <tbody>
          <tr
            v-for="(cells, r) in sheet.cells"
            :key="r"
            v-memo="[cells, sheet.rowNames[r], inRows(r) && block, r === active.row && typed]"
          >
            <th scope="row" :class="{ chosen: inRows(r) }" :title="sheet.rowNames[r]">
              {{ sheet.rowNames[r] }}
            </th>
            <td
              v-for="(cell, c) in cells"
              :key="c"
              :class="sheet.columns[c].kind"
              :style="{ backgroundColor: cell.background }"
              :tabindex="isActive(r, c) ? 0 : cell.error ? -1 : undefined"
              :title="cell.error"
              :aria-selected="inRows(r) && c >= block.left && c <= block.right"
              :aria-invalid="cell.error ? true : undefined"
              :aria-readonly="cell.locked"
            >
              <template v-if="typeof cell.value === 'boolean'">
                <component :is="cell.value ? SquareCheck : Square" :class="{ on: cell.value }" />
                <span class="sr-only">{{ cell.value ? 'yes' : 'no' }}</span>
              </template>
              <template v-else>{{ shown(cell) }}</template>
              <input
                v-if="typed !== null && isActive(r, c)"
                v-model="typed"
                autocomplete="off"
                spellcheck="false"
                :aria-label="activeName"
                @blur="leave"
              />
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <p v-if="fault" class="small fault" role="alert">{{ fault }}</p>
    <p v-else-if="remark" class="small" role="status">{{ remark }}</p>
    <p class="small muted">
      {{ caption }}
    </p>
    <AppDialog v-if="doubt" open title="What does the comma mean?" @update:open="doubt = null">
      <p>The paste holds numbers such as {{ doubt.sample }}, which can be read in two ways.</p>
      <template #actions>
        <AppButton @click="paste(doubt.text, '.')"
          >Thousands: {{ readNumberWith(doubt.sample, '.') }}</AppButton
        >
        <AppButton @click="paste(doubt.text, ',')"
          >Decimals: {{ readNumberWith(doubt.sample, ',') }}</AppButton
        >
      </template>
    </AppDialog>
  </div>
</template>

<style scoped src="./sheet.css"></style>
