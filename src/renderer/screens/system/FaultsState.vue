<script setup lang="ts">
/** With faults in the draft, the last valid version is not what the engineer sees on the schematic. */
import { Network } from '@lucide/vue';
import type { StoredSystem } from '@/contract/workspace';
import { AppButton, EmptyState } from '@/renderer/kit';
import { systemPath } from '@/renderer/navigation';

defineProps<{ stored: StoredSystem }>();
</script>

<template>
  <EmptyState title="This system has faults to mend" :icon="Network">
    The schematic marks them on their nodes.
    <template #actions>
      <AppButton variant="primary" :to="systemPath(stored.projectId, stored.id, 'edit')"
        >Go to the schematic</AppButton
      >
    </template>
  </EmptyState>
</template>
