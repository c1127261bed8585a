<script setup lang="ts">
/** All that a stress test asks besides its design. */
import { MapPin } from '@lucide/vue';
import { computed, ref } from 'vue';
import { capitalised } from '@/contract/format';
import { SIZING_YEARS } from '@/contract/operated';
import { INFLOW_SPAN, STRESS_LIMITS, STRESSOR_INFO, STRESSORS, type Stressor } from '@/studies/stress/study';
import { AppButton, NumberField, SelectField } from '@/renderer/kit';
import FieldRow from '@/renderer/studies/FieldRow.vue';
import RangeFields from '@/renderer/studies/RangeFields.vue';
import SeedField from '@/renderer/studies/SeedField.vue';
import type { StressForm } from './form';
import ProjectionsDialog from './ProjectionsDialog.vue';

const { evaporates } = defineProps<{ evaporates: boolean }>();
const form = defineModel<StressForm>({ required: true });

const info = computed(() => STRESSOR_INFO[form.value.against]);
const stressors = computed(() =>
  STRESSORS.map((value) => ({
    value,
    label: capitalised(value),
    disabled: value === 'evaporation' && !evaporates,
  })),
);
const marking = ref(false);

/** A projection's second change was of the other thing, so only its change in inflow stays. */
function changeStressor(against: Stressor): void {
  const projections = form.value.projections.map((own) => ({ ...own, change: 0 }));
  form.value = { ...form.value, against, changes: STRESSOR_INFO[against].range, projections };
}
</script>

<template>
  <RangeFields
    v-model="form.inflow"
    label="Change in mean inflow (%)"
    :min="INFLOW_SPAN.least"
    :max="INFLOW_SPAN.most"
    :most="STRESS_LIMITS.inflows"
  />
  <SelectField
    :model-value="form.against"
    label="Against"
    :options="stressors"
    help="Variability is the spread of the flows about their mean. Persistence is the tendency of dry years to come in runs. Evaporation needs a lake that has some."
    @update:model-value="changeStressor"
  />
  <RangeFields
    v-model="form.changes"
    :label="`${info.axis}${info.unit && ` (${info.unit})`}`"
    :min="info.span.least"
    :max="info.span.most"
    :most="STRESS_LIMITS.changes"
  />
  <AppButton :icon="MapPin" @click="marking = true">
    Climate projections{{ form.projections.length ? ` (${form.projections.length})` : '' }}…
  </AppButton>
  <FieldRow>
    <NumberField
      v-model="form.years"
      label="Synthetic years"
      integer
      :min="SIZING_YEARS.fewest"
      :max="STRESS_LIMITS.years"
    />
    <SeedField v-model="form.seed" />
  </FieldRow>
  <ProjectionsDialog
    v-if="marking"
    :against="form.against"
    :projections="form.projections"
    @apply="form.projections = $event"
    @close="marking = false"
  />
</template>
