<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { MODEL_INFO, pairingFault } from '@/contract/catalogue';
import type { FitRequest } from '@/contract/fit';
import type { Scenario } from '@/contract/scenario';
import { MODELS, type ModelName } from '@/contract/solution';
import { bootstrapFigure } from '@/studies/fit/charts';
import { useTask } from '@/renderer/client';
import {
  AppButton,
  AppNotice,
  ChartPanel,
  NumberField,
  PageSection,
  SelectField,
  WorkStatus,
} from '@/renderer/kit';
import CheckedForm from './CheckedForm.vue';

const props = defineProps<{ fitted: Scenario; request: FitRequest }>();

const task = useTask('bootstrap');
const models = computed(() =>
  MODELS.map((value) => ({
    value,
    label: MODEL_INFO[value].label,
    disabled: !!pairingFault(props.fitted, value),
  })),
);
const model = ref<ModelName>(models.value.find(({ disabled }) => !disabled)?.value ?? 'chance');
const resamples = ref<number | null>(200);
watch(() => JSON.stringify(props.fitted), task.clear);

function start(): void {
  task.clear();
  const options = { model: model.value, resamples: resamples.value ?? undefined };
  void task.run({ scenario: props.fitted, request: props.request, options });
}
</script>

<template>
  <PageSection
    title="How far could the capacity move?"
    lead="Another record of the same length would give another design. A bootstrap of the years shows by how much."
  >
    <CheckedForm @submit="start">
      <div class="fields">
        <SelectField v-model="model" label="Model" :options="models" />
        <NumberField v-model="resamples" label="Resamples" integer :min="20" :max="2000" />
        <div class="start"><AppButton type="submit" :busy="task.busy">Run the bootstrap</AppButton></div>
      </div>
    </CheckedForm>
    <WorkStatus :work="task" label="Resampling" />
    <AppNotice v-if="task.data" :tone="task.data.infeasible || task.data.aboveLargest ? 'warn' : 'info'">
      {{ task.data.message }}
    </AppNotice>
  </PageSection>
  <ChartPanel v-if="task.data?.capacities.length" :figure="(theme) => bootstrapFigure(task.data!, theme)" />
</template>

<style scoped>
.start {
  align-self: end;
}
</style>
