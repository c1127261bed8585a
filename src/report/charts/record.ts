/** A record as a hydrograph with its gaps, and its course through the year. */
import type { SeriesOption } from 'echarts';
import { mean } from '@/common/arithmetic';

import { MONTH_NAMES } from '@/contract/months';
import type { FlowRecord } from '@/contract/record';
import { unitLabel, type VolumeUnit } from '@/contract/units';
import { inUnit, meanVolume, volumeCell, volumesTable } from '../tables/record';
import { largest, numberCell, numberColumn, row, textColumn } from '../tables/table';
import { alongMonths } from './months';
import {
  axisName,
  baseOption,
  categoryAxis,
  legend,
  seriesColour,
  seriesStyle,
  tooltip,
  valueAxis,
  valuesTooltip,
  type ChartTheme,
  type Figure,
} from './theme';

/** Bars over the plot's whole height, which stay visible however narrow a month is. */
export function gapSeries(theme: ChartTheme, isGap: readonly boolean[]): SeriesOption[] {
  if (!isGap.includes(true)) return [];
  return [
    {
      type: 'bar',
      name: 'Gap',
      yAxisIndex: 1,
      data: isGap.map((gap) => (gap ? 1 : null)),
      barWidth: '100%',
      barMinWidth: 2,
      barGap: '-100%',
      silent: true,
      z: 1,
      itemStyle: { color: theme.bad, opacity: 0.3 },
    },
  ];
}

/** The second y axis of a chart that has `gapSeries`. */
export const GAP_AXIS = { type: 'value', show: false, min: 0, max: 1 } as const;

export function hydrographFigure(stored: FlowRecord, theme: ChartTheme, unit: VolumeUnit = 'Mm3'): Figure {
  const record = inUnit(stored, unit);
  const label = unitLabel(unit);
  const { months } = record;
  const filled = new Set(record.filled);
  const mean = meanVolume(record);
  const colour = seriesColour(theme, 0);
  const isAlone = (i: number): boolean => (months[i - 1]?.volume ?? months[i + 1]?.volume ?? null) === null;
  const estimates: SeriesOption = {
    type: 'scatter',
    name: 'Filled',
    data: months.flatMap(({ month, volume }, i) => (filled.has(month) ? [[i, volume!]] : [])),
    ...seriesStyle(theme, 1),
    z: 3,
  };
  return {
    title: 'Hydrograph',
    table: volumesTable(stored, unit),
    option: {
      ...baseOption(theme),
      ...alongMonths(
        theme,
        months.map(({ month }) => month),
      ),
      legend: legend(theme),
      tooltip: tooltip(theme, 'axis', ([{ name }]) => {
        const { month, volume } = months.find((entry) => entry.month === name)!;
        const text = volume === null ? 'none: a gap' : `${volumeCell(volume, mean).text} ${label}`;
        return { title: month, lines: [[filled.has(month) ? 'Volume, filled' : 'Volume', text]] };
      }),
      yAxis: [valueAxis(theme, axisName('Volume', `${label}/month`)), GAP_AXIS],
      series: [
        {
          type: 'line',
          name: 'Monthly volume',
          // A month between two gaps has no line to show it.
          data: months.map(({ volume }, i) =>
            volume !== null && isAlone(i) ? { value: volume, symbol: 'circle' } : volume,
          ),
          symbol: 'none',
          showAllSymbol: true,
          itemStyle: { color: colour },
          lineStyle: { color: colour, width: 1.2 },
          areaStyle: { color: colour, opacity: 0.12 },
        },
        ...(filled.size ? [estimates] : []),
        ...gapSeries(
          theme,
          months.map(({ volume }) => volume === null),
        ),
      ],
    },
  };
}

export function seasonFigure(record: FlowRecord, theme: ChartTheme, unit: VolumeUnit = 'Mm3'): Figure {
  const label = unitLabel(unit);
  const byMonth = Map.groupBy(inUnit(record, unit).months, ({ month }) => Number(month.slice(5)) - 1);
  const volumes = MONTH_NAMES.map((_, i) => byMonth.get(i)?.flatMap(({ volume }) => volume ?? []) ?? []);
  const course = (
    name: string,
    of: (some: number[]) => number,
  ): { name: string; data: (number | null)[] } => ({
    name,
    data: volumes.map((some) => (some.length ? of(some) : null)),
  });
  const courses = [
    course('Mean', mean),
    course('Lowest', (some) => Math.min(...some)),
    course('Highest', (some) => Math.max(...some)),
  ];
  const reference = largest(courses[0].data);
  const title = 'Through the year';
  return {
    title,
    table: {
      title,
      columns: [
        textColumn('Month'),
        numberColumn('Years'),
        ...courses.map(({ name }) => numberColumn(name, label)),
      ],
      rows: MONTH_NAMES.map((month, i) =>
        row(month, [
          numberCell(volumes[i].length, 1),
          ...courses.map(({ data }) => volumeCell(data[i], reference)),
        ]),
      ),
    },
    option: {
      ...baseOption(theme),
      legend: legend(theme),
      tooltip: valuesTooltip(theme, (volume) => `${volumeCell(volume, reference).text} ${label}`),
      xAxis: categoryAxis(theme, 'Month', MONTH_NAMES),
      yAxis: valueAxis(theme, axisName('Volume', label)),
      series: courses.map((series, i) => ({
        type: 'line',
        ...series,
        ...seriesStyle(theme, i),
        showAllSymbol: true,
      })),
    },
  };
}
