/** Named series along a category axis, as the table behind a chart and as its tooltip. */
import type { TooltipComponentOption } from 'echarts';
import { largest, numberCell, numberColumn, row, textColumn, type Cell, type Table } from '../tables/table';
import { tooltip, type ChartTheme } from './theme';

export type Named = readonly [name: string, values: readonly (number | null)[]];

const MOST_LINES = 12;

export function chartedSeries(
  theme: ChartTheme,
  { title, axis, unit }: { title: string; axis: string; unit: string },
  labels: readonly string[],
  series: readonly Named[],
  /** A word beside a value, such as the level of a storage. */
  detailOf: (name: string, value: number) => string | undefined = () => undefined,
): { table: Table; tooltip: TooltipComponentOption } {
  const reference = largest(series.map(([, values]) => largest(values)));
  const cellAt = ([name, values]: Named, i: number): Cell => {
    const detail = values[i] === null ? undefined : detailOf(name, values[i]);
    return { ...numberCell(values[i], 4, reference), ...(detail && { detail }) };
  };
  return {
    table: {
      title,
      columns: [textColumn(axis), ...series.map(([name]) => numberColumn(name, unit))],
      rows: labels.map((label, i) =>
        row(
          label,
          series.map((named) => cellAt(named, i)),
        ),
      ),
    },
    tooltip: tooltip(theme, 'axis', ([{ dataIndex }]) => ({
      title: labels[dataIndex],
      lines: series
        .filter(([, values]) => series.length <= MOST_LINES || values[dataIndex])
        .slice(0, MOST_LINES)
        .map((named) => {
          const { text, detail } = cellAt(named, dataIndex);
          return [named[0], `${text} ${unit}${detail ? `, ${detail}` : ''}`];
        }),
    })),
  };
}
