<script setup lang="ts">
/** The answer of any study, stored or not. */
import { computed, ref } from 'vue';
import type { AnsweredStudy, StoredStudy } from '@/contract/study';
import { viewOf } from '@/studies/view';
import { AppNotice, AppTabs, formatTime, PageSection } from '../kit';
import FindingNotice from '../results/FindingNotice.vue';
import SentenceList from '../screens/fit/SentenceList.vue';
import StudyExhibits from './StudyExhibits.vue';

const { study } = defineProps<{ study: AnsweredStudy | StoredStudy }>();

const view = computed(() => viewOf(study));
const stored = computed(() => ('id' in study ? study : null));
const chosen = ref('');
const tab = computed(() => view.value.tabs.find(({ label }) => label === chosen.value) ?? view.value.tabs[0]);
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
    <AppTabs
      v-if="view.tabs.length > 1"
      :model-value="tab.label"
      label="Parts of the answer"
      :tabs="view.tabs.map(({ label }) => ({ value: label, label }))"
      @update:model-value="chosen = $event"
    >
      <StudyExhibits :exhibits="tab" />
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
