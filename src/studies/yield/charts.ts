/** The storage-yield-reliability curves, and one reservoir's storage through the record. */
import type { SeriesOption } from 'echarts';
import { formatNumber } from '@/contract/format';
import type { YieldAnalysis, YieldCurve, YieldMonth } from '@/contract/yield';
import { curveName, curvesTable, traceTable } from './tables';
import { legendAbove } from '@/report/charts/legend';
import { alongMonths } from '@/report/charts/months';
import { GAP_AXIS, gapSeries } from '@/report/charts/record';
import { level } from '@/report/charts/storage';
import {
  axisName,
  baseOption,
  legend,
  seriesColour,
  seriesStyle,
  tooltip,
  valueAxis,
  valuesTooltip,
  type ChartTheme,
  type Figure,
} from '@/report/charts/theme';

const volumeText = (volume: number | null): string =>
  volume === null ? 'a gap' : `${formatNumber(volume, 4)} Mm³`;

/** `own` marks one reservoir among the curves. */
export function yieldCurvesFigure(
  curves: readonly YieldCurve[],
  own: Pick<YieldAnalysis, 'capacity' | 'target'> | null,
  theme: ChartTheme,
): Figure {
  const lines = curves.map(({ reliability, points }, i): SeriesOption => ({
    type: 'line',
    name: curveName(reliability),
    data: points.map(({ target, storage }) => [target, storage]),
    ...seriesStyle(theme, i),
    showSymbol: false,
  }));
  const mark: SeriesOption[] = own
    ? [
        {
          type: 'scatter',
          name: 'This reservoir',
          data: [[own.target, own.capacity]],
          symbol: 'diamond',
          symbolSize: 13,
          itemStyle: { color: theme.text, opacity: 1 },
          z: 4,
        },
      ]
    : [];
  const series = [...lines, ...mark];
  return {
    title: 'Storage, yield and reliability',
    caption:
      'The least capacity that meets a target in that share of the months. The curves end at the mean inflow.',
    table: curvesTable(curves),
    option: {
      ...baseOption(theme),
      ...legendAbove(
        theme,
        series.map(({ name }) => String(name)),
      ),
      tooltip: valuesTooltip(theme, volumeText, (target) => `Target ${volumeText(target)} a month`),
      xAxis: valueAxis(theme, axisName('Target', 'Mm³/month')),
      yAxis: valueAxis(theme, axisName('Capacity', 'Mm³')),
      series,
    },
  };
}

export function behaviourFigure(
  { capacity, target }: YieldAnalysis,
  trace: readonly YieldMonth[],
  theme: ChartTheme,
): Figure {
  const colour = seriesColour(theme, 0);
  const shortages = trace.flatMap(({ shortage }, i) => (shortage ? [[i, 0]] : []));
  const failures: SeriesOption = {
    type: 'scatter',
    name: 'Month with a shortage',
    data: shortages,
    ...seriesStyle(theme, 1),
    z: 3,
  };
  return {
    title: 'Storage through the record',
    caption: 'At the end of each month, from a full start.',
    table: traceTable(trace, capacity, target),
    option: {
      ...baseOption(theme),
      ...alongMonths(
        theme,
        trace.map(({ month }) => month),
      ),
      legend: legend(theme),
      tooltip: tooltip(theme, 'axis', ([{ name }]) => {
        const { storage, shortage } = trace.find(({ month }) => month === name)!;
        return {
          title: name,
          lines: [
            ['Storage', volumeText(storage)],
            ['Shortage', volumeText(shortage)],
          ],
        };
      }),
      yAxis: [valueAxis(theme, axisName('Storage', 'Mm³')), GAP_AXIS],
      series: [
        {
          ...level(
            'Storage',
            trace.map(({ storage }) => storage),
            colour,
            'solid',
          ),
          areaStyle: { color: colour, opacity: 0.12 },
        },
        ...(shortages.length ? [failures] : []),
        ...gapSeries(
          theme,
          trace.map(({ storage }) => storage === null),
        ),
      ],
    },
  };
}
