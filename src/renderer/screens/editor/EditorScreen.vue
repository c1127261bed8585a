<script setup lang="ts">
import { computed, nextTick, useTemplateRef } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import type { FieldPath } from '@/contract/errors';
import { asksNothing } from '@/contract/scenario-blank';
import { SCENARIO_RULES } from '@/renderer/editing/scenario-rules';
import SessionActions from '@/renderer/editing/SessionActions.vue';
import SessionNotices from '@/renderer/editing/SessionNotices.vue';
import { useEditSession } from '@/renderer/editing/use-session';
import { AppNotice, AppTabs, PageLayout } from '@/renderer/kit';
import { useScenario } from '@/renderer/stores/workspace';
import { provideEditor } from './editor';
import LivePreview from './LivePreview.vue';
import { providePreview } from './preview';
import { groupedProblems } from './problems';
import ProblemList from './ProblemList.vue';
import { sectionOf, SECTIONS } from './sections';

const route = useRoute();
const router = useRouter();
const stored = useScenario();
const session = useEditSession(stored, SCENARIO_RULES);
const editor = provideEditor(session);
providePreview(editor, stored.value.id);
const body = useTemplateRef('body');

const blank = computed(() => asksNothing(stored.value.scenario));
const section = computed(() => sectionOf([String(route.query.section)]));
const tabs = computed(() =>
  SECTIONS.map((own) => ({
    ...own,
    faults: groupedProblems(session.problems.value).filter(([{ path }]) => sectionOf(path) === own).length,
  })),
);

function open(value: string): Promise<unknown> {
  return router.replace({ query: { section: value } });
}

async function reveal(path: FieldPath): Promise<void> {
  await open(sectionOf(path).value);
  await nextTick();
  body.value?.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus();
}
</script>

<template>
  <PageLayout title="Edit the scenario">
    <template #actions><SessionActions :session /></template>
    <SessionNotices :session />
    <div ref="body" class="sections" :class="{ blank }">
      <AppTabs :model-value="section.value" label="Parts of the scenario" :tabs @update:model-value="open">
        <AppNotice v-if="editor.remark" :tone="editor.remark.tone">{{ editor.remark.text }}</AppNotice>
        <component :is="section.component" />
      </AppTabs>
    </div>
    <template #aside>
      <ProblemList
        v-if="session.problems.value.length"
        :problems="session.problems.value"
        :blank
        @reveal="reveal"
      />
      <LivePreview v-show="editor.figures" :session />
    </template>
  </PageLayout>
</template>

<style scoped>
.sections:first-child {
  margin-top: -10px;
}
/* What is still to fill in is no fault. */
.blank {
  --bad: var(--accent);
  --bad-soft: var(--accent-soft);
}
.blank :deep(td[aria-invalid]:not(:focus)) {
  box-shadow: none;
}
</style>
