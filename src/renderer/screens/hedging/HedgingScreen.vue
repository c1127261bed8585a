<script setup lang="ts">
import { CopyPlus, Gauge } from '@lucide/vue';
import { computed, ref } from 'vue';
import { DEFAULT_SEED } from '@/contract/solution';
import { choicesOf } from '@/contract/system-choices';
import { nodesOf } from '@/contract/system-parts';
import { unitLabel } from '@/contract/units';
import { givenText } from '@/report/tables/words';
import {
  MOST_STEPS,
  standing,
  tunedSystem,
  usualDemand,
  usualReservoir,
  usualSupplies,
} from '@/studies/hedging/setting';
import { HEDGING_YEARS, type Hedging, type HedgingOptions } from '@/studies/hedging/study';
import { paysOff } from '@/studies/hedging/words';
import {
  AppButton,
  CheckboxField,
  NumberField,
  readNumber,
  SelectField,
  TextField,
  type Choice,
} from '@/renderer/kit';
import { useAlternativeActions } from '@/renderer/manage/alternative-actions';
import { useToasts } from '@/renderer/stores/toasts';
import { useSystem } from '@/renderer/stores/workspace';
import FieldRow from '@/renderer/studies/FieldRow.vue';
import { filledIn, namedFrom, refilled } from '@/renderer/studies/form';
import SeedField from '@/renderer/studies/SeedField.vue';
import StudyFrame from '@/renderer/studies/StudyFrame.vue';

const stored = useSystem();
const alternatives = useAlternativeActions();
const toasts = useToasts();
const form = ref({
  demand: null as string | null,
  reservoir: null as string | null,
  squared: false,
  keepTargets: true,
  years: null as number | null,
  seed: DEFAULT_SEED,
});
const steps = ref('');
const sizes = ref(new Map<string, number | null | undefined>());

const open = computed(() =>
  choicesOf(stored.value.system).flatMap((own) =>
    own.kind === 'capacity' ? { ...own, name: own.node } : [],
  ),
);
const capacities = computed(() => namedFrom(sizes.value, open.value));
const system = computed(() => standing(stored.value.system, capacities.value));
const demands = computed(() => nodesOf(system.value, 'demand'));
const reservoirs = computed(() => nodesOf(system.value, 'reservoir'));
const demand = computed(
  () => demands.value.find(({ name }) => name === form.value.demand) ?? usualDemand(system.value),
);
const reservoir = computed(
  () =>
    reservoirs.value.find(({ name }) => name === form.value.reservoir) ??
    (demand.value && usualReservoir(system.value, demand.value)),
);
const supplies = computed(() =>
  steps.value
    .split(/[\s,;%]+/)
    .filter(Boolean)
    .map((text) => readNumber(text)),
);
const stepsFault = computed(() =>
  supplies.value.length > MOST_STEPS || supplies.value.some((own) => own === null || own < 0 || own >= 100)
    ? `Give up to ${MOST_STEPS} percentages under 100, as in 90, 75.`
    : null,
);

const named = (nodes: readonly { name: string }[]): Choice<string>[] =>
  nodes.map(({ name }) => ({ value: name, label: name }));

function request(): object {
  return filledIn({
    ...form.value,
    demand: demand.value?.name ?? null,
    reservoir: reservoir.value?.name ?? null,
    supplies: supplies.value.length ? supplies.value : null,
    capacities: capacities.value,
  });
}

function load(asked: HedgingOptions): void {
  form.value = refilled(form.value, asked);
  steps.value = asked.supplies?.join(', ') ?? '';
  sizes.value = new Map(asked.capacities.map(({ name, value }) => [name, value]));
}

function keep(answer: Hedging, asked: HedgingOptions): Promise<void> {
  return toasts.attempt('The tuned system was not kept', () => {
    const tuned = tunedSystem(stored.value.system, asked, answer.steps);
    return alternatives.create(stored.value.projectId, {
      ...tuned,
      name: alternatives.unusedName(tuned.name),
    });
  });
}
</script>

<template>
  <StudyFrame
    kind="hedging"
    :project-id="stored.projectId"
    :subject="{ kind: 'system', id: stored.id }"
    :form
    :request
    lead="At what storage should a demand be cut a little, so that nobody is cut a lot?"
    :icon="Gauge"
    action="Propose and tune"
    @load="load"
  >
    <template #actions="{ answer, asked }">
      <AppButton v-if="answer && paysOff(answer)" :icon="CopyPlus" @click="keep(answer, asked!)"
        >Keep as an alternative</AppButton
      >
    </template>
    <template #empty>
      Restrictions are proposed in steps, each with a trigger for every month. They are tuned on synthetic
      years, and scored on others and on the record.
    </template>
    <SelectField
      v-if="demand"
      :model-value="demand.name"
      label="Demand to restrict"
      :options="named(demands)"
      @update:model-value="form = { ...form, demand: $event ?? null, reservoir: null }"
    />
    <SelectField
      v-if="reservoirs.length"
      :model-value="reservoir?.name ?? null"
      label="By the storage of"
      :options="named(reservoirs)"
      @update:model-value="form.reservoir = $event ?? null"
    />
    <TextField
      v-if="demand"
      v-model="steps"
      label="Steps, in % supplied"
      :placeholder="
        usualSupplies(demand)
          .map((share) => givenText(100 * share))
          .join(', ')
      "
      :error="stepsFault"
    />
    <NumberField
      v-for="{ name, min, max } in open"
      :key="name"
      :model-value="sizes.get(name) ?? null"
      :label="`Capacity of ${name}`"
      :unit="unitLabel(system.unit)"
      :min
      :max
      optional
      :placeholder="min ? givenText(min) : 'Not built'"
      @update:model-value="sizes.set(name, $event)"
    />
    <CheckboxField
      v-model="form.keepTargets"
      label="Keep reliabilities that are met"
      help="A restricted year counts as a failed one. The triggers are lowered until they break no target that is met without them."
    />
    <CheckboxField
      v-if="demand?.shortageCost"
      v-model="form.squared"
      label="Count squared shortages"
      help="In place of the prices. At one price for every unit, slight and deep shortages cost alike, and a demand gains nothing from its own restriction."
    />
    <FieldRow>
      <NumberField
        v-model="form.years"
        label="Synthetic years"
        integer
        optional
        :min="HEDGING_YEARS.fewest"
        :max="HEDGING_YEARS.most"
        placeholder="Automatic"
      />
      <SeedField v-model="form.seed" />
    </FieldRow>
  </StudyFrame>
</template>
