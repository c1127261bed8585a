<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed, ref, shallowRef, watch } from 'vue';
import { useRouter } from 'vue-router';
import type { SteeredProblem, SteeringStatus } from '@/contract/steering';
import { formatCount } from '@/contract/steering-words';
import type { Id, Run, SystemRun } from '@/contract/workspace';
import { useLiveTask } from '@/renderer/client';
import { AppBadge, AppButton, AppNotice, ProgressBar, SelectField } from '@/renderer/kit';
import type { AnyRun } from '@/renderer/results/runs';
import { outlineOf } from '@/report/tables/steered-outline';
import KeptDesign from './KeptDesign.vue';
import KeptSystem from './KeptSystem.vue';
import { modelLabel } from './problem';
import RewindDialog from './RewindDialog.vue';
import RunCharts from './RunCharts.vue';
import RunDetails from './RunDetails.vue';
import RunReading from './RunReading.vue';
import RunReadouts from './RunReadouts.vue';
import { useSession } from './session';
import SteeringPanel from './SteeringPanel.vue';
import TransportPanel from './TransportPanel.vue';

const props = defineProps<{
  run: Run | SystemRun;
  problem: SteeredProblem;
  runs: readonly AnyRun[];
  overlayId: Id | null;
}>();
const router = useRouter();

const PHASES: Record<SteeringStatus['phase'], string> = {
  restoring: 'Restoring',
  paused: 'Paused',
  running: 'Running',
  checking: 'Checking',
  ended: 'Ended',
};

const { state, points, open, send } = useSession(() => props.run.id);
const view = computed(() => state.view);
/** The steps that a replay passes are not where the run stands, so their figures are not shown. */
const replay = computed(() => {
  if (view.value?.status.phase !== 'restoring') return null;
  const { status, script } = view.value;
  const message = `Replaying to step ${formatCount(script.steps)}, where the run was left`;
  return { message, fraction: status.step / Math.max(1, script.steps) };
});

/** A run's alternative is frozen, so the first copy serves, and later loads of the run cause no redrawing. */
const frozen = props.problem;
const outline = outlineOf(frozen);
/** No method proves the optimum of a simulation. */
const exact = useLiveTask('solve', () =>
  'scenario' in frozen && !outline.simulated
    ? { scenario: frozen.scenario, options: { model: frozen.model } }
    : null,
);
const optimum = computed(() => (exact.data?.status === 'optimal' ? exact.data.objective : null));

const candidates = computed(() =>
  props.runs.filter(
    (other) => other.id !== props.run.id && other.unit === outline.unit && other.model === frozen.model,
  ),
);
const overlayName = ({ label, stale }: AnyRun): string => (stale ? `${label} (earlier figures)` : label);
const overlaid = computed(() => candidates.value.find(({ id }) => id === props.overlayId));
const second = useSession(() => overlaid.value?.id ?? null);
const overlay = computed(() => {
  if (!overlaid.value) return null;
  const alike = 'scenario' in frozen || !(overlaid.value.stale || props.run.stale);
  return { name: overlayName(overlaid.value), points: second.points.value, alike };
});
const overlayChoices = computed(() => [
  { value: null, label: 'No overlay' },
  ...candidates.value.map((other) => ({ value: other.id, label: `Overlay: ${overlayName(other)}` })),
]);

function chooseOverlay(id: Id | null): void {
  void router.replace({ query: { run: props.run.id, ...(id && { overlay: id }) } });
}

const rewindTo = ref<number | null>(null);
async function rewind(step?: number): Promise<void> {
  if (view.value?.status.phase === 'running') await send({ kind: 'pause' });
  rewindTo.value = step ?? view.value?.status.step ?? 0;
}

/** Focus would be lost with the controls when the run ends, so it moves to the heading. */
const heading = shallowRef<HTMLElement>();
watch(
  () => view.value?.status.ending,
  (ending, before) => {
    if (ending && before === null && document.activeElement === document.body) heading.value?.focus();
  },
  { flush: 'post' },
);
</script>

<template>
  <div class="console">
    <div class="main">
      <header class="row">
        <h1 ref="heading" class="truncate" tabindex="-1" :title="run.label">{{ run.label }}</h1>
        <AppBadge v-if="view" :tone="view.status.phase === 'running' ? 'good' : 'neutral'">
          {{ PHASES[view.status.phase] }}
        </AppBadge>
        <span class="about small muted truncate">{{ modelLabel(frozen) }}, seed {{ run.options.seed }}</span>
        <SelectField
          v-if="candidates.length"
          class="overlay-choice"
          :model-value="overlaid?.id ?? null"
          label="Overlay"
          hide-label
          :options="overlayChoices"
          @update:model-value="chooseOverlay"
        />
        <AppButton :icon="Plus" :to="{ query: {} }">New run</AppButton>
      </header>
      <AppNotice v-if="run.stale" tone="warn"
        >The {{ 'system' in frozen ? 'system' : 'scenario' }} has been edited since. This run keeps the
        figures that it began with.</AppNotice
      >
      <AppNotice v-if="state.error" tone="bad" title="The run has been halted">
        {{ state.error.message }}
        <template #actions
          ><AppButton small @click="open">Reopen at its last stored step</AppButton></template
        >
      </AppNotice>
      <ProgressBar v-if="replay && !state.error" :progress="replay" />
      <template v-else-if="view && points.length">
        <RunReadouts
          :point="points[points.length - 1]"
          :outline
          :years="view.status.years"
          :optimum
          :seeking="exact.busy"
        />
        <RunReading :outline :view :points :optimum @command="send" />
        <RunCharts :problem="frozen" :outline :view :points :overlay :optimum />
        <RunDetails :run :problem="frozen" :outline :view :points :optimum @rewind="rewind" />
        <RewindDialog
          v-if="rewindTo !== null"
          :run
          :outline
          :points
          :from="rewindTo"
          @close="rewindTo = null"
        />
      </template>
      <p v-else-if="!state.error" class="muted">Opening the run…</p>
    </div>
    <aside v-if="view && !replay && !state.error" aria-label="Controls">
      <KeptSystem v-if="'system' in run && run.solution" :run :solution="run.solution" @rewind="rewind()" />
      <KeptDesign
        v-else-if="'design' in run && run.design && run.solution?.check"
        :run
        :design="run.design"
        :check="run.solution.check"
        :optimum
        @rewind="rewind()"
      />
      <ProgressBar v-else-if="view.status.ending" :progress="null" label="Checking the design" />
      <template v-else>
        <TransportPanel :status="view.status" @command="send" @rewind="rewind()" />
        <SteeringPanel
          :settings="view.status.settings"
          :first-step-size="view.script.settings.stepSize"
          :unit="run.unit"
          @command="send"
        />
        <p class="keys small muted">
          <span><kbd>Space</kbd> run or pause</span> <span><kbd>S</kbd> one step</span>
          <span><kbd>-</kbd> <kbd>+</kbd> step size</span> <span><kbd>A</kbd> automatic</span>
        </p>
      </template>
    </aside>
  </div>
</template>

<style scoped>
.console {
  display: grid;
  grid-template-columns: minmax(0, 1fr) clamp(264px, 20%, 320px);
  align-items: start;
  gap: var(--space-3);
  padding: var(--space-3) 20px var(--space-5);
}
.main,
aside {
  display: flex;
  flex-direction: column;
  gap: var(--space-2);
  min-width: 0;
}
header {
  flex-wrap: nowrap;
}
h1 {
  outline: none;
}
.about {
  flex: 1 1 0;
}
.overlay-choice {
  flex: 0 0 170px;
}
aside {
  position: sticky;
  top: var(--space-3);
}
aside :deep(.card > .inside) {
  gap: 10px;
  padding: var(--space-3);
}
aside :deep(.card > .head) {
  padding-inline: var(--space-3);
}
.keys {
  display: grid;
  grid-template-columns: auto auto;
  gap: 6px;
  padding: 2px var(--space-1);
}
@media (max-width: 1000px), (max-height: 680px) {
  aside {
    position: static;
  }
}
@media (max-width: 860px) {
  .console {
    grid-template-columns: minmax(0, 1fr);
  }
}
</style>
