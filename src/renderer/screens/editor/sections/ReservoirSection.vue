<script setup lang="ts">
import { ArrowLeftRight } from '@lucide/vue';
import { computed, ref } from 'vue';
import { initialStorageOf } from '@/contract/scenario';
import { failingYearsText } from '@/renderer/editing/failing-years';
import { FIELDS, helpOf } from '@/renderer/editing/fields';
import { levelText } from '@/report/tables/levels';
import { AppButton, CheckboxField, NumberField, PageSection, TextField } from '@/renderer/kit';
import DraftNumber from '@/renderer/editing/DraftNumber.vue';
import { useEditor } from '../editor';
import UnitDialog from './UnitDialog.vue';

const editor = useEditor();
const changingUnit = ref(false);

const startsAtMinimum = computed({
  get: () => editor.draft.initialStorage === undefined,
  set: (on) => editor.set(['initialStorage'], on ? undefined : initialStorageOf(editor.draft)),
});
</script>

<template>
  <PageSection
    title="Reservoir and supply"
    lead="Headpond finds a capacity between these limits. For an existing reservoir, make both limits its capacity."
  >
    <template #actions>
      <AppButton small :icon="ArrowLeftRight" @click="changingUnit = true">Unit: {{ editor.unit }}</AppButton>
    </template>
    <div class="fields">
      <DraftNumber
        :path="['capacity', 'min']"
        :unit="editor.unit"
        :hint="levelText(editor.draft, editor.draft.capacity.min)"
      />
      <DraftNumber
        :path="['capacity', 'max']"
        :unit="editor.unit"
        :hint="levelText(editor.draft, editor.draft.capacity.max)"
      />
      <DraftNumber :path="['supplyReliability']" :hint="failingYearsText(editor.draft.supplyReliability)" />
    </div>
    <div class="fields">
      <DraftNumber
        :path="['deadStorage']"
        :unit="editor.unit"
        optional
        placeholder="None"
        :hint="levelText(editor.draft, editor.draft.deadStorage)"
      />
      <NumberField
        v-if="startsAtMinimum"
        :model-value="initialStorageOf(editor.draft) || 0"
        :label="FIELDS.initialStorage.label"
        :help="helpOf(FIELDS.initialStorage)"
        :unit="editor.unit"
        disabled
      />
      <DraftNumber
        v-else
        :hint="levelText(editor.draft, editor.draft.initialStorage)"
        :path="['initialStorage']"
        :unit="editor.unit"
      />
      <CheckboxField v-model="startsAtMinimum" class="beside" label="Start at the least storage" />
    </div>
  </PageSection>
  <PageSection title="About this scenario">
    <TextField
      :model-value="editor.draft.name"
      v-bind="FIELDS.name"
      :error="editor.errorAt(['name'])"
      @update:model-value="editor.type(['name'], $event)"
    />
    <TextField
      :model-value="editor.draft.notes"
      v-bind="FIELDS.notes"
      :rows="4"
      :error="editor.errorAt(['notes'])"
      @update:model-value="editor.type(['notes'], $event || undefined)"
    />
  </PageSection>
  <UnitDialog v-if="changingUnit" @close="changingUnit = false" />
</template>

<style scoped>
.beside {
  margin-top: 24px;
}
</style>
