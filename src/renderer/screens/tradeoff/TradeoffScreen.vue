<script setup lang="ts">
import { TrendingUpDown } from '@lucide/vue';
import { computed, ref, shallowRef } from 'vue';
import { DEFAULT_SEED } from '@/contract/solution';
import { choicesOf } from '@/contract/system-choices';
import { isUser, nodesOf } from '@/contract/system-parts';
import type { SystemDesign } from '@/contract/system-solution';
import {
  RELIABILITY_RANGE,
  TRADEOFF_LIMITS,
  USUAL_STEPS,
  type TradeoffRequest,
} from '@/studies/tradeoff/study';
import { NumberField, SelectField } from '@/renderer/kit';
import { useSystem } from '@/renderer/stores/workspace';
import FieldRow from '@/renderer/studies/FieldRow.vue';
import { filledIn, refilled, type RangeForm } from '@/renderer/studies/form';
import RangeFields from '@/renderer/studies/RangeFields.vue';
import SeedField from '@/renderer/studies/SeedField.vue';
import StudyFrame from '@/renderer/studies/StudyFrame.vue';
import DesignField from '../system/DesignField.vue';
import StudyYearsField from '../system/StudyYearsField.vue';

interface Form extends Pick<TradeoffRequest, 'between' | 'energy'> {
  user: string | null;
  reliabilities: RangeForm;
  priority: number | null;
  steps: number | null;
  years: number | null;
  seed: number | null;
}

const FRONTIERS = [
  { value: 'cost', label: 'Cost against reliability' },
  { value: 'energy', label: 'Energy against supply' },
] as const;
const ENERGIES = [
  { value: 'mean', label: 'Mean energy' },
  { value: 'firm', label: 'Firm energy' },
] as const;

const stored = useSystem();
const sizable = computed(() => choicesOf(stored.value.system).some(({ kind }) => kind === 'capacity'));
const powered = computed(() => nodesOf(stored.value.system, 'power').length > 0);
const users = computed(() => [
  { value: null, label: 'Every user with a target' },
  ...stored.value.system.nodes.filter(isUser).map(({ name }) => ({ value: name, label: name })),
]);

const form = ref<Form>({
  between: powered.value && !sizable.value ? 'energy' : 'cost',
  user: null,
  reliabilities: RELIABILITY_RANGE,
  energy: 'mean',
  priority: null,
  steps: USUAL_STEPS,
  years: null,
  seed: DEFAULT_SEED,
});
const design = shallowRef<SystemDesign>();
const lack = computed(() => {
  if (form.value.between === 'energy')
    return powered.value ? undefined : 'This needs a power plant. Add one on the schematic.';
  return sizable.value ? undefined : "On the schematic, set a reservoir's capacity to “To be chosen”.";
});
const request = computed(() => {
  const { between, user, reliabilities, energy, priority, steps, years, seed } = form.value;
  const own =
    between === 'cost' ? { user, reliabilities } : { energy, priority, steps, design: design.value };
  return filledIn({ between, ...own, years, seed });
});
</script>

<template>
  <StudyFrame
    kind="tradeoff"
    :project-id="stored.projectId"
    :subject="{ kind: 'system', id: stored.id }"
    :form="lack ? null : request"
    :request="() => request"
    lead="What more reliability costs, and how much supply more energy takes. Any point opens as an alternative."
    :icon="TrendingUpDown"
    action="Trace the frontier"
    @load="form = refilled(form, $event)"
  >
    <template #empty>
      For cost, the system is sized for each reliability in turn. For energy, it is run with more and more
      water claimed for its turbines and their head.
    </template>
    <SelectField v-model="form.between" label="Frontier" :options="FRONTIERS" :hint="lack" />
    <template v-if="form.between === 'cost'">
      <SelectField v-model="form.user" label="Reliability of" :options="users" />
      <RangeFields
        v-model="form.reliabilities"
        label="Share of years with no shortage"
        :min="0"
        :max="1"
        :most="TRADEOFF_LIMITS.reliabilities"
      />
    </template>
    <template v-else>
      <DesignField v-model="design" :stored />
      <SelectField
        v-model="form.energy"
        label="Judged by"
        :options="ENERGIES"
        help="Firm energy is what 95% of the years reach."
      />
      <FieldRow>
        <NumberField
          v-model="form.priority"
          label="Priority"
          integer
          optional
          :min="1"
          :max="99"
          help="Of the water that is claimed for power. If blank, just ahead of the last demand."
        />
        <NumberField
          v-model="form.steps"
          label="Steps"
          integer
          :min="2"
          :max="TRADEOFF_LIMITS.steps"
          help="So many releases are tried, each with as many lake levels."
        />
      </FieldRow>
    </template>
    <StudyYearsField v-model="form.years" />
    <SeedField v-model="form.seed" />
  </StudyFrame>
</template>
