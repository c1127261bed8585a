import type { Trust } from '@/contract/synthetic';
import { unitLabel } from '@/contract/units';
import { numberCell } from '../tables/table';
import { isHarder, measuresOf, trustTable, type Measure } from '../tables/trust';
import {
  axisName,
  baseOption,
  categoryAxis,
  legend,
  seriesColour,
  tooltip,
  valueAxis,
  type ChartTheme,
  type Figure,
} from './theme';

const BAND = 'Nine in ten synthetic records';

/** One site's measures, each as the record's mark on the range of the synthetic ones. */
export function trustFigure(trust: Trust, theme: ChartTheme, site = 0): Figure {
  const measures = measuresOf(trust.sites[site]);
  const unit = unitLabel(trust.unit);
  const marks = (value: (measure: Measure) => number): number[][] =>
    measures.map((measure, i) => [value(measure), i]);
  const volume = (value: number): string => `${numberCell(value, 3).text} ${unit}`;
  const table = trustTable(trust);
  const bar = { type: 'bar', stack: 'range', stackStrategy: 'all', barMaxWidth: 16 } as const;
  return {
    title: trust.sites.length > 1 ? `${table.title}: ${trust.sites[site].site}` : table.title,
    caption:
      'Synthetic years are too kind where the record lies above the band for storage, or below it for a dry run, which is given by its mean yearly inflow.',
    table,
    option: {
      ...baseOption(theme),
      legend: legend(theme, [BAND, 'Their median', 'The record']),
      tooltip: tooltip(theme, 'axis', ([{ dataIndex }]) => {
        const { label, record, low, median, high } = measures[dataIndex];
        return {
          title: label,
          lines: [
            ['The record', volume(record)],
            ['Synthetic median', volume(median)],
            ['Nine in ten', `${numberCell(low, 3).text} to ${volume(high)}`],
          ],
        };
      }),
      xAxis: valueAxis(theme, axisName('Volume', unit)),
      yAxis: {
        ...categoryAxis(
          theme,
          '',
          measures.map(({ label }) => label),
        ),
        inverse: true,
      },
      series: [
        { ...bar, data: marks(({ low }) => low), itemStyle: { color: 'transparent' }, silent: true },
        {
          ...bar,
          name: BAND,
          data: marks(({ low, high }) => high - low),
          itemStyle: { color: seriesColour(theme, 0), opacity: 0.3 },
        },
        {
          type: 'scatter',
          name: 'Their median',
          data: marks(({ median }) => median),
          symbol: 'rect',
          symbolSize: [2, 16],
          itemStyle: { color: seriesColour(theme, 0), opacity: 1 },
        },
        {
          type: 'scatter',
          name: 'The record',
          data: measures.map((measure, i) => ({
            value: [measure.record, i],
            ...(isHarder(measure) && { itemStyle: { color: theme.bad } }),
          })),
          symbol: 'diamond',
          symbolSize: 13,
          itemStyle: { color: theme.text, opacity: 1 },
        },
      ],
    },
  };
}
