<script setup lang="ts">
/** The answer of any study, stored or not. */
import { computed, ref } from 'vue';
import type { AnsweredStudy, StoredStudy } from '@/contract/study';
import { viewOf } from '@/studies/view';
import { AppNotice, AppTabs, formatTime, PageSection } from '../kit';
import FindingNotice from '../results/FindingNotice.vue';
import SentenceList from '../screens/fit/SentenceList.vue';
import StudyDesigns from './StudyDesigns.vue';
import StudyExhibits from './StudyExhibits.vue';

const { study } = defineProps<{ study: AnsweredStudy | StoredStudy }>();

const view = computed(() => viewOf(study));
const stored = computed(() => ('id' in study ? study : null));
/** The tab's place, as text. */
const chosen = ref('0');
const place = computed(() => Math.min(Number(chosen.value), view.value.tabs.length - 1));
</script>

<template>
  <div class="stack result">
    <AppNotice v-if="stored?.stale" tone="warn" title="Out of date">
      “{{ stored.subject?.name }}” has changed since. These figures are of it as it was on
      {{ formatTime(stored.createdAt) }}.
    </AppNotice>
    <FindingNotice :finding="view.finding" label="Finding" />
    <AppNotice v-if="view.warnings.length" tone="warn" title="Before you rely on this">
      <SentenceList :sentences="view.warnings" />
    </AppNotice>
    <StudyDesigns
      v-if="stored && view.designs.length"
      :project-id="stored.projectId"
      :designs="view.designs"
    />
    <AppTabs
      v-if="view.tabs.length > 1"
      :model-value="String(place)"
      label="Parts of the answer"
      :tabs="view.tabs.map(({ label }, i) => ({ value: String(i), label }))"
      @update:model-value="chosen = $event"
    >
      <StudyExhibits :exhibits="view.tabs[place]" />
    </AppTabs>
    <StudyExhibits v-else :exhibits="view" />
    <PageSection v-if="view.assumptions.length" title="What the study assumes">
      <SentenceList :sentences="view.assumptions" />
    </PageSection>
  </div>
</template>

<style scoped>
.result {
  gap: var(--space-4);
}
</style>
