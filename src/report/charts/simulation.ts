/** A simulation's storage fan and its worst drought. */
import type { BarSeriesOption, LineSeriesOption } from 'echarts';
import { formatNumber } from '@/contract/format';
import type { Outcome, Simulation } from '@/contract/simulation';
import { unitLabel } from '@/contract/units';
import { levelText } from '../tables/levels';
import { legendAbove, lineKey } from './legend';
import { chartedSeries } from './charted-series';
import { FAN_KEYS, fanSeries, level } from './storage';
import {
  axisName,
  baseOption,
  categoryAxis,
  seriesStyle,
  valueAxis,
  type ChartTheme,
  type Figure,
} from './theme';

/** `record` falls back on the synthetic years where there is no record. */
export type Years = 'synthetic' | 'record';

function chosen({ synthetic, record }: Simulation, years: Years): { outcome: Outcome; onRecord: boolean } {
  const onRecord = years === 'record' && record !== null;
  return { outcome: onRecord ? record : synthetic, onRecord };
}

export function storageFanFigure(
  simulation: Simulation,
  theme: ChartTheme,
  years: Years = 'synthetic',
): Figure {
  const { outcome, onRecord } = chosen(simulation, years);
  const { periods, goals, design } = simulation;
  const unit = unitLabel(simulation.unit);
  const labels = ['Start', ...periods];
  // A year starts where the last one ended.
  const closed = (values: number[]): number[] => [values[values.length - 1], ...values];
  const [p05, p25, median, p75, p95] = (['p05', 'p25', 'median', 'p75', 'p95'] as const).map((key) =>
    closed(outcome.storage.map((own) => own[key])),
  );
  const volumesOf = (kind: string): number[] =>
    closed(
      periods.map(
        (period) => goals.find((goal) => goal.kind === kind && goal.period === period)?.volume ?? 0,
      ),
    );
  const minimum = volumesOf('minStorage');
  const floodLimit = volumesOf('freeboard').map((volume) => design.capacity - volume);
  const [hasMinimum, hasFreeboard] = ['minStorage', 'freeboard'].map((kind) =>
    goals.some((goal) => goal.kind === kind),
  );
  const lines = [
    level(
      'Capacity',
      labels.map(() => design.capacity),
      theme.text,
      'solid',
    ),
    ...(hasFreeboard ? [level('Flood limit', floodLimit, theme.warning, [7, 3])] : []),
    ...(hasMinimum ? [level('Minimum', minimum, theme.bad, [2, 2])] : []),
  ];
  const title = `Simulated storage, ${onRecord ? 'on the record' : 'synthetic years'}`;
  const axis = 'End of period';
  const { table, tooltip } = chartedSeries(
    theme,
    { title, axis, unit },
    labels,
    Object.entries({
      '5%': p05,
      '25%': p25,
      Median: median,
      '75%': p75,
      '95%': p95,
      ...(hasMinimum && { Minimum: minimum }),
      ...(hasFreeboard && { 'Flood limit': floodLimit }),
    }),
    (_, volume) => levelText(simulation, volume),
  );
  return {
    title,
    caption: `The spread of ${formatNumber(outcome.years, 1)} years, with carry-over and after spill.${hasFreeboard ? ' The flood limit is the capacity less the freeboard.' : ''}`,
    table,
    option: {
      ...baseOption(theme),
      ...legendAbove(theme, [...FAN_KEYS, ...lines.map(({ name }) => lineKey(String(name)))]),
      tooltip,
      xAxis: categoryAxis(theme, axis, labels, true),
      yAxis: valueAxis(theme, axisName('Storage', unit)),
      series: [...fanSeries(theme, [p05, p25, median, p75, p95]), ...lines],
    },
  };
}

export function droughtFigure(simulation: Simulation, theme: ChartTheme, years: Years = 'synthetic'): Figure {
  const { outcome, onRecord } = chosen(simulation, years);
  const { periods, design } = simulation;
  const { drought } = outcome;
  const unit = unitLabel(simulation.unit);
  const labels = drought.years.flatMap((year) => periods.map((period) => `${year} ${period}`));
  const title = `Worst drought, ${onRecord ? 'on the record' : 'synthetic years'}`;
  const { table, tooltip } = chartedSeries(
    theme,
    { title, axis: 'Year and period', unit },
    labels,
    Object.entries({
      Storage: drought.storage,
      Inflow: drought.inflow,
      Need: drought.need,
      Shortage: drought.shortage,
    }),
    (name, volume) => (name === 'Storage' ? levelText(simulation, volume) : undefined),
  );
  const worst = drought.years.indexOf(drought.worstYear) * periods.length;
  const total = (values: readonly number[]): string =>
    `${formatNumber(
      values.slice(worst, worst + periods.length).reduce((a, b) => a + b),
      3,
    )} ${unit}`;
  const lacking = drought.shortage.slice(worst, worst + periods.length).some((value) => value > 0);
  const bar = (name: string, data: number[], color: string, opacity: number): BarSeriesOption => ({
    type: 'bar',
    name,
    data,
    barGap: '-100%',
    itemStyle: { color, opacity },
  });
  const line = (name: string, data: number[], index: number): LineSeriesOption => ({
    type: 'line',
    name,
    data,
    ...seriesStyle(theme, index),
    showSymbol: false,
  });
  const xAxis = categoryAxis(theme, onRecord ? 'Hydrological year' : 'Synthetic year', labels);
  const startsYear = (index: number): boolean => index % periods.length === 0;
  return {
    title,
    caption: `The worst year is ${drought.worstYear}, with an inflow of ${total(drought.inflow)} against a mean of ${formatNumber(outcome.balance.inflow, 3)} ${unit}. ${lacking ? `Of its need of ${total(drought.need)}, ${total(drought.shortage)} goes unmet.` : 'Its need is met in full.'}`,
    table,
    option: {
      ...baseOption(theme),
      ...legendAbove(theme, [...['Storage', 'Capacity', 'Need'].map(lineKey), 'Inflow', 'Shortage']),
      tooltip,
      xAxis: {
        ...xAxis,
        axisTick: { show: true, interval: startsYear },
        splitLine: { show: true, interval: startsYear, lineStyle: { color: theme.grid } },
        axisLabel: {
          color: theme.muted,
          fontSize: theme.fontSize,
          hideOverlap: true,
          interval: (index: number) => startsYear(index - Math.floor(periods.length / 2)),
          formatter: (label: string) => label.split(' ')[0],
        },
      } as typeof xAxis,
      yAxis: valueAxis(theme, axisName('Volume', unit)),
      series: [
        line('Storage', drought.storage, 0),
        line('Need', drought.need, 1),
        level(
          'Capacity',
          labels.map(() => design.capacity),
          theme.text,
          'solid',
        ),
        bar('Inflow', drought.inflow, theme.axis, 0.4),
        bar('Shortage', drought.shortage, theme.bad, 1),
      ],
    },
  };
}
