/** What the parts of a system's editor share: the draft, what is selected, and the ways to change both. */
import { computed, inject, markRaw, provide, reactive, shallowRef, toRefs, type InjectionKey } from 'vue';
import type { FieldPath } from '@/contract/errors';
import type { NodeKind, System } from '@/contract/system';
import { linkName } from '@/contract/system-parts';
import { ownerOf } from '@/contract/system-rules';
import { provideForm, type Form } from '@/renderer/editing/form';
import type { EditSession } from '@/renderer/editing/session';
import { placed, type Network, type Point } from '@/report/charts/schematic/layout';
import { KIND_LABELS } from '@/report/charts/schematic/symbols';
import { wordsAt } from '@/report/tables/system-fields';
import { addedAt, addedBeside, addedOnLink, connected, removed, type Part } from './changes/network';
import { describeField, describeProblem, partAt } from './problems';

export interface Fault {
  readonly path: FieldPath;
  readonly part: Part | null;
  readonly owner: string | null;
  readonly text: string;
}

export interface SystemEditor extends Form<System> {
  /** Names, kinds, places and links alone, which stay the same object while figures are typed. */
  readonly network: Network;
  readonly points: readonly Point[];
  readonly faults: readonly Fault[];
  selected: Part | null;
  faultsOf(part: Part): Fault[];
  /** Makes a change that may be refused; true if it was made. */
  command(label: string, make: (draft: System) => System, remark?: string): boolean;
  /** Adds a node and selects it. With `attach` it joins what is selected, if anything is; otherwise it goes at the place. */
  add(kind: NodeKind, place: Point, attach: boolean): boolean;
  connect(from: number, to: number): boolean;
  remove(part: Part): void;
}

const KEY: InjectionKey<SystemEditor> = Symbol('system editor');

export const isPart = (a: Part | null, b: Part): boolean => a?.list === b.list && a.index === b.index;

export function provideSystemEditor(session: EditSession<'system'>): SystemEditor {
  const form = provideForm(session, { wordsAt, describeField, describeProblem });
  const chosen = shallowRef<Part | null>(null);
  const faults = computed(() =>
    session.problems.value.map(({ path }) => ({
      path,
      part: partAt(path),
      owner: ownerOf(session.draft, path),
      text: form.errorAt(path) ?? '',
    })),
  );
  /** An automatic layout is slow, and is made again only when the network has changed. */
  const outline = computed(() => {
    const { nodes, links } = session.draft;
    return JSON.stringify({
      nodes: nodes.map(({ name, kind, position }) => ({ name, kind, position })),
      links: links.map(({ from, to }) => ({ from, to })),
    });
  });

  const network = computed(() => markRaw(JSON.parse(outline.value) as Network));

  const command: SystemEditor['command'] = (label, make, remark) =>
    form.attempt(() => {
      session.edit(make(session.draft), label);
      return remark;
    });

  const editor: SystemEditor = reactive({
    ...toRefs(form),
    // A draft never changes, and to watch every figure of its records would be slow.
    draft: computed(() => markRaw(session.draft)),
    faults,
    command,
    network,
    points: computed(() => markRaw(placed(network.value))),
    // An undo may take away what was selected.
    selected: computed({
      get: () => (chosen.value && session.draft[chosen.value.list][chosen.value.index] ? chosen.value : null),
      set: (part) => (chosen.value = part),
    }),
    faultsOf: (part: Part) => faults.value.filter((fault) => isPart(fault.part, part)),
    add(kind: NodeKind, place: Point, attach: boolean) {
      const part = attach ? editor.selected : null;
      const made = command(`the new ${KIND_LABELS[kind].toLowerCase()}`, (draft) => {
        if (!part) return addedAt(draft, kind, place);
        return (part.list === 'nodes' ? addedBeside : addedOnLink)(draft, kind, part.index);
      });
      if (made) chosen.value = { list: 'nodes', index: session.draft.nodes.length - 1 };
      return made;
    },
    connect(from: number, to: number) {
      const { nodes } = session.draft;
      const name = linkName({ from: nodes[from].name, to: nodes[to].name });
      return command(`the link ${name}`, (draft) => connected(draft, from, to));
    },
    remove(part: Part) {
      const name = ownerOf(session.draft, [part.list, part.index]);
      command(
        `the deletion of ${name}`,
        (draft) => removed(draft, part),
        `${name} was deleted. Undo brings it back.`,
      );
      if (chosen.value?.list === part.list) chosen.value = null;
    },
  });
  provide(KEY, editor);
  return editor;
}

export function useSystemEditor(): SystemEditor {
  return inject(KEY) as SystemEditor;
}
