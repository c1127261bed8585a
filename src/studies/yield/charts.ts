/** The storage-yield-reliability curves, and one reservoir's storage through the record. */
import type { SeriesOption } from 'echarts';
import { unitLabel } from '@/contract/units';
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
import { volumeCell } from '@/report/tables/record';
import type { YieldAnalysis, YieldCurve } from './study';
import { curveName, curvesTable, traceTable } from './tables';

const volumeIn =
  (unit: string) =>
  (volume: number | null): string =>
    volume === null ? 'a gap' : `${volumeCell(volume).text} ${unit}`;

export function yieldCurvesFigure(
  analysis: YieldAnalysis,
  curves: readonly YieldCurve[],
  basis: string,
  theme: ChartTheme,
): Figure {
  const unit = unitLabel(analysis.unit);
  const volumeText = volumeIn(unit);
  const lines = curves.map(({ reliability, points }, i): SeriesOption => ({
    type: 'line',
    name: curveName(reliability),
    data: points.map(({ target, storage }) => [target, storage]),
    ...seriesStyle(theme, i),
    showSymbol: false,
  }));
  const mark: SeriesOption = {
    type: 'scatter',
    name: 'This reservoir',
    data: [[analysis.target, analysis.capacity]],
    symbol: 'diamond',
    symbolSize: 13,
    itemStyle: { color: theme.text, opacity: 1 },
    z: 4,
  };
  const series = [...lines, mark];
  return {
    title: 'Storage, yield and reliability',
    caption: `The least capacity that meets a target in that share of the ${basis}. A curve ends where the river cannot sustain more.`,
    table: curvesTable(analysis, curves, basis),
    option: {
      ...baseOption(theme),
      ...legendAbove(
        theme,
        series.map(({ name }) => String(name)),
      ),
      tooltip: valuesTooltip(theme, volumeText, (target) => `Target ${volumeText(target)} a month`),
      xAxis: valueAxis(theme, axisName('Target', `${unit}/month`)),
      yAxis: valueAxis(theme, axisName('Capacity', unit)),
      series,
    },
  };
}

export function behaviourFigure(analysis: YieldAnalysis, theme: ChartTheme): Figure {
  const { trace } = analysis;
  const unit = unitLabel(analysis.unit);
  const volumeText = volumeIn(unit);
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
    table: traceTable(analysis),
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
      yAxis: [valueAxis(theme, axisName('Storage', unit)), GAP_AXIS],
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
