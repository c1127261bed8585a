/** What the console's charts share: the step axis, the marks of changes, and a table that is built only when read. */
import type { LineSeriesOption } from 'echarts';
import type { Intervention, SettingsChange, SqgSettings, TracePoint } from '@/contract/steering';
import { formatCount, formatSetting, RULE_LABELS, SETTING_INFO } from '@/contract/steering-words';
import type { Outline } from '@/report/tables/steered-outline';
import { countCell } from '@/report/tables/steering';
import { EMPTY_CELL, numberColumn, type Table } from '@/report/tables/table';
import { baseOption, legend, plotArea, seriesStyle, valueAxis, valuesTooltip } from '../theme';
import type { ChartTheme, Figure } from '../theme';

export interface TraceData {
  readonly outline: Outline;
  readonly points: readonly TracePoint[];
  readonly interventions: readonly Intervention[];
  readonly settings: SqgSettings;
  readonly logSteps: boolean;
  /** A second run, drawn beside this one. Unless it is `alike`, its designs may be of other reservoirs. */
  readonly overlay: {
    readonly name: string;
    readonly points: readonly TracePoint[];
    readonly alike: boolean;
  } | null;
}

export type Reader = (point: TracePoint) => number | null;

export interface Line {
  readonly name: string;
  readonly points: readonly TracePoint[];
  readonly read: Reader;
  /** Its place in the theme's palette. */
  readonly colour: number;
  readonly style?: LineSeriesOption;
}

/** A level that a measure is judged against. */
export interface Level {
  readonly name: string;
  readonly value: number;
}

export interface Plot {
  readonly title: string;
  readonly yAxis: ReturnType<typeof valueAxis>;
  readonly unit?: string;
  readonly format: (value: number) => string;
  readonly lines: readonly Line[];
  readonly level?: Level | null;
  readonly labelMarks?: boolean;
  readonly behind?: readonly LineSeriesOption[];
}

const OVERLAY_COLOUR = 3;
const ABOVE_END = {
  align: 'right',
  verticalAlign: 'bottom',
  distance: -2,
  padding: 3,
  fontSize: 11,
} as const;
/** More points than this across a chart are a smear. */
const SLOTS = 250;
const MOST_MARKS = 60;
/** The share of the axis that a mark's label needs. */
const LABEL_ROOM = 0.09;

/** The line of this run, and that of the overlaid one. */
export function bothRuns(
  { points, overlay }: TraceData,
  name: string,
  read: Reader,
  style?: LineSeriesOption,
): Line[] {
  const own = { name, points, read, colour: 0, style };
  // A branch shares its first steps with its parent, and must not vanish under it.
  const beneath = { ...style, z: 2, lineStyle: { opacity: 0.7 } };
  return overlay ? [own, { ...overlay, read, colour: OVERLAY_COLOUR, style: beneath }] : [own];
}

/** Where a step lies on the axis, from 0 to 1. */
function placing(data: TraceData): (step: number) => number {
  const { min, max } = stepRange(data);
  return (step) => (data.logSteps ? Math.log(step) / Math.log(max) : (step - min) / (max - min));
}

/** The first point in each slot of the axis, and the last of all. A logarithmic axis has no place for step 0. */
export function pairs(data: TraceData, points: readonly TracePoint[], read: Reader): (number | null)[][] {
  const place = placing(data);
  const slot = (i: number): number => Math.floor(SLOTS * place(points[i].step));
  return points
    .filter((_, i) => i === 0 || i === points.length - 1 || slot(i) > slot(i - 1))
    .filter(({ step }) => step > 0 || !data.logSteps)
    .map((point) => [point.step, read(point)]);
}

/** 1, 2 or 5 times a power of ten, and at least `value`. */
export function roundUp(value: number): number {
  const decade = 10 ** Math.floor(Math.log10(value));
  return [1, 2, 5, 10].find((factor) => factor * decade >= value)! * decade;
}

/** The axis grows by jumps, so that a running chart mostly stands still. */
function stepRange({ points, overlay, logSteps }: TraceData): {
  min: number;
  max: number;
  interval?: number;
} {
  const first = points[0]?.step ?? 0;
  const last = Math.max(first + 10, points.at(-1)?.step ?? 0, overlay?.points.at(-1)?.step ?? 0);
  if (logSteps) return { min: 1, max: 10 ** Math.ceil(Math.log10(last)) };
  const tick = roundUp((last - first) / 7);
  return { min: Math.floor(first / tick) * tick, max: Math.ceil(last / tick) * tick, interval: tick };
}

function markLabel(change: SettingsChange): string {
  const { rule, stepSize, delta, batch } = change;
  if (rule) return RULE_LABELS[rule].split(/[ ,]/)[0];
  if (stepSize) return `ρ ${formatSetting(stepSize)}`;
  if (delta) return `δ ${formatSetting(delta)}`;
  return batch ? `Batch ${batch}` : change.direction ? SETTING_INFO.direction.label : 'Settings';
}

function marks(data: TraceData, theme: ChartTheme, labelled: boolean): LineSeriesOption['markLine'] {
  const { min } = stepRange(data);
  const place = placing(data);
  const reached = data.points.at(-1)?.step ?? 0;
  const made = data.interventions.filter(({ step }) => step >= min && step <= reached).slice(-MOST_MARKS);
  let labelledAt = Infinity;
  return {
    silent: true,
    symbol: 'none',
    lineStyle: { color: theme.axis, type: [3, 3], width: 1 },
    data: made.toReversed().map(({ step, change }) => {
      const show = labelled && labelledAt - place(step) >= LABEL_ROOM;
      if (show) labelledAt = place(step);
      const label = { show, formatter: markLabel(change), color: theme.muted, fontSize: 11, distance: 2 };
      return { xAxis: step, label };
    }),
  };
}

function tableOf({ title, lines, unit, format }: Plot): Table {
  const values = lines.map(({ points, read }) => new Map(points.map((point) => [point.step, read(point)])));
  const steps = [...new Set(values.flatMap((byStep) => [...byStep.keys()]))].sort((a, b) => a - b);
  return {
    title,
    columns: [numberColumn('Step'), ...lines.map(({ name }) => numberColumn(name, unit))],
    rows: steps.map((step) => {
      const cells = values.map((byStep) => byStep.get(step));
      return {
        cells: [
          countCell(step),
          ...cells.map((value) => (value == null ? EMPTY_CELL : { text: format(value), value })),
        ],
      };
    }),
  };
}

/** As in "200K", so that a long run or a lake in m³ leaves room for the plot. */
export function shortTick(value: number): string {
  const notation = Math.abs(value) < 1e5 ? 'standard' : 'compact';
  return value.toLocaleString('en-US', { notation, maximumSignificantDigits: 7 });
}

export function traceFigure(data: TraceData, theme: ChartTheme, plot: Plot): Figure {
  const { title, lines, level, labelMarks = false } = plot;
  const range = stepRange(data);
  const withLegend = lines.length > 1;
  const series = lines.map(({ name, points, read, colour, style }, i): LineSeriesOption => {
    const look = seriesStyle(theme, colour);
    return {
      ...look,
      z: 3,
      ...style,
      lineStyle: { ...look.lineStyle, width: 1.5, ...style?.lineStyle },
      type: 'line',
      name,
      showSymbol: points.length === 1,
      symbol: 'circle',
      symbolSize: 4,
      emphasis: { disabled: true },
      data: pairs(data, points, read),
      ...(i === 0 && { markLine: marks(data, theme, labelMarks) }),
    };
  });
  if (level) {
    series.push({
      type: 'line',
      name: level.name,
      symbol: 'none',
      itemStyle: { color: theme.good },
      lineStyle: { color: theme.good, width: 1.5, type: [6, 3] },
      tooltip: { show: false },
      endLabel: { show: !withLegend, formatter: level.name, color: theme.good, ...ABOVE_END },
      data: [range.min, range.max].map((step) => [step, level.value]),
    });
  }
  const behind = plot.behind ?? [];
  const names = [...series, ...behind].flatMap(({ name }) => (name ? [String(name)] : []));
  return {
    title,
    option: {
      ...baseOption(theme),
      grid: { ...plotArea(0), top: (withLegend ? 26 : 6) + (labelMarks ? 12 : 0), bottom: 0 },
      ...(withLegend && { legend: legend(theme, names) }),
      tooltip: valuesTooltip(theme, plot.format, (step) => `Step ${formatCount(step)}`),
      xAxis: {
        ...valueAxis(theme, 'Step', { ...range, log: data.logSteps, minInterval: 1, format: shortTick }),
        nameGap: 22,
      },
      yAxis: plot.yAxis,
      series: [...series, ...behind],
    },
    get table() {
      return tableOf(plot);
    },
  };
}
