<script setup lang="ts">
import { computed, ref } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { choicesOf } from '@/contract/system-choices';
import { useLiveTask } from '@/renderer/client';
import { AppNotice, AppTabs, PageLayout, PageSection, SegmentedField, WorkStatus } from '@/renderer/kit';
import FindingNotice from '@/renderer/results/FindingNotice.vue';
import TrustPanel from '@/renderer/results/TrustPanel.vue';
import { useSystem } from '@/renderer/stores/workspace';
import { systemFinding, type Basis } from '@/report/tables/system';
import FaultsState from '../FaultsState.vue';
import { BASES, useSyntheticYears } from '../synthetic-years';
import { useTrials } from '../trial';
import TrialFields from '../TrialFields.vue';
import YearsFields from '../YearsFields.vue';
import ExportMenu from './ExportMenu.vue';
import ResultParts, { type ResultPart } from './ResultParts.vue';
import WhyPanel from './WhyPanel.vue';

const TYPING_MS = 300;

const route = useRoute();
const router = useRouter();
const stored = useSystem();
const trials = useTrials();
const chosen = useSyntheticYears();

/** With faults in the draft, the last valid version is not what the engineer sees on the schematic. */
const system = computed(() =>
  stored.value.draft === null ? trials.runnable(stored.value.id, stored.value.system) : null,
);
const work = useLiveTask(
  'simulateSystem',
  () => system.value && { system: system.value, options: { ...chosen.options, series: true } },
  { debounce: TYPING_MS, keep: true },
);
const tried = computed(() => trials.describe(stored.value.id, stored.value.system));

const wanted = ref<Basis>('synthetic');
const basis = computed({
  get: () => (work.data?.synthetic ? wanted.value : 'record'),
  set: (to) => (wanted.value = to),
});
const tabs = computed(() => {
  const { users = [], reservoirs = [], plants = [] } = work.data?.record ?? {};
  const all: [ResultPart | 'why' | 'basis', string, unknown][] = [
    ['supply', 'Supply', users.length],
    ['why', 'Why', users.length],
    ['droughts', 'Droughts', users.length],
    ['storage', 'Storage', reservoirs.some(({ capacity }) => capacity)],
    ['energy', 'Energy', plants.length],
    ['balance', 'Water balance', true],
    ['basis', 'Assumptions', true],
  ];
  return all.filter(([, , shown]) => shown).map(([value, label]) => ({ value, label }));
});
const tab = computed({
  get: () => (tabs.value.find(({ value }) => value === route.query.tab) ?? tabs.value[0]).value,
  set: (value) => void router.replace({ query: { tab: value } }),
});
</script>

<template>
  <PageLayout
    title="Simulate"
    lead="Runs the system month by month by its own rules, on the record and on synthetic years."
  >
    <template v-if="system" #actions><ExportMenu :system :tried /></template>
    <FaultsState v-if="!system" :stored />
    <template v-else>
      <div class="fields">
        <YearsFields />
        <TrialFields v-if="choicesOf(stored.system).length" :id="stored.id" :system="stored.system" />
      </div>
      <WorkStatus :work label="Simulating" resumable />
      <div v-if="work.data" class="stack" :class="{ outdated: work.busy }">
        <FindingNotice :finding="systemFinding(work.data)" label="Finding" />
        <AppNotice v-if="tried" tone="warn"
          >Some figures are yet to be chosen. These results are with {{ tried }}.</AppNotice
        >
        <AppNotice v-for="warning in work.data.warnings" :key="warning" tone="warn">{{ warning }}</AppNotice>
        <div class="parts">
          <SegmentedField
            v-if="work.data.synthetic && ['supply', 'storage', 'energy'].includes(tab)"
            v-model="basis"
            class="basis"
            label="Figures of"
            hide-label
            small
            :options="BASES"
          />
          <AppTabs v-model="tab" label="Results" :tabs>
            <WhyPanel v-if="tab === 'why'" :system :record="work.data.record" />
            <template v-else-if="tab === 'basis'">
              <PageSection title="What these figures rest on">
                <ul>
                  <li v-for="sentence in work.data.assumptions" :key="sentence">{{ sentence }}</li>
                </ul>
              </PageSection>
              <TrustPanel v-if="work.data.synthetic" :alternative="system" />
            </template>
            <ResultParts v-else :part="tab" :simulation="work.data" :basis />
          </AppTabs>
        </div>
      </div>
    </template>
  </PageLayout>
</template>

<style scoped>
.parts {
  position: relative;
}
.parts > .basis {
  position: absolute;
  z-index: 1;
  top: 4px;
  right: 0;
}
</style>
