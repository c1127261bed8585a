<script setup lang="ts">
import { computed } from 'vue';
import { formatNumber } from '@/contract/format';
import type { Scenario } from '@/contract/scenario';
import type { Solution } from '@/contract/solution';
import { AppNotice, GoalMark, StatTile } from '@/renderer/kit';
import { goalKey, judge, operatedGoals, plannedGoals, shortYearsText } from '@/report/tables/judgement';
import { levelText } from '@/report/tables/levels';
import { advisedCapacity, sizingFinding } from '@/report/tables/sizing';
import { reliabilityText, sizedText, STATUS_WORDS, targetText } from '@/report/tables/words';

const { scenario, solution } = defineProps<{ scenario: Scenario; solution: Solution }>();

const sized = computed(() => sizingFinding(scenario, solution));
const capacity = computed(() => advisedCapacity(solution) ?? 0);
const judgement = computed(() => judge(solution));
const columns = computed(() =>
  [
    { label: 'Plan', help: 'The chance in the one-year plan', goals: plannedGoals(solution) },
    { label: 'Operated', help: 'The share of years in operation', goals: operatedGoals(solution) },
  ].filter(({ goals }) => goals.length),
);
const rows = computed(() =>
  (columns.value.at(0)?.goals ?? []).map((goal) => ({
    goal,
    cells: columns.value.map(({ goals }) => goals.find((own) => goalKey(own) === goalKey(goal))),
  })),
);
</script>

<template>
  <template v-if="solution.design && solution.check">
    <StatTile
      label="Capacity"
      :value="sized ? sizedText(capacity) : formatNumber(capacity)"
      :unit="scenario.unit"
    >
      {{
        sized
          ? sized.headline
          : [STATUS_WORDS[solution.status], levelText(scenario, capacity)].filter(Boolean).join(', ')
      }}
    </StatTile>
    <p v-if="capacity > solution.design.capacity" class="small muted">
      With {{ sizedText(solution.design.capacity) }}:
    </p>
    <GoalMark v-else class="verdict" :met="judgement.mark === 'met'" :partly="judgement.mark === 'warning'">{{
      judgement.label
    }}</GoalMark>
    <table class="goals small num" aria-label="Goals">
      <thead>
        <tr class="muted">
          <th scope="col">Goal and target</th>
          <th v-for="{ label, help } in columns" :key="label" scope="col" :title="help">{{ label }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ goal, cells } in rows" :key="goalKey(goal)">
          <th scope="row">
            {{ goal.name }} <span class="muted">{{ targetText(goal.target) }}</span>
          </th>
          <td v-for="(own, i) in cells" :key="i" :title="own?.period ?? undefined">
            <GoalMark v-if="own" :met="own.met"
              >{{ reliabilityText(own)
              }}<span class="sr-only">{{ own.met ? ' Met' : ' Not met' }}</span></GoalMark
            >
          </td>
        </tr>
        <tr v-if="solution.operated?.record">
          <th scope="row">The record</th>
          <td :colspan="columns.length">
            <GoalMark :met="solution.operated.record.met">{{
              shortYearsText(solution.operated.record)
            }}</GoalMark>
          </td>
        </tr>
      </tbody>
    </table>
    <p v-if="solution.sizing" class="small">{{ solution.sizing.message }}</p>
    <AppNotice v-for="warning in solution.check.warnings" :key="warning" tone="warn" class="small">{{
      warning
    }}</AppNotice>
  </template>
</template>

<style scoped>
.verdict.verdict {
  white-space: normal;
}
.goals {
  border-collapse: collapse;
}
.goals :is(th, td) {
  position: relative;
  padding: 3px 0 3px 6px;
  font-weight: inherit;
  text-align: right;
}
.goals tbody :is(th, td) {
  border-top: 1px solid var(--border);
}
.goals th:first-child {
  padding-left: 0;
  overflow-wrap: anywhere;
  text-align: left;
}
</style>
