/** Named series along a category axis, as the table behind a chart and as its tooltip. */
import type { TooltipComponentOption } from 'echarts';
import { formatNumber } from '@/contract/format';
import { largest, numberCell, numberColumn, row, textColumn, type Table } from '../tables/table';
import { tooltip, type ChartTheme } from './theme';

export type Named = readonly [name: string, values: readonly (number | null)[]];

const MOST_LINES = 12;

export function chartedSeries(
  theme: ChartTheme,
  { title, axis, unit }: { title: string; axis: string; unit: string },
  labels: readonly string[],
  series: readonly Named[],
): { table: Table; tooltip: TooltipComponentOption } {
  const reference = largest(series.map(([, values]) => largest(values)));
  return {
    table: {
      title,
      columns: [textColumn(axis), ...series.map(([name]) => numberColumn(name, unit))],
      rows: labels.map((label, i) =>
        row(
          label,
          series.map(([, values]) => numberCell(values[i], 4, reference)),
        ),
      ),
    },
    tooltip: tooltip(theme, 'axis', ([{ dataIndex }]) => ({
      title: labels[dataIndex],
      lines: series
        .filter(([, values]) => series.length <= MOST_LINES || values[dataIndex])
        .slice(0, MOST_LINES)
        .map(([name, values]) => [name, `${formatNumber(values[dataIndex], 4, reference)} ${unit}`]),
    })),
  };
}
