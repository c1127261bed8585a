/** A system's simulation as charts. Those along the record need its series. */
import type { BarSeriesOption, EChartsOption, LineSeriesOption } from 'echarts';
import { formatNumber } from '@/contract/format';
import { MONTH_NAMES } from '@/contract/months';
import type { NodeSeries, RecordOutcome, SystemSimulation } from '@/contract/system-simulation';
import { unitLabel } from '@/contract/units';
import { legendAbove, lineKey } from '../legend';
import { alongMonths } from '../months';
import { chartedSeries, type Named } from '../charted-series';
import type { Years } from '../simulation';
import { FAN_KEYS, fanSeries, level } from '../storage';
import {
  axisName,
  baseOption,
  categoryAxis,
  legend,
  seriesColour,
  seriesStyle,
  valueAxis,
  type ChartTheme,
  type Figure,
} from '../theme';
import { droughtName, droughtSpan, labelAt, monthsOf } from './calendar';

/** A chart has so many colours; further series are summed into its last. */
const MOST_SERIES = 8;

const sum = (values: readonly (number | null)[]): number => values.reduce<number>((a, b) => a + (b ?? 0), 0);

/** The nodes' series that are not 0 throughout, the largest first. */
function seriesOf({ series = {} }: RecordOutcome, key: keyof NodeSeries, from = 0, to = Infinity): Named[] {
  const all = Object.entries(series)
    .flatMap(([name, own]): Named[] => (own[key] ? [[name, own[key].slice(from, to + 1)]] : []))
    .filter(([, values]) => sum(values) > 0);
  return all.sort((a, b) => sum(b[1]) - sum(a[1]));
}

function few(all: readonly Named[]): readonly Named[] {
  if (all.length <= MOST_SERIES) return all;
  const rest = all.slice(MOST_SERIES - 1);
  return [
    ...all.slice(0, MOST_SERIES - 1),
    [`${rest.length} others`, rest[0][1].map((_, t) => sum(rest.map(([, values]) => values[t])))],
  ];
}

function areas(all: readonly Named[], theme: ChartTheme): LineSeriesOption[] {
  return few(all).map(([name, values], i) => {
    const style = seriesStyle(theme, i);
    return {
      type: 'line',
      name,
      data: [...values],
      stack: 'storage',
      ...style,
      lineStyle: { ...style.lineStyle, width: 1.25 },
      showSymbol: false,
      areaStyle: { opacity: 0.22 },
    };
  });
}

function bars(all: readonly Named[], theme: ChartTheme): BarSeriesOption[] {
  return few(all).map(([name, values], i) => ({
    type: 'bar',
    name,
    data: [...values],
    stack: 'bars',
    barMaxWidth: 28,
    itemStyle: { color: seriesColour(theme, 1 + i) },
  }));
}

/** The months summed into the system's years, each named by the calendar years that it spans. */
function byYear(
  { record, yearStart }: SystemSimulation,
  all: readonly Named[],
): { years: string[]; totals: Named[] } {
  const names = monthsOf(record).map((month) => {
    const first = Number(month.slice(0, -3)) - (Number(month.slice(-2)) < yearStart ? 1 : 0);
    return yearStart === 1 ? String(first) : `${first}/${String((first + 1) % 100).padStart(2, '0')}`;
  });
  const years = [...new Set(names)];
  const spans = years.map((year) => [names.indexOf(year), names.lastIndexOf(year) + 1]);
  return {
    years: years.map((year, y) => (spans[y][1] - spans[y][0] < 12 ? `${year} (part)` : year)),
    totals: all.map(([name, values]) => [name, spans.map((span) => sum(values.slice(...span)))]),
  };
}

function yearlyFigure(
  simulation: SystemSimulation,
  theme: ChartTheme,
  key: 'shortage' | 'energy',
  title: string,
  unit: string,
): Figure {
  const { years, totals } = byYear(simulation, seriesOf(simulation.record, key));
  const { table, tooltip } = chartedSeries(theme, { title, axis: 'Year', unit }, years, totals);
  const series = bars(totals, theme);
  return {
    title,
    table,
    option: {
      ...baseOption(theme),
      ...legendAbove(
        theme,
        series.map(({ name }) => String(name)),
      ),
      tooltip,
      xAxis: categoryAxis(theme, 'Year', years),
      yAxis: valueAxis(theme, axisName(key === 'energy' ? 'Energy' : 'Shortage', unit)),
      series,
    },
  };
}

export function yearlyShortageFigure(simulation: SystemSimulation, theme: ChartTheme): Figure {
  return yearlyFigure(
    simulation,
    theme,
    'shortage',
    'Who goes short on the record',
    unitLabel(simulation.unit),
  );
}

export function yearlyEnergyFigure(simulation: SystemSimulation, theme: ChartTheme): Figure {
  return yearlyFigure(simulation, theme, 'energy', 'Energy on the record', 'GWh');
}

export function systemStorageFigure({ record, unit: own }: SystemSimulation, theme: ChartTheme): Figure {
  const [title, unit, months] = ['Storage through the record', unitLabel(own), monthsOf(record)];
  const storages = seriesOf(record, 'storage');
  const { table, tooltip } = chartedSeries(theme, { title, axis: 'Month', unit }, months, storages);
  return {
    title,
    caption: `At each month's end, dead storage included.${storages.length > 1 ? ' The reservoirs are stacked.' : ''}`,
    table,
    option: {
      ...baseOption(theme),
      ...alongMonths(theme, months),
      ...(theme.name === 'print'
        ? legendAbove(
            theme,
            few(storages).map(([name]) => name),
          )
        : { legend: legend(theme) }),
      tooltip,
      yAxis: valueAxis(theme, axisName('Storage', unit)),
      series: areas(storages, theme),
    },
  };
}

/** One of the record's worst droughts: the storage of all reservoirs together, and who goes short. */
export function systemDroughtFigure(
  { record, unit: own }: SystemSimulation,
  theme: ChartTheme,
  place = 0,
): Figure {
  const { from, to } = droughtSpan(record, place);
  const [title, unit] = [`The drought of ${droughtName(record, place)}`, unitLabel(own)];
  const labels = Array.from({ length: to - from + 1 }, (_, t) => labelAt(record, from + t));
  const storages = seriesOf(record, 'storage', from, to);
  const stored = labels.map((_, t) => sum(storages.map(([, values]) => values[t])));
  const shortages = seriesOf(record, 'shortage', from, to).map(([name, values]): Named => [
    `${name} short`,
    values,
  ]);
  const { table, tooltip } = chartedSeries(theme, { title, axis: 'Month', unit }, labels, [
    ['All storage', stored],
    ...shortages,
  ]);
  const columns = bars(shortages, theme).map((bar) => ({ ...bar, yAxisIndex: 1 }));
  const shortageAxis = { ...valueAxis(theme, axisName('Shortage', unit)), splitLine: { show: false } };
  return {
    title,
    caption: `From the month in which the reservoirs last held the most. In all, ${formatNumber(record.droughts[place].shortage, 3)} ${unit} is not supplied.`,
    table,
    option: {
      ...baseOption(theme),
      ...legendAbove(theme, [lineKey('All storage'), ...columns.map(({ name }) => String(name))]),
      tooltip,
      xAxis: categoryAxis(theme, 'Month', labels),
      yAxis: [valueAxis(theme, axisName('Storage', unit)), shortageAxis] as EChartsOption['yAxis'],
      series: [
        { type: 'line', name: 'All storage', data: stored, ...seriesStyle(theme, 0), showSymbol: false },
        ...columns,
      ],
    },
  };
}

/** `synthetic` falls back on the record where there are no synthetic years. */
export function storageBandsFigure(
  simulation: SystemSimulation,
  theme: ChartTheme,
  reservoir: string,
  years: Years = 'synthetic',
): Figure {
  const outcome = (years === 'synthetic' && simulation.synthetic) || simulation.record;
  const { bands, capacity, dead } = outcome.reservoirs.find(({ name }) => name === reservoir)!;
  const unit = unitLabel(simulation.unit);
  const months = MONTH_NAMES.map((_, m) => (m + simulation.yearStart - 1) % 12).filter((m) => bands[m]);
  const labels = months.map((m) => MONTH_NAMES[m]);
  const fan = (['p05', 'p25', 'median', 'p75', 'p95'] as const).map((key) =>
    months.map((m) => bands[m]![key]),
  );
  const title = `Storage bands of ${reservoir}`;
  const named = ['5%', '25%', 'Median', '75%', '95%'].map((name, i): Named => [name, fan[i]]);
  const { table, tooltip } = chartedSeries(theme, { title, axis: 'End of month', unit }, labels, named);
  const limits = [
    level(
      'Capacity',
      labels.map(() => capacity),
      theme.text,
      'solid',
    ),
    ...(dead
      ? [
          level(
            'Dead storage',
            labels.map(() => dead),
            theme.bad,
            [2, 2],
          ),
        ]
      : []),
  ];
  return {
    title,
    caption: `The spread of ${formatNumber(outcome.years, 1)} ${outcome === simulation.record ? 'recorded' : 'synthetic'} years.`,
    table,
    option: {
      ...baseOption(theme),
      ...legendAbove(theme, [...FAN_KEYS, ...limits.map(({ name }) => lineKey(String(name)))]),
      tooltip,
      xAxis: categoryAxis(theme, 'End of month', labels, true),
      yAxis: valueAxis(theme, axisName('Storage', unit)),
      series: [...fanSeries(theme, fan), ...limits],
    },
  };
}
