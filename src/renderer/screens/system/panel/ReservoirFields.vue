<script setup lang="ts">
import { ChartSpline, Plus } from '@lucide/vue';
import { computed } from 'vue';
import type { FieldPath } from '@/contract/errors';
import type { NodeOf } from '@/contract/system';
import { highest } from '@/contract/system-parts';
import { curveSheet } from '@/renderer/editing/curve-sheet';
import DraftNumber from '@/renderer/editing/DraftNumber.vue';
import { AppButton } from '@/renderer/kit';
import SheetGrid from '@/renderer/kit/sheet/SheetGrid.vue';
import { withZone } from '../changes/rules';
import { useSystemEditor } from '../editor';
import FigureField from './FigureField.vue';
import PanelGroup from './PanelGroup.vue';
import RuleCard from './RuleCard.vue';

const { node, index } = defineProps<{ node: NodeOf<'reservoir'>; index: number }>();
const editor = useSystemEditor();
const at = (...keys: FieldPath): FieldPath => ['nodes', index, ...keys];
const faulty = (...keys: string[]): boolean => keys.some((key) => editor.errorBelow(at(key)));
const sheet = computed(() =>
  curveSheet(
    node.curve,
    editor.unit,
    (curve) => editor.set(at('curve'), curve),
    (path) => editor.errorAt(at('curve', ...path)),
  ),
);
const curveFault = computed(() => editor.errorAt(at('curve')) ?? editor.errorAt(at('curve', 'storage')));
</script>

<template>
  <FigureField :path="at('capacity')" :within="{ min: 0, max: highest(node.capacity) }" yearly />
  <div class="pair">
    <DraftNumber :path="at('dead')" optional />
    <DraftNumber :path="at('initial')" optional />
  </div>
  <FigureField :path="at('freeboard')" optional />
  <DraftNumber :path="at('priority')" optional />
  <PanelGroup title="Zones" :count="node.zones?.length" :faulty="faulty('zones')">
    <p class="small muted">
      A zone keeps the water under its top back from later claims. They run from the lowest up.
    </p>
    <RuleCard v-for="(_, z) in node.zones" :key="z" :path="at('zones', z)" :title="`Zone ${z + 1}`" />
    <div class="row">
      <AppButton small :icon="Plus" @click="editor.command('the new zone', (draft) => withZone(draft, index))"
        >Add a zone</AppButton
      >
      <AppButton small :icon="ChartSpline" :to="{ path: 'rules', query: { reservoir: node.name } }"
        >Rule curves</AppButton
      >
    </div>
  </PanelGroup>
  <PanelGroup title="Curve and evaporation" :faulty="faulty('curve', 'evaporation')">
    <SheetGrid :sheet dense />
    <p v-if="curveFault" class="small fault" role="alert">{{ curveFault }}</p>
    <FigureField :path="at('evaporation')" optional />
  </PanelGroup>
  <PanelGroup title="Cost" :faulty="faulty('cost', 'fixedCost')">
    <div class="pair">
      <DraftNumber :path="at('cost')" optional />
      <DraftNumber :path="at('fixedCost')" optional />
    </div>
  </PanelGroup>
</template>
