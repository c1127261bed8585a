/** Required capacity and reachable reliability over the years, each against what it must be compared with. */
import { formatNumber, formatProbability } from '@/contract/format';
import type { Growth } from '@/contract/growth';
import { unitLabel } from '@/contract/units';
import { growthTable } from './tables';
import { level } from '@/report/charts/storage';
import {
  axisName,
  baseOption,
  categoryAxis,
  legend,
  seriesStyle,
  valueAxis,
  valuesTooltip,
  type ChartTheme,
  type Figure,
} from '@/report/charts/theme';

interface Course {
  readonly title: string;
  readonly caption: string;
  readonly axis: string;
  readonly values: (number | null)[];
  readonly limit: readonly [name: string, value: number];
  readonly format: (value: number) => string;
}

function courseFigure(
  growth: Growth,
  theme: ChartTheme,
  { title, caption, axis, values, limit, format }: Course,
): Figure {
  const labels = growth.years.map(({ year }) => String(year));
  const failure = growth.firstFailure &&
    growth.years[0].met && {
      silent: true,
      symbol: 'none',
      data: [{ xAxis: labels.indexOf(String(growth.firstFailure.year)) }],
      label: { formatter: 'First failure', position: 'end' as const, distance: 2, color: theme.bad },
      lineStyle: { color: theme.bad, type: [2, 2] },
    };
  return {
    title,
    caption,
    table: growthTable(growth),
    option: {
      ...baseOption(theme),
      legend: { ...legend(theme), data: [title, { name: limit[0], itemStyle: { opacity: 0 } }] },
      tooltip: valuesTooltip(theme, format),
      xAxis: categoryAxis(theme, 'Year', labels, true),
      yAxis: valueAxis(theme, axis, { scale: true }),
      series: [
        {
          type: 'line',
          name: title,
          data: values,
          ...seriesStyle(theme, 0),
          symbolSize: 5,
          showAllSymbol: true,
        },
        {
          ...level(
            limit[0],
            labels.map(() => limit[1]),
            theme.text,
            [7, 3],
          ),
          ...(failure && { markLine: failure }),
        },
      ],
    },
  };
}

export function requiredCapacityFigure(growth: Growth, theme: ChartTheme): Figure {
  const unit = unitLabel(growth.unit);
  const values = growth.years.map(({ requiredCapacity }) => requiredCapacity);
  return courseFigure(growth, theme, {
    title: 'Required capacity',
    caption: `The least capacity that meets every goal.${values.includes(null) ? ' Where there is no line, no capacity does.' : ''}`,
    axis: axisName('Capacity', unit),
    values,
    limit: ['Existing capacity', growth.capacity],
    format: (value) => `${formatNumber(value, 4)} ${unit}`,
  });
}

export function reachableReliabilityFigure(growth: Growth, theme: ChartTheme): Figure {
  const values = growth.years.map(({ reachableReliability }) => reachableReliability);
  return courseFigure(growth, theme, {
    title: 'Reachable reliability',
    caption: `The best supply reliability of the existing reservoir while it keeps its storage goals.${values.includes(null) ? ' Where there is no line, it cannot keep them.' : ''}`,
    axis: 'Supply reliability',
    values,
    limit: ['Target', growth.supplyReliability],
    format: (value) => formatProbability(value, 1e-3),
  });
}
