/** Everything that the pointer does on the schematic, from the keyboard. */
import { ref, type Ref } from 'vue';
import type { NodeKind } from '@/contract/system';
import { GRID, type Point } from '@/report/charts/schematic/layout';
import { moved } from '../changes/network';
import type { SystemEditor } from '../editor';
import { ARROWS, KIND_KEYS, neighbour } from './keys';

export interface Keyboard {
  /** While a link is being made from the selected node: the node that it would go to. */
  readonly aim: Ref<number | null>;
  press(event: KeyboardEvent): void;
}

/** `others` are the keys that the canvas answers itself. */
export function useKeyboard(
  editor: SystemEditor,
  add: (kind: NodeKind) => void,
  others: Readonly<Record<string, (() => unknown) | undefined>>,
): Keyboard {
  const aim = ref<number | null>(null);

  function step(from: number | null, way: Point, moving: boolean): void {
    if (from === null) {
      if (editor.points.length) editor.selected = { list: 'nodes', index: 0 };
    } else if (aim.value !== null) {
      aim.value = neighbour(editor.points, aim.value, way) ?? aim.value;
    } else if (moving) {
      const { x, y } = editor.points[from];
      const next = moved(editor.draft, from, { x: x + 2 * GRID * way.x, y: y + 2 * GRID * way.y });
      editor.edit(next, `the move of ${editor.draft.nodes[from].name}`, `move ${from}`);
    } else {
      editor.selected = { list: 'nodes', index: neighbour(editor.points, from, way) ?? from };
    }
  }

  function actionFor({ key, shiftKey }: KeyboardEvent): (() => unknown) | undefined {
    const { selected } = editor;
    const from = selected?.list === 'nodes' ? selected.index : null;
    const way = ARROWS[key];
    if (way) return () => step(from, way, shiftKey);
    if (aim.value !== null && from !== null) {
      const to = aim.value;
      if (key !== 'Shift') aim.value = null;
      return key === 'Enter' ? () => editor.connect(from, to) : undefined;
    }
    if (key === 'Escape') return () => (editor.selected = null);
    if (selected && (key === 'Delete' || key === 'Backspace')) return () => editor.remove(selected);
    if (from !== null && key.toUpperCase() === 'L') return () => (aim.value = from);
    const kind = (Object.keys(KIND_KEYS) as NodeKind[]).find((own) => KIND_KEYS[own] === key.toUpperCase());
    return kind ? () => add(kind) : others[key];
  }

  function press(event: KeyboardEvent): void {
    const action = event.ctrlKey || event.metaKey || event.altKey ? undefined : actionFor(event);
    if (!action) return;
    event.preventDefault();
    action();
  }

  return { aim, press };
}
