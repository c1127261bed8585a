<script setup lang="ts" generic="Kind extends StudyKind">
/** The screen of any study. The default slot holds the fields of its form, and `empty` says what to do first. */
import { Play, RefreshCw, Save } from '@lucide/vue';
import { computed, type Component } from 'vue';
import type { z } from 'zod';
import type { StudyInput, Subject } from '@/contract/study';
import type { Id } from '@/contract/workspace';
import { STUDIES, type Studies, type StudyKind } from '@/studies/list';
import type { AnswerOf } from '@/studies/study';
import { AppButton, EmptyState, PageLayout, PageSection, WorkStatus } from '../kit';
import CheckedForm from '../screens/fit/CheckedForm.vue';
import FaultsState from '../screens/system/FaultsState.vue';
import { useWorkspace } from '../stores/workspace';
import StoredStudies from './StoredStudies.vue';
import StudyResult from './StudyResult.vue';
import { useStudy } from './use-study';

const props = defineProps<{
  kind: Kind;
  projectId: Id | null;
  subject?: Subject;
  form: object | null;
  request: () => object | Promise<object>;
  live?: Omit<StudyInput, 'request'>;
  /** Default: the study's own. */
  title?: string;
  lead: string;
  icon: Component;
  /** On the button that runs it. */
  action?: string;
  /** For a short form and wide tables: the form goes above the answer. */
  broad?: boolean;
}>();
const emit = defineEmits<{ load: [request: z.output<Studies[Kind]['request']>] }>();

const study = useStudy(props, (request) => emit('load', request as z.output<Studies[Kind]['request']>));

const workspace = useWorkspace();
/** A study of such a system would be of its last valid version. */
const faulty = computed(() =>
  props.subject?.kind === 'system' &&
  workspace.system?.id === props.subject.id &&
  workspace.system.draft !== null
    ? workspace.system
    : null,
);

const isStale = computed(() => !!study.shown && 'stale' in study.shown && study.shown.stale);

const shownRequest = computed(
  () => study.shown?.input.request as z.output<Studies[Kind]['request']> | undefined,
);

/** Null unless it is of the subject as it is now. */
function presentAnswer(): AnswerOf<Studies[Kind]> | null {
  const { shown, background } = study;
  const outdated = !shown || background.busy || isStale.value;
  return outdated ? null : (shown.answer as AnswerOf<Studies[Kind]>);
}
</script>

<template>
  <PageLayout v-if="faulty" :title="title ?? STUDIES[kind].title" :lead
    ><FaultsState :stored="faulty"
  /></PageLayout>
  <PageLayout v-else :title="title ?? STUDIES[kind].title" :lead :class="{ broad }">
    <template v-if="$slots.actions" #actions
      ><slot name="actions" :answer="presentAnswer()" :asked="shownRequest"
    /></template>
    <WorkStatus :work="study.work" :label="STUDIES[kind].title" />
    <slot name="notice" :answer="presentAnswer()" />
    <StudyResult
      v-if="study.shown"
      :study="study.shown"
      :class="{ outdated: study.work.busy || (!study.shownId && study.background.busy) }"
    />
    <WorkStatus v-else-if="study.background.busy || study.background.error" :work="study.background" />
    <EmptyState v-else-if="!study.work.busy" title="No answer yet" :icon><slot name="empty" /></EmptyState>

    <template #aside>
      <PageSection>
        <CheckedForm @submit="live || study.run()">
          <slot />
          <AppButton v-if="live && isStale" :icon="RefreshCw" @click="study.show()"
            >Work it out afresh</AppButton
          >
          <AppButton
            v-else-if="live"
            :icon="Save"
            :busy="study.work.busy"
            :disabled="!study.shown || !!study.shownId"
            @click="study.run"
            >{{ study.shownId ? 'Stored' : 'Store this answer' }}</AppButton
          >
          <AppButton
            v-else
            type="submit"
            variant="primary"
            :icon="Play"
            :busy="study.work.busy"
            :disabled="!form"
          >
            {{ action ?? 'Run the study' }}
          </AppButton>
        </CheckedForm>
      </PageSection>
      <StoredStudies
        v-if="study.studies.length"
        :studies="study.studies"
        :shown-id="study.shownId"
        @show="study.show"
      />
    </template>
  </PageLayout>
</template>

<style scoped>
.broad :deep(.split) {
  grid-template-columns: minmax(0, 1fr);
}
.broad :deep(.aside) {
  position: static;
  order: -1;
  max-height: none;
}
.broad :deep(.aside form) {
  flex-flow: row wrap;
  align-items: end;
}
</style>
