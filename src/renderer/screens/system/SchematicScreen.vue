<script setup lang="ts">
import { nextTick, useTemplateRef } from 'vue';
import { useRoute } from 'vue-router';
import SessionActions from '@/renderer/editing/SessionActions.vue';
import SessionNotices from '@/renderer/editing/SessionNotices.vue';
import { useEditSession } from '@/renderer/editing/use-session';
import { useSystem } from '@/renderer/stores/workspace';
import NodePalette from './canvas/NodePalette.vue';
import SchematicCanvas from './canvas/SchematicCanvas.vue';
import TimeBar from './canvas/TimeBar.vue';
import { SYSTEM_RULES } from './draft';
import { provideSystemEditor } from './editor';
import PartPanel from './panel/PartPanel.vue';
import SystemPanel from './panel/SystemPanel.vue';
import { providePlayback } from './playback';
import { useRecordRun } from './record-run';
import './panel/panel.css';

const { query } = useRoute();
const session = useEditSession(useSystem(), SYSTEM_RULES);
const editor = provideSystemEditor(session);
providePlayback(editor, useRecordRun(session, true), query);
const canvas = useTemplateRef('canvas');
const panel = useTemplateRef('panel');

const asked = session.draft.nodes.findIndex(({ name }) => name === query.node);
if (asked >= 0) editor.selected = { list: 'nodes', index: asked };

async function focusPanel(wanted = 'input, select'): Promise<void> {
  await nextTick();
  const field = panel.value?.querySelector<HTMLElement>(wanted) ?? panel.value;
  field?.focus();
  if (field instanceof HTMLInputElement) field.select();
}

/** A sheet uses Escape to drop what was typed into a cell. */
function leavePanel(event: KeyboardEvent): void {
  if (!event.defaultPrevented) canvas.value?.focus();
}
</script>

<template>
  <div class="screen">
    <h1 class="sr-only">Schematic</h1>
    <NodePalette class="bar" @add="canvas?.add($event)" />
    <div class="bar row session"><SessionActions :session /></div>
    <div class="drawing">
      <div v-if="session.state === 'conflict' || session.state === 'failed'" class="notices">
        <SessionNotices :session />
      </div>
      <SchematicCanvas ref="canvas" @open="focusPanel()" />
      <TimeBar />
    </div>
    <section
      ref="panel"
      :key="JSON.stringify(editor.selected)"
      class="system-panel system-fields"
      aria-label="Properties"
      tabindex="-1"
      @keydown.esc="leavePanel"
    >
      <PartPanel v-if="editor.selected" :part="editor.selected" @leave="canvas?.focus()" />
      <SystemPanel v-else :id="session.stored.id" @reveal="focusPanel('[aria-invalid=true]')" />
    </section>
  </div>
</template>

<style scoped>
.screen {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr) clamp(316px, 24%, 400px);
  height: 100%;
  min-height: 420px;
}
.bar {
  padding: 6px var(--space-3);
  border-bottom: 1px solid var(--border);
  background: var(--surface);
}
.session {
  flex-wrap: nowrap;
  justify-content: flex-end;
  white-space: nowrap;
}
.drawing {
  display: flex;
  flex-direction: column;
}
.notices {
  padding: var(--space-3);
}
</style>
