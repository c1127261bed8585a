import { capitalised } from '@/contract/format';
import { chartedSeries, type Named } from '@/report/charts/charted-series';
import { legendAbove } from '@/report/charts/legend';
import {
  baseOption,
  categoryAxis,
  seriesColour,
  valueAxis,
  type ChartTheme,
  type Figure,
} from '@/report/charts/theme';
import { FORESIGHT, operationsOf, scoreTable } from './tables';
import { costOf, measureName, type Hedged } from './words';

export function scoreFigure(hedged: Hedged, theme: ChartTheme): Figure {
  const { setting, foresight } = hedged;
  const operations = operationsOf(hedged);
  const limit = foresight === null ? [] : [foresight];
  const labels = [...operations.map(([name]) => name), ...limit.map(() => FORESIGHT)];
  const bars: Named[] = [
    [
      'Synthetic years',
      [...operations.map(([, check]) => costOf(check, 'synthetic')), ...limit.map(() => null)],
    ],
    ['The record', [...operations.map(([, check]) => costOf(check, 'record')), ...limit]],
  ];
  const title = 'What the rules save';
  return {
    title,
    caption: 'Lower is better. Perfect foresight is known for the record only.',
    table: scoreTable(hedged),
    option: {
      ...baseOption(theme),
      ...legendAbove(
        theme,
        bars.map(([name]) => name),
      ),
      tooltip: chartedSeries(theme, { title, axis: 'Operation', unit: 'a year' }, labels, bars).tooltip,
      xAxis: categoryAxis(theme, 'Operation', labels),
      yAxis: valueAxis(theme, `${capitalised(measureName(setting))} of a year`, { min: 0 }),
      series: bars.map(([name, data], i) => ({
        type: 'bar',
        name,
        data: [...data],
        barMaxWidth: 44,
        itemStyle: { color: seriesColour(theme, i) },
      })),
    },
  };
}
