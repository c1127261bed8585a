<script setup lang="ts">
import { computed } from 'vue';
import type { FieldPath } from '@/contract/errors';
import { nodesOf } from '@/contract/system-parts';
import { valueAt } from '@/renderer/editing/draft';
import { SelectField } from '@/renderer/kit';
import { useSystemEditor } from '../editor';

const { path } = defineProps<{ path: FieldPath }>();
const editor = useSystemEditor();
const options = computed(() =>
  nodesOf(editor.draft, 'reservoir').map(({ name }) => ({ value: name, label: name })),
);
const words = computed(() => editor.wordsAt(path));
</script>

<template>
  <SelectField
    :model-value="String(valueAt(editor.draft, path))"
    :label="words?.label ?? ''"
    :help="words?.help"
    :options
    :error="editor.errorAt(path)"
    @update:model-value="editor.set(path, $event)"
  />
</template>
