<script setup lang="ts">
/** The design that a study is of, where the system leaves figures to be chosen: a model's, or trial figures. */
import { computed, ref, watchEffect } from 'vue';
import { choicesOf } from '@/contract/system-choices';
import type { SystemDesign } from '@/contract/system-solution';
import type { StoredSystem } from '@/contract/workspace';
import { advisedDesign } from '@/report/tables/system-solution';
import { SelectField } from '@/renderer/kit';
import { useStandingRuns } from './standing-runs';
import { useTrials } from './trial';
import TrialFields from './TrialFields.vue';

const TRIAL = 0;

const { stored } = defineProps<{ stored: StoredSystem }>();
const design = defineModel<SystemDesign | undefined>({ required: true });
const trials = useTrials();
const { standing } = useStandingRuns(stored);

const choices = computed(() => choicesOf(stored.system));
const options = computed(() => [
  ...(standing.data ?? []).flatMap(({ id, label, model, solution }) => {
    const own = model !== 'foresight' && advisedDesign(solution!);
    return own ? { value: id, label: `From the run “${label}”`, design: own } : [];
  }),
  {
    value: TRIAL,
    label: 'Trial figures',
    design: choices.value.map((choice) =>
      new Array<number>(choice.kind === 'capacity' ? 1 : 12).fill(trials.valueOf(stored.id, choice)),
    ),
  },
]);
const picked = ref<number>();
const shown = computed(() => options.value.find(({ value }) => value === picked.value) ?? options.value[0]);
watchEffect(() => (design.value = choices.value.length ? shown.value.design : undefined));
</script>

<template>
  <template v-if="choices.length">
    <SelectField :model-value="shown.value" label="Design" :options @update:model-value="picked = $event" />
    <TrialFields v-if="shown.value === TRIAL" :id="stored.id" :system="stored.system" />
  </template>
</template>
