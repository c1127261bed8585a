/** What the parts of the editor share: the draft, its faults, and the ways to change it. */
import { computed, inject, provide, reactive, toRefs, type InjectionKey } from 'vue';
import type { Scenario } from '@/contract/scenario';
import { describeField, describeProblem, helpOf, wordsFor } from '@/renderer/editing/fields';
import { provideForm, type Form } from '@/renderer/editing/form';
import type { EditSession } from '@/renderer/editing/session';
import type { Change } from './changes/periods';

export interface Editor extends Form<Scenario> {
  /** The draft without its name and notes, which change no answer; null while it has faults. */
  readonly figures: Scenario | null;
  /** Makes a change that may be refused; true if it was made. */
  command(label: string, make: (draft: Scenario) => Change): boolean;
}

const KEY: InjectionKey<Editor> = Symbol('editor');

export function provideEditor(session: EditSession): Editor {
  const form = provideForm(session, {
    describeField,
    describeProblem,
    wordsAt(_, path) {
      const words = wordsFor(path);
      return words && { label: words.label, help: helpOf(words) };
    },
  });
  const editor: Editor = reactive({
    ...toRefs(form),
    figures: computed(() =>
      session.problems.value.length ? null : { ...session.draft, name: 'Preview', notes: undefined },
    ),
    command: (label: string, make: (draft: Scenario) => Change) =>
      form.attempt(() => {
        const { scenario, notes } = make(session.draft);
        session.edit(scenario, label);
        return notes.join(' ');
      }),
  });
  provide(KEY, editor);
  return editor;
}

export function useEditor(): Editor {
  return inject(KEY) as Editor;
}
