<script setup lang="ts">
/** The points by which rule curves are dragged, laid over their chart. */
import { ref, useTemplateRef } from 'vue';
import { formatTyped } from '@/contract/format';
import { MONTH_NAMES } from '@/contract/months';
import { isRange, twelveOf } from '@/contract/system-parts';
import { useChartTheme } from '@/renderer/kit/chart-theme';
import { curveColour, type RuleCurve } from '@/report/charts/system/rule-curves';
import { draggedCurve, storageStep } from '../changes/rules';
import { useSystemEditor } from '../editor';

const STEPS: Readonly<Record<string, number | undefined>> = {
  ArrowUp: 1,
  ArrowDown: -1,
  PageUp: 10,
  PageDown: -10,
};
const SIDES: Readonly<Record<string, number | undefined>> = { ArrowLeft: 11, ArrowRight: 1 };

/** `top` is the storage at the top of the plot, and `most` the highest that a curve may go. */
const { curves, top, most } = defineProps<{
  curves: readonly RuleCurve[];
  top: number;
  most: number;
  margins: Readonly<Record<'top' | 'right' | 'bottom' | 'left', number>>;
}>();
const emit = defineEmits<{ done: [] }>();
const active = defineModel<number>({ required: true });
const editor = useSystemEditor();
const theme = useChartTheme();
const plot = useTemplateRef('plot');
/** The month that the Tab key stops at, on each curve. */
const entry = ref(0);
/** The curve as it was when the drag began, so that months which meet a limit keep their shape on the way back. */
let grabbed: number[] | null = null;

const monthsOf = ({ value }: RuleCurve): number[] => (isRange(value) ? [] : twelveOf(value));

function grab(event: PointerEvent, curve: RuleCurve): void {
  const handle = event.target as HTMLElement;
  handle.focus();
  handle.setPointerCapture(event.pointerId);
  grabbed = monthsOf(curve);
}

function drag({ clientY, shiftKey }: PointerEvent, { path }: RuleCurve, month: number): void {
  if (!grabbed || !plot.value) return;
  const { bottom, height } = plot.value.getBoundingClientRect();
  editor.type(path, draggedCurve(grabbed, month, (top * (bottom - clientY)) / height, most, shiftKey));
}

function release(): void {
  grabbed = null;
  emit('done');
}

function press(event: KeyboardEvent, curve: RuleCurve, month: number): void {
  const [steps, side] = [STEPS[event.key], SIDES[event.key]];
  const months = monthsOf(curve);
  if (steps)
    editor.type(
      curve.path,
      draggedCurve(months, month, months[month] + steps * storageStep(most), most, event.shiftKey),
    );
  else if (side)
    ((event.target as Element).parentElement?.children[(month + side) % 12] as HTMLElement).focus();
  else return;
  event.preventDefault();
}
</script>

<template>
  <div
    ref="plot"
    class="plot"
    :style="{ inset: `${margins.top}px ${margins.right}px ${margins.bottom}px ${margins.left}px` }"
  >
    <div
      v-for="(curve, place) in curves"
      :key="curve.path.join()"
      :class="{ active: place === active }"
      :style="{ color: curveColour(theme, place) }"
    >
      <div
        v-for="(value, month) in monthsOf(curve)"
        :key="month"
        class="handle"
        role="slider"
        aria-orientation="vertical"
        :tabindex="month === entry ? 0 : -1"
        :aria-label="`${curve.label}, ${MONTH_NAMES[month]}`"
        :aria-valuemin="0"
        :aria-valuemax="most"
        :aria-valuenow="value || 0"
        :data-text="`${formatTyped(value, 6)} ${editor.unit}`"
        :style="{
          left: `${(100 * (month + 0.5)) / 12}%`,
          bottom: `${100 * Math.min(1, (value || 0) / top)}%`,
        }"
        @focus="[active, entry] = [place, month]"
        @mousedown.prevent
        @pointerdown="grab($event, curve)"
        @pointermove="drag($event, curve, month)"
        @lostpointercapture="release"
        @keydown="press($event, curve, month)"
      />
    </div>
  </div>
</template>

<style scoped>
.plot {
  position: absolute;
  pointer-events: none;
}
.handle {
  position: absolute;
  width: 12px;
  height: 12px;
  margin: -6px;
  border: 2px solid;
  border-radius: 50%;
  background: var(--surface);
  cursor: ns-resize;
  pointer-events: auto;
  touch-action: none;
}
.handle::before {
  content: '';
  position: absolute;
  inset: -6px -14px;
}
.active .handle {
  z-index: 1;
  background: currentColor;
}
.handle:is(:hover, :focus)::after {
  content: attr(data-text);
  position: absolute;
  bottom: 14px;
  left: 50%;
  padding: 0 5px;
  border: 1px solid var(--border-strong);
  border-radius: 4px;
  background: var(--surface);
  color: var(--text);
  font-size: var(--text-s);
  white-space: nowrap;
  pointer-events: none;
  translate: -50%;
}
</style>
