<script setup lang="ts">
/** Why a user got what it got in one month. */
import type { MonthExplanation } from '@/contract/system-simulation';

defineProps<{ explanation: MonthExplanation }>();
</script>

<template>
  <div class="why" role="group" aria-label="Why">
    <strong>{{ explanation.headline }}</strong>
    <ul v-if="explanation.reasons.length">
      <li v-for="{ sentence } in explanation.reasons" :key="sentence">{{ sentence }}</li>
    </ul>
  </div>
</template>

<style scoped>
.why {
  display: grid;
  gap: var(--space-1);
  overflow-wrap: anywhere;
}
</style>
