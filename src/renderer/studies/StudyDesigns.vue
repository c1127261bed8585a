<script setup lang="ts">
/** The designs that a study proposes, of which one is chosen and opened. */
import { computed, ref } from 'vue';
import { capitalised } from '@/contract/format';
import type { Id } from '@/contract/workspace';
import type { StudyView } from '@/studies/study';
import { SelectField } from '../kit';
import OpenDesignButton from '../results/OpenDesignButton.vue';

const { designs } = defineProps<{ projectId: Id; designs: StudyView['designs'] }>();

const picked = ref<string>();
const chosen = computed(() => designs.find(({ label }) => label === picked.value) ?? designs[0]);
</script>

<template>
  <div class="row">
    <SelectField
      :model-value="chosen.label"
      label="Design to open"
      hide-label
      :options="designs.map(({ label }) => ({ value: label, label: capitalised(label) }))"
      @update:model-value="picked = $event"
    />
    <OpenDesignButton :project-id :system="chosen.system()" :label="chosen.label" />
  </div>
</template>
