<script setup lang="ts">
/** The figures at which a system's open choices are simulated. */
import { capitalised, formatTyped } from '@/contract/format';
import type { System } from '@/contract/system';
import { choiceName, choicesOf } from '@/contract/system-choices';
import type { Id } from '@/contract/workspace';
import { NumberField } from '@/renderer/kit';
import { useTrials } from './trial';

defineProps<{ id: Id; system: System }>();
const trials = useTrials();
</script>

<template>
  <NumberField
    v-for="choice in choicesOf(system)"
    :key="choiceName(choice)"
    :model-value="trials.valueOf(id, choice)"
    :label="capitalised(choiceName(choice)).replace('The', 'Trial')"
    :help="`It is to be chosen between ${formatTyped(choice.min, 6)} and ${formatTyped(choice.max, 6)}. The results on show are for this figure, which is not saved.`"
    :unit="system.unit"
    :min="choice.min"
    :max="choice.max"
    @update:model-value="typeof $event === 'number' && trials.set(id, choice, $event)"
  />
</template>
