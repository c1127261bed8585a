<script setup lang="ts">
import { useWindowSize } from '@vueuse/core';
import { computed, ref } from 'vue';
import type { SteeredProblem, SteeringView, TracePoint } from '@/contract/steering';
import type { SystemDesign } from '@/contract/system-solution';
import { CheckboxField, SegmentedField } from '@/renderer/kit';
import {
  capacityFigure,
  pathFigure,
  performanceFigure,
  releasesFigure,
  reliabilityFigure,
  stepSizeFigure,
} from '@/report/charts/steering/measures';
import { objectiveFigure } from '@/report/charts/steering/objective';
import type { TraceData } from '@/report/charts/steering/plot';
import { reservoirsWithFreeCurves, steeredCurveFigure } from '@/report/charts/steering/rule-curves';
import { ruleCurvesOf } from '@/report/charts/system/rule-curves';
import type { ChartTheme, Figure } from '@/report/charts/theme';
import type { Outline } from '@/report/tables/steered-outline';
import LiveChart from './LiveChart.vue';

const props = defineProps<{
  problem: SteeredProblem;
  outline: Outline;
  view: SteeringView;
  points: readonly TracePoint[];
  overlay: TraceData['overlay'];
  optimum: number | null;
}>();

const SPANS = [
  { value: 'whole', label: 'Whole run' },
  { value: 'log', label: 'Log' },
  { value: 'latest', label: 'Latest' },
];
const LATEST_POINTS = 100;
const SMALL_HEIGHT = 170;
/** What a window's height must hold beside the objective: the readouts, and two rows of small charts. */
const FIXED_HEIGHT = 735;

/** A simulation's design is its capacities and rule curves, which stay in sight under a lower objective. */
const LEAST_HEIGHT = { plan: 270, simulation: 180 };
/** Each rule curve past the first may take another line of the legend. */
const CURVES_HEIGHT = { first: 195, further: 20 };

type Measure = (data: TraceData, theme: ChartTheme) => Figure;

const { problem, outline } = props;
const curves =
  'system' in problem
    ? reservoirsWithFreeCurves(problem.system).map(
        (name): Measure =>
          ({ points }, theme) =>
            steeredCurveFigure(problem.system, points[points.length - 1].design as SystemDesign, name, theme),
      )
    : [];
const capacities = outline.capacities.length ? [capacityFigure] : [];
const supply = outline.hasTarget ? [reliabilityFigure] : [];
const shownMeasures: Measure[] = outline.simulated
  ? [...capacities, ...curves, ...supply, stepSizeFigure, performanceFigure, pathFigure]
  : [stepSizeFigure, releasesFigure, ...capacities, ...supply, performanceFigure, pathFigure];
const mostCurves =
  'system' in problem
    ? Math.max(
        0,
        ...reservoirsWithFreeCurves(problem.system).map((name) => ruleCurvesOf(problem.system, name).length),
      )
    : 0;
/** With no capacity to stand beside, the first rule curves take the whole width. */
const wide = !capacities.length;
const smallHeight = mostCurves
  ? CURVES_HEIGHT.first + (wide ? 0 : CURVES_HEIGHT.further * (mostCurves - 1))
  : SMALL_HEIGHT;
const leastHeight = LEAST_HEIGHT[outline.simulated ? 'simulation' : 'plan'];

const span = ref('whole');
const close = ref(true);
const { height } = useWindowSize();
const objectiveHeight = computed(() => Math.min(480, Math.max(leastHeight, height.value - FIXED_HEIGHT)));

const data = computed<TraceData>(() => {
  const { view, overlay } = props;
  const latest = span.value === 'latest';
  const points = latest ? props.points.slice(-LATEST_POINTS) : props.points;
  const alongside = ({ step }: TracePoint): boolean =>
    !latest || (step >= points[0].step && step <= points[points.length - 1].step);
  return {
    outline,
    points,
    interventions: view.script.interventions,
    settings: view.status.settings,
    logSteps: span.value === 'log',
    overlay: overlay && { ...overlay, points: overlay.points.filter(alongside) },
  };
});

const objective = computed(() => objectiveFigure.bind(null, data.value, props.optimum, close.value));
const measures = computed(() => {
  const shown = data.value;
  return shownMeasures.map((build) => (theme: ChartTheme) => build(shown, theme));
});
</script>

<template>
  <LiveChart :figure="objective" :height="objectiveHeight" :interval="80">
    <CheckboxField
      v-model="close"
      label="Zoom in"
      help="Fits the axis to the later half of the run. Early steps, spikes and a lagging running mean run off the top."
    />
    <SegmentedField v-model="span" label="Steps shown" :options="SPANS" hide-label small />
  </LiveChart>
  <div class="measures" :class="{ wide }">
    <LiveChart v-for="(figure, i) in measures" :key="i" :figure :height="smallHeight" :interval="250" />
  </div>
</template>

<style scoped>
.measures {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(max(320px, 30%), 100%), 1fr));
  gap: var(--space-2);
}
.wide > :first-child {
  grid-column: 1 / -1;
}
</style>
