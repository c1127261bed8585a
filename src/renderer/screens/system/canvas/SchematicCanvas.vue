<script setup lang="ts">
/** Vue Flow pans, zooms and drags. The draft stays the one truth: places and selection are only handed to it. */
import { useVueFlow, VueFlow, type Edge, type Node, type NodeDragEvent } from '@vue-flow/core';
import { computed, nextTick, shallowRef, useTemplateRef, watch } from 'vue';
import type { NodeKind } from '@/contract/system';
import { linkName } from '@/contract/system-parts';
import { AppNotice } from '@/renderer/kit';
import { lettering } from '@/report/charts/schematic/labels';
import { GRID, linkEnds, SYMBOL, type Point } from '@/report/charts/schematic/layout';
import { routes } from '@/report/charts/schematic/routes';
import { moved } from '../changes/network';
import { useSystemEditor } from '../editor';
import { usePlayback } from '../playback';
import CanvasTools from './CanvasTools.vue';
import { useKeyboard } from './keyboard';
import { DRAGGED_KIND, KIND_KEYS } from './keys';
import SchematicLink from './SchematicLink.vue';
import SchematicNode from './SchematicNode.vue';
import { viewOf, ZOOM } from './view';
import '@vue-flow/core/dist/style.css';

const emit = defineEmits<{ open: [] }>();
const editor = useSystemEditor();
const playback = usePlayback();
const flow = useVueFlow();
const view = viewOf(flow, () => editor.points);
const sheet = useTemplateRef('sheet');

/** Vue Flow places a node by its corner. */
const offset = ({ x, y }: Point, by: number): Point => ({ x: x + by, y: y + by });
const nodes = computed((): Node[] =>
  editor.points.map((point, n) => ({ id: String(n), type: 'part', position: offset(point, -SYMBOL / 2) })),
);
const edges = computed((): Edge[] =>
  linkEnds(editor.network).flatMap((ends, i) => {
    const ariaLabel = linkName(editor.network.links[i]);
    return ends
      ? [
          {
            id: `link ${i}`,
            type: 'part',
            source: String(ends[0]),
            target: String(ends[1]),
            data: i,
            ariaLabel,
          },
        ]
      : [];
  }),
);
const dragged = shallowRef<{ index: number; to: Point } | null>(null);
const courses = computed(() =>
  routes(
    editor.network,
    dragged.value ? editor.points.with(dragged.value.index, dragged.value.to) : editor.points,
  ),
);
const selectedNode = computed(() => (editor.selected?.list === 'nodes' ? editor.selected.index : null));
const causes = computed(() => {
  const reasons = playback.why.data?.reasons ?? [];
  return {
    nodes: new Set(reasons.flatMap((reason) => reason.nodes)),
    links: new Set(reasons.flatMap((reason) => reason.links.map(linkName))),
  };
});

function focus(): void {
  const node = sheet.value?.querySelector<HTMLElement>(`[data-node="${selectedNode.value}"]`);
  (node ?? sheet.value)?.focus({ preventScroll: true });
}

function add(kind: NodeKind, place?: Point): void {
  if (editor.add(kind, place ?? view.centre(), !place)) emit('open');
}

const { aim, press } = useKeyboard(editor, add, {
  Enter: () => emit('open'),
  ' ': () => playback.toggle(),
  '+': () => flow.zoomIn(),
  '=': () => flow.zoomIn(),
  '-': () => flow.zoomOut(),
  '0': view.fit,
});

async function onKey(event: KeyboardEvent): Promise<void> {
  press(event);
  if (!event.defaultPrevented) return;
  // The node that had the focus may be gone, or no longer the selected one.
  sheet.value?.focus({ preventScroll: true });
  await nextTick();
  if (document.activeElement === sheet.value) focus();
}

function nodeAt(target: EventTarget | null): number | null {
  const id = (target as Element | null)?.closest<HTMLElement>('.vue-flow__node')?.dataset.id;
  return id === undefined ? null : Number(id);
}

function select(list: 'nodes' | 'links', index: number | null): void {
  aim.value = null;
  editor.selected = index === null ? null : { list, index };
}

function drag({ node }: NodeDragEvent): void {
  dragged.value = { index: Number(node.id), to: offset(node.position, SYMBOL / 2) };
}

function endDrag(): void {
  if (!dragged.value) return;
  const { index, to } = dragged.value;
  dragged.value = null;
  editor.edit(moved(editor.draft, index, to), `the move of ${editor.draft.nodes[index].name}`);
  // A short drag snaps back to where the draft has the node, which Vue Flow would not hear of.
  flow.updateNode(String(index), { position: offset(editor.points[index], -SYMBOL / 2) });
}

/** A link may be dropped anywhere on a node, and one that is refused says why. */
let linkFrom: number | null = null;
flow.onConnectStart(({ nodeId }) => (linkFrom = Number(nodeId)));
flow.onConnectEnd((event) => {
  const at = event && ('changedTouches' in event ? event.changedTouches[0] : event);
  const to = at ? nodeAt(document.elementFromPoint(at.clientX, at.clientY)) : null;
  if (linkFrom !== null && to !== null && to !== linkFrom) editor.connect(linkFrom, to);
  linkFrom = null;
});

function drop({ dataTransfer, clientX, clientY }: DragEvent): void {
  const kind = dataTransfer?.getData(DRAGGED_KIND) ?? '';
  if (Object.hasOwn(KIND_KEYS, kind))
    add(kind as NodeKind, flow.screenToFlowCoordinate({ x: clientX, y: clientY }));
}

watch(
  () => JSON.stringify(editor.points[aim.value ?? selectedNode.value ?? -1] ?? null),
  (text) => text !== 'null' && !dragged.value && view.reveal(JSON.parse(text) as Point),
);

const names = computed(() => lettering(flow.viewport.value.zoom));
const paper = computed(() => {
  const { x, y, zoom } = flow.viewport.value;
  const pitch = 3 * GRID * zoom * (names.value.brief ? 3 : 1);
  return { backgroundSize: `${pitch}px ${pitch}px`, backgroundPosition: `${x}px ${y}px` };
});

defineExpose({ add, focus });
</script>

<template>
  <div class="canvas">
    <div
      ref="sheet"
      class="sheet"
      role="application"
      aria-label="Schematic"
      :tabindex="selectedNode === null ? 0 : -1"
      :class="{ brief: names.brief }"
      :style="[paper, { '--name-size': `${names.size}px` }]"
      @keydown="onKey"
      @dragover.prevent
      @drop.prevent="drop"
    >
      <VueFlow
        :nodes
        :edges
        :min-zoom="ZOOM.least"
        :max-zoom="ZOOM.most"
        :elements-selectable="false"
        :nodes-focusable="false"
        :edges-focusable="false"
        :connect-on-click="false"
        :zoom-on-double-click="false"
        :delete-key-code="null"
        :selection-key-code="null"
        :pan-activation-key-code="null"
        :node-drag-threshold="3"
        disable-keyboard-a11y
        @init="view.fit"
        @pane-click="select('nodes', null)"
        @node-click="select('nodes', Number($event.node.id))"
        @node-double-click="emit('open')"
        @edge-click="select('links', $event.edge.data)"
        @node-drag-start="select('nodes', Number($event.node.id))"
        @node-drag="drag"
        @node-drag-stop="endDrag"
      >
        <template #node-part="{ id }">
          <SchematicNode
            :index="Number(id)"
            :entry="Number(id) === selectedNode"
            :aimed="Number(id) === aim"
            :cause="causes.nodes.has(editor.network.nodes[Number(id)]?.name)"
          />
        </template>
        <template #edge-part="{ data }">
          <SchematicLink
            v-if="courses[data]"
            :index="data"
            :route="courses[data]!"
            :cause="causes.links.has(linkName(editor.network.links[data]))"
          />
        </template>
      </VueFlow>
    </div>
    <div class="remark">
      <AppNotice v-if="aim !== null && selectedNode !== null">
        Link {{ editor.draft.nodes[selectedNode].name }} to
        <strong>{{ aim === selectedNode ? 'which node?' : editor.draft.nodes[aim]?.name }}</strong>
        Choose with the arrows, then press Enter.
      </AppNotice>
      <AppNotice v-else-if="editor.remark" :tone="editor.remark.tone">{{ editor.remark.text }}</AppNotice>
    </div>
    <CanvasTools class="tools" @zoom="$event > 0 ? flow.zoomIn() : flow.zoomOut()" @fit="view.fit" />
  </div>
</template>

<style scoped>
.canvas {
  position: relative;
  flex: 1;
  min-height: 0;
  background: var(--surface);
}
.sheet {
  position: absolute;
  inset: 0;
  background-image: radial-gradient(var(--border) 1px, transparent 1.2px);
  outline-offset: -2px;
}
.sheet :deep(.vue-flow__connection-path) {
  stroke: var(--accent);
  stroke-dasharray: 5 4;
  stroke-width: 2;
}
.sheet :deep(.vue-flow__edge) {
  pointer-events: visibleStroke !important;
}
.remark {
  position: absolute;
  top: var(--space-2);
  left: var(--space-3);
  max-width: calc(100% - 80px);
  pointer-events: none;
}
.tools {
  position: absolute;
  top: var(--space-2);
  right: var(--space-2);
}
</style>
