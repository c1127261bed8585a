<script setup lang="ts">
import type { Preset } from '@/contract/steering';
import { presetInfo } from './presets';

defineProps<{ offered: readonly Preset[]; simulated: boolean }>();
const model = defineModel<Preset>({ required: true });
</script>

<template>
  <div class="tiles" role="radiogroup" aria-label="Kind of run">
    <label v-for="preset in offered" :key="preset">
      <span class="row">
        <input v-model="model" type="radio" name="preset" :value="preset" />
        <strong>{{ presetInfo(preset, simulated).label }}</strong>
      </span>
      <span class="small muted">{{ presetInfo(preset, simulated).text }}</span>
    </label>
  </div>
</template>

<style scoped>
label {
  display: flex;
  flex-direction: column;
  gap: var(--space-1);
  padding: 10px var(--space-3);
  border: 1px solid var(--border-strong);
  border-radius: var(--radius-l);
  cursor: pointer;
}
label:hover {
  background: var(--hover);
}
label:has(:checked) {
  border-color: var(--accent);
  background: var(--accent-soft);
}
input {
  margin: 0;
}
</style>
