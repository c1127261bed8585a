/** Storage through the year: one design's bands against its goals, and the medians of several. */
import type { LineSeriesOption, ScatterSeriesOption } from 'echarts';
import type { StorageBand } from '@/contract/check';
import type { VolumeUnit } from '@/contract/units';
import { compare, inPeriod, samePeriods, type Compared, type Entry } from '../tables/comparison';
import { numberColumn, row, textColumn } from '../tables/table';
import { nameList } from '../tables/words';
import { legendAbove } from './legend';
import {
  axisName,
  baseOption,
  categoryAxis,
  seriesColour,
  seriesStyle,
  tooltip,
  valueAxis,
  valuesTooltip,
  type ChartTheme,
  type Figure,
} from './theme';

const START = 'Start';
const PERIOD_AXIS = 'End of period';

/** Lets charts that stand side by side share a unit and a vertical axis. */
export interface StorageScale {
  readonly unit: VolumeUnit;
  readonly min: number;
  readonly max: number;
}

export function sharedStorageScale(entries: readonly Entry[]): StorageScale | undefined {
  const { items } = compare(entries);
  const values = items.flatMap(({ design, check, scenario }) =>
    design && check
      ? [
          0,
          design.capacity,
          ...check.storage.flatMap(({ p05, p95 }) => [p05, p95]),
          ...(scenario.pools ?? []).map(({ volume }) => volume),
        ]
      : [],
  );
  const [low, high] = [Math.min(...values), Math.max(...values)];
  if (!(high > low)) return undefined;
  const decade = 10 ** Math.floor(Math.log10((high - low) / 7));
  const step = decade * ([1, 2, 5].find((size) => (high - low) / (size * decade) <= 7) ?? 10);
  return {
    unit: entries[0].scenario.unit,
    min: Math.floor(low / step) * step,
    max: Math.ceil(high / step) * step,
  };
}

function band(
  name: string,
  low: number[],
  high: number[],
  color: string,
  opacity: number,
): LineSeriesOption[] {
  const common = {
    type: 'line',
    stack: name,
    stackStrategy: 'all',
    symbol: 'none',
    silent: true,
    lineStyle: { width: 0 },
  } as const;
  return [
    { ...common, data: low },
    {
      ...common,
      name,
      data: high.map((value, i) => value - low[i]),
      itemStyle: { color, opacity: 2 * opacity },
      areaStyle: { color, opacity },
    },
  ];
}

export const FAN_KEYS = ['Median', ...['25–75%', '5–95%'].map((name) => ({ name, icon: 'rect' }))];

/** The median storage within its two bands. */
export function fanSeries(
  theme: ChartTheme,
  [p05, p25, median, p75, p95]: readonly number[][],
): LineSeriesOption[] {
  const water = seriesColour(theme, 0);
  return [
    ...band('5–95%', p05, p95, water, 0.14),
    ...band('25–75%', p25, p75, water, 0.26),
    { type: 'line', name: 'Median', data: median, ...seriesStyle(theme, 0), showSymbol: median.length < 16 },
  ];
}

export function level(
  name: string,
  data: (number | null)[],
  color: string,
  type: number[] | 'solid',
): LineSeriesOption {
  const alone = data.filter((value) => value !== null).length === 1;
  return {
    type: 'line',
    name,
    data,
    symbol: alone ? 'rect' : 'none',
    itemStyle: { color },
    lineStyle: { color, type, width: 1.5 },
  };
}

function poolSeries({ scenario }: Compared, theme: ChartTheme): ScatterSeriesOption[] {
  const { pools = [], periods } = scenario;
  if (!pools.length) return [];
  return [
    {
      type: 'scatter',
      name: pools.every(({ name }) => name === pools[0].name) ? pools[0].name : 'Pools',
      data: pools.map(({ period, volume }) => [1 + periods.findIndex(({ name }) => name === period), volume]),
      symbol: 'diamond',
      symbolSize: 12,
      z: 5,
      itemStyle: { color: theme.good, opacity: 1, borderColor: theme.background },
    },
  ];
}

/** Null if the entry has no design. */
export function storageFigure(entry: Entry, theme: ChartTheme, scale?: StorageScale): Figure | null {
  const { items, unit, periods, volumeCell, volumeText } = compare([entry], scale?.unit);
  const [item] = items;
  const { design, check, scenario } = item;
  if (!design || !check) return null;
  const labels = [START, ...periods];
  const operated = item.model === 'simulated';
  const quantile = (key: Exclude<keyof StorageBand, 'period'>): number[] => [
    operated ? check.storage.at(-1)![key] : check.initialStorage,
    ...check.storage.map((own) => own[key]),
  ];
  const [p05, p25, median, p75, p95] = (['p05', 'p25', 'median', 'p75', 'p95'] as const).map(quantile);
  const capacity = labels.map(() => design.capacity);
  const floodLimit = [
    null,
    ...scenario.periods.map(({ freeboard }) => (freeboard ? design.capacity - freeboard.volume : null)),
  ];
  const minimum = [null, ...scenario.periods.map(({ minStorage }) => minStorage?.volume ?? null)];
  const dead = labels.map(() => scenario.deadStorage || null);
  const isSet = (values: readonly (number | null)[]): boolean => values.some((value) => value !== null);
  const columns = Object.entries({
    '5%': p05,
    '25%': p25,
    Median: median,
    '75%': p75,
    '95%': p95,
    'Dead storage': dead,
    Minimum: minimum,
    'Flood limit': floodLimit,
    Capacity: capacity,
  }).filter(([, values]) => isSet(values));
  const lines: (LineSeriesOption | ScatterSeriesOption)[] = [
    level('Capacity', capacity, theme.text, 'solid'),
    ...(isSet(floodLimit) ? [level('Flood limit', floodLimit, theme.warning, [7, 3])] : []),
    ...(isSet(minimum) ? [level('Minimum', minimum, theme.bad, [2, 2])] : []),
    ...(isSet(dead) ? [level('Dead storage', dead, theme.text, [1, 4])] : []),
    ...poolSeries(item, theme),
  ];
  const keys = lines.map(({ name, type }) => ({
    name: String(name),
    itemStyle: { opacity: type === 'line' ? 0 : 1 },
  }));
  const title = `Storage through the year: ${item.name}`;
  return {
    title,
    caption: [
      ...(isSet(floodLimit) ? ['The flood limit is the capacity less the freeboard.'] : []),
      operated
        ? 'The spread of synthetic years in operation, with carry-over and after spill.'
        : 'The one-year plan counts storage before any spill or cut in release, so a band may pass the capacity or zero.',
    ].join(' '),
    option: {
      ...baseOption(theme),
      ...legendAbove(theme, [...FAN_KEYS, ...keys]),
      tooltip: tooltip(theme, 'axis', ([{ dataIndex }]) => ({
        title: labels[dataIndex],
        lines: columns.flatMap(([name, values]) => {
          const value = values[dataIndex];
          return value === null ? [] : [[name, volumeText(value)] as const];
        }),
      })),
      xAxis: categoryAxis(theme, PERIOD_AXIS, labels, true),
      yAxis: valueAxis(theme, axisName('Storage', unit), scale && { min: scale.min, max: scale.max }),
      series: [...fanSeries(theme, [p05, p25, median, p75, p95]), ...lines],
    },
    table: {
      title,
      columns: [textColumn(PERIOD_AXIS), ...columns.map(([name]) => numberColumn(name, unit))],
      rows: labels.map((label, i) =>
        row(
          label,
          columns.map(([, values]) => volumeCell(values[i])),
        ),
      ),
    },
  };
}

/** The median storage of each design that shares the periods of the first. Null if no entry has a design. */
export function ruleCurvesFigure(entries: readonly Entry[], theme: ChartTheme): Figure | null {
  const { items, unit, volumeCell, volumeText } = compare(entries);
  const designed = items.filter(({ check }) => check);
  if (!designed.length) return null;
  const drawn = designed.filter(({ scenario }) => samePeriods(scenario, designed[0].scenario));
  const others = designed.filter((item) => !drawn.includes(item));
  const periods = drawn[0].scenario.periods.map(({ name }) => name);
  const labels = [START, ...periods];
  const curves = drawn.map((item) =>
    [
      item.model === 'simulated' ? item.check?.storage.at(-1)?.median : item.check?.initialStorage,
      ...periods.map((period) => inPeriod(item, period, item.check?.storage)?.median),
    ].map((planned) => planned && Math.max(0, Math.min(planned, item.design!.capacity))),
  );
  const title = 'Median storage through the year';
  return {
    title,
    caption: `The storage that half of all years reach under each plan. Where a curve lies at its capacity, the reservoir is full and spills.${others.length ? ` Not drawn, for having other periods: ${nameList(others)}.` : ''}`,
    option: {
      ...baseOption(theme),
      ...legendAbove(
        theme,
        drawn.map(({ name }) => name),
      ),
      tooltip: valuesTooltip(theme, volumeText),
      xAxis: categoryAxis(theme, PERIOD_AXIS, labels, true),
      yAxis: valueAxis(theme, axisName('Median storage', unit)),
      series: drawn.map((item, i) => ({
        type: 'line',
        name: item.name,
        data: curves[i],
        showSymbol: labels.length < 16,
        ...seriesStyle(theme, items.indexOf(item)),
      })),
    },
    table: {
      title,
      columns: [textColumn(PERIOD_AXIS), ...drawn.map(({ name }) => numberColumn(name, unit))],
      rows: labels.map((label, i) =>
        row(
          label,
          curves.map((curve) => volumeCell(curve[i])),
        ),
      ),
    },
  };
}
