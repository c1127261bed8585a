/** What the fields of an editor share, whether of a scenario or of a system: the draft, its faults, its changes. */
import { computed, inject, provide, reactive, shallowRef, type InjectionKey } from 'vue';
import { toFailure, type FieldPath, type FieldProblem } from '@/contract/errors';
import { withField } from '@/contract/scenario-edit';
import { unitLabel } from '@/contract/units';
import { fieldName } from '@/contract/validate';
import type { AlternativeKind, Alternatives } from '@/contract/workspace';
import type { EditSession } from './session';

export interface FormWords {
  readonly label: string;
  readonly help?: string;
  readonly unit?: string;
  /** What a blank field stands for. */
  readonly placeholder?: string;
}

/** How a kind of document speaks of its fields. */
export interface Vocabulary<Draft> {
  wordsAt(draft: Draft, path: FieldPath): FormWords | undefined;
  describeField(draft: Draft, path: FieldPath): string;
  describeProblem(draft: Draft, problem: FieldProblem): string;
}

export interface Remark {
  readonly tone: 'info' | 'bad';
  readonly text: string;
}

export interface Form<Draft = object> {
  readonly draft: Draft;
  readonly unit: string;
  /** What the last command did, or why it did nothing. It goes with the next edit. */
  readonly remark: Remark | null;
  wordsAt(path: FieldPath): FormWords | undefined;
  errorAt(path: FieldPath): string | undefined;
  /** The first fault at or below the path. */
  errorBelow(path: FieldPath): string | undefined;
  edit(next: Draft, label: string, typingIn?: string): void;
  set(path: FieldPath, value: unknown): void;
  /** As `set`, but a run of keystrokes is undone as one. */
  type(path: FieldPath, value: unknown): void;
  /** Runs edits that may be refused; true if they were made. Any text that they give back is the remark. */
  attempt(act: () => string | void): boolean;
}

const KEY: InjectionKey<Form> = Symbol('form');

export function provideForm<Kind extends AlternativeKind>(
  session: EditSession<Kind>,
  { wordsAt, describeField, describeProblem }: Vocabulary<Alternatives[Kind]>,
): Form<Alternatives[Kind]> {
  type Draft = Alternatives[Kind];
  const errors = computed(
    () =>
      new Map(
        session.problems.value.map((problem) => [problem.field, describeProblem(session.draft, problem)]),
      ),
  );
  const last = shallowRef<Remark & { about: Draft }>();
  const setField = (path: FieldPath, value: unknown, typingIn?: string): void =>
    session.edit(withField(session.draft, path, value), describeField(session.draft, path), typingIn);

  const form = reactive({
    draft: computed(() => session.draft),
    unit: computed(() => unitLabel(session.draft.unit)),
    remark: computed(() => (last.value?.about === session.draft && last.value.text ? last.value : null)),
    wordsAt: (path: FieldPath) => wordsAt(session.draft, path),
    errorAt: (path: FieldPath) => (errors.value.size ? errors.value.get(fieldName(path)) : undefined),
    errorBelow(path: FieldPath) {
      const problem = session.problems.value.find((own) => path.every((key, i) => own.path[i] === key));
      return problem && errors.value.get(problem.field);
    },
    edit: (next: Draft, label: string, typingIn?: string) => session.edit(next, label, typingIn),
    set: (path: FieldPath, value: unknown) => setField(path, value),
    type: (path: FieldPath, value: unknown) => setField(path, value, fieldName(path)),
    attempt(act: () => string | void) {
      try {
        const text = act() ?? '';
        last.value = { tone: 'info', text, about: session.draft };
        return true;
      } catch (error) {
        const { code, message } = toFailure(error);
        if (code !== 'bad-input') throw error;
        last.value = { tone: 'bad', text: message, about: session.draft };
        return false;
      }
    },
  }) as Form<Draft>;
  provide(KEY, form);
  return form;
}

export function useForm(): Form {
  return inject(KEY) as Form;
}
