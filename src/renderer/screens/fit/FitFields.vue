<script setup lang="ts">
import { originOf } from '@/contract/fit-origin';
import { DEMAND_DISTRIBUTIONS, INFLOW_DISTRIBUTIONS } from '@/contract/scenario';
import type { RecordSummary, StoredScenario } from '@/contract/workspace';
import { AppButton, CheckboxField, SelectField } from '@/renderer/kit';
import { projectPath } from '@/renderer/navigation';
import { distributionChoices } from './distributions';
import type { FitForm } from './fitting';
import SourceFields from './SourceFields.vue';

const INFLOW_CHOICES = distributionChoices(['recommended', ...INFLOW_DISTRIBUTIONS] as const);
const DEMAND_CHOICES = distributionChoices(['recommended', ...DEMAND_DISTRIBUTIONS] as const);

defineProps<{ stored: StoredScenario; records: readonly RecordSummary[] | null }>();
const form = defineModel<FitForm>({ required: true });
</script>

<template>
  <template v-if="records?.length">
    <SourceFields
      v-model="form.inflow"
      kind="Inflow"
      :origin="originOf(stored.scenario, 'inflow')"
      :records
      none="Keep the scenario's inflow"
    />
    <SelectField
      v-if="form.inflow.recordId !== null"
      v-model="form.inflowDistribution"
      label="Inflow distribution"
      :options="INFLOW_CHOICES"
      help="The models give this family, with the record's mean and variance, to the inflow from the start of the year to the end of each period."
    />
    <SourceFields
      v-model="form.demand"
      kind="Demand"
      :origin="originOf(stored.scenario, 'demand')"
      :records
      none="Keep the scenario's demand"
    />
    <template v-if="form.demand.recordId !== null">
      <SelectField v-model="form.demandDistribution" label="Demand distribution" :options="DEMAND_CHOICES" />
      <CheckboxField
        v-model="form.allDemandPeriods"
        label="Fit every period"
        help="Otherwise only the periods that have a random demand now are fitted."
      />
    </template>
  </template>
  <template v-else-if="records">
    <p>
      This project has no records yet. Import a gauge's daily or monthly flows, then come back to fit them.
    </p>
    <AppButton variant="primary" :to="projectPath(stored.projectId, 'records/import')"
      >Import a record</AppButton
    >
  </template>
</template>
