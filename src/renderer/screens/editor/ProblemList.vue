<script setup lang="ts">
import { computed } from 'vue';
import type { FieldPath, FieldProblem } from '@/contract/errors';
import { wordsFor } from '@/renderer/editing/fields';
import { PageSection } from '@/renderer/kit';
import { useEditor } from './editor';
import { groupedProblems } from './problems';

const MOST_SHOWN = 8;

/** A `blank` scenario has had no figures yet, so its faults are only what is left to do. */
const { problems, blank } = defineProps<{ problems: readonly FieldProblem[]; blank: boolean }>();
defineEmits<{ reveal: [path: FieldPath] }>();
const editor = useEditor();
const groups = computed(() => groupedProblems(problems));
const title = computed(() => {
  if (blank) return 'Still to fill in';
  return groups.value.length > 1 ? `${groups.value.length} things to mend` : 'One thing to mend';
});

function textOf([{ path, message }, ...others]: FieldProblem[]): string | undefined {
  const label = wordsFor(path)?.label;
  return others.length && label
    ? `${label} ${message}, in ${others.length + 1} places.`
    : editor.errorAt(path);
}
</script>

<template>
  <PageSection
    :title
    :lead="
      blank
        ? 'What you type is kept. The preview starts when nothing is missing.'
        : 'Your edits are kept as a draft. Until it is mended, runs and reports use the last valid version.'
    "
  >
    <ul class="stack" :class="{ blank }">
      <li v-for="group in groups.slice(0, MOST_SHOWN)" :key="group[0].field">
        <button type="button" @click="$emit('reveal', group[0].path)">{{ textOf(group) }}</button>
      </li>
    </ul>
    <p v-if="groups.length > MOST_SHOWN" class="small muted">And {{ groups.length - MOST_SHOWN }} more.</p>
  </PageSection>
</template>

<style scoped>
ul {
  gap: 6px;
  padding: 0;
  list-style: none;
}
button {
  width: 100%;
  padding: 6px 10px;
  border: 0;
  border-radius: var(--radius);
  background: var(--bad-soft);
  text-align: left;
  overflow-wrap: anywhere;
  cursor: pointer;
}
.blank button {
  background: var(--accent-soft);
}
button:hover {
  text-decoration: underline;
}
</style>
