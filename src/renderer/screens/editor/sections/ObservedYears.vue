<script setup lang="ts">
import { Plus, Trash2 } from '@lucide/vue';
import { computed, ref, shallowRef } from 'vue';
import { LIMITS } from '@/contract/limits';
import { AppButton, PageSection, SelectField } from '@/renderer/kit';
import { indices } from '../changes/moments';
import { useEditor } from '../editor';
import SheetGrid from '@/renderer/kit/sheet/SheetGrid.vue';
import { periodsOf, yearSheet, type QuantityKey } from './quantity-sheets';

const PAGE = 100;

const { quantity } = defineProps<{ quantity: QuantityKey }>();
const editor = useEditor();
const selected = shallowRef({ top: 0, bottom: 0 });
const chosenStart = ref(0);

const years = computed(() => editor.draft[quantity]?.years ?? []);
const pages = computed(() =>
  indices(Math.ceil(years.value.length / PAGE)).map((page) => ({
    value: page * PAGE,
    label: `Years ${page * PAGE + 1} to ${Math.min((page + 1) * PAGE, years.value.length)}`,
  })),
);
const start = computed({
  get: () => Math.min(chosenStart.value, pages.value.at(-1)?.value ?? 0),
  set: (value) => (chosenStart.value = value),
});
const count = computed(() => selected.value.bottom - selected.value.top + 1);
const sheet = computed(() => yearSheet(editor, quantity, start.value, PAGE));

function add(): void {
  chosenStart.value = years.value.length - (years.value.length % PAGE);
  editor.set([quantity, 'years'], [...years.value, periodsOf(editor.draft, quantity).map(() => NaN)]);
}

function remove(): void {
  editor.set([quantity, 'years'], years.value.toSpliced(start.value + selected.value.top, count.value));
}
</script>

<template>
  <PageSection
    title="Observed years"
    lead="Paste a row for each year, without the year's number. The grid grows to take them."
  >
    <div class="row">
      <AppButton small :icon="Plus" :disabled="years.length >= LIMITS.observedYears" @click="add"
        >Add a year</AppButton
      >
      <AppButton small :icon="Trash2" :disabled="years.length - count < 2" @click="remove">
        {{ count > 1 ? `Remove ${count}` : 'Remove' }}
      </AppButton>
      <SelectField v-if="pages.length > 1" v-model="start" label="Years shown" :options="pages" hide-label />
      <span class="push small muted">{{ years.length }} years</span>
    </div>
    <SheetGrid :sheet dense @select="selected = $event" />
  </PageSection>
</template>
