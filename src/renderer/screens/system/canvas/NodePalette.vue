<script setup lang="ts">
import type { NodeKind } from '@/contract/system';
import { AppButton } from '@/renderer/kit';
import { KIND_LABELS } from '@/report/charts/schematic/symbols';
import { DRAGGED_KIND, KIND_KEYS } from './keys';
import NodeSymbol from './NodeSymbol.vue';

defineEmits<{ add: [kind: NodeKind] }>();
</script>

<template>
  <div class="palette" role="group" aria-label="Add a node">
    <span class="small muted lead">Add</span>
    <AppButton
      v-for="(key, kind) in KIND_KEYS"
      :key
      variant="quiet"
      small
      draggable="true"
      :title="`Click, or press ${key}, to add it to what is selected. Or drag it into place.`"
      @click="$emit('add', kind)"
      @dragstart="$event.dataTransfer?.setData(DRAGGED_KIND, kind)"
    >
      <NodeSymbol :kind :size="20" />{{ KIND_LABELS[kind] }}
    </AppButton>
  </div>
</template>

<style scoped>
.palette {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
}
.lead {
  margin: 0 var(--space-1) 0 var(--space-2);
}
</style>
