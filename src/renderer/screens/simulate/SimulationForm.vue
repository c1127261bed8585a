<script setup lang="ts">
/** The default slot chooses the design. */
import { Play } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import { originOf } from '@/contract/fit-origin';
import type { Scenario } from '@/contract/scenario';
import {
  AS_SIZED,
  FLOW_FAMILIES,
  SIMULATION_LIMITS,
  type SimulationOptions,
  type SimulationRequest,
} from '@/contract/simulation';
import { DEFAULT_SEED } from '@/contract/solution';
import type { RecordSummary } from '@/contract/workspace';
import { AppButton, CheckboxField, NumberField, PageSection, SelectField } from '@/renderer/kit';
import CheckedForm from '../fit/CheckedForm.vue';
import { distributionChoices } from '../fit/distributions';
import SourceFields from '../fit/SourceFields.vue';
import { fittedRecord, noSource, type SourceChoice } from '../fit/sources';

export interface SimulationChoices {
  readonly options: SimulationRequest;
  readonly inflow: SourceChoice;
  readonly demand: SourceChoice;
}

const props = defineProps<{
  scenario: Scenario;
  /** The design is the simulated model's, and has no planned releases. */
  unplanned: boolean;
  /** Of the simulation on show, which the form then starts from. */
  shown?: SimulationOptions;
  records: readonly RecordSummary[];
  action: string;
  busy: boolean;
}>();
const emit = defineEmits<{ submit: [choices: SimulationChoices] }>();

const RULES = [
  { value: 'planned', label: 'The planned volume' },
  { value: 'need', label: 'What is needed' },
] as const;
const FAMILIES = [{ value: 'auto', label: 'Automatic' } as const, ...distributionChoices(FLOW_FAMILIES)];

const inflow = ref(noSource(null));
const demand = ref(noSource(null));
const operation = ref<Required<Pick<SimulationRequest, 'rule' | 'keepMinimum' | 'keepFreeboard' | 'family'>>>(
  {
    rule: 'planned',
    keepMinimum: false,
    keepFreeboard: false,
    family: 'auto',
  },
);
const years = ref<number | null>(10_000);
const seed = ref<number | null>(DEFAULT_SEED);
const persistence = ref<number | null>(null);
const evaporates = ref(false);
const area = ref<number | null>(null);
const byPeriod = ref(false);
const annualDepth = ref<number | null>(null);
const periodDepths = ref<(number | null)[]>([]);
const tried = ref(false);

const onRecord = computed(() => inflow.value.recordId !== null || !!props.scenario.record);
const origin = computed(() => originOf(props.scenario, 'inflow'));
watch(
  // A scenario that carries its record is simulated on it, unless another is chosen.
  () => (props.scenario.record ? null : fittedRecord(origin.value, props.records)),
  (recordId) => (inflow.value.recordId ??= recordId),
  { immediate: true },
);

const has = (goal: 'minStorage' | 'freeboard'): boolean =>
  props.scenario.periods.some((period) => period[goal]);
const ownEvaporation = computed(() => props.scenario.periods.some(({ evaporation }) => evaporation));

watch(
  () => props.unplanned,
  (unplanned) => {
    const { rule, keepFreeboard } = unplanned
      ? AS_SIZED
      : ({ rule: 'planned', keepFreeboard: false } as const);
    operation.value = { ...operation.value, rule, keepFreeboard };
  },
  { immediate: true },
);

function startFrom(options?: SimulationOptions): void {
  if (!options) return;
  const { rule, keepMinimum, keepFreeboard, family, evaporation } = options;
  operation.value = { rule, keepMinimum, keepFreeboard, family };
  years.value = options.years;
  seed.value = options.seed;
  persistence.value = options.persistence ?? null;
  evaporates.value = !!evaporation;
  if (!evaporation) return;
  area.value = evaporation.area;
  byPeriod.value = evaporation.depths.length > 1;
  if (byPeriod.value) periodDepths.value = [...evaporation.depths];
  else annualDepth.value = evaporation.depths[0];
}
watch(
  () => JSON.stringify(props.shown),
  () => startFrom(props.shown),
  { immediate: true },
);

const depths = computed(() =>
  byPeriod.value ? props.scenario.periods.map((_, k) => periodDepths.value[k]) : [annualDepth.value],
);
const missing = (value: number | null | undefined): string | null =>
  tried.value && value == null ? 'Enter a number.' : null;

function submit(): void {
  const given = depths.value.filter((depth) => depth != null);
  const evaporation =
    area.value !== null && given.length === depths.value.length
      ? { area: area.value, depths: given }
      : undefined;
  tried.value = evaporates.value && !evaporation;
  if (tried.value) return;
  const options = {
    ...operation.value,
    unplanned: props.unplanned || undefined,
    years: years.value ?? undefined,
    seed: seed.value ?? undefined,
    persistence: persistence.value ?? undefined,
    evaporation: evaporates.value ? evaporation : undefined,
  };
  emit('submit', {
    options,
    inflow: inflow.value,
    demand: onRecord.value ? demand.value : noSource(1),
  });
}
</script>

<template>
  <PageSection>
    <CheckedForm @submit="submit">
      <slot />
      <template v-if="records.length">
        <SourceFields
          v-model="inflow"
          kind="Inflow"
          :origin
          :records
          :none="scenario.record ? 'The record in the scenario' : 'None: synthetic years only'"
          scale-default="As fitted"
        />
        <SourceFields
          v-if="onRecord && scenario.demand"
          v-model="demand"
          kind="Demand"
          :origin="originOf(scenario, 'demand')"
          scale-default="As fitted"
          :records
          none="None: drawn from the scenario"
        />
      </template>
      <SelectField
        v-if="!unplanned"
        v-model="operation.rule"
        label="Each period releases"
        :options="RULES"
        help="The one-year models assume the planned volume, whatever the need. An operator who releases only what is needed, within the release limits, saves water in most years and can exceed the plan in others."
      />
      <CheckboxField
        v-if="has('minStorage')"
        v-model="operation.keepMinimum"
        label="Keep the minimum storage"
        help="Cuts the release rather than draw below the minimum storage."
      />
      <CheckboxField
        v-if="has('freeboard')"
        v-model="operation.keepFreeboard"
        label="Keep the freeboard"
        help="Spills down to the flood limit by the end of each period."
      />
      <CheckboxField
        v-model="evaporates"
        :label="ownEvaporation ? 'Try another evaporation' : 'Allow for evaporation'"
      />
      <template v-if="evaporates">
        <div class="pair">
          <NumberField
            v-model="area"
            label="Surface when full"
            unit="km²"
            :min="1e-6"
            :max="1e6"
            :error="missing(area)"
          />
          <NumberField
            v-if="!byPeriod"
            v-model="annualDepth"
            label="Depth a year"
            unit="mm"
            :min="0"
            :max="10000"
            :error="missing(annualDepth)"
          />
        </div>
        <CheckboxField v-model="byPeriod" label="A depth for each period" />
        <div v-if="byPeriod" class="pair">
          <NumberField
            v-for="(period, k) in scenario.periods"
            :key="k"
            v-model="periodDepths[k]"
            :label="period.name"
            unit="mm"
            :min="0"
            :max="10000"
            :error="missing(periodDepths[k])"
          />
        </div>
      </template>
      <details>
        <summary>Synthetic years</summary>
        <div class="pair">
          <NumberField
            v-model="years"
            label="Years"
            integer
            :min="SIMULATION_LIMITS.fewestYears"
            :max="SIMULATION_LIMITS.mostYears"
          />
          <NumberField v-model="seed" label="Seed" integer :min="0" :max="0xffffffff" />
          <SelectField
            v-model="operation.family"
            label="Inflow family"
            :options="FAMILIES"
            help="Of each period's inflow. Automatic takes the scenario's family, but gamma where a normal inflow would be negative."
          />
          <NumberField
            v-model="persistence"
            label="Lag one"
            optional
            :min="-0.95"
            :max="0.95"
            placeholder="Automatic"
            help="The correlation of one period's inflow with the last, wherever the scenario gives none: across the year's end, and within the year if it has cumulative inflows only."
          />
        </div>
      </details>
      <AppButton type="submit" variant="primary" :icon="Play" :busy>{{ action }}</AppButton>
    </CheckedForm>
  </PageSection>
</template>

<style scoped>
.pair {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: var(--space-2);
}
summary {
  cursor: pointer;
  font-weight: 500;
}
details > .pair {
  margin-top: var(--space-2);
}
</style>
