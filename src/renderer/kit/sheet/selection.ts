import { computed, shallowRef, type ComputedRef } from 'vue';
import type { Block, Place } from './sheet';

const PAGE = 12;

export interface Selection {
  /** The cell that has the focus. */
  readonly active: ComputedRef<Place>;
  readonly block: ComputedRef<Block>;
  select(place: Place, extend?: boolean): void;
  /** Follows a key that moves or extends the selection; false for any other key. */
  follow(event: KeyboardEvent): boolean;
}

export function useSelection(size: () => { rows: number; columns: number }): Selection {
  const ends = shallowRef([
    { row: 0, column: 0 },
    { row: 0, column: 0 },
  ]);
  const inside = ({ row, column }: Place): Place => ({
    row: Math.max(0, Math.min(size().rows - 1, row)),
    column: Math.max(0, Math.min(size().columns - 1, column)),
  });
  const active = computed(() => inside(ends.value[1]));
  const block = computed(() => {
    const [a, b] = ends.value.map(inside);
    const [top, bottom] = [Math.min(a.row, b.row), Math.max(a.row, b.row)];
    return { top, bottom, left: Math.min(a.column, b.column), right: Math.max(a.column, b.column) };
  });

  function select(place: Place, extend = false): void {
    ends.value = [extend ? ends.value[0] : inside(place), inside(place)];
  }

  function follow({ key, shiftKey, ctrlKey, metaKey }: KeyboardEvent): boolean {
    const far = ctrlKey || metaKey;
    if (far && key.toLowerCase() === 'a') {
      ends.value = [inside({ row: Infinity, column: Infinity }), { row: 0, column: 0 }];
      return true;
    }
    const step = far ? Infinity : 1;
    const moves: Record<string, [number, number] | undefined> = {
      ArrowUp: [-step, 0],
      ArrowDown: [step, 0],
      ArrowLeft: [0, -step],
      ArrowRight: [0, step],
      PageUp: [-PAGE, 0],
      PageDown: [PAGE, 0],
      Home: [far ? -Infinity : 0, -Infinity],
      End: [far ? Infinity : 0, Infinity],
    };
    const move = moves[key];
    if (move) select({ row: active.value.row + move[0], column: active.value.column + move[1] }, shiftKey);
    return move !== undefined;
  }

  return { active, block, select, follow };
}
