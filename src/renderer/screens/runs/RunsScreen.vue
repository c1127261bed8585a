<script setup lang="ts">
import { ChevronLeft, ChevronRight, Columns3, ListChecks, Trash2 } from '@lucide/vue';
import { computed, ref, shallowRef, watch } from 'vue';
import { RouterLink } from 'vue-router';
import { MODEL_INFO } from '@/contract/catalogue';
import { formatNumber, formatProbability } from '@/contract/format';
import { unitLabel } from '@/contract/units';
import type { Id, RunSummary } from '@/contract/workspace';
import { givenText, methodLabel, PLAN_COVERS, sizedText } from '@/report/tables/words';
import { useQuery } from '@/renderer/client';
import {
  AppButton,
  AppMenu,
  CheckboxField,
  EmptyState,
  formatTime,
  NameDialog,
  PageLayout,
  PageSection,
  SelectField,
  WorkStatus,
} from '@/renderer/kit';
import { projectPath } from '@/renderer/navigation';
import { MOST_COMPARED, runPath } from '@/renderer/results/runs';
import { useProject, useWorkspace } from '@/renderer/stores/workspace';
import { useRunActions } from './actions';
import RunBadges from './RunBadges.vue';
import RunVerdict from './RunVerdict.vue';
import SystemRuns from './SystemRuns.vue';

const PAGE = 50;
/** A list holds no interval. Operation earns three decimals. */
const OPERATED_ERROR = 0.001;

const projectId = useProject().value.id;
const workspace = useWorkspace();
const scenarioId = ref<Id>(0);
const offset = ref(0);
const selected = shallowRef<readonly RunSummary[]>([]);
const { renaming, rename, remove, menuOf } = useRunActions(() => (selected.value = []));

const page = useQuery(
  'runs.list',
  () => ({ projectId, scenarioId: scenarioId.value || undefined, offset: offset.value, limit: PAGE }),
  { keep: true },
);
const ofSystems = useQuery('systemRuns.list', () => (scenarioId.value ? null : { projectId }));
const total = computed(() => page.data?.total ?? 0);
watch(scenarioId, () => (offset.value = 0));
watch(
  total,
  (count) => (offset.value = Math.min(offset.value, PAGE * Math.max(0, Math.ceil(count / PAGE) - 1))),
);

const names = computed(() => new Map(workspace.scenarios.map(({ id, name }) => [id, name])));
const filters = computed(() => [
  { value: 0, label: 'All alternatives' },
  ...[...names.value].map(([value, label]) => ({ value, label })),
]);
const comparison = computed(
  () => `${projectPath(projectId, 'runs/compare')}?runs=${selected.value.map(({ id }) => id).join(',')}`,
);

const isSelected = (run: RunSummary): boolean => selected.value.some(({ id }) => id === run.id);

/** The model and the method, as far as the run's name does not give them. */
function originOf({ label, model, method, steered }: RunSummary): string {
  const facts = [MODEL_INFO[model].label, methodLabel(method), ...(steered ? ['steered'] : [])];
  return facts.filter((fact) => !label.includes(fact)).join(' · ');
}

function toggle(run: RunSummary): void {
  selected.value = isSelected(run)
    ? selected.value.filter(({ id }) => id !== run.id)
    : [...selected.value, run];
}
</script>

<template>
  <PageLayout
    title="Runs"
    :lead="`Each run keeps the scenario as it was. Tick 2 to ${MOST_COMPARED} runs to compare them.`"
  >
    <template #actions>
      <SelectField v-model="scenarioId" class="filter" label="Scenario" hide-label :options="filters" />
      <AppButton
        :icon="Columns3"
        :to="comparison"
        :disabled="selected.length < 2 || selected.length > MOST_COMPARED"
        >Compare</AppButton
      >
      <AppButton :icon="Trash2" :disabled="!selected.length" @click="remove(selected)">
        Delete{{ selected.length ? ` ${selected.length}` : '' }}
      </AppButton>
    </template>

    <WorkStatus v-if="page.error" :work="page" />
    <PageSection v-if="total" flush>
      <div class="table-scroll">
        <table class="table" aria-label="Runs">
          <thead>
            <tr>
              <th scope="col"><span class="sr-only">Selected</span></th>
              <th scope="col">Run</th>
              <th scope="col">Scenario and start</th>
              <th scope="col">Status</th>
              <th scope="col" class="num">Capacity</th>
              <th scope="col" class="num wrapped">{{ PLAN_COVERS }}</th>
              <th scope="col" class="num wrapped">Supplied in operation</th>
              <th scope="col">All goals</th>
              <th scope="col"><span class="sr-only">Actions</span></th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="run in page.data?.runs" :key="run.id">
              <td>
                <CheckboxField
                  :label="`Select ${run.label}`"
                  hide-label
                  :model-value="isSelected(run)"
                  @update:model-value="toggle(run)"
                />
              </td>
              <th scope="row" class="name">
                <RouterLink :to="runPath(run)">{{ run.label }}</RouterLink>
                <div class="small muted">{{ originOf(run) }}</div>
              </th>
              <td class="name">
                {{ names.get(run.scenarioId) }}
                <div class="small muted time">{{ formatTime(run.createdAt) }}</div>
              </td>
              <td><RunBadges :run /></td>
              <td class="num">
                {{
                  run.design && run.method === 'bisection'
                    ? sizedText(run.design.capacity)
                    : formatNumber(run.design?.capacity)
                }}
                <span v-if="run.design" class="muted">{{ unitLabel(run.unit) }}</span>
              </td>
              <td class="num">
                {{
                  formatProbability(
                    run.model === 'simulated' ? null : run.supplyReliability,
                    run.supplyReliabilityError ?? 0,
                  )
                }}
              </td>
              <td class="num">{{ formatProbability(run.operated?.supplyReliability, OPERATED_ERROR) }}</td>
              <td><RunVerdict :run /></td>
              <td><AppMenu :items="menuOf(run)" :label="`Actions for ${run.label}`" /></td>
            </tr>
          </tbody>
        </table>
      </div>
    </PageSection>
    <EmptyState v-else-if="page.data && !ofSystems.data?.length" title="No runs yet" :icon="ListChecks">
      Open a scenario and solve it under Models or Methods, or store the overview's results.
      <template #actions><AppButton :to="projectPath(projectId)">Go to the overview</AppButton></template>
    </EmptyState>

    <nav v-if="total > PAGE" class="row" aria-label="Pages of runs">
      <span class="push muted num"
        >{{ givenText(offset + 1) }} to {{ givenText(Math.min(offset + PAGE, total)) }} of
        {{ givenText(total) }}</span
      >
      <AppButton :icon="ChevronLeft" :disabled="!offset" @click="offset -= PAGE">Newer</AppButton>
      <AppButton :icon="ChevronRight" :disabled="offset + PAGE >= total" @click="offset += PAGE"
        >Older</AppButton
      >
    </nav>

    <WorkStatus v-if="ofSystems.error" :work="ofSystems" />
    <SystemRuns v-if="ofSystems.data?.length" :runs="ofSystems.data" />

    <NameDialog
      v-if="renaming"
      title="Rename the run"
      :name="renaming.label"
      :save="rename"
      @close="renaming = null"
    />
  </PageLayout>
</template>

<style scoped>
.table th.wrapped {
  width: 104px;
  white-space: normal;
}
.filter {
  width: 240px;
}
.name {
  overflow-wrap: anywhere;
}
.time {
  white-space: nowrap;
}
</style>
