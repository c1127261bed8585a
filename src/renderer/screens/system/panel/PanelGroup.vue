<script setup lang="ts">
/** A part of the panel that folds away. It opens by itself where it holds a fault, and then stays open. */
import { ChevronRight } from '@lucide/vue';
import { ref, watchEffect } from 'vue';

const { open, faulty } = defineProps<{ title: string; count?: number; open?: boolean; faulty?: boolean }>();
const unfolded = ref(open);

watchEffect(() => {
  if (faulty) unfolded.value = true;
});
</script>

<template>
  <details :open="unfolded" @toggle="unfolded = ($event.target as HTMLDetailsElement).open">
    <summary>
      <ChevronRight class="muted" />{{ title }}<span v-if="count" class="muted num count">{{ count }}</span>
    </summary>
    <div class="stack inside"><slot /></div>
  </details>
</template>

<style scoped>
details {
  margin-bottom: calc(-1 * var(--space-3));
  border-top: 1px solid var(--border);
}
summary {
  display: flex;
  align-items: center;
  gap: var(--space-1);
  padding: var(--space-2) 0;
  font-weight: 600;
  cursor: pointer;
}
[open] > summary .lucide {
  rotate: 90deg;
}
.count {
  margin-left: auto;
  font-weight: 400;
}
.inside {
  padding-bottom: var(--space-3);
}
</style>
