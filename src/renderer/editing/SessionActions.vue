<script setup lang="ts" generic="Kind extends AlternativeKind">
/** Whether the edits are saved, and undo and redo. */
import { Redo2, Undo2 } from '@lucide/vue';
import { computed } from 'vue';
import type { AlternativeKind } from '@/contract/workspace';
import { AppBadge, AppButton } from '../kit';
import type { EditSession } from './session';

const { session } = defineProps<{ session: EditSession<Kind> }>();

const { undoLabel, redoLabel } = session.history;
const status = computed(() => {
  if (session.state === 'saving') return { tone: 'neutral', text: 'Saving…' } as const;
  if (session.state !== 'saved') return { tone: 'bad', text: 'Not saved' } as const;
  if (session.problems.value.length) return { tone: 'warn', text: 'Saved as a draft' } as const;
  return { tone: 'good', text: 'Saved' } as const;
});
</script>

<template>
  <AppBadge :tone="status.tone" role="status" aria-label="Saving">{{ status.text }}</AppBadge>
  <AppButton
    :icon="Undo2"
    :disabled="!undoLabel"
    :title="undoLabel && `Undo: ${undoLabel}`"
    @click="session.step('undo')"
    >Undo</AppButton
  >
  <AppButton
    :icon="Redo2"
    :disabled="!redoLabel"
    :title="redoLabel && `Redo: ${redoLabel}`"
    @click="session.step('redo')"
    >Redo</AppButton
  >
</template>
