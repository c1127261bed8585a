<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { toFailure } from '@/contract/errors';
import { AppNotice, TextField } from '@/renderer/kit';
import { renamed } from '../changes/network';
import { useSystemEditor } from '../editor';
import InflowFields from './InflowFields.vue';
import NodeLinks from './NodeLinks.vue';
import PanelGroup from './PanelGroup.vue';
import ReservoirFields from './ReservoirFields.vue';
import UserFields from './UserFields.vue';

const { index } = defineProps<{ index: number }>();
const editor = useSystemEditor();
const node = computed(() => editor.draft.nodes[index]);

/** Links go by names, so one that is blank or taken stays in the field and never reaches the draft. */
const typed = ref(node.value.name);
const refusal = ref<string>();

function rename(text: string): void {
  typed.value = text;
  refusal.value = undefined;
  try {
    editor.edit(renamed(editor.draft, index, text), 'the change of name', `name ${index}`);
  } catch (error) {
    refusal.value = toFailure(error).message;
  }
}

watch(
  () => node.value.name,
  (name) => {
    if (name !== typed.value.trim()) [typed.value, refusal.value] = [name, undefined];
  },
);
</script>

<template>
  <AppNotice v-if="editor.errorAt(['nodes', index])" tone="bad">{{
    editor.errorAt(['nodes', index])
  }}</AppNotice>
  <TextField
    :model-value="typed"
    label="Name"
    :error="refusal ?? editor.errorAt(['nodes', index, 'name'])"
    @update:model-value="rename"
  />
  <InflowFields v-if="node.kind === 'inflow'" :node :index />
  <ReservoirFields v-else-if="node.kind === 'reservoir'" :node :index />
  <UserFields v-else-if="node.kind !== 'junction' && node.kind !== 'outlet'" :node :index />
  <NodeLinks :index />
  <PanelGroup title="Notes" :open="!!node.notes">
    <TextField
      :model-value="node.notes ?? ''"
      label="Notes"
      hide-label
      :rows="4"
      :error="editor.errorAt(['nodes', index, 'notes'])"
      @update:model-value="editor.type(['nodes', index, 'notes'], $event || undefined)"
    />
  </PanelGroup>
</template>
