<script setup lang="ts">
import { CalendarClock } from '@lucide/vue';
import { computed, ref } from 'vue';
import { formatList } from '@/contract/format';
import { DEFAULT_SEED } from '@/contract/solution';
import { nodesOf } from '@/contract/system-parts';
import { SYSTEM_YEARS } from '@/contract/system-simulation';
import { candidatesOf, growthOf, lastYearOf } from '@/studies/timing/future';
import { optionsSchema, type TimingOptions } from '@/studies/timing/schema';
import { NumberField } from '@/renderer/kit';
import OpenDesignButton from '@/renderer/results/OpenDesignButton.vue';
import { useSystem } from '@/renderer/stores/workspace';
import FieldRow from '@/renderer/studies/FieldRow.vue';
import { filledIn, namedFrom, refilled } from '@/renderer/studies/form';
import SeedField from '@/renderer/studies/SeedField.vue';
import StudyFrame from '@/renderer/studies/StudyFrame.vue';

const RATE = { unit: '% a year', min: -50, max: 50 };
const SHIFT = { unit: '% a year', min: 0, max: 10 };

const stored = useSystem();
const demands = computed(() => nodesOf(stored.value.system, 'demand'));
const candidates = computed(() => candidatesOf(stored.value.system).map(({ name }) => name));
const { inflowChange, discountRate, horizon, faster, drier } = optionsSchema.parse({});
const form = ref({
  ...{ inflowChange, discountRate, horizon, faster, drier },
  demandGrowth: null as number | null,
  startYear: new Date().getFullYear(),
  years: null as number | null,
  seed: DEFAULT_SEED,
});
const rates = ref(new Map<string, number | null | undefined>());

const usualRate = (demand: (typeof demands.value)[number]): string =>
  String(growthOf(demand, { growth: [], demandGrowth: form.value.demandGrowth ?? undefined }));

function load(request: TimingOptions): void {
  form.value = refilled(form.value, request);
  rates.value = new Map(request.growth.map(({ name, value }) => [name, value]));
}
</script>

<template>
  <StudyFrame
    kind="timing"
    :project-id="stored.projectId"
    :subject="{ kind: 'system', id: stored.id }"
    :form
    :request="() => ({ ...filledIn(form), growth: namedFrom(rates, demands) })"
    lead="Which reservoir is needed, how large and in which year, at the least present cost?"
    :icon="CalendarClock"
    action="Find the plan"
    @load="load"
  >
    <template #actions="{ answer, asked }">
      <OpenDesignButton
        v-if="answer?.plans[0].builds.length"
        :project-id="stored.projectId"
        :system="lastYearOf(stored.system, asked!, answer.plans[0])"
        label="as planned"
      />
    </template>
    <template #empty>
      <template v-if="candidates.length">
        May be built: {{ formatList(candidates) }}. Sizes and costs are set on the schematic, as is each
        demand's own growth.
      </template>
      <template v-else>
        No reservoir has a capacity to be chosen, so this finds only the year in which a reliability is lost.
        Add a candidate on the schematic.
      </template>
    </template>
    <FieldRow>
      <NumberField
        v-model="form.startYear"
        label="First year"
        integer
        :min="0"
        :max="9999"
        help="The year that the system describes."
      />
      <NumberField v-model="form.horizon" label="Years ahead" integer :min="1" :max="100" />
    </FieldRow>
    <NumberField
      v-model="form.discountRate"
      label="Discount rate"
      unit="% a year"
      :min="0"
      :max="30"
      help="Net of inflation."
    />
    <NumberField
      v-model="form.inflowChange"
      label="Change of the inflow"
      v-bind="RATE"
      help="Negative for a drying river."
    />
    <NumberField
      v-model="form.demandGrowth"
      label="Growth of every demand"
      v-bind="RATE"
      optional
      placeholder="Each one's own"
    />
    <details v-if="demands.length > 1" :open="rates.size > 0 || undefined">
      <summary>Growth by demand</summary>
      <div class="stack">
        <NumberField
          v-for="demand in demands"
          :key="demand.name"
          :model-value="rates.get(demand.name) ?? null"
          :label="demand.name"
          v-bind="RATE"
          optional
          :placeholder="usualRate(demand)"
          @update:model-value="rates.set(demand.name, $event)"
        />
      </div>
    </details>
    <details>
      <summary>Other cases, and sampling</summary>
      <div class="stack">
        <NumberField
          v-model="form.faster"
          label="Faster growth"
          v-bind="SHIFT"
          help="Added to every demand's rate. 0 leaves this case out."
        />
        <NumberField
          v-model="form.drier"
          label="Drier river"
          v-bind="SHIFT"
          help="Taken from the change of the inflow. 0 leaves this case out."
        />
        <NumberField
          v-model="form.years"
          label="Synthetic years"
          integer
          optional
          :min="0"
          :max="SYSTEM_YEARS.most"
          placeholder="Up to 5,000"
          help="They judge each year ahead. More give a surer year, and take longer. 0 uses the record alone."
        />
        <SeedField v-model="form.seed" />
      </div>
    </details>
  </StudyFrame>
</template>

<style scoped>
details > .stack {
  margin-top: var(--space-3);
}
</style>
