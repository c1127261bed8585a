<script setup lang="ts">
import { FileDown, ListPlus, Play } from '@lucide/vue';
import { computed } from 'vue';
import { METHOD_INFO, MODEL_INFO, pairingFault } from '@/contract/catalogue';
import { LIMITS } from '@/contract/limits';
import { SIZING_YEARS } from '@/contract/operated';
import {
  DEFAULT_SEED,
  METHODS,
  seedSchema,
  type MethodName,
  type ModelName,
  type SolveRequest,
} from '@/contract/solution';
import { call, useTask, useWork } from '@/renderer/client';
import { faultInWords } from '@/renderer/editing/pairing';
import {
  AppButton,
  AppNotice,
  download,
  NumberField,
  PageSection,
  SelectField,
  WorkStatus,
} from '@/renderer/kit';
import { MODEL_CHOICES } from '@/renderer/results/runs';
import { sessionRef } from '@/renderer/results/session';
import { useScenario } from '@/renderer/stores/workspace';

const model = defineModel<ModelName>({ required: true });

const stored = useScenario();
const scenario = computed(() => stored.value.scenario);
const chosen = sessionRef<MethodName>('methods method', 'auto');
/** The simulated model has one search of its own, whose setting is the number of years. */
const simulated = computed(() => model.value === 'simulated');
const method = computed({
  get: () => (simulated.value ? 'auto' : chosen.value),
  set: (value) => (chosen.value = value),
});
const years = sessionRef<number | null>('methods years', null);
const sizes = {
  points: sessionRef<number | null>('methods points', null),
  observations: sessionRef<number | null>('methods observations', null),
};
const seed = sessionRef<number | null>('methods seed', DEFAULT_SEED);

const choices = METHODS.map((value) => ({ value, label: METHOD_INFO[value].label }));
const sample = computed(() => METHOD_INFO[method.value].sample);
const fault = computed(() => faultInWords(scenario.value, model.value, method.value));
const sound = computed(() =>
  METHODS.filter((own) => own !== 'auto' && !pairingFault(scenario.value, model.value, own)),
);
const canExport = computed(() => !pairingFault(scenario.value, model.value, 'lp-moments'));

function request(own: MethodName): SolveRequest {
  const option = METHOD_INFO[own].sample;
  const size = option && sizes[option].value;
  return {
    model: model.value,
    method: own,
    seed: seed.value ?? DEFAULT_SEED,
    ...(size && { [option]: size }),
    ...(simulated.value && years.value && { years: years.value }),
  };
}

/** An optional field reads null both when empty and when wrong, so the form is asked which it is. */
function isFilledWell(event: Event): boolean {
  const wrong = (event.target as HTMLElement)
    .closest('form')
    ?.querySelector<HTMLElement>('[aria-invalid="true"]');
  wrong?.focus();
  return !wrong;
}

const starting = useWork(async (methods: readonly MethodName[]) => {
  for (const own of methods) await call('runs.start', { scenarioId: stored.value.id, options: request(own) });
});
const exporting = useTask('exportMps');

function start(event: Event, methods: readonly MethodName[]): void {
  if (isFilledWell(event)) void starting.run(methods);
}

async function exportMps(event: Event): Promise<void> {
  if (!isFilledWell(event)) return;
  const options = request(method.value === 'lp-random' ? 'lp-random' : 'lp-moments');
  const text = await exporting.run({ scenario: scenario.value, options });
  if (text !== null) download(`${scenario.value.name} ${options.model} ${options.method}`, 'mps', text);
}
</script>

<template>
  <PageSection>
    <form class="stack" novalidate @submit.prevent="fault || start($event, [method])">
      <div class="settings">
        <SelectField v-model="model" label="Model" :options="MODEL_CHOICES" :help="MODEL_INFO[model].help" />
        <SelectField v-model="method" label="Method" :options="choices" :disabled="simulated" />
        <NumberField
          v-if="simulated"
          v-model="years"
          label="Synthetic years"
          help="How many years the search operates. By default as many as give the capacity to ±1%."
          placeholder="Default"
          integer
          optional
          :min="SIZING_YEARS.fewest"
          :max="SIZING_YEARS.most"
        />
        <NumberField
          v-if="!simulated"
          v-model="sizes.points.value"
          label="Points"
          help="How many points stand in for the distributions in the large LP and in its decomposition."
          placeholder="Default"
          integer
          optional
          :min="2"
          :max="LIMITS.points"
          :disabled="model === 'chance'"
        />
        <NumberField
          v-if="!simulated"
          v-model="sizes.observations.value"
          label="Observations"
          help="How many years the stochastic quasigradient methods draw."
          placeholder="Default"
          integer
          optional
          :min="1"
          :max="LIMITS.observations"
          :disabled="model === 'chance'"
        />
        <NumberField
          v-model="seed"
          label="Seed"
          help="The same seed gives the same numbers."
          integer
          :min="0"
          :max="seedSchema.maxValue ?? undefined"
        />
      </div>
      <AppNotice v-if="fault" tone="warn">{{ fault }}</AppNotice>
      <div class="row">
        <AppButton type="submit" variant="primary" :icon="Play" :disabled="Boolean(fault)">Run</AppButton>
        <AppButton v-if="!simulated" :icon="ListPlus" :disabled="!sound.length" @click="start($event, sound)"
          >Run every method</AppButton
        >
        <p v-if="!fault" class="small muted about">
          {{
            simulated
              ? 'Another seed, or more years, shows how firm the capacity is.'
              : METHOD_INFO[method].help
          }}
          {{ sample ? `Its sample is set by “${sample}”.` : '' }}
        </p>
        <AppButton v-if="canExport" class="push" :icon="FileDown" :busy="exporting.busy" @click="exportMps"
          >Export the LP as MPS</AppButton
        >
      </div>
      <WorkStatus v-if="starting.error" :work="starting" />
      <WorkStatus :work="exporting" label="Writing the MPS file" />
    </form>
  </PageSection>
</template>

<style scoped>
.settings {
  display: grid;
  grid-template-columns: minmax(0, 3fr) minmax(0, 4fr) repeat(3, minmax(0, 2fr));
  align-items: start;
  gap: var(--space-3);
}
.about {
  flex: 1 1 240px;
}
</style>
