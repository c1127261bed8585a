<script setup lang="ts">
/** Takes a file or a pasted table, and goes on to the import screen. */
import { useEventListener } from '@vueuse/core';
import { ref } from 'vue';
import { useRouter } from 'vue-router';
import { toFailure } from '@/contract/errors';
import { RECORD_LIMITS } from '@/contract/record';
import { AppButton, AppNotice, FileDrop, PageSection, TextField } from '@/renderer/kit';
import { projectPath } from '@/renderer/navigation';
import { useProject } from '@/renderer/stores/workspace';
import { useImporting } from './importing';

const HINT = `Drop it here, or click to choose it. CSV, text, xlsx, or USGS JSON or RDB, up to ${RECORD_LIMITS.fileBytes / 1e6} MB.`;
const EXAMPLE = 'Date, Flow (m3/s)\n2001-01-01, 12.5\n2001-01-02, 11.8';

const project = useProject();
const router = useRouter();
const importing = useImporting();
const text = ref('');
const error = ref<string | null>(null);

async function take(file: File): Promise<void> {
  try {
    await importing.begin(project.value.id, file);
    await router.push(projectPath(project.value.id, 'records/import'));
  } catch (failure) {
    error.value = toFailure(failure).message;
  }
}

function takeText(table: string): Promise<void> {
  return take(new File([table], 'Pasted table'));
}

useEventListener(document, 'paste', ({ clipboardData, target }: ClipboardEvent) => {
  if (!clipboardData || (target instanceof Element && target.closest('input, textarea'))) return;
  // A spreadsheet offers a picture of its cells beside their text, so text comes first.
  const table = clipboardData.getData('text/plain');
  if (table.trim().includes('\n')) void takeText(table);
  else if (clipboardData.files.length) void take(clipboardData.files[0]);
});
</script>

<template>
  <PageSection
    title="Add a record"
    lead="Daily or monthly flows, or a demand, as the agency publishes them. Notes and flags can stay in."
  >
    <AppNotice v-if="error" tone="bad">{{ error }}</AppNotice>
    <div class="columns">
      <FileDrop class="drop" label="Choose a record file" :hint="HINT" @file="take" />
      <form class="stack" @submit.prevent="takeText(text)">
        <TextField v-model="text" label="Or paste a table" :rows="5" :placeholder="EXAMPLE" />
        <div><AppButton type="submit" :disabled="!text.trim()">Read the table</AppButton></div>
      </form>
    </div>
  </PageSection>
</template>

<style scoped>
.drop {
  justify-content: center;
}
:deep(textarea) {
  padding-block: var(--space-2);
  font: var(--text-s) / 1.5 var(--font-mono);
  white-space: pre;
  resize: vertical;
}
</style>
