import { formatNumber } from '@/contract/format';
import { unitLabel } from '@/contract/units';
import {
  axisName,
  baseOption,
  legend,
  seriesColour,
  seriesStyle,
  valueAxis,
  valuesTooltip,
  type ChartTheme,
  type Figure,
} from '@/report/charts/theme';
import { largest, numberCell, numberColumn } from '@/report/tables/table';
import type { CapacityBootstrap } from './study';

export function bootstrapFigure(
  { capacities, capacity, resamples, ...rest }: CapacityBootstrap,
  theme: ChartTheme,
): Figure {
  const unit = unitLabel(rest.unit);
  const reference = largest(capacities);
  const shares = capacities.map((value, i) => [value, (100 * (i + 1)) / resamples]);
  const vertical = (name: string, at: number, color: string, type: number[]): object => ({
    type: 'line',
    name,
    data: [
      [at, 0],
      [at, 100],
    ],
    symbol: 'none',
    tooltip: { show: false },
    itemStyle: { color },
    lineStyle: { color, type, width: 1.5 },
  });
  const title = 'Capacity over resampled records';
  return {
    title,
    caption: `Each of ${resamples} records was drawn from the record's own years, refitted and solved. The curve gives the share for which a capacity is enough.`,
    option: {
      ...baseOption(theme),
      legend: legend(theme),
      tooltip: valuesTooltip(
        theme,
        (share) => `${share.toFixed(1)}%`,
        (value) => `${formatNumber(value, 4, reference)} ${unit}`,
      ),
      xAxis: valueAxis(theme, axisName('Capacity', unit), { scale: true }),
      yAxis: valueAxis(theme, 'Resamples served (%)', { min: 0, max: 100 }),
      series: [
        {
          type: 'line',
          name: 'Resamples',
          step: 'end',
          data: shares,
          ...seriesStyle(theme, 0),
          showSymbol: false,
        },
        ...(capacity === null
          ? []
          : [vertical('The record itself', capacity, seriesColour(theme, 1), [7, 3])]),
        ...(rest.aboveLargest ? [vertical('Largest capacity', rest.largestCapacity, theme.bad, [2, 2])] : []),
      ],
    },
    table: {
      title,
      columns: [numberColumn('Capacity', unit), numberColumn('Resamples served', '%')],
      rows: shares.map(([value, share]) => ({
        cells: [numberCell(value, 4, reference), numberCell(share, 4, 100)],
      })),
    },
  };
}
