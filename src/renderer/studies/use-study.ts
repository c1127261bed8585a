/** Which answer a study's screen shows, and the making of a new one. */
import { computed, nextTick, onScopeDispose, reactive, shallowRef, watch } from 'vue';
import { toFailure, type Failure } from '@/contract/errors';
import type { AnsweredStudy, StoredStudy, StudyInput, StudySummary, Subject } from '@/contract/study';
import type { Id } from '@/contract/workspace';
import { parseInput } from '@/studies/input';
import { runTask, useLiveWork, useQuery, useWork, type WorkState } from '../client';
import { useToasts } from '../stores/toasts';
import { runAndStore, runningStudy } from './running';

export interface StudySetup {
  readonly kind: string;
  /** Without a project the answer is shown, and not stored. */
  readonly projectId: Id | null;
  readonly subject?: Subject;
  /** What has been typed; null while it is not yet a request. */
  readonly form: object | null;
  readonly request: () => object | Promise<object>;
  /** For a quick study, its subject: the answer then follows the form, and is stored only on demand. */
  readonly live?: Omit<StudyInput, 'request'>;
}

interface StudyState {
  readonly studies: readonly StudySummary[];
  readonly shown: AnsweredStudy | StoredStudy | null;
  readonly shownId: Id | undefined;
  /** The run that was asked for, and what runs or loads by itself. */
  readonly work: WorkState<unknown>;
  readonly background: WorkState<unknown>;
  /** Without an id, the newest, or for a quick study the answer that follows the form. */
  show(id?: Id): void;
  run(): Promise<void>;
}

/** `load` fills the form with the request of a stored study. */
export function useStudy(setup: StudySetup, load: (request: unknown) => void): StudyState {
  const toasts = useToasts();
  const place = computed(() => {
    const { projectId, kind, subject = null } = setup;
    return projectId === null ? null : { projectId, kind, subject };
  });
  const list = useQuery('studies.list', () => place.value);
  const chosenId = shallowRef<Id>();
  const shownId = computed(() => {
    const ids = list.data?.map(({ id }) => id) ?? [];
    return ids.find((id) => id === chosenId.value) ?? (setup.live ? undefined : ids.at(0));
  });
  const stored = useQuery('studies.get', () => (shownId.value ? { id: shownId.value } : null));

  // The form shows what was asked of the answer on show. One that it has just asked for leaves it as it is now.
  const typed = (): string => JSON.stringify(setup.form);
  let justRun: Id | undefined;
  let loaded = typed();
  async function fill(): Promise<void> {
    if (!stored.data || stored.data.id === justRun) return;
    load(stored.data.input.request);
    await nextTick();
    loaded = typed();
  }
  watch(() => stored.data?.id, fill);
  // Typing brings back the answer that follows the form. The wait lets a filling end first.
  watch(typed, () => setTimeout(() => setup.live && typed() !== loaded && (chosenId.value = undefined)));

  const answer = async (subject: object, control: Parameters<typeof runTask>[2]): Promise<AnsweredStudy> => {
    const { kind } = setup;
    const input = parseInput(kind, { ...subject, request: await setup.request() });
    return { kind, input, answer: await runTask('study', { kind, input }, control) };
  };
  const preview = useLiveWork(
    () => (setup.live && setup.form && !shownId.value ? { subject: setup.live, form: setup.form } : null),
    ({ subject }, control) => answer(subject, control),
    { debounce: 150, keep: true },
  );
  const unstored = useWork<null, AnsweredStudy>((_, control) => answer({}, control));

  const error = shallowRef<Failure | null>(null);
  watch(
    () => JSON.stringify(place.value),
    () => (error.value = null),
  );
  let left = false;
  onScopeDispose(() => (left = true));

  async function run(): Promise<void> {
    const order = place.value;
    if (!order) return void (await unstored.run(null));
    if (runningStudy(order)) return;
    error.value = null;
    try {
      loaded = typed();
      const { id, name } = await runAndStore({ ...order, request: await setup.request() });
      justRun = id;
      if (left) return toasts.show(`“${name}” is done, and stored.`);
      await list.refresh();
      chosenId.value = id;
    } catch (thrown) {
      const failure = toFailure(thrown);
      if (left) toasts.fail(thrown, 'A study failed');
      else if (failure.code !== 'cancelled') error.value = failure;
    }
  }

  const work = computed((): WorkState<unknown> => {
    if (!place.value) return unstored;
    const running = runningStudy(place.value);
    const progress = running?.progress ?? null;
    return {
      data: null,
      error: error.value,
      cancelled: false,
      busy: !!running,
      progress,
      cancel: () => running?.cancel(),
    };
  });

  return reactive({
    studies: computed(() => list.data ?? []),
    shown: computed(() => (shownId.value ? stored.data : (preview.data ?? unstored.data))),
    shownId,
    work,
    background: computed(() => (!list.data && place.value ? list : shownId.value ? stored : preview)),
    show(id?: Id): void {
      justRun = undefined;
      if (id === shownId.value) void fill();
      chosenId.value = id;
    },
    run,
  });
}
