<script setup lang="ts">
/** What must be seen on every screen: a lost connection, and edits that are not saved or not in force. */
import { computed } from 'vue';
import { useRoute } from 'vue-router';
import { asksNothing } from '@/contract/scenario-blank';
import { connected } from '../client';
import { AppButton, AppNotice, downloadJson } from '../kit';
import { alternativePath } from '../navigation';
import { useEditors } from '../stores/editors';
import { useWorkspace } from '../stores/workspace';

const route = useRoute();
const workspace = useWorkspace();
const editors = useEditors();

const beingEdited = computed(() => (route.meta.screen?.path === 'edit' ? workspace.alternativeId : null));
const blank = computed(() => workspace.scenario && asksNothing(workspace.scenario.scenario));
const unsaved = computed(() => editors.unsaved.filter(({ stored }) => stored.id !== beingEdited.value));
</script>

<template>
  <div class="notices">
    <AppNotice v-if="!connected" tone="bad" title="The connection to Headpond is lost">
      All that was saved is safe, and this page keeps trying. If Headpond was stopped, start it again and open
      the address that it prints.
    </AppNotice>
    <AppNotice v-if="workspace.info.data?.readOnly" tone="warn" title="Open for reading and export only">
      The data folder {{ workspace.info.data.dataFolder }} is full or cannot be written to, so no change can
      be saved. Put that right and start Headpond again.
    </AppNotice>
    <AppNotice
      v-for="session in unsaved"
      :key="session.stored.id"
      tone="bad"
      :title="`Your edits to ${session.stored.name} are not saved`"
    >
      {{ session.rival.value ? 'It was changed in another window.' : session.failure.value?.message }}
      <template #actions>
        <AppButton small :to="alternativePath({ ...session.stored, kind: session.rules.kind })"
          >Open the editor</AppButton
        >
        <AppButton small @click="downloadJson(session.draft)">Save them to a file</AppButton>
        <AppButton small variant="danger" @click="editors.discard(session.stored.id)">Discard them</AppButton>
      </template>
    </AppNotice>
    <AppNotice
      v-if="
        workspace.alternative && (workspace.scenario ?? workspace.system)?.draft && !beingEdited && !blank
      "
      tone="warn"
    >
      This {{ workspace.alternative.kind }} has edits with faults. This screen uses its last valid version.
      <template #actions>
        <AppButton small :to="alternativePath(workspace.alternative)">Mend them</AppButton>
      </template>
    </AppNotice>
  </div>
</template>

<style scoped>
.notices > .notice {
  padding-inline: 20px;
  border-width: 0 0 1px;
  border-radius: 0;
}
</style>
