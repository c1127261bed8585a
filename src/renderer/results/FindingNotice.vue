<script setup lang="ts">
import type { Finding } from '@/report/tables/words';
import { AppNotice } from '../kit';

defineProps<{ finding: Finding; label: string }>();

const TONES = { good: 'good', bad: 'bad', warning: 'warn', neutral: 'info' } as const;
</script>

<template>
  <section :aria-label="label">
    <AppNotice :tone="TONES[finding.tone]">
      <p class="headline">{{ finding.headline }}</p>
      <ul v-if="finding.details.length">
        <li v-for="detail in finding.details" :key="detail">{{ detail }}</li>
      </ul>
      <template v-if="$slots.actions" #actions><slot name="actions" /></template>
    </AppNotice>
  </section>
</template>

<style scoped>
.headline {
  margin-top: -1px;
  font-size: var(--text-l);
  font-weight: 600;
}
ul {
  margin-top: 2px;
}
</style>
