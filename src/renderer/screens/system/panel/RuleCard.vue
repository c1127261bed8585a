<script setup lang="ts">
/** The fields of one zone or one restriction. */
import { X } from '@lucide/vue';
import { computed } from 'vue';
import type { FieldPath } from '@/contract/errors';
import type { NodeOf, Restriction } from '@/contract/system';
import { highest, nodesOf } from '@/contract/system-parts';
import { valueAt } from '@/renderer/editing/draft';
import DraftNumber from '@/renderer/editing/DraftNumber.vue';
import { AppButton } from '@/renderer/kit';
import { useSystemEditor } from '../editor';
import FigureField from './FigureField.vue';
import ReservoirChoice from './ReservoirChoice.vue';

/** `path` leads to the zone or the restriction. */
const { path } = defineProps<{ path: FieldPath; title: string }>();
const editor = useSystemEditor();
const isZone = computed(() => path[2] === 'zones');

const within = computed(() => {
  const watched = (valueAt(editor.draft, path) as Restriction).reservoir;
  const reservoir = isZone.value
    ? (editor.draft.nodes[Number(path[1])] as NodeOf<'reservoir'>)
    : nodesOf(editor.draft, 'reservoir').find(({ name }) => name === watched);
  return { min: reservoir?.dead ?? 0, max: reservoir ? highest(reservoir.capacity) : NaN };
});

function remove(): void {
  const list = path.slice(0, -1);
  const rest = (valueAt(editor.draft, list) as unknown[]).toSpliced(Number(path[3]), 1);
  editor.set(list, rest.length ? rest : undefined);
}
</script>

<template>
  <div class="rule" role="group" :aria-label="title">
    <div class="row">
      <h3>{{ title }}</h3>
      <AppButton class="push" variant="quiet" small :icon="X" :label="`Remove ${title}`" @click="remove" />
    </div>
    <DraftNumber v-if="isZone" :path="[...path, 'priority']" />
    <div v-else class="pair">
      <ReservoirChoice :path="[...path, 'reservoir']" />
      <DraftNumber :path="[...path, 'supply']" />
    </div>
    <FigureField :path="[...path, isZone ? 'top' : 'below']" :within />
  </div>
</template>

<style scoped>
.rule {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-2);
  padding: 6px 10px 10px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}
</style>
