<script setup lang="ts">
import { Handle, Position } from '@vue-flow/core';
import { computed } from 'vue';
import { isCandidate, sizeText } from '@/report/charts/schematic/labels';
import { LABEL, SYMBOL } from '@/report/charts/schematic/layout';
import { KIND_LABELS } from '@/report/charts/schematic/symbols';
import { isPart, useSystemEditor } from '../editor';
import { usePlayback } from '../playback';
import NodeSymbol from './NodeSymbol.vue';

/** `entry` is the one node that the Tab key stops at. `aimed` is where a link is about to go. */
const { index } = defineProps<{ index: number; entry: boolean; aimed: boolean; cause: boolean }>();
const editor = useSystemEditor();
const playback = usePlayback();
const part = computed(() => ({ list: 'nodes', index }) as const);
const node = computed(() => editor.draft.nodes.at(index));
const selected = computed(() => isPart(editor.selected, part.value));
const faults = computed(() => editor.faultsOf(part.value).map(({ text }) => text));
const reading = computed(() => playback.readings?.nodes[index]);
const size = computed(() => (node.value ? sizeText(node.value, editor.draft) : ''));
const description = computed(() =>
  [size.value, reading.value?.text, ...faults.value].filter(Boolean).join('\n'),
);
const labelWidth = `${LABEL.width + 2 * LABEL.gap}px`;
const side = `${SYMBOL}px`;
</script>

<template>
  <div v-if="node" class="node" :class="{ selected, aimed, cause }">
    <div
      class="body"
      role="button"
      :data-node="index"
      :tabindex="entry ? 0 : -1"
      :aria-pressed="selected"
      :title="`${node.name}\n${description}`"
    >
      <NodeSymbol :kind="node.kind" :state="{ ...reading, candidate: isCandidate(node) }" />
      <span v-if="faults.length" class="alarm" aria-hidden="true">!</span>
      <span class="sr-only">{{ KIND_LABELS[node.kind] }}</span>
      <div class="label">
        <span class="name">{{ node.name }}</span>
        <span v-if="faults.length" class="failing">{{ faults[0] }}</span>
        <span v-else-if="size" class="muted truncate detail">{{ size }}</span>
        <span
          v-if="reading"
          class="num result"
          :class="{ failing: reading.failing, outdated: playback.run.busy }"
          >{{ reading.text }}</span
        >
      </div>
    </div>
    <Handle type="target" :position="Position.Top" :connectable="false" />
    <Handle
      type="source"
      :position="Position.Bottom"
      :connectable="node.kind !== 'outlet'"
      title="Drag to another node to link them"
    />
  </div>
</template>

<style scoped>
.body {
  position: relative;
  display: flex;
  width: v-bind(side);
  height: v-bind(side);
  outline: 0;
}
.body::before {
  content: '';
  position: absolute;
  z-index: -1;
  inset: -3px;
  border: 2px solid transparent;
  border-radius: 10px;
}
.body:hover::before {
  background: var(--hover);
}
.cause .body::before {
  border: 2px dashed var(--warn);
  background: var(--warn-soft);
}
.selected .body::before,
.aimed .body::before {
  border: 2px solid var(--accent);
  background: var(--accent-soft);
}
.aimed .body::before {
  border-style: dashed;
}
.body:focus-visible::before {
  box-shadow: 0 0 0 3px var(--accent-soft);
}
.label {
  position: absolute;
  top: 50%;
  left: calc(100% + 5px);
  display: flex;
  flex-direction: column;
  align-items: flex-start;
  width: max-content;
  max-width: v-bind(labelWidth);
  font-size: 11px;
  line-height: 14px;
  translate: 0 -50%;
}
.label > * {
  max-width: 100%;
  border-radius: 3px;
  background: color-mix(in srgb, var(--surface) 82%, transparent);
}
.name,
.failing:not(.result) {
  display: -webkit-box;
  overflow: hidden;
  overflow-wrap: anywhere;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
}
.name {
  font-size: var(--name-size);
  font-weight: 600;
  line-height: 1.08;
}
.brief .label > :not(.name) {
  display: none;
}
.result {
  max-width: none;
  white-space: nowrap;
}
.failing {
  color: var(--bad);
  font-weight: 550;
}
.alarm {
  position: absolute;
  top: -5px;
  left: -5px;
  width: 16px;
  border-radius: 50%;
  background: var(--bad);
  color: var(--surface);
  font-weight: 700;
  font-size: 11px;
  line-height: 16px;
  text-align: center;
}
.vue-flow__handle {
  width: 13px;
  height: 13px;
  border: 2px solid var(--surface);
  border-radius: 50%;
  background: var(--accent);
  opacity: 0;
}
.node:is(:hover, .selected) .vue-flow__handle.connectable {
  opacity: 1;
}
</style>
