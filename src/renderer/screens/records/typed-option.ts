import { computed, reactive, ref, watch } from 'vue';
import { readOptionsSchema, type ReadOptions } from '@/contract/record';
import { useImporting } from './importing';

export interface TypedOption {
  text: string;
  readonly fault: string | null;
}

interface Spelling<Value> {
  read(text: string): Value | null;
  write(value: Value): string;
  readonly advice: string;
}

/** An option that is typed as text. While the text means nothing, the last answer stands. */
export function useTypedOption<Option extends keyof ReadOptions>(
  option: Option,
  { read, write, advice }: Spelling<NonNullable<ReadOptions[Option]>>,
): TypedOption {
  const importing = useImporting();
  const written = (value?: ReadOptions[Option] | null): string => (value ? write(value) : '');
  const answered = computed(() => written(importing.options[option]));
  const text = ref(answered.value);
  const value = computed(() => (text.value.trim() ? read(text.value) : undefined));
  const isValid = computed(() => readOptionsSchema.shape[option].safeParse(value.value).success);
  watch(text, () => {
    if (isValid.value && written(value.value) !== answered.value)
      importing.answer(option, value.value ?? undefined);
  });
  watch(answered, (now) => {
    if (now !== written(value.value)) text.value = now;
  });
  return reactive({ text, fault: computed(() => (isValid.value ? null : advice)) });
}
