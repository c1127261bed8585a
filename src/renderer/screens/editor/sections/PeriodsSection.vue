<script setup lang="ts">
import { Merge, Plus, Split, Trash2 } from '@lucide/vue';
import { computed, ref, shallowRef } from 'vue';
import { AppButton, PageSection } from '@/renderer/kit';
import { addPeriods, mergePeriods, removePeriods } from '../changes/periods';
import { useEditor } from '../editor';
import PreviewStorage from '../PreviewStorage.vue';
import type { Block } from '@/renderer/kit/sheet/sheet';
import SheetGrid from '@/renderer/kit/sheet/SheetGrid.vue';
import { periodSheet } from './period-sheet';
import SplitDialog from './SplitDialog.vue';

const editor = useEditor();
const sheet = computed(() => periodSheet(editor));
const block = shallowRef<Block>({ top: 0, bottom: 0, left: 0, right: 0 });
const splitting = ref(false);

const size = computed(() => editor.draft.periods.length);
const first = computed(() => Math.min(block.value.top, size.value - 1));
const count = computed(() => Math.min(block.value.bottom, size.value - 1) - first.value + 1);

const add = (): boolean =>
  editor.command('adding a period', (draft) => addPeriods(draft, first.value + count.value - 1));
const remove = (): boolean =>
  editor.command('removing periods', (draft) => removePeriods(draft, first.value, count.value));
const merge = (): boolean =>
  editor.command('merging periods', (draft) => mergePeriods(draft, first.value, Math.max(2, count.value)));
</script>

<template>
  <PageSection
    title="Periods of the year"
    lead="Release limits and storage goals are optional: blank cells play no part. Goals apply at the end of the period. Type in a cell, or paste a block from a spreadsheet."
  >
    <div class="row" role="group" aria-label="Selected periods">
      <AppButton small :icon="Plus" @click="add">Add below</AppButton>
      <AppButton small :icon="Split" @click="splitting = true">Split…</AppButton>
      <AppButton small :icon="Merge" :disabled="first === size - 1" @click="merge">
        {{ count > 1 ? `Merge ${count}` : 'Merge with next' }}
      </AppButton>
      <AppButton small :icon="Trash2" :disabled="count === size" @click="remove">
        {{ count > 1 ? `Remove ${count}` : 'Remove' }}
      </AppButton>
      <span class="push small muted">{{ size }} {{ size > 1 ? 'periods' : 'period' }}</span>
    </div>
    <SheetGrid :sheet @select="block = $event" />
  </PageSection>
  <PreviewStorage />
  <SplitDialog v-if="splitting" :first :count @close="splitting = false" />
</template>
