<script setup lang="ts">
/** The fields of a node that asks for water. */
import { ChartSpline, Plus } from '@lucide/vue';
import type { FieldPath } from '@/contract/errors';
import type { NodeOf } from '@/contract/system';
import { highest } from '@/contract/system-parts';
import DraftNumber from '@/renderer/editing/DraftNumber.vue';
import PenaltyFields from '@/renderer/editing/PenaltyFields.vue';
import { AppButton, CheckboxField } from '@/renderer/kit';
import { withRestriction } from '../changes/rules';
import { useSystemEditor } from '../editor';
import FigureField from './FigureField.vue';
import PanelGroup from './PanelGroup.vue';
import ReservoirChoice from './ReservoirChoice.vue';
import RuleCard from './RuleCard.vue';

const { node, index } = defineProps<{ node: NodeOf<'demand' | 'minimum-flow' | 'power'>; index: number }>();
const editor = useSystemEditor();
const at = (...keys: FieldPath): FieldPath => ['nodes', index, ...keys];
const restrict = (): boolean =>
  editor.command('the new restriction', (draft) => withRestriction(draft, index));
</script>

<template>
  <template v-if="node.kind === 'power'">
    <ReservoirChoice :path="at('reservoir')" />
    <FigureField :path="at('max')" />
    <div class="pair">
      <DraftNumber :path="at('efficiency')" />
      <DraftNumber :path="at('tailwater')" />
    </div>
  </template>
  <FigureField :path="at('volume')" :optional="node.kind === 'power'" />
  <div class="pair">
    <DraftNumber :path="at('priority')" optional />
    <DraftNumber :path="at('reliability')" optional />
    <template v-if="node.kind === 'demand'">
      <DraftNumber :path="at('returned')" optional />
      <DraftNumber :path="at('growth')" optional />
    </template>
  </div>
  <PanelGroup
    v-if="node.kind === 'demand'"
    title="Restrictions"
    :count="node.restrictions?.length"
    :faulty="!!editor.errorBelow(at('restrictions'))"
  >
    <p class="small muted">
      While a reservoir is low the demand asks for less. Of several, the hardest holds.
    </p>
    <RuleCard
      v-for="(_, r) in node.restrictions"
      :key="r"
      :path="at('restrictions', r)"
      :title="`Restriction ${r + 1}`"
    />
    <div class="row">
      <AppButton small :icon="Plus" @click="restrict">Add a restriction</AppButton>
      <AppButton
        v-if="node.restrictions?.length"
        small
        :icon="ChartSpline"
        :to="{ path: 'rules', query: { reservoir: node.restrictions[0].reservoir } }"
        >Rule curves</AppButton
      >
    </div>
  </PanelGroup>
  <PanelGroup title="Cost of shortage" :faulty="!!editor.errorBelow(at('shortageCost'))">
    <CheckboxField
      :model-value="node.shortageCost !== undefined"
      label="Put a price on each month's shortage"
      help="It is weighed against the cost of capacity when figures are chosen. It moves no water."
      @update:model-value="editor.set(at('shortageCost'), $event ? NaN : undefined)"
    />
    <PenaltyFields
      v-if="node.shortageCost !== undefined"
      :path="at('shortageCost')"
      :penalty="node.shortageCost"
      :usual="highest(node.volume ?? 0) || 1"
      may-ease
    />
  </PanelGroup>
</template>
