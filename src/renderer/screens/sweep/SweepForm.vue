<script setup lang="ts">
/** The sweep of one scenario or system. The slot holds the choice of it. */
import { SlidersHorizontal } from '@lucide/vue';
import { computed, ref } from 'vue';
import { MODEL_INFO } from '@/contract/catalogue';
import { DEFAULT_SEED, MODELS } from '@/contract/solution';
import { choicesOf } from '@/contract/system-choices';
import { modelFault } from '@/contract/system-design';
import { SYSTEM_MODEL_LABELS, SYSTEM_MODEL_QUESTIONS, SYSTEM_MODELS } from '@/contract/system-solution';
import type { StoredScenario, StoredSystem } from '@/contract/workspace';
import { parametersOf } from '@/studies/sweep/parameters';
import { MOST_VALUES, type SweepRequest } from '@/studies/sweep/study';
import { systemParametersOf } from '@/studies/sweep/system-parameters';
import { SelectField } from '@/renderer/kit';
import { modelChoices } from '@/renderer/studies/form';
import SeedField from '@/renderer/studies/SeedField.vue';
import StudyFrame from '@/renderer/studies/StudyFrame.vue';
import FaultsState from '../system/FaultsState.vue';
import StudyYearsField from '../system/StudyYearsField.vue';
import { startingVariation, type VariationForm } from './form';
import VariationFields from './VariationFields.vue';

const FIRST_STEPS = { usual: 7, most: MOST_VALUES.first };
const SECOND_STEPS = { usual: 3, most: MOST_VALUES.second };

const { stored } = defineProps<{ stored: StoredScenario | StoredSystem }>();
const system = computed(() => ('system' in stored ? stored.system : null));
const faulty = computed(() => ('system' in stored && stored.draft !== null ? stored : null));
const parameters = computed(() =>
  'system' in stored ? systemParametersOf(stored.system) : parametersOf(stored.scenario),
);
const periodNames = computed(() =>
  'system' in stored ? [] : stored.scenario.periods.map(({ name }) => name),
);
const models = computed(() =>
  'system' in stored
    ? SYSTEM_MODELS.map((value) => ({
        value,
        label: SYSTEM_MODEL_LABELS[value],
        help: SYSTEM_MODEL_QUESTIONS[value],
        disabled: !!modelFault(stored.system, value),
      }))
    : modelChoices(stored.scenario, MODELS).map((choice) => ({
        ...choice,
        help: MODEL_INFO[choice.value].help,
      })),
);

const model = ref<NonNullable<SweepRequest['model']>>('simulated');
const years = ref<number | null>(null);
const seed = ref<number | null>(DEFAULT_SEED);
const first = ref<VariationForm | null>(
  parameters.value.length ? startingVariation(parameters.value[0], FIRST_STEPS.usual) : null,
);
const second = ref<VariationForm | null>(null);
const request = computed(() => ({
  model: model.value,
  years: years.value ?? undefined,
  seed: seed.value,
  vary: [first.value, second.value].filter((own) => own !== null),
}));
const size = computed(() => request.value.vary.reduce((product, { count }) => product * (count ?? 0), 1));
/** A system is only simulated if it leaves nothing to be chosen but what is varied. */
const solves = computed(
  () =>
    !system.value ||
    choicesOf(system.value).some(
      ({ kind, node }) => !request.value.vary.some(({ key }) => key === `${kind}:${node}`),
    ),
);

function load(asked: SweepRequest): void {
  [years.value, seed.value] = [asked.years ?? null, asked.seed];
  model.value = asked.model ?? (system.value ? 'simulated' : 'chance');
  [first.value, second.value = null] = asked.vary;
}
</script>

<template>
  <StudyFrame
    kind="sweep"
    :project-id="stored.projectId"
    :subject="{ kind: system ? 'system' : 'scenario', id: stored.id }"
    :form="faulty ? null : request"
    :request="() => request"
    lead="How the design moves as one or two figures change."
    :icon="SlidersHorizontal"
    :action="`${solves ? 'Solve' : 'Simulate'} ${size || 'the'} cases`"
    @load="load"
  >
    <template v-if="faulty" #notice><FaultsState :stored="faulty" /></template>
    <template #empty>
      Choose a figure and its range, then solve the cases. A second figure gives a curve for each of its
      values.
    </template>
    <slot />
    <SelectField
      v-if="solves"
      v-model="model"
      label="Model"
      :options="models"
      :help="models.find(({ value }) => value === model)?.help"
    />
    <VariationFields v-model="first" label="Vary" :parameters :period-names :steps="FIRST_STEPS" />
    <VariationFields
      v-model="second"
      label="And vary"
      :parameters
      :period-names
      :steps="SECOND_STEPS"
      optional
    />
    <StudyYearsField v-if="system" v-model="years" />
    <SeedField v-model="seed" />
  </StudyFrame>
</template>
