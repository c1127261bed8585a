<script setup lang="ts">
import { Upload } from '@lucide/vue';
import { computed, ref, shallowRef } from 'vue';
import type { NodeOf } from '@/contract/system';
import { longestStretch, type Stretch } from '@/contract/system-record';
import type { Id } from '@/contract/workspace';
import { call, useQuery } from '@/renderer/client';
import DraftNumber from '@/renderer/editing/DraftNumber.vue';
import { AppButton, AppDialog, SelectField } from '@/renderer/kit';
import { projectPath } from '@/renderer/navigation';
import { useToasts } from '@/renderer/stores/toasts';
import { useProject } from '@/renderer/stores/workspace';
import { withRecord } from '../changes/records';
import { useSystemEditor } from '../editor';
import { recordText, spanText } from '../record-words';

const { node, index } = defineProps<{ node: NodeOf<'inflow'>; index: number }>();
const editor = useSystemEditor();
const toasts = useToasts();
const project = useProject();
const stored = useQuery('records.list', () => ({ projectId: project.value.id }));
const path = computed(() => ['nodes', index, 'record']);
const record = computed(
  () => Object.entries(editor.draft.records).find(([name]) => name === node.record)?.[1],
);
/** A record with gaps, which waits for the engineer's word. */
const gappy = shallowRef<(Stretch & { name: string }) | null>(null);
/** Counts the choices that were not taken, after each of which the list must show the attached record again. */
const declined = ref(0);

/** The system's own records go by their names, and the project's by their ids. */
const chosen = computed((): string | Id => node.record);
const options = computed(() => [
  ...(record.value ? [] : [{ value: node.record, label: 'Choose a record…', disabled: true }]),
  ...Object.keys(editor.draft.records).map((name) => ({ value: name, label: name })),
  ...(stored.data ?? []).map(({ id, name }) => ({ value: id, label: `From the project: ${name}` })),
]);

function attach({ name, record: own }: Stretch & { name: string }): void {
  const converted = editor.draft.unit === 'Mm3' ? '' : `, and converted from Mm³ to ${editor.unit}`;
  const remark = `${name} was copied into the system${converted}.`;
  editor.command(`the record of ${node.name}`, (draft) => withRecord(draft, index, name, own), remark);
  gappy.value = null;
}

async function choose(choice: string | Id): Promise<void> {
  if (typeof choice === 'string') return editor.set(path.value, choice);
  await toasts.attempt('The record was not attached', async () => {
    const { name, record: flows } = await call('records.get', { id: choice });
    const stretch = { name, ...longestStretch(flows, editor.draft.unit) };
    if (stretch.leftOut) gappy.value = stretch;
    else attach(stretch);
  });
}

function decline(): void {
  gappy.value = null;
  declined.value++;
}
</script>

<template>
  <SelectField
    :key="declined"
    :model-value="chosen"
    label="Record"
    :help="editor.wordsAt(path)?.help"
    :options
    :hint="record && recordText(record, editor.unit)"
    :error="editor.errorAt(path)"
    @update:model-value="choose"
  />
  <p v-if="record?.source" class="small muted">{{ record.source }}</p>
  <div>
    <AppButton small :icon="Upload" :to="projectPath(project.id, 'records/import')"
      >Import a record</AppButton
    >
  </div>
  <DraftNumber :path="['nodes', index, 'scale']" optional />
  <AppDialog v-if="gappy" open title="This record has gaps" @update:open="decline" @submit="attach(gappy)">
    <p>
      A system is run month after month, so its records can have no gaps. The longest stretch of
      {{ gappy.name }} without one is <strong>{{ spanText(gappy.record) }}</strong>.
    </p>
    <p>
      That leaves out {{ gappy.leftOut }} measured {{ gappy.leftOut > 1 ? 'months' : 'month' }}, and any
      drought in them. To keep them, import the file again and have its gaps filled.
    </p>
    <template #actions>
      <AppButton @click="decline">Cancel</AppButton>
      <AppButton type="submit" variant="primary">Use that stretch</AppButton>
    </template>
  </AppDialog>
</template>
