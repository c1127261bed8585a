<script setup lang="ts">
/** Plays the record, or one of its droughts, over the schematic. */
import { Pause, Play, X } from '@lucide/vue';
import { computed } from 'vue';
import { AppButton, SelectField, WorkStatus } from '@/renderer/kit';
import { droughtName, labelAt, totalOf } from '@/report/charts/system/calendar';
import { largest } from '@/report/tables/table';
import { useSystemEditor } from '../editor';
import { usePlayback } from '../playback';

const editor = useSystemEditor();
const playback = usePlayback();
const record = computed(() => playback.run.data?.simulation.record);
const spans = computed(() => [
  { value: null, label: 'The whole record' },
  ...(record.value?.droughts ?? []).map((_, place) => ({
    value: place,
    label: `${place ? `Drought ${place + 1}` : 'Worst drought'}: ${droughtName(record.value!, place)}`,
  })),
]);
const month = computed(() => playback.month);
const totals = computed(
  () => record.value && [totalOf(record.value, 'storage'), totalOf(record.value, 'shortage')],
);

/** In a box one unit high and a unit wide for each month. */
const strip = computed(() => {
  const { from, to } = playback.span;
  const [storage, shortage] = (totals.value ?? [[], []]).map((all) => {
    const most = largest(all) || 1;
    return all.slice(from, to + 1).map((value) => value / most);
  });
  return {
    box: `0 0 ${Math.max(1, to - from)} 1`,
    storage: `M0 1${storage.map((share, t) => `L${t} ${(1 - share).toFixed(3)}`).join('')}V1Z`,
    shortage: shortage
      .map((share, t) => (share > 0 ? `M${t} 1V${(0.85 * (1 - share)).toFixed(3)}` : ''))
      .join(''),
  };
});
</script>

<template>
  <section class="time" aria-label="Months of the record">
    <template v-if="record">
      <div class="row controls">
        <SelectField v-model="playback.drought" label="Months to play" hide-label :options="spans" />
        <strong
          class="num"
          role="status"
          aria-label="Month on show"
          :aria-live="playback.playing ? 'off' : 'polite'"
          >{{ month }}</strong
        >
        <AppButton
          v-if="month"
          variant="quiet"
          small
          :icon="X"
          label="Back to the whole record"
          @click="playback.drought = null"
        />
        <span class="small muted push"
          >{{ month ? `Flows in ${editor.unit} a month` : 'Slide to a month' }} ·
          <span class="key storage" />Storage <span class="key shortage" />Shortage</span
        >
      </div>
      <AppButton
        :icon="playback.playing ? Pause : Play"
        :label="playback.playing ? 'Pause' : 'Play'"
        @click="playback.toggle"
      />
      <span class="small muted num">{{ labelAt(record, playback.span.from) }}</span>
      <div class="track">
        <svg :viewBox="strip.box" preserveAspectRatio="none" aria-hidden="true">
          <path :d="strip.storage" class="storage" />
          <path :d="strip.shortage" class="shortage" vector-effect="non-scaling-stroke" />
        </svg>
        <input
          type="range"
          aria-label="Month"
          :class="{ unset: !month }"
          :min="playback.span.from"
          :max="playback.span.to"
          :value="playback.t ?? playback.span.from"
          :aria-valuetext="month ?? 'The whole record'"
          @input="playback.t = ($event.target as HTMLInputElement).valueAsNumber"
        />
      </div>
      <span class="small muted num">{{ labelAt(record, playback.span.to) }}</span>
    </template>
    <p v-else-if="editor.faults.length" class="muted row controls">
      The record is run as soon as nothing is left to mend.
      <AppButton v-if="editor.selected" small @click="editor.selected = null"
        >Show all {{ editor.faults.length }} to mend</AppButton
      >
    </p>
    <WorkStatus v-else class="controls" :work="playback.run" label="Running the record" resumable />
  </section>
</template>

<style scoped>
.time {
  display: grid;
  grid-template-columns: auto auto minmax(0, 1fr) auto;
  align-content: center;
  align-items: center;
  gap: 6px var(--space-2);
  min-height: 84px;
  padding: 6px var(--space-3);
  border-top: 1px solid var(--border);
  background: var(--page);
}
.controls {
  grid-column: 1 / -1;
}
.track {
  position: relative;
  height: 34px;
}
svg,
input {
  position: absolute;
  width: 100%;
  height: 100%;
}
svg {
  padding: 0 2px;
  overflow: visible;
}
.storage {
  background: var(--heat-positive);
  fill: var(--heat-positive);
  opacity: 0.7;
}
.shortage {
  background: var(--bad);
  stroke: var(--bad);
  stroke-width: 2;
}
.key {
  display: inline-block;
  width: 9px;
  height: 9px;
  margin: 0 4px;
  border-radius: 2px;
}
input {
  background: none;
  cursor: ew-resize;
  appearance: none;
}
input::-webkit-slider-thumb {
  width: 4px;
  height: 38px;
  border-radius: 2px;
  background: var(--text);
  appearance: none;
}
input.unset::-webkit-slider-thumb {
  opacity: 0.3;
}
</style>
