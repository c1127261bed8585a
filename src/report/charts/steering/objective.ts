import type { LineSeriesOption } from 'echarts';
import { formatNumber } from '@/contract/format';
import { seriesColour, valueAxis, type ChartTheme, type Figure } from '../theme';
import { bothRuns, pairs, roundUp, shortTick, traceFigure, type Line, type TraceData } from './plot';

/** The share of the later estimates that a close view keeps in sight. The rest are spikes. */
const IN_SIGHT = 0.9;
/** The running mean lags far behind, and may stretch a close view by this factor at the most. */
const MEAN_REACH = 4;

/** A range around the later half of the run, since the first steps can cost many times the optimum. */
function closeRange(
  data: TraceData,
  optimum: number | null,
): { min?: number; max?: number; interval?: number } {
  const { points, overlay } = data;
  const runs = [points, overlay?.points ?? []].filter((run) => run.length);
  if (!runs.length) return {};
  const extremes = runs.flatMap((run) => {
    const last = run[run.length - 1];
    const later = run.filter(({ step }) => 2 * step >= run[0].step + last.step);
    const highs = pairs({ ...data, logSteps: false }, later, ({ high }) => high)
      .map(([, high]) => high!)
      .sort((a, b) => a - b);
    return [Math.min(...later.map(({ low }) => low)), highs[Math.floor(IN_SIGHT * highs.length)], last.high];
  });
  const shown = [...extremes, optimum ?? extremes[0]];
  const runningMean = (data.outline.aim === 'cost' ? points.at(-1)?.runningMean : null) ?? Infinity;
  const [low, high] = [Math.min(...shown), Math.max(...shown)];
  if (Math.abs(runningMean - low) <= MEAN_REACH * (high - low)) shown.push(runningMean);
  const least = Math.min(...shown);
  const span = Math.max(Math.max(...shown) - least, 2e-4 * Math.abs(least)) || 1;
  const tick = roundUp(span / 3);
  return {
    min: Math.max(Math.min(0, least), Math.floor((least - span / 20) / tick) * tick),
    max: Math.ceil((least + 1.3 * span) / tick) * tick,
    interval: tick,
  };
}

function intervalBand(data: TraceData, theme: ChartTheme): LineSeriesOption[] {
  const color = seriesColour(theme, 0);
  const band = {
    type: 'line',
    stack: 'interval',
    symbol: 'none',
    silent: true,
    z: 1,
    lineStyle: { opacity: 0 },
    tooltip: { show: false },
  } as const;
  return [
    { ...band, data: pairs(data, data.points, ({ low }) => low) },
    {
      ...band,
      name: '95% interval',
      itemStyle: { color, opacity: 0.25 },
      areaStyle: { color, opacity: 0.2 },
      data: pairs(data, data.points, ({ low, high }) => high - low),
    },
  ];
}

export function objectiveFigure(
  data: TraceData,
  optimum: number | null,
  close: boolean,
  theme: ChartTheme,
): Figure {
  const { points, outline } = data;
  const priced = outline.aim === 'cost';
  const runningMean: Line = { name: 'Running mean', points, read: (point) => point.runningMean, colour: 1 };
  return traceFigure(data, theme, {
    title: 'Objective',
    yAxis: valueAxis(theme, priced ? 'Expected cost' : outline.estimateName, {
      scale: true,
      format: shortTick,
      ...(close && closeRange(data, optimum)),
    }),
    format: (value) => formatNumber(value),
    lines: [
      ...bothRuns(data, outline.estimateName, ({ estimate }) => estimate),
      ...(priced ? [runningMean] : []),
    ],
    level: optimum === null ? null : { name: 'True optimum', value: optimum },
    labelMarks: true,
    behind: priced ? intervalBand(data, theme) : [],
  });
}
