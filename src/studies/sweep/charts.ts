import type { LineSeriesOption } from 'echarts';
import type { Value } from '@/report/tables/table';
import { givenText } from '@/report/tables/words';
import {
  axisName,
  baseOption,
  legend,
  seriesStyle,
  tooltip,
  valueAxis,
  type ChartTheme,
  type Figure,
} from '@/report/charts/theme';
import type { Sweep, SweepAxis } from './study';
import { inSentence, type SweepMeasure, type SweepReading } from './tables';

const valueText = (value: number, { unit }: Pick<SweepAxis, 'unit'>): string =>
  [givenText(value), unit].filter(Boolean).join(' ');

/** Rounded, or an axis fitted to a level line would magnify the solver's last digits. A dash is a gap. */
const plotted = (value: Value): number | string =>
  typeof value === 'number' ? Number(value.toPrecision(5)) : '-';

/** One measure against the first parameter, with a line for each value of the second, or without a second one for `beside`. */
export function sweepFigure(
  sweep: Sweep,
  measure: SweepMeasure,
  { table, verdict, soundness }: SweepReading,
  theme: ChartTheme,
  beside?: SweepMeasure,
): Figure {
  const [across] = sweep.axes;
  const second = sweep.axes.at(1);
  const lines = [...Map.groupBy(sweep.cases, ({ values }) => values[1]).values()].map((cases) => ({
    cases,
    drawn: measure,
  }));
  if (beside && !second) lines.push({ cases: sweep.cases, drawn: beside });
  const series = lines.map(({ cases, drawn }, i): LineSeriesOption => {
    const style = { ...seriesStyle(theme, i), symbol: seriesStyle(theme, i % 4).symbol, symbolSize: 9 };
    const hollow = { color: theme.background, borderColor: style.itemStyle.color, borderWidth: 1.5 };
    return {
      type: 'line',
      name: second ? valueText(cases[0].values[1], second) : drawn.label,
      ...style,
      showAllSymbol: true,
      data: cases.map((own) => ({
        value: [own.values[0], plotted(drawn.cell(own).value)],
        ...(drawn === measure && verdict(own).mark !== 'met' && { itemStyle: hollow }),
      })),
    };
  });
  return {
    title: `${measure.label} against ${inSentence(across.label)}`,
    caption: `${second ? `Each line is one value of ${inSentence(second.label)}. ` : ''}A filled point ${soundness}; a hollow one does not. A line breaks off where there is no feasible design.`,
    option: {
      ...baseOption(theme),
      legend: { ...legend(theme), show: lines.length > 1 },
      tooltip: tooltip(theme, 'item', ([{ seriesIndex, dataIndex }]) => {
        const { cases, drawn } = lines[seriesIndex];
        const own = cases[dataIndex];
        return {
          title: `${drawn.label} ${drawn.cell(own).text} ${measure.unit ?? ''}`,
          lines: [
            ...sweep.axes.map((axis, i) => [axis.label, valueText(own.values[i], axis)] as const),
            ['Goals met', verdict(own).text],
          ],
        };
      }),
      xAxis: valueAxis(theme, axisName(across.label, across.unit), {
        min: Math.min(...across.values),
        max: Math.max(...across.values),
      }),
      yAxis: valueAxis(theme, axisName(measure.label, measure.unit), { scale: true }),
      series,
    },
    table,
  };
}
