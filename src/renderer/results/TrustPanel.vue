<script setup lang="ts">
/** Whether an alternative's synthetic years can be trusted, and the way to take them elsewhere. */
import { Download } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { Scenario } from '@/contract/scenario';
import type { System } from '@/contract/system';
import { trustFigure } from '@/report/charts/trust';
import { trustFinding } from '@/report/tables/trust';
import { useLiveTask, useTask } from '../client';
import { AppButton, ChartPanel, SelectField, WorkStatus } from '../kit';
import { download } from '../kit/files';
import FindingNotice from './FindingNotice.vue';

const { alternative } = defineProps<{ alternative: Scenario | System }>();

const trust = useLiveTask('trust', () => ({ alternative }));
const years = useTask('syntheticCsv');
const chosen = ref(0);
const sites = computed(() => trust.data?.sites.map(({ site }, value) => ({ value, label: site })) ?? []);
const site = computed(() => Math.min(chosen.value, sites.value.length - 1));

async function save(): Promise<void> {
  const csv = await years.run({ alternative });
  if (csv) download(`${alternative.name} synthetic years`, 'csv', csv);
}
</script>

<template>
  <WorkStatus :work="trust" label="Placing the record among synthetic records" resumable />
  <ChartPanel v-if="trust.data" :figure="(theme) => trustFigure(trust.data!, theme, site)" :height="230">
    <template #actions>
      <SelectField v-if="sites.length > 1" v-model="chosen" label="Site" :options="sites" hide-label />
      <AppButton small :icon="Download" :disabled="years.busy" @click="save">1,000 years as CSV</AppButton>
    </template>
    <FindingNotice :finding="trustFinding(trust.data)" label="Trust in the synthetic years" />
    <WorkStatus :work="years" label="Drawing synthetic years" />
  </ChartPanel>
</template>
