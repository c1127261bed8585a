<script setup lang="ts">
import { computed, ref } from 'vue';
import { FIELDS } from '@/renderer/editing/fields';
import { AppButton, PageSection } from '@/renderer/kit';
import { useEditor } from '../editor';
import SheetGrid from '@/renderer/kit/sheet/SheetGrid.vue';
import { correlationSheet } from './correlation-sheet';
import NearestMatrix from './NearestMatrix.vue';
import PatternDialog from './PatternDialog.vue';
import { periodsOf, type QuantityKey } from './quantity-sheets';

const { quantity, matrix } = defineProps<{ quantity: QuantityKey; matrix: number[][] }>();
const editor = useEditor();
const words = FIELDS[`${quantity}.correlation`];
const path = [quantity, 'correlation'];
const filling = ref(false);

const names = computed(() => periodsOf(editor.draft, quantity));
const change = (next: number[][]): void => editor.set(path, next);
const sheet = computed(() =>
  correlationSheet(words.label, names.value, matrix, (i, j) => editor.errorAt([...path, i, j]), change),
);
const mendable = computed(
  () => editor.errorBelow(path) && matrix.flat().every((value) => Math.abs(value) <= 1),
);
</script>

<template>
  <PageSection title="Correlations" :lead="words.help">
    <template #actions>
      <span class="row small muted" aria-hidden="true">−1 <span class="scale" /> 1</span>
      <AppButton small @click="filling = true">Fill by a pattern…</AppButton>
    </template>
    <SheetGrid :sheet dense />
    <NearestMatrix v-if="mendable" :matrix :names :fault="editor.errorAt(path)" @accept="change" />
    <PatternDialog v-if="filling" :size="names.length" @fill="change" @close="filling = false" />
  </PageSection>
</template>

<style scoped>
.scale {
  width: 72px;
  height: 9px;
  border: 1px solid var(--border);
  border-radius: 3px;
  background: linear-gradient(90deg, var(--heat-negative), var(--surface), var(--heat-positive));
}
</style>
