/** A reservoir's zones, and the triggers of the restrictions that watch it, as curves through the year. */
import type { LineSeriesOption } from 'echarts';
import type { FieldPath } from '@/contract/errors';
import { formatNumber, formatTyped } from '@/contract/format';
import { MONTH_NAMES } from '@/contract/months';
import type { Monthly, NodeOf, Range, System } from '@/contract/system';
import { DEFAULT_PRIORITY, highest, isRange, twelveOf } from '@/contract/system-parts';
import type { Quantiles } from '@/contract/system-simulation';
import { unitLabel } from '@/contract/units';
import { numberCell, numberColumn, row, textColumn } from '@/report/tables/table';
import { legendAbove, lineKey } from '../legend';
import {
  axisName,
  baseOption,
  categoryAxis,
  seriesStyle,
  tooltip,
  valueAxis,
  type ChartTheme,
  type Figure,
} from '../theme';

export interface RuleCurve {
  readonly kind: 'zone' | 'restriction';
  readonly label: string;
  /** Leads to the top or the trigger. */
  readonly path: FieldPath;
  readonly value: Monthly | Range;
}

interface Line {
  readonly name: string;
  readonly values: readonly (number | null)[];
  readonly pen: NonNullable<LineSeriesOption['lineStyle']>;
  /** Shades what lies under it. */
  readonly shade?: number;
  /** Joins the months, where a rule holds through each. */
  readonly joined?: boolean;
}

export function ruleCurvesOf({ nodes }: System, reservoir: string): RuleCurve[] {
  const zones = nodes.flatMap((node, n) =>
    node.kind === 'reservoir' && node.name === reservoir
      ? (node.zones ?? []).map(({ top, priority }, i): RuleCurve => ({
          kind: 'zone',
          label: `Zone ${i + 1}, priority ${formatTyped(priority, 2)}`,
          path: ['nodes', n, 'zones', i, 'top'],
          value: top,
        }))
      : [],
  );
  const triggers = nodes.flatMap((node, n) =>
    (node.kind === 'demand' ? (node.restrictions ?? []) : []).flatMap((own, i): RuleCurve[] => {
      const label = `${node.name} cut to ${formatTyped(100 * own.supply, 3)}%`;
      const path = ['nodes', n, 'restrictions', i, 'below'];
      return own.reservoir === reservoir ? [{ kind: 'restriction', label, path, value: own.below }] : [];
    }),
  );
  return [...zones, ...triggers];
}

/** The first of the palette is the water's own. */
export function curveColour(theme: ChartTheme, place: number): string {
  return theme.palette[1 + (place % (theme.palette.length - 1))];
}

/** The top of the chart's axis: a round figure at or over the capacity. */
export function axisTop({ capacity }: NodeOf<'reservoir'>): number {
  const most = highest(capacity) || 1;
  const step = 10 ** Math.floor(Math.log10(most)) / 2;
  return Number((Math.ceil((1.001 * most) / step) * step).toPrecision(6));
}

function curveLines(curves: readonly RuleCurve[], theme: ChartTheme): Line[] {
  return curves.flatMap(({ kind, label, value }, place): Line[] => {
    const pen = { ...seriesStyle(theme, place + 1).lineStyle, color: curveColour(theme, place) };
    if (!isRange(value))
      return [{ name: label, values: twelveOf(value), pen, shade: kind === 'zone' ? 0.09 : undefined }];
    return (['min', 'max'] as const).map((end) => ({
      name: `${label}: ${end === 'min' ? 'least' : 'most'}`,
      values: twelveOf(value[end]),
      pen: { ...pen, width: 1.5, type: [4, 4] },
    }));
  });
}

function limitLines({ capacity, freeboard = 0, dead = 0 }: NodeOf<'reservoir'>, theme: ChartTheme): Line[] {
  const most = highest(capacity);
  const name = isRange(capacity) ? 'Largest capacity' : 'Capacity';
  const floodLimit = twelveOf(freeboard).map((space) => Math.max(0, most - space));
  return [
    { name, values: twelveOf(most), pen: { color: theme.text, width: 1.5 } },
    ...(highest(freeboard)
      ? [{ name: 'Flood limit', values: floodLimit, pen: { color: theme.muted, width: 1.5, type: [7, 3] } }]
      : []),
    ...(dead
      ? [{ name: 'Dead storage', values: twelveOf(dead), pen: { color: theme.axis, width: 1 }, shade: 0.3 }]
      : []),
  ];
}

/** Drawn on a hidden axis of months from 0 to 12, so that a rule spans its month and a storage stands at its end. */
function seriesOf({ name, values, pen, shade, joined }: Line): LineSeriesOption {
  const data = joined
    ? [values[11], ...values].map((value, edge) => [edge, value])
    : values.flatMap((value, month) => [
        [month, value],
        [month + 1, value],
      ]);
  const color = pen.color as string;
  const area = shade && { areaStyle: { color, opacity: shade } };
  return {
    type: 'line',
    name,
    data,
    xAxisIndex: 1,
    symbol: 'none',
    itemStyle: { color },
    lineStyle: pen,
    ...area,
  };
}

/** `bands` adds the simulated storage, against which the rules are set. */
export function ruleCurveFigure(
  system: System,
  reservoir: NodeOf<'reservoir'>,
  theme: ChartTheme,
  bands?: readonly (Quantiles | null)[],
): Figure {
  const unit = unitLabel(system.unit);
  const storages = (
    [
      ['median', 'Median storage', 'solid'],
      ['p05', 'Storage in 1 year of 20', 'dotted'],
    ] as const
  ).map(([key, name, type]): Line => ({
    name,
    values: (bands ?? []).map((own) => own?.[key] ?? null),
    pen: { color: theme.palette[0], width: 1.5, type },
    joined: true,
  }));
  const lines = [
    ...curveLines(ruleCurvesOf(system, reservoir.name), theme),
    ...limitLines(reservoir, theme),
    ...(bands ? storages : []),
  ];
  const title = `Rule curves of ${reservoir.name}`;
  const top = axisTop(reservoir);
  const last = formatTyped(reservoir.priority ?? DEFAULT_PRIORITY.storing, 2);
  return {
    title,
    caption: `Water under a zone's top is kept back from claims of a later priority; above the zones, storing has priority ${last}. A demand is cut in a month that starts under its trigger.`,
    table: {
      title,
      columns: [textColumn('Month'), ...lines.map(({ name }) => numberColumn(name, unit))],
      rows: MONTH_NAMES.map((month, m) =>
        row(
          month,
          lines.map(({ values }) => numberCell(values[m], 4, top)),
        ),
      ),
    },
    option: {
      ...baseOption(theme),
      ...legendAbove(
        theme,
        lines.map(({ name }) => lineKey(name)),
      ),
      tooltip: tooltip(theme, 'axis', ([{ dataIndex }]) => ({
        title: MONTH_NAMES[dataIndex],
        lines: lines.map(({ name, values }) => [name, `${formatNumber(values[dataIndex], 4, top)} ${unit}`]),
      })),
      xAxis: [
        categoryAxis(theme, 'Month', MONTH_NAMES),
        { type: 'value', min: 0, max: 12, show: false, axisPointer: { show: false } },
      ],
      yAxis: valueAxis(theme, axisName('Storage', unit), { min: 0, max: top }),
      // The unseen first series gives the tooltip its month.
      series: [
        { type: 'line', data: twelveOf(0), symbol: 'none', lineStyle: { opacity: 0 } },
        ...lines.map(seriesOf),
      ],
    },
  };
}
