<script setup lang="ts" generic="Kind extends AlternativeKind">
/** Why the edits are not saved, and the ways on. Shows nothing while all is well. */
import { computed } from 'vue';
import { LIMITS } from '@/contract/limits';
import type { AlternativeKind } from '@/contract/workspace';
import { call } from '../client';
import { AppButton, AppNotice, DataTable, downloadJson, PageSection } from '../kit';
import { useToasts } from '../stores/toasts';
import { documentOf, documentsOf } from './documents';
import type { EditSession } from './session';

const { session } = defineProps<{ session: EditSession<Kind> }>();

const { rules } = session;
const toasts = useToasts();
const table = computed(() => {
  const rival = session.rival.value;
  return rival && rules.differences?.(session.draft, rules.draftOf(rival));
});

function keepBoth(): Promise<void> {
  return toasts.attempt('Your version was not saved', async () => {
    const documents = documentsOf(rules.kind, call);
    const name = `${session.draft.name.slice(0, LIMITS.nameLength - 20)} (my version)`.trim();
    const draft = { ...session.draft, name };
    const valid = !session.problems.value.length;
    const document = valid ? draft : { ...documentOf(rules.kind, session.stored), name };
    const copy = await documents.create(session.stored.projectId, document);
    if (!valid) await documents.saveDraft(copy, draft);
    session.resolve('theirs');
    toasts.show(`Your version is now the ${rules.kind} "${name}".`);
  });
}
</script>

<template>
  <PageSection v-if="session.rival.value">
    <AppNotice tone="warn" :title="`This ${rules.kind} was changed in another window`">
      Your edits here are not saved yet, and nothing has been overwritten. Choose which version to keep.
    </AppNotice>
    <DataTable v-if="table" :table :max-height="180" />
    <div class="row">
      <AppButton variant="primary" @click="keepBoth">Keep both</AppButton>
      <AppButton @click="session.resolve('mine')">Keep mine</AppButton>
      <AppButton @click="session.resolve('theirs')">Take theirs</AppButton>
    </div>
  </PageSection>
  <AppNotice v-else-if="session.state === 'failed'" tone="bad" title="Your last edits are not saved">
    {{ session.failure.value?.message }} They are kept while this window is open.
    <template #actions>
      <AppButton small @click="session.flush()">Try again</AppButton>
      <AppButton small @click="downloadJson(session.draft)">Save them to a file</AppButton>
    </template>
  </AppNotice>
</template>
