/** The file that is being imported. It outlives the screen, so that a look elsewhere loses no answer. */
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, type ComputedRef } from 'vue';
import { badInput } from '@/contract/errors';
import { LIMITS } from '@/contract/limits';
import type { Reading } from '@/contract/reading';
import { RECORD_LIMITS, type ReadOptions } from '@/contract/record';
import type { Id } from '@/contract/workspace';
import { runTask, useLiveWork, type LiveWork } from '@/renderer/client';

interface Source {
  readonly projectId: Id;
  readonly file: string;
  readonly content: string;
}

/** Answers that are about one sheet's table, and mean nothing on another. */
const OF_A_SHEET = ['column', 'series'] as const;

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

  async function begin(projectId: Id, file: File): Promise<void> {
    if (file.size > RECORD_LIMITS.fileBytes)
      throw badInput(`“${file.name}” is larger than the limit of ${RECORD_LIMITS.fileBytes / 1e6} MB.`);
    source.value = { projectId, file: file.name, content: await base64(file) };
    options.value = {};
    name.value = file.name.replace(/(?<=.)\.\w{1,4}$/, '').slice(0, LIMITS.nameLength);
  }

  function answer(option: keyof ReadOptions, value: ReadOptions[keyof ReadOptions]): void {
    const next = { ...options.value, [option]: value };
    if (option === 'sheet') for (const stale of OF_A_SHEET) next[stale] = undefined;
    options.value = Object.fromEntries(Object.entries(next).filter(([, given]) => given !== undefined));
  }

  function end(): void {
    source.value = null;
  }

  return { source, options, name, begin, answer, end };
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
