<script setup lang="ts">
import { Plus, Sailboat, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { LIMITS } from '@/contract/limits';
import { FIELDS } from '@/renderer/editing/fields';
import { levelText } from '@/report/tables/levels';
import { AppButton, CheckboxField, EmptyState, PageSection, SelectField, TextField } from '@/renderer/kit';
import DraftNumber from '@/renderer/editing/DraftNumber.vue';
import { useEditor } from '../editor';
import PreviewStorage from '../PreviewStorage.vue';

const editor = useEditor();
const pools = computed(() => editor.draft.pools ?? []);
const periods = computed(() => editor.draft.periods.map(({ name }) => ({ value: name, label: name })));

function add(): void {
  const pool = {
    name: `Pool ${pools.value.length + 1}`,
    period: editor.draft.periods[0].name,
    volume: NaN,
    reliability: NaN,
  };
  editor.edit({ ...editor.draft, pools: [...pools.value, pool] }, 'adding a pool');
}

function remove(i: number): void {
  editor.edit(
    { ...editor.draft, pools: pools.value.length > 1 ? pools.value.toSpliced(i, 1) : undefined },
    'removing a pool',
  );
}
</script>

<template>
  <PageSection
    title="Pools"
    lead="Further goals for storage at the end of a period. Each is checked for every design."
  >
    <template #actions>
      <AppButton small :icon="Plus" :disabled="pools.length >= LIMITS.pools" @click="add"
        >Add a pool</AppButton
      >
    </template>
    <EmptyState v-if="!pools.length" title="No pools" :icon="Sailboat">
      Add one if the reservoir should hold a certain volume at some time of the year, say for recreation in
      summer.
    </EmptyState>
    <div v-for="(pool, i) in pools" :key="i" class="pool" role="group" :aria-label="`Pool ${i + 1}`">
      <TextField
        :model-value="pool.name"
        v-bind="FIELDS['pools.name']"
        :error="editor.errorAt(['pools', i, 'name'])"
        @update:model-value="editor.type(['pools', i, 'name'], $event)"
      />
      <SelectField
        :model-value="pool.period"
        label="At the end of"
        :help="FIELDS['pools.period'].help"
        :options="periods"
        :error="editor.errorAt(['pools', i, 'period'])"
        @update:model-value="editor.set(['pools', i, 'period'], $event)"
      />
      <DraftNumber
        :path="['pools', i, 'volume']"
        :unit="editor.unit"
        :hint="levelText(editor.draft, pool.volume)"
      />
      <DraftNumber :path="['pools', i, 'reliability']" />
      <div class="row wide">
        <CheckboxField
          :model-value="pool.enforce"
          label="Enforce: size the reservoir for it"
          :help="FIELDS['pools.enforce'].help"
          @update:model-value="editor.set(['pools', i, 'enforce'], $event || undefined)"
        />
        <AppButton class="push" variant="quiet" small :icon="Trash2" @click="remove(i)">Remove</AppButton>
      </div>
    </div>
  </PageSection>
  <PreviewStorage />
</template>

<style scoped>
.pool {
  display: grid;
  grid-template-columns: repeat(4, minmax(0, 1fr));
  align-items: start;
  gap: var(--space-2) var(--space-3);
  padding-top: var(--space-3);
  border-top: 1px solid var(--border);
}
</style>
