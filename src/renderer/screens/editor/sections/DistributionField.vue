<script setup lang="ts">
import { computed } from 'vue';
import { capitalised } from '@/contract/format';
import { DEMAND_DISTRIBUTIONS, INFLOW_DISTRIBUTIONS } from '@/contract/scenario';
import { FIELDS } from '@/renderer/editing/fields';
import { SelectField } from '@/renderer/kit';
import { withDistribution } from '../changes/distribution';
import type { Quantity } from '../changes/moments';
import { useEditor } from '../editor';
import { periodsOf, type QuantityKey } from './quantity-sheets';

const { quantity, given: before } = defineProps<{ quantity: QuantityKey; given: Quantity }>();
const editor = useEditor();
const options = (quantity === 'inflow' ? INFLOW_DISTRIBUTIONS : DEMAND_DISTRIBUTIONS).map((value) => ({
  value,
  label: value === 'observed' ? 'Observed years' : capitalised(value),
}));

const distribution = computed({
  get: () => before.distribution,
  set: (chosen) =>
    editor.command('the change of distribution', (draft) => {
      const after = withDistribution(before, periodsOf(draft, quantity).length, chosen);
      const leaves = before.distribution === 'observed' && after.years;
      const source = before.mean ? 'are those given earlier, not those of' : 'were estimated from';
      return {
        scenario: { ...draft, [quantity]: after },
        notes: leaves ? [`The means and deviations ${source} the observed years.`] : [],
      };
    }),
});
</script>

<template>
  <SelectField
    v-model="distribution"
    label="Distribution"
    :options
    :help="FIELDS[`${quantity}.distribution`].help"
  />
</template>
