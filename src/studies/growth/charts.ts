/** Required capacity and reachable reliability over the years, each against what it must be compared with. */
import { formatNumber, formatProbability } from '@/contract/format';
import { unitLabel } from '@/contract/units';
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
import type { Growth } from './study';
import { growthTable } from './tables';

interface Course {
  readonly title: string;
  readonly caption: string;
  readonly axis: string;
  readonly lines: readonly (readonly [name: string, values: (number | null)[]])[];
  readonly limit: readonly [name: string, values: number[]];
  readonly format: (value: number) => string;
}

function courseFigure(
  growth: Growth,
  theme: ChartTheme,
  { title, caption, axis, lines, limit, format }: Course,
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
      legend: {
        ...legend(theme),
        data: [...lines.map(([name]) => name), { name: limit[0], itemStyle: { opacity: 0 } }],
      },
      tooltip: valuesTooltip(theme, format),
      xAxis: categoryAxis(theme, 'Year', labels, true),
      yAxis: valueAxis(theme, axis, { scale: true }),
      series: [
        ...lines.map(([name, data], i) => ({
          type: 'line' as const,
          name,
          data,
          ...seriesStyle(theme, i),
          symbolSize: 5,
          showAllSymbol: true,
        })),
        {
          ...level(limit[0], limit[1], theme.text, [7, 3]),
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
    lines: [['Required capacity', values]],
    limit: ['Existing capacity', growth.years.map(({ capacity }) => capacity)],
    format: (value) => `${formatNumber(value, 4)} ${unit}`,
  });
}

export function reliabilityFigure(growth: Growth, theme: ChartTheme): Figure {
  const { years, options } = growth;
  const oneYear = options.model === 'chance';
  const lines: Course['lines'] = [
    ['In operation', years.map(({ operated }) => operated?.supplyReliability ?? null)],
    ['On the record', years.map(({ operated }) => operated?.record?.supplyReliability ?? null)],
    ['Chance model', years.map(({ reachableReliability }) => (oneYear ? reachableReliability : null))],
  ];
  return courseFigure(growth, theme, {
    title: 'Reliability of the existing reservoir',
    caption: `The share of years with no shortage.${oneYear ? " The chance model's line is the best that it reaches while it keeps the storage goals, and is missing where it cannot." : ''}`,
    axis: 'Supply reliability',
    lines: lines.filter(([, values]) => values.some((value) => value !== null)),
    limit: ['Target', years.map(() => growth.supplyReliability)],
    format: (value) => formatProbability(value, 1e-3),
  });
}
