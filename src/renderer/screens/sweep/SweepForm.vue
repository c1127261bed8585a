<script setup lang="ts">
/** The sweep of one scenario. The slot holds the choice of the scenario. */
import { SlidersHorizontal } from '@lucide/vue';
import { computed, ref } from 'vue';
import { MODEL_INFO } from '@/contract/catalogue';
import { DEFAULT_SEED, MODELS, type ModelName } from '@/contract/solution';
import type { StoredScenario } from '@/contract/workspace';
import { parametersOf } from '@/studies/sweep/parameters';
import { MOST_VALUES, type SweepRequest } from '@/studies/sweep/study';
import { SelectField } from '@/renderer/kit';
import { modelChoices } from '@/renderer/studies/form';
import SeedField from '@/renderer/studies/SeedField.vue';
import StudyFrame from '@/renderer/studies/StudyFrame.vue';
import { startingVariation, type VariationForm } from './form';
import VariationFields from './VariationFields.vue';

const FIRST_STEPS = { usual: 7, most: MOST_VALUES.first };
const SECOND_STEPS = { usual: 3, most: MOST_VALUES.second };

const { stored } = defineProps<{ stored: StoredScenario }>();
const scenario = computed(() => stored.scenario);

const model = ref<ModelName>('simulated');
const seed = ref<number | null>(DEFAULT_SEED);
const first = ref<VariationForm | null>(
  startingVariation(parametersOf(stored.scenario)[0], FIRST_STEPS.usual),
);
const second = ref<VariationForm | null>(null);
const request = computed(() => ({
  model: model.value,
  seed: seed.value,
  vary: [first.value, second.value].filter((own) => own !== null),
}));
const size = computed(() => request.value.vary.reduce((product, { count }) => product * (count ?? 0), 1));

function load(asked: SweepRequest): void {
  [model.value, seed.value] = [asked.model, asked.seed];
  [first.value, second.value = null] = asked.vary;
}
</script>

<template>
  <StudyFrame
    kind="sweep"
    :project-id="stored.projectId"
    :subject="{ kind: 'scenario', id: stored.id }"
    :form="request"
    :request="() => request"
    lead="How the design moves as one or two figures change."
    :icon="SlidersHorizontal"
    :action="`Solve ${size || 'the'} cases`"
    @load="load"
  >
    <template #empty>
      Choose a figure and its range, then solve the cases. A second figure gives a curve for each of its
      values.
    </template>
    <slot />
    <SelectField
      v-model="model"
      label="Model"
      :options="modelChoices(scenario, MODELS)"
      :help="MODEL_INFO[model].help"
    />
    <VariationFields v-model="first" label="Vary" :scenario :steps="FIRST_STEPS" />
    <VariationFields v-model="second" label="And vary" :scenario :steps="SECOND_STEPS" optional />
    <SeedField v-model="seed" />
  </StudyFrame>
</template>
