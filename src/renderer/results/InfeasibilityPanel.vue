<script setup lang="ts">
/** Why there is no design. A mend is tried in a copy, so the scenario stays as it is. */
import { computed } from 'vue';
import { useRouter } from 'vue-router';
import type { Infeasibility, Mend } from '@/contract/explanation';
import { LIMITS } from '@/contract/limits';
import type { Scenario } from '@/contract/scenario';
import { withField } from '@/contract/scenario-edit';
import type { Id } from '@/contract/workspace';
import { mendsTable, sufficientFirst } from '@/report/tables/explanations';
import { call } from '../client';
import { AppButton, DataTable, PageSection } from '../kit';
import { scenarioPath } from '../navigation';
import { useToasts } from '../stores/toasts';
import { useProject } from '../stores/workspace';
import CarryOverButton from './CarryOverButton.vue';

/** `oneYearOf` is the scenario, if a one-year model failed on it: the panel then offers the simulated model. */
const { scenario, infeasibility } = defineProps<{
  title: string;
  oneYearOf?: Id;
  /** The screen has given the reason already. */
  told?: boolean;
  scenario: Scenario;
  infeasibility: Infeasibility;
}>();

const SUFFIX = ', mended';
const project = useProject();
const router = useRouter();
const toasts = useToasts();
const mends = computed(() => sufficientFirst(infeasibility.mends));

async function tryInCopy({ path, to, label }: Mend): Promise<void> {
  const name = scenario.name.slice(0, LIMITS.nameLength - SUFFIX.length) + SUFFIX;
  const notes = `Made from ${scenario.name} by one change: ${label}.`;
  const mended = { ...withField(scenario, path, to), name, notes };
  const copy = await toasts.attempt('The copy was not made', () =>
    call('scenarios.create', { projectId: project.value.id, scenario: mended }),
  );
  if (copy)
    await router.push({ path: scenarioPath(copy.projectId, copy.id, 'models'), query: { solve: 'now' } });
}
</script>

<template>
  <PageSection :title>
    <template v-if="oneYearOf" #actions><CarryOverButton :scenario-id="oneYearOf" /></template>
    <p v-if="!told">{{ infeasibility.message }}</p>
    <DataTable v-if="mends.length" :table="mendsTable(infeasibility)" :max-height="360">
      <template #cell="{ cell, row, column }">
        {{ cell.text }}
        <AppButton v-if="column" class="try" small @click="tryInCopy(mends[row])">
          Try in a copy<span class="sr-only">: {{ mends[row].label }}</span>
        </AppButton>
      </template>
    </DataTable>
  </PageSection>
</template>

<style scoped>
:deep(tbody td) {
  line-height: 26px;
}
.try {
  float: right;
  margin-left: var(--space-3);
  line-height: normal;
}
</style>
