<script setup lang="ts">
import { computed } from 'vue';
import type { Infeasibility, Mend } from '@/contract/explanation';
import { withField } from '@/contract/scenario-edit';
import { sufficientFirst } from '@/report/tables/explanations';
import { AppButton, AppNotice } from '@/renderer/kit';
import { useEditor } from './editor';

const { infeasibility } = defineProps<{ infeasibility: Infeasibility; oneYear: boolean }>();
defineEmits<{ simulate: [] }>();
const editor = useEditor();
const groups = computed(() => Map.groupBy(sufficientFirst(infeasibility.mends), (mend) => mend.sufficient));

function apply({ path, to, label }: Mend): void {
  editor.edit(withField(editor.draft, path, to), label);
}
</script>

<template>
  <AppNotice
    tone="warn"
    :title="oneYear ? 'The one-year model finds no design' : 'No design meets every requirement'"
    class="small"
  />
  <p class="small">{{ infeasibility.message }}</p>
  <AppButton v-if="oneYear" small @click="$emit('simulate')">Size it with carry-over</AppButton>
  <div v-if="infeasibility.mends.length" class="mends" role="group" aria-label="Mends">
    <template v-for="[sufficient, mends] in groups" :key="String(sufficient)">
      <h3>{{ sufficient ? 'Mend it with one change' : 'These leave another conflict' }}</h3>
      <AppButton v-for="mend in mends" :key="mend.label" class="mend" small @click="apply(mend)">
        <span>{{ mend.label }}</span>
      </AppButton>
    </template>
  </div>
</template>

<style scoped>
.mends {
  display: grid;
  gap: 6px;
}
p {
  overflow-wrap: anywhere;
}
h3:not(:first-child) {
  margin-top: var(--space-2);
}
.mends .mend {
  justify-content: flex-start;
  padding-block: 5px;
  text-align: left;
  overflow-wrap: anywhere;
}
</style>
