<script setup lang="ts">
/** Why a user got what it got, in any month of the record. It opens on the worst shortage. */
import { ChevronLeft, ChevronRight, Network } from '@lucide/vue';
import { computed, ref } from 'vue';
import { monthNumber, monthText } from '@/contract/months';
import type { System } from '@/contract/system';
import type { RecordOutcome } from '@/contract/system-simulation';
import { useLiveTask } from '@/renderer/client';
import { AppButton, DataTable, PageSection, SelectField, WorkStatus } from '@/renderer/kit';
import { labelAt, worstMonth } from '@/report/charts/system/calendar';
import { accountTable } from '@/report/tables/system';
import MonthReasons from '../MonthReasons.vue';

const { system, record } = defineProps<{ system: System; record: RecordOutcome }>();

const pickedUser = ref<string | null>(null);
const pickedMonth = ref<number | null>(null);
const users = computed(() => record.users.map(({ name }) => ({ value: name, label: name })));
const user = computed({
  get: () =>
    (
      record.users.find(({ name }) => name === pickedUser.value) ??
      record.users.toSorted((a, b) => b.shortage - a.shortage)[0]
    ).name,
  set: (name) => (pickedUser.value = name),
});
const shortage = computed(() => record.series?.[user.value]?.shortage ?? []);
const t = computed({
  get: () => Math.min(record.months - 1, pickedMonth.value ?? worstMonth(record, user.value) ?? 0),
  set: (month) => (pickedMonth.value = month),
});
const months = computed(() =>
  shortage.value.map((lack, value) => ({
    value,
    label: `${labelAt(record, value)}${lack > 0 ? ' (short)' : ''}`,
  })),
);
const earlier = computed(() => shortage.value.findLastIndex((lack, month) => lack > 0 && month < t.value));
const later = computed(() => shortage.value.findIndex((lack, month) => lack > 0 && month > t.value));

const place = computed(() => ({ node: user.value, month: monthText(monthNumber(record.first) + t.value) }));
const why = useLiveTask('explainMonth', () => ({ system, ...place.value }), { keep: true });
</script>

<template>
  <PageSection>
    <div class="row choices">
      <SelectField v-model="user" label="User" :options="users" />
      <SelectField v-model="t" label="Month of the record" :options="months" />
      <AppButton :icon="ChevronLeft" :disabled="earlier < 0" @click="t = earlier">Earlier shortage</AppButton>
      <AppButton :icon="ChevronRight" :disabled="later < 0" @click="t = later">Later shortage</AppButton>
      <AppButton class="push" :icon="Network" :to="{ path: 'edit', query: place }"
        >Show on the schematic</AppButton
      >
    </div>
    <WorkStatus v-if="!why.data" :work="why" label="Tracing the water" />
    <div v-else class="columns" :class="{ outdated: why.busy }">
      <div><MonthReasons :explanation="why.data" /></div>
      <DataTable v-if="why.data.account.length" :table="accountTable(why.data)" />
    </div>
  </PageSection>
</template>

<style scoped>
.choices {
  align-items: flex-end;
}
</style>
