<script setup lang="ts">
/** The run again: on its own seed to show that it replays, or on others to show its spread. */
import { Dices, RotateCcw } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { InputOf } from '@/contract/endpoint';
import { formatNumber } from '@/contract/format';
import {
  STEERING_LIMITS,
  type SteeredProblem,
  type SteeringScript,
  type SteeringView,
  type TracePoint,
} from '@/contract/steering';
import { formatCount } from '@/contract/steering-words';
import type { steeringTasks } from '@/contract/tasks/steering';
import { runTask, useWork } from '@/renderer/client';
import { AppButton, AppNotice, DataTable, NumberField, WorkStatus } from '@/renderer/kit';
import type { Outline } from '@/report/tables/steered-outline';
import { objectiveName, repeatsTable, spreadOf, type Repeat } from '@/report/tables/steering';

const props = defineProps<{
  engineVersion: string;
  problem: SteeredProblem;
  outline: Outline;
  view: SteeringView;
  point: TracePoint;
  optimum: number | null;
}>();

const count = ref<number | null>(11);

type TrialInput = InputOf<(typeof steeringTasks)['steeringTrial']>;
const trialOf = (script: SteeringScript, steps?: number): TrialInput =>
  ({ ...props.problem, script, steps }) as TrialInput;

const replay = useWork(async (point: TracePoint, control) => {
  const { points } = await runTask('steeringTrial', trialOf(props.view.script, point.step), control);
  return { step: point.step, same: JSON.stringify(points.at(-1)) === JSON.stringify(point) };
});

const repeats = useWork((runs: number, { signal, onProgress }): Promise<Repeat[]> => {
  const { script, status } = props.view;
  const steps = status.ending && status.ending !== 'user' ? undefined : status.step;
  let done = 0;
  const trial = async (seed: number): Promise<Repeat> => {
    const result = await runTask('steeringTrial', trialOf({ ...script, seed }, steps), { signal });
    onProgress({ message: `${++done} of ${runs} runs`, fraction: done / runs });
    return { ...result, steps: result.points[0].step, last: result.points[0] };
  };
  return Promise.all(Array.from({ length: runs }, (_, i) => trial((script.seed + i) % 2 ** 32)));
});

const summary = computed(() => {
  if (!repeats.data) return null;
  const { least, median, greatest } = spreadOf(repeats.data.map(({ objective }) => objective));
  const spread = `Over ${repeats.data.length} seeds the ${objectiveName(props.outline).toLowerCase()} runs from ${formatNumber(least)} to ${formatNumber(greatest)}, with a median of ${formatNumber(median)}.`;
  if (!props.optimum) return spread;
  const above = Math.max(0, 100 * (median / props.optimum - 1));
  return `${spread} The median is ${above < 0.01 ? 'less than 0.01' : formatNumber(above, 2)}% above the true optimum.`;
});
</script>

<template>
  <p class="muted">
    One run can be lucky. Repeating it makes the same changes at the same steps on other drawn years, in
    parallel.
  </p>
  <form class="row ends" @submit.prevent="count && repeats.run(count)">
    <NumberField v-model="count" label="Number of seeds" integer :min="2" :max="STEERING_LIMITS.seeds" />
    <AppButton type="submit" :icon="Dices" :disabled="!count || !point.step" :busy="repeats.busy">
      Repeat over seeds
    </AppButton>
    <AppButton
      class="push"
      :icon="RotateCcw"
      :disabled="!point.step"
      :busy="replay.busy"
      @click="replay.run(point)"
    >
      Replay this seed
    </AppButton>
  </form>
  <WorkStatus :work="replay" label="Replaying" />
  <AppNotice v-if="replay.data && !replay.busy" :tone="replay.data.same ? 'good' : 'warn'">
    Replayed {{ formatCount(replay.data.step) }} steps from seed {{ view.script.seed }}:
    {{
      replay.data.same
        ? 'the same numbers, to the last digit.'
        : `the numbers differ. The run was made by Headpond ${engineVersion}.`
    }}
  </AppNotice>
  <WorkStatus :work="repeats" label="Repeating" />
  <template v-if="repeats.data && !repeats.busy">
    <AppNotice>{{ summary }}</AppNotice>
    <DataTable :table="repeatsTable(repeats.data, outline)" :max-height="420" />
  </template>
</template>

<style scoped>
.ends {
  align-items: flex-end;
}
</style>
