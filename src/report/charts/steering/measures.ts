/** The console's smaller charts, one for each measure of the process. */
import { formatNumber, formatProbability } from '@/contract/format';
import { formatSetting } from '@/contract/steering-words';
import { unitLabel } from '@/contract/units';
import { axisName, valueAxis, type ChartTheme, type Figure } from '../theme';
import { bothRuns, roundUp, shortTick, traceFigure, type Line, type Plot, type TraceData } from './plot';

/** All the lines of the releases together have about this many points at the most. */
const RELEASE_POINTS = 5000;

type Settings = Parameters<typeof valueAxis>[2];

function smallAxis(theme: ChartTheme, name: string, settings?: Settings): Plot['yAxis'] {
  return { ...valueAxis(theme, name, { format: shortTick, ...settings }), splitNumber: 3 };
}

function volumes(
  { outline }: TraceData,
  theme: ChartTheme,
  name: string,
  settings?: Settings,
): Pick<Plot, 'unit' | 'yAxis' | 'format'> {
  const unit = unitLabel(outline.unit);
  return {
    unit,
    yAxis: smallAxis(theme, axisName(name, unit), settings),
    format: (value) => formatNumber(value),
  };
}

/** Whole powers of ten around the step sizes. Left to itself, the axis of a constant one spans twenty. */
function decades({ points, overlay, settings }: TraceData): { min: number; max: number } {
  const sizes = [...points, ...(overlay?.points ?? [])].flatMap(({ stepSize }) => stepSize ?? []);
  const powers = [...sizes, settings.stepSize].map(Math.log10);
  return { min: 10 ** Math.ceil(Math.min(...powers) - 1), max: 10 ** Math.floor(Math.max(...powers) + 1) };
}

export function stepSizeFigure(data: TraceData, theme: ChartTheme): Figure {
  const format = (size: number): string => (size < 1 ? formatSetting(size) : shortTick(size));
  return traceFigure(data, theme, {
    title: 'Step size',
    ...volumes(data, theme, 'ρ', { log: true, format, ...decades(data) }),
    format: formatSetting,
    lines: bothRuns(data, 'Step size', ({ stepSize }) => stepSize, { step: 'start' }),
  });
}

/** Rounded, or an axis fitted to a level line would magnify the projection's last digits. */
const plotted = (capacity: number): number => Number(capacity.toPrecision(7));

export function capacityFigure(data: TraceData, theme: ChartTheme): Figure {
  const { capacities, simulated } = data.outline;
  const overlay = data.overlay?.alike ? data.overlay : null;
  const lines = capacities.flatMap(({ name, read }, k): Line[] => {
    // A one-year model's starting point need not be feasible, and would flatten all the rest.
    const [own, other] = bothRuns({ ...data, overlay }, name, ({ step, design }) =>
      step || simulated ? plotted(read(design)) : null,
    );
    if (capacities.length === 1) return other ? [own, other] : [own];
    const faint = { z: 2, lineStyle: { opacity: 0.35 } };
    return [
      { ...own, colour: k },
      ...(other ? [{ ...other, name: `${name}, overlay`, colour: k, style: faint }] : []),
    ];
  });
  return traceFigure(data, theme, {
    title: capacities.length > 1 ? 'Capacities' : 'Capacity',
    ...volumes(data, theme, 'Capacity', { scale: true }),
    lines,
  });
}

export function releasesFigure(data: TraceData, theme: ChartTheme): Figure {
  const { releases } = data.outline;
  const stride = Math.ceil((data.points.length * releases.length) / RELEASE_POINTS);
  const points = data.points.filter((_, i) => i % stride === 0 || i === data.points.length - 1);
  return traceFigure({ ...data, overlay: null }, theme, {
    title: 'Releases',
    ...volumes(data, theme, 'Release'),
    lines: releases.map(({ name, read }, k) => ({
      name,
      points,
      read: ({ design }) => read(design),
      colour: k,
    })),
  });
}

/** In a system the user with the least to spare may change from step to step, and the target with it. */
export function reliabilityFigure(data: TraceData, theme: ChartTheme): Figure {
  const { outline, points } = data;
  const targets = [...new Set(points.map((point) => outline.targetAt(point)))];
  const style = {
    step: 'middle',
    itemStyle: { color: theme.good },
    lineStyle: { color: theme.good, type: [6, 3] },
  } satisfies Line['style'];
  const moving: Line[] =
    targets.length > 1
      ? [{ name: 'Target', points, read: (point) => outline.targetAt(point), colour: 2, style }]
      : [];
  return traceFigure(data, theme, {
    title: points[0]?.weakest ? 'Weakest supply' : 'Supply reliability',
    yAxis: smallAxis(theme, 'Probability', { scale: true, max: 1 }),
    format: (value) => formatProbability(value, points.at(-1)?.supplyReliabilityError),
    lines: [...bothRuns(data, 'Reliability', ({ supplyReliability }) => supplyReliability), ...moving],
    level: moving.length || targets[0] == null ? null : { name: 'Target', value: targets[0] },
  });
}

export function performanceFigure(data: TraceData, theme: ChartTheme): Figure {
  const { threshold } = data.settings;
  // Φ has no bound where the path is short, and what matters is its side of the threshold.
  const sizes = data.points.flatMap(({ performance }) => (performance ? [Math.abs(performance)] : []));
  const typical = sizes.sort((a, b) => a - b)[Math.floor(0.75 * sizes.length)] ?? 0;
  const reach = roundUp(2 * Math.max(threshold, typical) || 1);
  return traceFigure(data, theme, {
    title: 'Progress Φ',
    yAxis: {
      ...smallAxis(theme, `Gain per ${unitLabel(data.outline.unit)}`, { min: -reach, max: reach }),
      interval: reach,
    },
    format: (value) => formatNumber(value, 3),
    lines: bothRuns(data, 'Φ', ({ performance }) => performance),
    level: { name: 'Threshold k', value: threshold },
  });
}

export function pathFigure(data: TraceData, theme: ChartTheme): Figure {
  return traceFigure(data, theme, {
    title: 'Path length',
    ...volumes(data, theme, 'Path', { scale: true }),
    lines: bothRuns(data, 'Path length', ({ pathLength }) => pathLength),
  });
}
