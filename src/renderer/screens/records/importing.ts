/** The file that is being imported. It outlives the screen, so that a look elsewhere loses no answer. */
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, type ComputedRef } from 'vue';
import { badInput } from '@/contract/errors';
import { LIMITS } from '@/contract/limits';
import type { Reading } from '@/contract/reading';
import type { ManyBy } from '@/contract/reading';
import { handLayoutSchema, RECORD_LIMITS, type ReadOptions } from '@/contract/record';
import type { Id } from '@/contract/workspace';
import { runTask, useLiveWork, type LiveWork } from '@/renderer/client';

interface Source {
  readonly projectId: Id;
  readonly file: string;
  readonly content: string;
}

/** Answers that are about one sheet's table, and mean nothing on another. */
const OF_A_SHEET = ['column', 'series', ...handLayoutSchema.keyof().options] as const;
/** Answers to doubts about certain values. Other values must be judged afresh. */
const OF_VALUES = ['oddValues', 'sign', 'jump', 'asFlow'] as const;
const CHANGE_VALUES: readonly string[] = ['sheet', 'column', 'series', 'valueColumns'];

function base64(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(',')[1] ?? '');
    reader.onerror = () => reject(badInput(`“${file.name}” could not be opened. Is it a folder?`));
    reader.readAsDataURL(new Blob([file]));
  });
}

export const useImporting = defineStore('importing', () => {
  const source = shallowRef<Source | null>(null);
  const options = shallowRef<ReadOptions>({});
  const name = ref('');
  /** Whether the table is being laid out by hand. */
  const byHand = ref(false);
  /** What tells the records apart, while many are being imported at once. */
  const manyBy = ref<ManyBy | null>(null);

  async function begin(projectId: Id, file: File): Promise<void> {
    if (file.size > RECORD_LIMITS.fileBytes)
      throw badInput(`“${file.name}” is larger than the limit of ${RECORD_LIMITS.fileBytes / 1e6} MB.`);
    source.value = { projectId, file: file.name, content: await base64(file) };
    options.value = {};
    byHand.value = false;
    manyBy.value = null;
    name.value = file.name.replace(/(?<=.)\.\w{1,4}$/, '').slice(0, LIMITS.nameLength);
  }

  function answer(option: keyof ReadOptions, value: ReadOptions[keyof ReadOptions]): void {
    const next = { ...options.value, [option]: value };
    if (option === 'sheet') for (const stale of OF_A_SHEET) next[stale] = undefined;
    if (CHANGE_VALUES.includes(option)) for (const stale of OF_VALUES) next[stale] = undefined;
    options.value = Object.fromEntries(Object.entries(next).filter(([, given]) => given !== undefined));
  }

  function leaveToReader(): void {
    for (const option of handLayoutSchema.keyof().options)
      if (option in options.value) answer(option, undefined);
    byHand.value = false;
  }

  function end(): void {
    source.value = null;
  }

  return { source, options, name, byHand, manyBy, begin, answer, leaveToReader, end };
});

/** The project's file, read anew with each answer. */
export function useReading(projectId: Id): {
  source: ComputedRef<Source | null>;
  reading: LiveWork<Reading>;
} {
  const importing = useImporting();
  const source = computed(() => (importing.source?.projectId === projectId ? importing.source : null));
  // The content stays out of the watched input, which is compared as text.
  const reading = useLiveWork(
    () => source.value && { file: source.value.file, options: importing.options },
    (input, control) => runTask('readRecord', { ...input, content: source.value!.content }, control),
    { keep: true, debounce: 120 },
  );
  return { source, reading };
}
