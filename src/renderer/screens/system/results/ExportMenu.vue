<script setup lang="ts">
/** Hands the system, or its series, to other programs, and says what does not go with it. */
import { Download } from '@lucide/vue';
import { shallowRef } from 'vue';
import { fromFailure } from '@/contract/errors';
import type { System } from '@/contract/system';
import type { ExportTarget, SystemExport } from '@/contract/system-simulation';
import { runTask, useWork } from '@/renderer/client';
import { AppButton, AppDialog, AppMenu, download, type MenuItem } from '@/renderer/kit';
import { useToasts } from '@/renderer/stores/toasts';

/** `tried` names the trial figures in the system, if it has any. */
const { system, tried } = defineProps<{ system: System; tried: string }>();
const toasts = useToasts();
const work = useWork((to: ExportTarget, control) => runTask('exportSystem', { system, to }, control));
/** A file that waits until its cautions have been read. */
const waiting = shallowRef<SystemExport | null>(null);

function save({ name, encoding, content }: SystemExport): void {
  const dot = name.lastIndexOf('.');
  const bytes =
    encoding === 'utf8' ? content : Uint8Array.from(atob(content), (letter) => letter.charCodeAt(0));
  download(name.slice(0, dot), name.slice(dot + 1), bytes);
  waiting.value = null;
}

async function make(to: ExportTarget): Promise<void> {
  const file = await work.run(to);
  if (work.error) toasts.fail(fromFailure(work.error), 'Nothing was exported');
  if (!file) return;
  const cautions = [
    ...(tried ? [`Some figures are yet to be chosen. The file is made with ${tried}.`] : []),
    ...file.cautions,
  ];
  if (cautions.length) waiting.value = { ...file, cautions };
  else save(file);
}

const items: MenuItem[] = [
  { label: "The record's series as CSV", run: () => make('csv') },
  { label: "The record's series as xlsx", run: () => make('xlsx') },
  { label: 'A Pywr model', separated: true, run: () => make('pywr') },
];
</script>

<template>
  <AppMenu :items><AppButton :icon="Download" :busy="work.busy">Export</AppButton></AppMenu>
  <AppDialog
    v-if="waiting"
    open
    wide
    title="What is not carried over exactly"
    :lead="waiting.name"
    @update:open="waiting = null"
    @submit="save(waiting)"
  >
    <ul class="stack">
      <li v-for="caution in waiting.cautions" :key="caution">{{ caution }}</li>
    </ul>
    <template #actions>
      <AppButton @click="waiting = null">Cancel</AppButton>
      <AppButton type="submit" variant="primary">Save the file</AppButton>
    </template>
  </AppDialog>
</template>
