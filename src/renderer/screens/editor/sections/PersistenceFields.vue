<script setup lang="ts">
/** What carries a drought from one year into the next, and the record that stands beside the synthetic years. */
import { computed } from 'vue';
import type { AnnualInflow } from '@/contract/scenario';
import { FIELDS } from '@/renderer/editing/fields';
import { AppButton, NumberField, PageSection, SegmentedField } from '@/renderer/kit';
import DraftNumber from '@/renderer/editing/DraftNumber.vue';
import { useEditor } from '../editor';

const MEMORIES = [
  { value: false, label: 'One year' },
  { value: true, label: 'Long (Hurst)' },
];

const editor = useEditor();
const annual = computed(() => editor.draft.inflow.annual);
const long = computed(() => annual.value?.hurst !== undefined);

/** With all of its figures gone, `annual` goes too. */
function change(key: keyof AnnualInflow, value: number | undefined): void {
  const next = { lagOne: NaN, ...annual.value, [key]: value };
  const empty = Number.isNaN(next.lagOne) && next.skew === undefined && next.hurst === undefined;
  const inflow = { ...editor.draft.inflow, annual: empty ? undefined : next };
  editor.edit({ ...editor.draft, inflow }, FIELDS[`inflow.annual.${key}`].label, key);
}
</script>

<template>
  <PageSection
    title="From year to year"
    lead="Dry years that follow each other are what size a reservoir with carry-over. The one-year models do not use these figures."
  >
    <div class="fields">
      <NumberField
        v-for="key in ['lagOne', 'skew'] as const"
        :key
        v-bind="FIELDS[`inflow.annual.${key}`]"
        :model-value="Number.isFinite(annual?.[key]) ? annual?.[key] : null"
        :error="editor.errorAt(['inflow', 'annual', key])"
        optional
        placeholder="Not given"
        @update:model-value="change(key, $event ?? (key === 'lagOne' ? NaN : undefined))"
      />
      <DraftNumber :path="['inflow', 'yearEndCorrelation']" optional placeholder="Not given" />
    </div>
    <div class="fields">
      <SegmentedField
        :model-value="long"
        label="Memory of the river"
        :options="MEMORIES"
        :help="FIELDS['inflow.annual.hurst'].help"
        @update:model-value="change('hurst', $event ? NaN : undefined)"
      />
      <DraftNumber
        v-if="long"
        :path="['inflow', 'annual', 'hurst']"
        hint="Most rivers lie between 0.6 and 0.8."
      />
    </div>
    <p v-if="editor.draft.record" class="row small">
      <span class="words">
        Every design is also operated on the record “{{ editor.draft.record.name }}”, which starts in
        {{ editor.draft.record.firstMonth }}. Editing the inflow here does not change it.
      </span>
      <AppButton small @click="editor.edit({ ...editor.draft, record: undefined }, 'removing the record')"
        >Remove the record</AppButton
      >
    </p>
  </PageSection>
</template>

<style scoped>
.fields {
  grid-template-columns: repeat(auto-fill, minmax(200px, 1fr));
}
.words {
  flex: 1;
  overflow-wrap: anywhere;
}
</style>
