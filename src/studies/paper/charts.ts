import { formatNumber } from '@/contract/format';
import type { PaperResults, StepRow } from './study';
import { PAPER_TITLES, stepsTable, type StepTable } from './tables';
import {
  baseOption,
  legend,
  seriesStyle,
  valueAxis,
  valuesTooltip,
  type ChartTheme,
  type Figure,
} from '@/report/charts/theme';

/** A logarithmic axis has no zero, and the paper's rounded designs can cost less than the optimum. */
const FLOOR = 0.01;

/** The published path and ours, both by their true cost at the steps that the paper prints. */
export function stepsFigure(results: PaperResults, key: StepTable, theme: ChartTheme): Figure {
  const paths: [string, (row: StepRow) => number][] = [
    ['Published designs', ({ recomputed }) => recomputed.cost],
    ['Our run', ({ ours }) => ours.assessed.cost],
  ];
  return {
    title: `${PAPER_TITLES[key].split(':')[0]}: the approach to the optimum`,
    caption: `True cost at the steps that the paper prints. Anything within ${FLOOR} of the optimum is drawn at ${FLOOR}.`,
    option: {
      ...baseOption(theme),
      legend: legend(theme),
      tooltip: valuesTooltip(theme, (value) => formatNumber(value, 3)),
      xAxis: valueAxis(theme, 'Step'),
      yAxis: valueAxis(theme, 'Cost above the optimum', { log: true }),
      series: paths.map(([name, costOf], i) => ({
        type: 'line',
        name,
        data: results[key].map((row) => [row.published.step, Math.max(FLOOR, costOf(row) - results.optimum)]),
        ...seriesStyle(theme, i),
      })),
    },
    table: stepsTable(results, key),
  };
}
