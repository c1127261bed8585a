<script setup lang="ts">
import { computed, ref } from 'vue';
import { identityMatrix } from '@/contract/correlation';
import type { Inflow, Scenario } from '@/contract/scenario';
import { tidied } from '@/renderer/editing/draft';
import { FIELDS, helpOf } from '@/renderer/editing/fields';
import { AppButton, AppDialog, PageSection, SegmentedField } from '@/renderer/kit';
import { asPerPeriod, asTotals, needsAssumption, TOTALS_ASSUMPTION } from '../changes/inflow';
import { requireSound, type Change } from '../changes/periods';
import TrustPanel from '@/renderer/results/TrustPanel.vue';
import { useEditor } from '../editor';
import SheetGrid from '@/renderer/kit/sheet/SheetGrid.vue';
import CorrelationEditor from './CorrelationEditor.vue';
import DistributionCharts from './DistributionCharts.vue';
import DistributionField from './DistributionField.vue';
import ObservedYears from './ObservedYears.vue';
import PersistenceFields from './PersistenceFields.vue';
import { inflowSheet } from './quantity-sheets';

const FORMS = [
  { value: false, label: 'Each period' },
  { value: true, label: 'Totals so far' },
];

const editor = useEditor();
const inflow = computed(() => editor.draft.inflow);
const observed = computed(() => inflow.value.distribution === 'observed');
const sheet = computed(() => inflowSheet(editor));
const switching = ref(false);

function converted(draft: Scenario): Change {
  requireSound(draft, 'inflow');
  const changed = (draft.inflow.cumulative ? asPerPeriod : asTotals)(draft.inflow, draft.periods.length);
  return {
    scenario: { ...draft, inflow: tidied(changed) },
    notes: needsAssumption(draft.inflow) ? [TOTALS_ASSUMPTION] : [],
  };
}

function relabelled(draft: Scenario): Change {
  const { cumulative, correlation, sd } = draft.inflow;
  const needed = cumulative && sd && !correlation;
  const changed: Inflow = {
    ...draft.inflow,
    cumulative: !cumulative,
    ...(needed && { correlation: identityMatrix(sd.length) }),
  };
  return {
    scenario: { ...draft, inflow: changed },
    notes: needed ? ['The periods start out independent: give their correlations below.'] : [],
  };
}

function change(make: (draft: Scenario) => Change): void {
  editor.command('the change of the form of inflow', make);
  switching.value = false;
}
</script>

<template>
  <PageSection
    title="Inflow"
    lead="The water that reaches the reservoir. From a flow record, the guided start makes a new scenario, and Fit, under Data, changes this one."
  >
    <div class="fields">
      <DistributionField quantity="inflow" :given="inflow" />
      <SegmentedField
        :model-value="inflow.cumulative !== switching"
        label="Given as"
        :options="FORMS"
        :help="helpOf(FIELDS['inflow.cumulative'])"
        @update:model-value="switching = true"
      />
    </div>
    <SheetGrid v-if="!observed" :sheet />
  </PageSection>
  <ObservedYears v-if="observed" quantity="inflow" />
  <CorrelationEditor
    v-else-if="inflow.correlation && inflow.correlation.length > 1"
    quantity="inflow"
    :matrix="inflow.correlation"
  />
  <PersistenceFields />
  <TrustPanel v-if="editor.figures?.record" :alternative="editor.figures" />
  <DistributionCharts quantity="inflow" />
  <AppDialog
    v-model:open="switching"
    :title="inflow.cumulative ? 'Give the inflow of each period' : 'Give the inflow as totals so far'"
  >
    <p>
      Convert the figures to describe the same river in the other form. Keep them if they were typed in that
      form already.
    </p>
    <template #actions>
      <AppButton @click="change(relabelled)">Keep them as typed</AppButton>
      <AppButton variant="primary" @click="change(converted)">Convert them</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.fields {
  grid-template-columns: repeat(auto-fill, minmax(200px, 1fr));
}
</style>
