/** The month of the record that the schematic shows, and playing from month to month. */
import { useIntervalFn } from '@vueuse/core';
import { computed, inject, provide, reactive, ref, watch, type InjectionKey } from 'vue';
import type { LocationQuery } from 'vue-router';
import { monthNumber, monthText } from '@/contract/months';
import type { MonthExplanation } from '@/contract/system-simulation';
import { useLiveTask, type LiveWork } from '@/renderer/client';
import { readingsOf, type Readings } from '@/report/charts/schematic/readings';
import { droughtSpan, labelAt, type Span } from '@/report/charts/system/calendar';
import type { SystemEditor } from './editor';
import type { RecordRun } from './record-run';

const MONTH_MS = 600;
const SLIDING_MS = 80;

export interface Playback {
  readonly run: RecordRun;
  /** Counts from the record's first month; null shows the whole record. */
  t: number | null;
  /** As "Aug 1976". */
  readonly month: string | null;
  /** The months that the slider runs through: a drought's, or all. */
  readonly span: Span;
  /** Its place among the record's droughts; null for the whole record. */
  drought: number | null;
  readonly playing: boolean;
  readonly readings: Readings | null;
  /** Of the selected user, in the month on show. */
  readonly why: LiveWork<MonthExplanation>;
  toggle(): void;
}

const KEY: InjectionKey<Playback> = Symbol('playback');

/** `start` may name what to open on: a `month`, as "1976-08", or the place of a `drought`. */
export function providePlayback(editor: SystemEditor, run: RecordRun, start: LocationQuery): Playback {
  // Months are held by the calendar, so that they stay put when an edit changes the record or its droughts.
  const month = ref(typeof start.month === 'string' ? monthNumber(start.month) : null);
  const held = ref<Span | null>(null);
  const record = computed(() => run.data?.simulation.record);
  const first = computed(() => (record.value ? monthNumber(record.value.first) : 0));
  const indexOf = (own: number | null): number | null =>
    own !== null && own >= first.value && own < first.value + (record.value?.months ?? 0)
      ? own - first.value
      : null;

  const t = computed({
    get: () => indexOf(month.value),
    set: (index) => (month.value = index === null ? null : first.value + index),
  });
  const drought = computed({
    get() {
      const { from = NaN, to = NaN } = held.value ?? {};
      const place =
        record.value?.droughts.findIndex(
          ({ worst }) => first.value + worst >= from && first.value + worst <= to,
        ) ?? -1;
      return place < 0 ? null : place;
    },
    set(place) {
      const own = place === null ? undefined : record.value?.droughts[place];
      held.value = own ? { from: first.value + own.first, to: first.value + own.last } : null;
      t.value = own?.worst ?? null;
    },
  });
  const span = computed((): Span => {
    const all = { from: 0, to: (record.value?.months ?? 1) - 1 };
    const own = drought.value === null ? all : droughtSpan(record.value!, drought.value);
    return t.value !== null && (t.value < own.from || t.value > own.to) ? all : own;
  });

  if (typeof start.drought === 'string')
    watch(record, () => (drought.value = Number(start.drought)), { once: true });

  const timer = useIntervalFn(
    () => (t.value === null || t.value >= span.value.to ? timer.pause() : t.value++),
    MONTH_MS,
    { immediate: false },
  );
  function toggle(): void {
    if (timer.isActive.value) return timer.pause();
    const atWorst = drought.value !== null && t.value === record.value?.droughts[drought.value].worst;
    if (t.value === null || t.value >= span.value.to || atWorst) t.value = span.value.from;
    timer.resume();
  }

  const reader = computed(() => run.data && readingsOf(editor.draft, run.data.simulation));
  const why = useLiveTask(
    'explainMonth',
    () => {
      const node = editor.selected?.list === 'nodes' ? editor.draft.nodes[editor.selected.index].name : null;
      if (!run.data || t.value === null || !node || !record.value?.users.some(({ name }) => name === node))
        return null;
      return { system: run.data.system, node, month: monthText(first.value + t.value) };
    },
    { debounce: SLIDING_MS, keep: true },
  );

  const label = computed(() => (record.value && t.value !== null ? labelAt(record.value, t.value) : null));
  const readings = computed(() => reader.value?.(t.value) ?? null);
  const playback: Playback = reactive({
    run,
    t,
    month: label,
    span,
    drought,
    playing: timer.isActive,
    readings,
    why,
    toggle,
  }) as Playback;
  provide(KEY, playback);
  return playback;
}

export function usePlayback(): Playback {
  return inject(KEY) as Playback;
}
