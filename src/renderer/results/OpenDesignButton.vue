<script setup lang="ts">
/** Adds a system to the project as a new alternative, and opens it. */
import { CopyPlus } from '@lucide/vue';
import { ref } from 'vue';
import type { System } from '@/contract/system';
import type { Id } from '@/contract/workspace';
import { AppButton, NameDialog } from '../kit';
import { useAlternativeActions } from '../manage/alternative-actions';

/** `label` tells this design from the system's others. */
const { projectId, system } = defineProps<{
  projectId: Id;
  system: System;
  label: string;
  primary?: boolean;
}>();
const actions = useAlternativeActions();
const naming = ref(false);

const create = (name: string): Promise<void> => actions.create(projectId, { ...system, name });
</script>

<template>
  <AppButton
    :small="!primary"
    :variant="primary ? 'primary' : undefined"
    :icon="CopyPlus"
    @click="naming = true"
    >Open as an alternative</AppButton
  >
  <NameDialog
    v-if="naming"
    title="Open as an alternative"
    lead="A copy of the system with these figures filled in. The system itself stays as it is."
    action="Open"
    :name="actions.unusedName(`${system.name}, ${label}`)"
    :save="create"
    @close="naming = false"
  />
</template>
