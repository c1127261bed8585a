<script setup lang="ts">
import { Columns2, Copy } from '@lucide/vue';
import { computed, ref } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { formatList } from '@/contract/format';
import type { Id } from '@/contract/workspace';
import {
  AppButton,
  AppNotice,
  ChartPanel,
  CheckboxField,
  EmptyState,
  PageLayout,
  SegmentedField,
  SelectField,
  TablePanel,
  WorkStatus,
} from '@/renderer/kit';
import { useAlternativeActions } from '@/renderer/manage/alternative-actions';
import FindingNotice from '@/renderer/results/FindingNotice.vue';
import { useSystem, useWorkspace } from '@/renderer/stores/workspace';
import { shortageComparisonFigure, storageComparisonFigure } from '@/report/charts/system/comparison';
import type { Basis } from '@/report/tables/system';
import {
  comparisonCautions,
  matched,
  systemComparisonFinding,
  systemComparisonTable,
} from '@/report/tables/system-comparison';
import { systemDifferencesTable } from '@/report/tables/system-differences';
import { BASES, useSyntheticYears } from '../synthetic-years';
import { useComparison } from './comparison';

/** A chart tells so many apart, and a table fits so many. */
const MOST = 6;

const route = useRoute();
const router = useRouter();
const workspace = useWorkspace();
const actions = useAlternativeActions();
const chosen = useSyntheticYears();
const own = useSystem();

/** The oldest first: variants are made from it. */
const all = computed(() => workspace.systems.toSorted((a, b) => a.id - b.id));
const ids = computed(() => {
  const known = all.value.map(({ id }) => id);
  const usual = [own.value.id, ...known.filter((id) => id !== own.value.id)].slice(0, MOST);
  const asked = typeof route.query.of === 'string' ? route.query.of.split(',').map(Number) : usual;
  return known.filter((id) => asked.includes(id)).slice(0, MOST);
});
const wanted = ref<Basis>('synthetic');
const basis = computed({
  get: () => (chosen.years ? wanted.value : 'record'),
  set: (to) => (wanted.value = to),
});
const work = useComparison(() => all.value.filter(({ id }) => ids.value.includes(id)));
const simulations = computed(() =>
  work.data && work.data.simulations.length > 1 ? work.data.simulations : null,
);
const differences = computed(() => simulations.value && systemDifferencesTable(work.data!.systems));

const picked = ref<string | null>(null);
const reservoirs = computed(() =>
  matched((simulations.value ?? []).map(({ record }) => record.reservoirs)).map(([name]) => name),
);
const reservoir = computed(() => reservoirs.value.find((name) => name === picked.value));

function include(id: Id, included: boolean): void {
  const rest = ids.value.filter((other) => other !== id);
  void router.replace({ query: { of: (included ? [...rest, id] : rest).join() } });
}

const vary = (): Promise<void> => actions.askToCopy({ ...own.value, kind: 'system' });
</script>

<template>
  <PageLayout
    title="Systems side by side"
    lead="Each is run by its own rules. Users and reservoirs are matched by name."
  >
    <template #actions>
      <SegmentedField
        v-if="chosen.years && simulations"
        v-model="basis"
        label="Compare on"
        hide-label
        :options="BASES"
      />
      <AppButton v-if="all.length > 1" :icon="Copy" @click="vary">Duplicate and vary</AppButton>
    </template>
    <div v-if="all.length > 1" class="row systems" role="group" aria-label="Systems to compare">
      <CheckboxField
        v-for="{ id, name } in all"
        :key="id"
        :label="name"
        :model-value="ids.includes(id)"
        :disabled="!ids.includes(id) && ids.length >= MOST"
        @update:model-value="include(id, $event)"
      />
    </div>
    <WorkStatus :work label="Simulating" resumable />
    <AppNotice v-if="work.data?.unfinished.length" tone="warn">
      Left out until the faults on the schematic are mended: {{ formatList(work.data.unfinished) }}.
    </AppNotice>
    <template v-if="simulations">
      <FindingNotice :finding="systemComparisonFinding(simulations, basis)" label="Comparison" />
      <AppNotice
        v-for="text in [...comparisonCautions(simulations, basis), ...work.data!.trials]"
        :key="text"
        tone="warn"
        >{{ text }}</AppNotice
      >
      <div class="columns">
        <ChartPanel :figure="(theme) => shortageComparisonFigure(simulations!, theme, basis)" />
        <ChartPanel
          v-if="reservoirs.length"
          :figure="(theme) => storageComparisonFigure(simulations!, theme, reservoir)"
        >
          <template v-if="reservoirs.length > 1" #actions>
            <SelectField
              v-model="picked"
              label="Reservoir"
              hide-label
              :options="[
                { value: null, label: 'All' },
                ...reservoirs.map((name) => ({ value: name, label: name })),
              ]"
            />
          </template>
        </ChartPanel>
      </div>
      <TablePanel :table="systemComparisonTable(simulations, basis)" />
      <TablePanel v-if="differences?.rows.length" :table="differences" :max-height="420" />
      <AppNotice v-else>No figure differs between these systems.</AppNotice>
    </template>
    <EmptyState
      v-else-if="!work.busy && !work.error && !work.cancelled"
      title="It takes two systems"
      :icon="Columns2"
    >
      {{
        all.length > 1
          ? 'Tick two or more that are free of faults.'
          : 'Make a variant: a larger dam, more demand, another rule.'
      }}
      <template v-if="all.length < 2" #actions
        ><AppButton variant="primary" :icon="Copy" @click="vary">Duplicate and vary</AppButton></template
      >
    </EmptyState>
  </PageLayout>
</template>

<style scoped>
.systems {
  column-gap: var(--space-5);
}
</style>
