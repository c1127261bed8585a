<script setup lang="ts">
import { Pencil, Trash2 } from '@lucide/vue';
import { shallowRef } from 'vue';
import type { StudySummary } from '@/contract/study';
import type { Id } from '@/contract/workspace';
import { call } from '../client';
import { AppBadge, AppMenu, formatTime, NameDialog, PageSection, type MenuItem } from '../kit';
import { useToasts } from '../stores/toasts';

defineProps<{ studies: readonly StudySummary[]; shownId?: Id; withSubjects?: boolean }>();
defineEmits<{ show: [id: Id] }>();

const toasts = useToasts();
const renaming = shallowRef<StudySummary | null>(null);

function remove({ id, name }: StudySummary): Promise<void> {
  return toasts.attempt('The study was not deleted', async () => {
    await call('studies.delete', { id });
    toasts.offerUndo(`Deleted “${name}”.`, () => call('studies.restore', { id }));
  });
}

const menuOf = (study: StudySummary): MenuItem[] => [
  { label: 'Rename…', icon: Pencil, run: () => (renaming.value = study) },
  { label: 'Delete', icon: Trash2, danger: true, run: () => remove(study) },
];
</script>

<template>
  <PageSection title="Stored studies" flush>
    <ul aria-label="Stored studies">
      <li v-for="study in studies" :key="study.id" :class="{ shown: study.id === shownId }">
        <button
          type="button"
          :aria-current="study.id === shownId"
          :title="study.headline"
          @click="$emit('show', study.id)"
        >
          <span class="name"
            >{{ study.name }} <AppBadge v-if="study.stale" tone="warn">Out of date</AppBadge></span
          >
          <span v-if="withSubjects && study.subject" class="small">{{ study.subject.name }}</span>
          <span class="headline small muted">{{ study.headline }}</span>
          <span class="small muted num">{{ formatTime(study.createdAt) }}</span>
        </button>
        <AppMenu :items="menuOf(study)" :label="`Actions for ${study.name}`" />
      </li>
    </ul>
    <NameDialog
      v-if="renaming"
      title="Rename the study"
      :name="renaming.name"
      :save="(name) => call('studies.rename', { id: renaming!.id, name })"
      @close="renaming = null"
    />
  </PageSection>
</template>

<style scoped>
ul {
  margin: 0;
  padding: 0;
  list-style: none;
}
li {
  display: flex;
  align-items: flex-start;
  padding: 6px 4px 6px 10px;
  border-radius: var(--radius);
}
li:hover {
  background: var(--hover);
}
li.shown {
  background: var(--accent-soft);
}
li > button:first-child {
  display: grid;
  flex: 1;
  min-width: 0;
  padding: 0;
  border: 0;
  background: none;
  color: inherit;
  font: inherit;
  text-align: left;
  overflow-wrap: anywhere;
  cursor: pointer;
}
.name {
  font-weight: 600;
}
.headline {
  display: -webkit-box;
  overflow: hidden;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
}
</style>
