<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { useRoute } from 'vue-router';
import type { AlternativeKind, Id } from '@/contract/workspace';
import { AppButton } from '../kit';
import { useAlternativeActions } from '../manage/alternative-actions';
import { KIND_ICONS } from '../manage/kinds';
import { alternativePath, navigationAt } from '../navigation';
import { useWorkspace } from '../stores/workspace';
import TreeLink from './TreeLink.vue';

const { kind } = defineProps<{ projectId: Id; kind: AlternativeKind; title: string }>();

const route = useRoute();
const workspace = useWorkspace();
const actions = useAlternativeActions();

/** Going from one alternative to another keeps the tab, if both have it. */
function keptTab(): string | undefined {
  const path = workspace.alternativeId ? route.meta.screen?.path : undefined;
  return navigationAt(kind).find((tab) => tab.path === path)?.path;
}
</script>

<template>
  <div class="head small muted">
    {{ title }}
    <AppButton
      variant="quiet"
      small
      :icon="Plus"
      :label="`Add a ${kind}`"
      @click="actions.dialog = { ask: 'new', kind, projectId }"
    />
  </div>
  <ul :aria-label="title">
    <li
      v-for="own in workspace.alternatives.filter((one) => one.kind === kind)"
      :key="own.id"
      :class="{ chosen: own.id === workspace.alternative?.id }"
    >
      <TreeLink
        :to="alternativePath(own, keptTab())"
        :label="own.name"
        :icon="KIND_ICONS[kind]"
        :current="own.id === workspace.alternativeId"
      />
    </li>
  </ul>
</template>

<style scoped>
.head {
  display: flex;
  align-items: center;
  justify-content: space-between;
  margin-top: 2px;
  padding-left: var(--space-2);
  font-weight: 600;
}
.chosen {
  font-weight: 550;
}
ul {
  padding: 0;
  list-style: none;
}
</style>
