<script setup lang="ts">
import { BookOpen, Play } from '@lucide/vue';
import { computed, ref } from 'vue';
import { PAPER_CREDIT } from '@/studies/paper/published';
import { DEFAULT_SEED, seedSchema } from '@/contract/solution';
import { useTask } from '@/renderer/client';
import {
  AppButton,
  AppNotice,
  AppTabs,
  ChartPanel,
  EmptyState,
  NumberField,
  PageLayout,
  TablePanel,
  WorkStatus,
} from '@/renderer/kit';
import { stepsFigure } from '@/studies/paper/charts';
import {
  alternativesTable,
  experimentDesignsTable,
  experimentsTable,
  levelsTable,
  stepsTable,
} from '@/studies/paper/tables';
import { paperFinding } from '@/studies/paper/finding';

const TABS = [
  { value: 'alternatives', label: 'Case study (Table 9)' },
  { value: 'levels', label: 'Chance model (1 to 3)' },
  { value: 'experiments', label: 'Methods (4)' },
  { value: 'steps', label: 'Quasigradient runs (5 to 7)' },
];
const LEVELS = ['table1', 'table2', 'table3'] as const;
const STEPS = ['table5', 'table6', 'table7'] as const;

const task = useTask('rerunPaper');
const seed = ref<number | null>(DEFAULT_SEED);
const tab = ref('alternatives');
const results = computed(() => task.data);
const finding = computed(() => task.data && paperFinding(task.data));
</script>

<template>
  <PageLayout title="The paper's experiments" :lead="`Published figures are those of ${PAPER_CREDIT}.`">
    <template #actions>
      <form class="row controls" @submit.prevent="seed !== null && task.run({ seed })">
        <NumberField v-model="seed" class="seed" label="Seed" integer :min="0" :max="seedSchema.maxValue!" />
        <AppButton variant="primary" type="submit" :icon="Play" :disabled="seed === null" :busy="task.busy">
          Rerun the experiments
        </AppButton>
      </form>
    </template>
    <WorkStatus :work="task" label="Rerunning the experiments" />
    <template v-if="results && finding">
      <AppNotice :title="finding.headline">{{ finding.details.join(' ') }}</AppNotice>
      <p class="small muted">
        <b>Published</b> is what the paper prints. <b>Recomputed</b> is the paper's design under Headpond's
        check. <b>Ours</b> is Headpond's own answer to the same problem. Cost is the capacity plus 100 times
        the expected worst shortage.
      </p>
      <AppTabs v-model="tab" label="Tables of the paper" :tabs="TABS">
        <TablePanel v-if="tab === 'alternatives'" :table="alternativesTable(results)" />
        <template v-else-if="tab === 'levels'">
          <TablePanel v-for="key in LEVELS" :key :table="levelsTable(results, key)" />
        </template>
        <template v-else-if="tab === 'experiments'">
          <TablePanel :table="experimentsTable(results)" />
          <TablePanel :table="experimentDesignsTable(results)" />
        </template>
        <template v-for="key in STEPS" v-else :key>
          <ChartPanel :figure="(theme) => stepsFigure(results!, key, theme)" :height="240" />
          <TablePanel :table="stepsTable(results, key)" />
        </template>
      </AppTabs>
    </template>
    <EmptyState v-else-if="!task.busy" title="Hold Headpond against the paper" :icon="BookOpen">
      Rerun the experiments to solve every problem of Tables 1 to 7 and 9 afresh, check each published design,
      and see both sets of figures side by side. Nothing is stored.
    </EmptyState>
  </PageLayout>
</template>

<style scoped>
.controls {
  align-items: end;
}
.seed {
  width: 110px;
}
</style>
