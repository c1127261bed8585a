/** Typing, clearing, filling and pasting in a grid. An edit that is refused changes nothing, and says why. */
import { ref, shallowRef, type Ref } from 'vue';
import { toFailure } from '@/contract/errors';
import type { DecimalMark } from '../number-text';
import { readPaste, readValue, writeValue } from './clipboard';
import type { Selection } from './selection';
import { placesIn, type Place, type Sheet, type SheetEdit, type SheetValue } from './sheet';

const BLANK = { number: NaN, text: '', check: false };

export interface SheetEditing {
  /** The text of the active cell while it is being typed in. */
  readonly typed: Ref<string | null>;
  readonly refusal: Ref<string | null>;
  /** How the last paste was read, where that is not plain. */
  readonly remark: Ref<string | null>;
  /** A paste that waits to be told its decimal mark. */
  readonly doubt: Ref<{ text: string; sample: string } | null>;
  begin(text?: string): void;
  commit(): boolean;
  /** Commits if it can; text that is refused is dropped, and the reason stays on show. */
  leave(): void;
  clear(): void;
  fillDown(): void;
  paste(text: string, mark?: DecimalMark): void;
}

export function useSheetEditing(sheet: () => Sheet, { active, block }: Selection): SheetEditing {
  const typed = ref<string | null>(null);
  const refusal = ref<string | null>(null);
  const remark = ref<string | null>(null);
  const doubt = shallowRef<{ text: string; sample: string } | null>(null);

  function attempt(read: () => readonly SheetEdit[], outcome = ''): boolean {
    remark.value = null;
    try {
      const edits = read();
      if (edits.length) sheet().write(edits);
      refusal.value = null;
    } catch (error) {
      refusal.value = `${outcome}${toFailure(error).message}`;
    }
    return refusal.value === null;
  }

  function fill(valueFor: (place: Place) => SheetValue): void {
    const open = placesIn(block.value).filter(({ row, column }) => !sheet().cells[row][column].locked);
    attempt(() => open.map((place) => ({ ...place, value: valueFor(place) })));
  }

  function begin(text?: string): void {
    const { row, column } = active.value;
    const { value, locked } = sheet().cells[row][column];
    if (locked) return;
    if (typeof value !== 'boolean') typed.value = text ?? writeValue(value);
    else if (!text?.trim()) attempt(() => [{ row, column, value: !value }]);
  }

  function commit(): boolean {
    const text = typed.value;
    const { row, column } = active.value;
    const changed = text !== null && text !== writeValue(sheet().cells[row][column].value);
    if (changed && !attempt(() => [{ row, column, value: readValue(text, sheet().columns[column].kind) }]))
      return false;
    typed.value = null;
    return true;
  }

  function leave(): void {
    commit();
    typed.value = null;
  }

  function paste(text: string, mark?: DecimalMark): void {
    typed.value = doubt.value = null;
    attempt(() => {
      const read = readPaste(text, sheet(), block.value, mark);
      if ('ambiguous' in read) doubt.value = { text, sample: read.ambiguous };
      else if (read.heading)
        remark.value = `The line with "${read.heading}" was taken for headings and left out.`;
      return 'edits' in read ? read.edits : [];
    }, 'Nothing was pasted. ');
  }

  return {
    typed,
    refusal,
    remark,
    leave,
    doubt,
    begin,
    commit,
    paste,
    clear: () => fill(({ column }) => BLANK[sheet().columns[column].kind]),
    fillDown: () => fill(({ column }) => sheet().cells[block.value.top][column].value),
  };
}
