<script setup lang="ts">
/** The properties of the selected node or link. */
import { ArrowLeft, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { linkName } from '@/contract/system-parts';
import { AppButton, AppNotice } from '@/renderer/kit';
import { KIND_LABELS } from '@/report/charts/schematic/symbols';
import NodeSymbol from '../canvas/NodeSymbol.vue';
import type { Part } from '../changes/network';
import { useSystemEditor } from '../editor';
import FigureField from './FigureField.vue';
import NodePanel from './NodePanel.vue';
import NodeResult from './NodeResult.vue';

const { part } = defineProps<{ part: Part }>();
const emit = defineEmits<{ leave: [] }>();
const editor = useSystemEditor();
const node = computed(() => (part.list === 'nodes' ? editor.draft.nodes[part.index] : null));
const fault = computed(() => editor.errorAt([part.list, part.index]));

function close(deleting: boolean): void {
  if (deleting) editor.remove(part);
  editor.selected = null;
  emit('leave');
}
</script>

<template>
  <div class="row">
    <AppButton
      variant="quiet"
      small
      :icon="ArrowLeft"
      label="Back to the whole system"
      @click="close(false)"
    />
    <NodeSymbol v-if="node" :kind="node.kind" :size="22" />
    <h2>{{ node ? KIND_LABELS[node.kind] : 'Link' }}</h2>
    <AppButton
      class="push"
      variant="quiet"
      small
      :icon="Trash2"
      :label="`Delete this ${node ? 'node' : 'link'}`"
      @click="close(true)"
    />
  </div>
  <template v-if="node">
    <NodeResult :name="node.name" />
    <NodePanel :index="part.index" />
  </template>
  <template v-else>
    <p>{{ linkName(editor.draft.links[part.index]) }}</p>
    <AppNotice v-if="fault" tone="bad">{{ fault }}</AppNotice>
    <FigureField :path="['links', part.index, 'max']" optional />
    <p class="small muted">
      A reservoir, junction, minimum flow or power plant that is added now is set into this link.
    </p>
  </template>
</template>
