<script setup lang="ts">
import { computed } from 'vue';
import { FIELDS } from '@/renderer/editing/fields';
import { AppButton, AppNotice, CheckboxField, PageSection } from '@/renderer/kit';
import { takesCorrelation } from '../changes/moments';
import DraftNumber from '@/renderer/editing/DraftNumber.vue';
import { useEditor } from '../editor';
import SheetGrid from '@/renderer/kit/sheet/SheetGrid.vue';
import CorrelationEditor from './CorrelationEditor.vue';
import DistributionCharts from './DistributionCharts.vue';
import DistributionField from './DistributionField.vue';
import ObservedYears from './ObservedYears.vue';
import { demandSheet } from './quantity-sheets';

const CORRELATION = ['demand', 'correlation'];
const CONCENTRATION = ['demand', 'concentration'];

const editor = useEditor();
const demand = computed(() => editor.draft.demand);
const sheet = computed(() => demandSheet(editor));
</script>

<template>
  <PageSection
    title="Random demand"
    lead="The need that varies from year to year, such as irrigation. It comes on top of each period's fixed demand."
  >
    <div class="fields">
      <DistributionField quantity="demand" />
      <DraftNumber v-if="demand.concentration !== undefined" :path="CONCENTRATION" />
    </div>
    <CheckboxField
      v-if="demand.distribution === 'dirichlet'"
      :model-value="demand.concentration === undefined"
      label="Let Headpond choose the concentration"
      :help="FIELDS['demand.concentration'].help"
      @update:model-value="editor.set(CONCENTRATION, $event ? undefined : NaN)"
    />
    <AppNotice v-if="!takesCorrelation(demand) && editor.errorBelow(CORRELATION)" tone="bad">
      {{ editor.errorBelow(CORRELATION) }}
      <template #actions>
        <AppButton small @click="editor.set(CORRELATION, undefined)">Remove the correlations</AppButton>
      </template>
    </AppNotice>
    <SheetGrid :sheet />
  </PageSection>
  <ObservedYears v-if="demand.distribution === 'observed'" quantity="demand" />
  <CorrelationEditor
    v-else-if="takesCorrelation(demand) && demand.correlation && demand.periods.length > 1"
    quantity="demand"
    :matrix="demand.correlation"
  />
  <DistributionCharts quantity="demand" />
</template>
