<script setup lang="ts">
import { computed, ref } from 'vue';
import { FIELDS } from '@/renderer/editing/fields';
import MonthlyDialog from '@/renderer/editing/MonthlyDialog.vue';
import { AppButton, AppNotice, CheckboxField, PageSection } from '@/renderer/kit';
import { takesCorrelation } from '../changes/moments';
import { evenWeights, weightsByMonth, withYearly, yearlyTotal } from '../changes/yearly';
import DraftNumber from '@/renderer/editing/DraftNumber.vue';
import { useEditor } from '../editor';
import SheetGrid from '@/renderer/kit/sheet/SheetGrid.vue';
import CorrelationEditor from './CorrelationEditor.vue';
import DistributionCharts from './DistributionCharts.vue';
import DistributionField from './DistributionField.vue';
import ObservedYears from './ObservedYears.vue';
import { demandSheet } from './quantity-sheets';
import YearlyTotal from './YearlyTotal.vue';

const CORRELATION = ['demand', 'correlation'];
const CONCENTRATION = ['demand', 'concentration'];

const editor = useEditor();
const demand = computed(() => editor.draft.demand);
const sheet = computed(() => demandSheet(editor));
const total = computed(() => yearlyTotal(editor.draft, 'fixedDemand'));
const patterning = ref(false);

/** Without monthly weights, evenly. */
function spread(monthly?: readonly number[]): void {
  editor.command('the pattern of demand', (draft) => ({
    scenario: withYearly(
      draft,
      'fixedDemand',
      total.value,
      monthly ? weightsByMonth(draft, monthly) : evenWeights(draft),
    ),
    notes: [],
  }));
}
</script>

<template>
  <PageSection
    title="Demand"
    lead="Give the yearly total and how it falls through the year, or a volume for each period. Add a random demand only for a need that varies from year to year, such as irrigation."
  >
    <div class="yearly">
      <YearlyTotal field="fixedDemand" label="Yearly demand" :unit="editor.unit" />
      <div class="row">
        <AppButton :disabled="!(total > 0)" @click="patterning = true">Monthly pattern…</AppButton>
        <AppButton :disabled="!(total > 0)" @click="spread()">Spread evenly</AppButton>
      </div>
    </div>
    <SheetGrid :sheet />
    <template v-if="demand">
      <div class="fields">
        <DistributionField quantity="demand" :given="demand" />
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
        <template #actions
          ><AppButton small @click="editor.set(CORRELATION, undefined)"
            >Remove the correlations</AppButton
          ></template
        >
      </AppNotice>
    </template>
  </PageSection>
  <template v-if="demand">
    <ObservedYears v-if="demand.distribution === 'observed'" quantity="demand" />
    <CorrelationEditor
      v-else-if="takesCorrelation(demand) && demand.correlation && demand.periods.length > 1"
      quantity="demand"
      :matrix="demand.correlation"
    />
    <DistributionCharts quantity="demand" />
  </template>
  <MonthlyDialog
    v-if="patterning"
    title="Monthly pattern of demand"
    @apply="spread"
    @close="patterning = false"
  />
</template>

<style scoped>
.yearly {
  display: grid;
  grid-template-columns: 200px 1fr;
  align-items: start;
  gap: var(--space-3);
}
.yearly .row {
  margin-top: 21px;
}
</style>
