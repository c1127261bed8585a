/** What the comparison screens remember until the window is closed. */
import { shallowRef, type ShallowRef } from 'vue';
import type { TaskInput, TaskName, TaskOutput } from '@/contract/tasks';
import type { Studies, StudyKind } from '@/studies/list';
import type { AnswerOf, GivenTo } from '@/studies/study';
import { runTask } from '../client';
import type { TaskControl } from '../client/connection';

const MOST_ANSWERS = 80;

const choices = new Map<string, ShallowRef<unknown>>();
const answers = new Map<string, unknown>();

/** A choice that is still there when the engineer comes back to the screen. */
export function sessionRef<T>(key: string, initial: T): ShallowRef<T> {
  if (!choices.has(key)) choices.set(key, shallowRef(initial));
  return choices.get(key) as ShallowRef<T>;
}

/** A task gives the same answer to the same input, so a screen that is opened again need not wait for it. */
export async function rememberedTask<Name extends TaskName>(
  name: Name,
  input: TaskInput<Name>,
  control: TaskControl,
): Promise<TaskOutput<Name>> {
  const key = JSON.stringify([name, input]);
  const answer = answers.has(key) ? answers.get(key) : await runTask(name, input, control);
  // A cancelled solve answers with the point at which it stopped.
  if (!control.signal?.aborted) {
    answers.delete(key);
    answers.set(key, answer);
  }
  for (const old of [...answers.keys()].slice(0, -MOST_ANSWERS)) answers.delete(old);
  return answer as TaskOutput<Name>;
}

/** The answer of a study that is shown in passing, and not stored. */
export function rememberedStudy<Kind extends StudyKind>(
  kind: Kind,
  input: GivenTo<Studies[Kind]>,
  control: TaskControl,
): Promise<AnswerOf<Studies[Kind]>> {
  return rememberedTask('study', { kind, input }, control) as Promise<AnswerOf<Studies[Kind]>>;
}
