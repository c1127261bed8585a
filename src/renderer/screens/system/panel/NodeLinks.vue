<script setup lang="ts">
/** A node's links, and a way to add one that needs no pointer. */
import { X } from '@lucide/vue';
import { computed, ref } from 'vue';
import { linkName } from '@/contract/system-parts';
import { AppButton, SelectField } from '@/renderer/kit';
import { useSystemEditor } from '../editor';
import PanelGroup from './PanelGroup.vue';

const NONE = -1;

const { index } = defineProps<{ index: number }>();
const editor = useSystemEditor();
const node = computed(() => editor.draft.nodes[index]);
const target = ref(NONE);
const links = computed(() =>
  editor.draft.links
    .map((link, i) => ({ link, part: { list: 'links', index: i } as const }))
    .filter(({ link }) => link.from === node.value.name || link.to === node.value.name),
);
const targets = computed(() => [
  { value: NONE, label: 'Choose a node…' },
  ...editor.draft.nodes.flatMap(({ name, kind }, n) => {
    const linked = links.value.some(({ link }) => link.from === name || link.to === name);
    return n === index || kind === 'inflow' || linked ? [] : [{ value: n, label: name }];
  }),
]);

function connect(): void {
  if (editor.connect(index, target.value)) target.value = NONE;
}
</script>

<template>
  <PanelGroup title="Links" :count="links.length" open>
    <ul v-if="links.length" class="entries">
      <li v-for="{ link, part } in links" :key="part.index">
        <button type="button" class="entry" @click="editor.selected = part">
          <span class="truncate">{{ link.from === node.name ? `To ${link.to}` : `From ${link.from}` }}</span>
          <span v-if="link.max !== undefined" class="small muted">limited</span>
        </button>
        <AppButton
          variant="quiet"
          small
          :icon="X"
          :label="`Delete the link ${linkName(link)}`"
          @click="editor.remove(part)"
        />
      </li>
    </ul>
    <form v-if="node.kind !== 'outlet'" class="send" @submit.prevent="connect">
      <SelectField v-model="target" label="Send water to" :options="targets" />
      <AppButton type="submit" :disabled="target === NONE">Link</AppButton>
    </form>
  </PanelGroup>
</template>

<style scoped>
.send {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  align-items: end;
  gap: var(--space-2);
}
</style>
