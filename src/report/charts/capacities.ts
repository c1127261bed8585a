import type { BarSeriesOption, EChartsOption } from 'echarts';
import { volumeFactor } from '@/contract/units';
import { compare, type Entry } from '../tables/comparison';
import { largest, numberColumn, row, textColumn } from '../tables/table';
import { legendAbove } from './legend';
import {
  axisName,
  baseOption,
  categoryAxis,
  seriesColour,
  shorten,
  tooltip,
  valueAxis,
  type ChartTheme,
  type Figure,
} from './theme';

/** A limit this many times the largest capacity decides nothing, and would dwarf the bars. */
const FAR = 4;

/** Each design's capacity and the capacity that every goal would take, against the largest allowed. */
export function capacitiesFigure(entries: readonly Entry[], theme: ChartTheme): Figure {
  const { items, unit, volumeCell, volumeText, capacityCell } = compare(entries);
  const designs = { name: 'Design', data: items.map(({ design }) => design?.capacity ?? null) };
  const needs = { name: 'To meet every goal', data: items.map(({ need }) => need?.capacity ?? null) };
  const limits = { name: 'Largest allowed', data: items.map(({ scenario }) => scenario.capacity.max) };
  const hasNeeds = needs.data.some((value) => value !== null);
  const records = {
    name: 'The record needs',
    data: entries.map(({ scenario, solution, checked }, i) => {
      const capacity = checked ? null : (solution?.onRecord?.capacity ?? null);
      return capacity && capacity * volumeFactor(scenario.unit, items[i].scenario.unit);
    }),
  };
  const recorded = records.data.some((value) => value !== null) ? [records] : [];
  const bars = [designs, ...recorded, ...(hasNeeds ? [needs] : [])];
  const longest = largest(bars.flatMap(({ data }) => data));
  const marks = limits.data.map((limit) => (longest && limit > FAR * longest ? null : limit));
  const limited = marks.some((limit) => limit !== null);
  const missing = items.map(({ need }) => need?.excess || null);
  const bar = { type: 'bar', barMaxWidth: 13, barGap: '15%' } as const;
  const needBars: BarSeriesOption[] = [
    {
      ...bar,
      name: needs.name,
      stack: 'need',
      data: needs.data.map((need, i) => need && need - (missing[i] ?? 0)),
      itemStyle: { color: theme.axis, opacity: 0.6 },
    },
    {
      ...bar,
      name: 'Missing',
      stack: 'need',
      data: missing,
      itemStyle: { color: theme.bad },
      label: {
        show: true,
        position: 'right',
        color: theme.bad,
        fontWeight: 600,
        formatter: ({ dataIndex }) => `+${volumeCell(missing[dataIndex]).text}`,
      },
    },
  ];
  const drawn = [
    { ...bar, ...designs, itemStyle: { color: seriesColour(theme, 0) } },
    ...recorded.map((own) => ({ ...bar, ...own, itemStyle: { color: seriesColour(theme, 1) } })),
    ...needBars.filter(({ data }) => data?.some(Boolean)),
  ];
  const title = limited ? 'Capacity against its limit' : 'Capacities';
  return {
    title,
    caption:
      hasNeeds && limited ? 'A bar that passes the mark needs more storage than the site allows.' : undefined,
    option: {
      ...baseOption(theme),
      ...legendAbove(theme, [
        ...drawn.map(({ name }) => String(name)),
        ...(limited ? [{ name: limits.name, icon: 'path://M0,0h4v12h-4z' }] : []),
      ]),
      tooltip: tooltip(theme, 'axis', ([{ dataIndex }]) => ({
        title: items[dataIndex].name,
        lines: [...bars, limits].flatMap(({ name, data }) => {
          const value = data[dataIndex];
          return value === null ? [] : [[name, volumeText(value)] as const];
        }),
      })),
      xAxis: {
        ...valueAxis(theme, axisName('Capacity', unit)),
        boundaryGap: [0, '8%'],
        splitNumber: 3,
      } as EChartsOption['xAxis'],
      yAxis: {
        ...categoryAxis(
          theme,
          'Alternative',
          items.map(({ name }) => name),
        ),
        inverse: true,
        // Names that differ only in their ends must stay apart, so they wrap.
        axisLabel: {
          color: theme.muted,
          fontSize: theme.fontSize,
          interval: 0,
          width: 110,
          overflow: 'break',
          lineHeight: theme.fontSize + 2,
          formatter: (name: string | number) => shorten(String(name), 54),
        },
      },
      series: [
        ...drawn,
        {
          type: 'scatter',
          name: limits.name,
          data: marks,
          symbol: 'rect',
          symbolSize: [2, 32],
          z: 5,
          itemStyle: { color: theme.text, opacity: 1 },
        },
      ],
    },
    table: {
      title,
      columns: [textColumn('Alternative'), ...[...bars, limits].map(({ name }) => numberColumn(name, unit))],
      rows: items.map((item, i) =>
        row(item.name, [
          capacityCell(item),
          ...[...bars.slice(1), limits].map(({ data }) => volumeCell(data[i])),
        ]),
      ),
    },
  };
}
