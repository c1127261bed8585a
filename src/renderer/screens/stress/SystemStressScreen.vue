<script setup lang="ts">
import { ThermometerSun } from '@lucide/vue';
import { computed, ref, shallowRef } from 'vue';
import { isUser, nodesOf, twelveOf } from '@/contract/system-parts';
import type { SystemDesign } from '@/contract/system-solution';
import { changesOf } from '@/studies/stress/study';
import { SYSTEM_STUDY_YEARS } from '@/studies/system-request';
import { SelectField } from '@/renderer/kit';
import { useSystem } from '@/renderer/stores/workspace';
import { refilled } from '@/renderer/studies/form';
import StudyFrame from '@/renderer/studies/StudyFrame.vue';
import DesignField from '../system/DesignField.vue';
import { startingStress } from './form';
import StressFields from './StressFields.vue';

const stored = useSystem();
const design = shallowRef<SystemDesign>();
const user = ref('');
const form = ref(startingStress(SYSTEM_STUDY_YEARS));
const request = computed(() => ({ ...form.value, design: design.value, user: user.value || undefined }));

const users = computed(() => [
  { value: '', label: 'The first to miss its target' },
  ...stored.value.system.nodes
    .filter((node) => isUser(node) && node.reliability !== undefined)
    .map(({ name }) => ({ value: name, label: name })),
]);
const evaporates = computed(() =>
  nodesOf(stored.value.system, 'reservoir').some(({ evaporation = 0 }) =>
    twelveOf(evaporation).some((depth) => depth > 0),
  ),
);
</script>

<template>
  <StudyFrame
    kind="stress"
    :project-id="stored.projectId"
    :subject="{ kind: 'system', id: stored.id }"
    :form="request"
    :request="() => request"
    lead="How much change in the rivers, the demands or the climate can the system take before a user misses its target?"
    :icon="ThermometerSun"
    action="Run the stress test"
    @load="
      user = users.find(({ value }) => value === $event.user)?.value ?? '';
      form = refilled(form, { years: SYSTEM_STUDY_YEARS, ...$event, changes: changesOf($event) });
    "
  >
    <template #empty>
      The system is operated through the same synthetic years under each pair of changes. The map is of one
      user, and the finding names any other that gives way sooner.
    </template>
    <DesignField v-model="design" :stored />
    <SelectField v-model="user" label="User to map" :options="users" />
    <StressFields v-model="form" :evaporates />
  </StudyFrame>
</template>
