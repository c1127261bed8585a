<script setup lang="ts">
import { ImageDown, Keyboard, Maximize, Workflow, ZoomIn, ZoomOut } from '@lucide/vue';
import { ref } from 'vue';
import { AppButton, AppDialog, download } from '@/renderer/kit';
import { schematicSvg } from '@/report/charts/schematic/svg';
import { LIGHT, PRINT } from '@/report/charts/theme';
import { rearranged } from '../changes/network';
import { useSystemEditor } from '../editor';
import { usePlayback } from '../playback';
import { KEY_HELP } from './keys';

const emit = defineEmits<{ zoom: [way: 1 | -1]; fit: [] }>();
const editor = useSystemEditor();
const playback = usePlayback();
const keysShown = ref(false);

function arrange(): void {
  editor.command('the automatic layout', rearranged);
  emit('fit');
}

function save(): void {
  const readings = playback.run.busy ? null : playback.readings;
  const svg = schematicSvg(
    editor.draft,
    { ...PRINT, palette: LIGHT.palette },
    undefined,
    readings ?? undefined,
  );
  download([editor.draft.name, playback.month].filter(Boolean).join(' '), 'svg', svg);
}
</script>

<template>
  <div class="strip">
    <AppButton variant="quiet" small :icon="ZoomIn" label="Zoom in" @click="emit('zoom', 1)" />
    <AppButton variant="quiet" small :icon="ZoomOut" label="Zoom out" @click="emit('zoom', -1)" />
    <AppButton variant="quiet" small :icon="Maximize" label="Fit in view" @click="emit('fit')" />
    <AppButton variant="quiet" small :icon="Workflow" label="Lay out automatically" @click="arrange" />
    <AppButton variant="quiet" small :icon="ImageDown" label="Save the schematic as SVG" @click="save" />
    <AppButton variant="quiet" small :icon="Keyboard" label="Keys" @click="keysShown = true" />
    <AppDialog
      v-model:open="keysShown"
      title="Keys of the schematic"
      lead="With the pointer, drag the dot under a node to another node to link them."
    >
      <table class="table">
        <tbody>
          <tr v-for="[keys, action] in KEY_HELP" :key="keys">
            <th scope="row">
              <kbd>{{ keys }}</kbd>
            </th>
            <td>{{ action }}</td>
          </tr>
        </tbody>
      </table>
    </AppDialog>
  </div>
</template>

<style scoped>
.strip {
  display: grid;
  padding: 2px;
  border: 1px solid var(--border);
  border-radius: var(--radius-l);
  background: var(--surface);
  box-shadow: var(--shadow);
}
th {
  white-space: nowrap;
}
</style>
