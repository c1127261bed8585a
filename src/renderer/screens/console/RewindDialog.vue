<script setup lang="ts">
import { computed, ref } from 'vue';
import { useRouter } from 'vue-router';
import { sum } from '@/common/arithmetic';
import { formatNumber } from '@/contract/format';
import { LIMITS } from '@/contract/limits';
import type { TracePoint } from '@/contract/steering';
import { formatCount } from '@/contract/steering-words';
import { unitLabel } from '@/contract/units';
import { call, useWork } from '@/renderer/client';
import { AppButton, AppDialog, AppNotice, CheckboxField, NumberField, SliderField } from '@/renderer/kit';
import type { AnyRun } from '@/renderer/results/runs';
import { shortfallAt, type Outline } from '@/report/tables/steered-outline';

const props = defineProps<{ run: AnyRun; outline: Outline; points: readonly TracePoint[]; from: number }>();
const emit = defineEmits<{ close: [] }>();
const router = useRouter();

const step = ref<number | null>(props.from);
const keepLaterChanges = ref(false);
const index = computed({
  get: () => props.points.findLastIndex((point) => point.step <= (step.value ?? 0)),
  set: (at) => (step.value = props.points[at].step),
});
const nearest = computed(() => props.points[index.value]);
const capacity = computed(() => sum(props.outline.capacities.map(({ read }) => read(nearest.value.design))));

/** Where the aim is a reliability, meeting it comes before the cost. */
const missAt = (point: TracePoint): number =>
  props.outline.aim === 'reliability' ? Math.max(0, shortfallAt(props.outline, point)) : 0;
const best = computed(() =>
  props.points.reduce((a, b) =>
    a.step === 0 || (missAt(b) - missAt(a) || b.estimate - a.estimate) < 0 ? b : a,
  ),
);

const branch = useWork(async (at: number) => {
  const { id, label } = props.run;
  const suffix = `, from step ${formatCount(at)}`;
  const stem = label.replace(/, from step [\d,]+$/, '').slice(0, LIMITS.nameLength - suffix.length);
  const input = { runId: id, step: at, label: stem + suffix, keepLaterChanges: keepLaterChanges.value };
  const { runId } = await call('steering.branch', input);
  await router.push({ query: { run: runId, overlay: id } });
});
</script>

<template>
  <AppDialog
    open
    title="Rewind and branch"
    lead="Opens a paused copy of the run as it was at that step, with the same years still to come. This run stays as it is, and is drawn beside the copy."
    @update:open="emit('close')"
    @submit="step !== null && branch.run(step)"
  >
    <NumberField
      v-model="step"
      label="Go back to step"
      integer
      :min="0"
      :max="points[points.length - 1].step"
    />
    <SliderField
      v-model="index"
      label="Recorded step"
      hide-label
      :min="0"
      :max="points.length - 1"
      :text="formatCount(nearest.step)"
    />
    <div class="row">
      <p class="small muted num">
        At step {{ formatCount(nearest.step) }}: {{ outline.estimateName.toLowerCase() }}
        {{
          formatNumber(nearest.estimate) +
          (outline.capacities.length ? `, capacity ${formatNumber(capacity)} ${unitLabel(run.unit)}` : '')
        }}
      </p>
      <AppButton small class="push" @click="step = best.step">Best step so far</AppButton>
    </div>
    <CheckboxField
      v-model="keepLaterChanges"
      label="Repeat the later changes"
      help="The copy makes the same changes at the same steps, so left alone it retraces this run."
    />
    <AppNotice v-if="branch.error" tone="bad">{{ branch.error.message }}</AppNotice>
    <template #actions>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton variant="primary" type="submit" :disabled="step === null" :busy="branch.busy"
        >Branch</AppButton
      >
    </template>
  </AppDialog>
</template>
