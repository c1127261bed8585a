<script setup lang="ts">
import { computed } from 'vue';
import type { Finding } from '@/report/tables/words';
import { AppNotice } from '../kit';

/** Details after the first `brief` are folded away. */
const { finding, brief = Infinity } = defineProps<{ finding: Finding; label: string; brief?: number }>();
const rest = computed(() => finding.details.slice(brief));

const TONES = { good: 'good', bad: 'bad', warning: 'warn', neutral: 'info' } as const;
</script>

<template>
  <section :aria-label="label">
    <AppNotice :tone="TONES[finding.tone]">
      <p class="headline">{{ finding.headline }}</p>
      <ul v-if="finding.details.length">
        <li v-for="detail in finding.details.slice(0, brief)" :key="detail">{{ detail }}</li>
      </ul>
      <details v-if="rest.length">
        <summary>{{ rest.length }} more</summary>
        <ul>
          <li v-for="detail in rest" :key="detail">{{ detail }}</li>
        </ul>
      </details>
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
summary {
  width: fit-content;
  cursor: pointer;
}
</style>
