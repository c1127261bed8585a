<script setup lang="ts">
import { Check, TriangleAlert, X } from '@lucide/vue';

/** The slot replaces the words "Met" and "Not met". `partly` is met by one measure and missed by another. */
defineProps<{ met: boolean; partly?: boolean }>();
</script>

<template>
  <span class="goal" :class="{ met, partly }">
    <component :is="partly ? TriangleAlert : met ? Check : X" :stroke-width="2.75" />
    <slot>{{ met ? 'Met' : 'Not met' }}</slot>
  </span>
</template>

<style scoped>
.goal {
  display: inline-flex;
  align-items: baseline;
  gap: 3px;
  color: var(--bad);
  font-weight: 550;
  white-space: nowrap;
}
.met {
  color: var(--good);
}
.partly {
  color: var(--warn);
}
.lucide {
  align-self: center;
  width: 13px;
  height: 13px;
}
</style>
