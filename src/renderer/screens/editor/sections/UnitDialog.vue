<script setup lang="ts">
import { computed, ref } from 'vue';
import { scaleVolumes } from '@/common/scenario-scale';
import { unitLabel, VOLUME_UNITS, volumeFactor, type VolumeUnit } from '@/contract/units';
import { tidied } from '@/renderer/editing/draft';
import { AppButton, AppDialog, SegmentedField, SelectField } from '@/renderer/kit';
import { givenText } from '@/report/tables/words';
import { useEditor } from '../editor';

const NAMES: Readonly<Record<VolumeUnit, string>> = {
  Mm3: 'million cubic metres',
  m3: 'cubic metres',
  ML: 'megalitres',
  GL: 'gigalitres',
  'acre-ft': 'acre-feet',
  kaf: 'thousand acre-feet',
};
const UNITS = VOLUME_UNITS.map((value) => ({ value, label: `${unitLabel(value)} (${NAMES[value]})` }));
const WAYS = [
  { value: true, label: 'Convert them' },
  { value: false, label: 'Keep them as typed' },
];

const emit = defineEmits<{ close: [] }>();
const editor = useEditor();
const unit = ref(editor.draft.unit);
const convert = ref(true);
const factor = computed(() => (convert.value ? volumeFactor(editor.draft.unit, unit.value) : 1));

function apply(): void {
  editor.command('the change of unit', (draft) => ({
    scenario: { ...tidied(scaleVolumes(draft, factor.value)), unit: unit.value },
    notes:
      factor.value === 1
        ? []
        : [
            `Every volume was multiplied by ${givenText(factor.value)}. Prices were kept: only their ratios decide a design.`,
          ],
  }));
  emit('close');
}
</script>

<template>
  <AppDialog open title="Change the unit" @update:open="emit('close')" @submit="apply">
    <SelectField v-model="unit" label="Unit of every volume" :options="UNITS" />
    <SegmentedField
      v-model="convert"
      label="The figures"
      :options="WAYS"
      :hint="convert ? 'The reservoir stays the same.' : 'For figures that were typed under the wrong unit.'"
    />
    <p v-if="Number.isFinite(editor.draft.capacity.max)">
      The largest capacity, {{ givenText(editor.draft.capacity.max) }} {{ editor.unit }}, becomes
      <strong>{{ givenText(editor.draft.capacity.max * factor) }} {{ unitLabel(unit) }}</strong
      >.
    </p>
    <template #actions>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton type="submit" variant="primary" :disabled="unit === editor.draft.unit"
        >Change the unit</AppButton
      >
    </template>
  </AppDialog>
</template>
