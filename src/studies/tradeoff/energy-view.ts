import { formatNumber } from '@/contract/format';
import type { System } from '@/contract/system';
import { unitLabel } from '@/contract/units';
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
import { fewNames } from '@/report/tables/system-solution-words';
import { numberCell, numberColumn, row, textColumn, type Cell, type Table } from '@/report/tables/table';
import type { Finding } from '@/report/tables/words';
import type { StudyView } from '../study';
import { designed, designSentences, targetsCell } from '../system-request';
import type { EnergyFrontier, EnergyPoint, TradeoffRequest } from './study';
import { withPowerRule } from './variants';

/** A gain of energy smaller than this share is no reason to give up any supply. */
const LEAST_GAIN = 0.002;
/** Points nearer than this share of the frontier's height are one choice. The end with the most energy always stays. */
const LEAST_STEP = 0.04;

interface Point extends EnergyPoint {
  readonly energy: number;
}

/** The frontier as it is shown. */
interface Shown {
  readonly energyName: string;
  readonly unit: string;
  readonly wanted: number;
  /** How many users have a target. */
  readonly aimed: number;
  readonly all: readonly Point[];
  /** Those that no other beats, from the most supply to the most energy. */
  readonly best: readonly Point[];
}

const percent = (share: number): string => `${Math.round(100 * share)}%`;
const shareCell = (value: number): Cell => ({ text: value ? percent(value) : '–', value });

function unbeaten(all: readonly Point[], wanted: number): Point[] {
  // Supplies that differ only by rounding are equal.
  const supply = (point: Point): number => Math.round((1e6 * point.supply) / wanted);
  const best: Point[] = [];
  for (const point of all.toSorted((a, b) => supply(b) - supply(a) || b.energy - a.energy)) {
    if (!best.length || point.energy > best.at(-1)!.energy * (1 + LEAST_GAIN)) best.push(point);
  }
  const step = LEAST_STEP * (best.at(-1)!.energy - best[0].energy);
  let shown = -Infinity;
  return best.filter((point, i) => {
    const next = best.at(i + 1);
    const isLastSound = !point.missed.length && !!next?.missed.length;
    if (next && !isLastSound && point.energy < shown + step) return false;
    shown = point.energy;
    return true;
  });
}

function nameOf({ all, best }: Shown, point: Point): string {
  const place = best.indexOf(point) + 1;
  if (point === all[0]) return place ? `${place}, as it is` : 'As it is';
  return place ? String(place) : 'Another rule';
}

function energyTable(shown: Shown): Table {
  const { all, best, unit, wanted, aimed } = shown;
  return {
    title: 'The rules that no other beats',
    columns: [
      textColumn('Point'),
      { ...numberColumn('Release'), detail: 'of the mean flow' },
      { ...numberColumn('Kept for head'), detail: 'of the storage' },
      { ...numberColumn('Supply', `${unit}/year`), detail: `of ${formatNumber(wanted, 4)}` },
      numberColumn('Mean energy', 'GWh/year'),
      numberColumn('Firm energy', 'GWh/year'),
      ...(aimed ? [numberColumn('Targets')] : []),
    ],
    rows: (best.includes(all[0]) ? best : [all[0], ...best]).map((point) => {
      const { release, kept, supply, mean, firm, missed } = point;
      return row(nameOf(shown, point), [
        shareCell(release),
        shareCell(kept),
        numberCell(supply, 4, wanted),
        numberCell(mean.value, 3),
        numberCell(firm, 3, mean.value),
        ...(aimed ? [targetsCell(aimed, missed)] : []),
      ]);
    }),
  };
}

function energyFigure(shown: Shown, table: Table, theme: ChartTheme): Figure {
  const { all, best, unit, energyName, aimed } = shown;
  const groups = [best, all.slice(1).filter((point) => !best.includes(point)), [all[0]]];
  const at = ({ supply, energy }: Point): number[] =>
    [supply, energy].map((value) => Number(value.toPrecision(5)));
  const style = seriesStyle(theme, 0);
  const hollow = { color: theme.background, borderColor: style.itemStyle.color, borderWidth: 1.5 };
  return {
    title: `${energyName} against supply`,
    caption: `Up and to the right is better.${aimed ? ' A hollow point of the frontier misses a reliability target.' : ''}`,
    table,
    option: {
      ...baseOption(theme),
      legend: legend(theme),
      tooltip: tooltip(theme, 'item', ([{ seriesIndex, dataIndex }]) => {
        const point = groups[seriesIndex][dataIndex];
        return {
          title: nameOf(shown, point),
          lines: [
            ['Release', percent(point.release)],
            ['Kept for head', percent(point.kept)],
            ['Supply', `${formatNumber(point.supply, 4)} ${unit}`],
            [energyName, `${formatNumber(point.energy, 3)} GWh`],
          ],
        };
      }),
      xAxis: valueAxis(theme, axisName('Supply to the demands', `${unit}/year`), { scale: true }),
      yAxis: valueAxis(theme, axisName(energyName, 'GWh/year'), { scale: true }),
      series: [
        {
          type: 'line',
          name: 'Frontier',
          ...style,
          symbolSize: 9,
          z: 4,
          label: {
            show: true,
            position: 'top',
            color: theme.text,
            fontSize: theme.fontSize,
            formatter: ({ dataIndex }) => String(dataIndex + 1),
          },
          labelLayout: { hideOverlap: true },
          data: best.map((point) => ({
            value: at(point),
            ...(point.missed.length > 0 && { itemStyle: hollow }),
          })),
        },
        {
          type: 'scatter',
          name: 'Other rules tried',
          symbolSize: 5,
          itemStyle: { color: theme.muted },
          data: groups[1].map(at),
        },
        {
          type: 'scatter',
          name: 'As it is',
          symbol: 'diamond',
          symbolSize: 15,
          z: 3,
          itemStyle: { color: theme.text, opacity: 1 },
          data: groups[2].map(at),
        },
      ],
    },
  };
}

function findingOf(shown: Shown): Finding {
  const { all, best, unit, wanted, energyName, aimed } = shown;
  const [given, most] = [all[0], best.at(-1)!];
  const what = energyName.toLowerCase();
  const gains = ({ energy }: Point): boolean => energy > given.energy * (1 + LEAST_GAIN);
  const gwh = ({ energy }: Point): string => formatNumber(energy, 3, most.energy);
  const price = ({ supply }: Point): string =>
    given.supply - supply > 1e-6 * wanted
      ? `for ${formatNumber(given.supply - supply, 2)} ${unit} a year less supply`
      : 'with no loss of supply';
  if (!gains(most))
    return {
      tone: 'neutral',
      headline: `No rule that was tried gives more ${what} than the system's own ${gwh(given)} GWh a year.`,
      details: [],
    };
  const sound = best.findLast((point) => !point.missed.length && gains(point));
  const targets = sound
    ? `Point ${best.indexOf(sound) + 1} is the last that meets every reliability target: ${gwh(sound)} GWh, ${price(sound)}.`
    : given.missed.length
      ? `As it is, the system already misses the target of ${fewNames(given.missed)}.`
      : 'Every point of the frontier that gains energy misses a reliability target.';
  return {
    tone: 'neutral',
    headline: `The ${what} can rise from ${gwh(given)} to ${gwh(most)} GWh a year, ${price(most)}.`,
    details: aimed ? [targets] : [],
  };
}

export function energyView(
  system: System,
  frontier: EnergyFrontier,
  request: TradeoffRequest,
): Pick<StudyView, 'finding'> & Partial<StudyView> {
  const { points, wanted, priority, years } = frontier;
  const firm = request.energy === 'firm';
  const all = points.map((point) => ({ ...point, energy: firm ? point.firm : point.mean.value }));
  const aimed = system.nodes.filter((node) => 'reliability' in node && node.reliability !== undefined).length;
  const shown: Shown = {
    energyName: firm ? 'Firm energy' : 'Mean energy',
    unit: unitLabel(system.unit),
    wanted,
    aimed,
    all,
    best: unbeaten(all, wanted),
  };
  const table = energyTable(shown);
  const finding = findingOf(shown);
  return {
    finding: { ...finding, details: [...designSentences(system, request.design), ...finding.details] },
    charts: [{ draw: (theme) => energyFigure(shown, table, theme) }],
    tables: [table],
    designs: shown.best.map((point, i) => ({
      label: `point ${i + 1}, ${formatNumber(point.energy, 3)} GWh`,
      system: () => withPowerRule(designed(system, request.design), frontier, point),
    })),
    assumptions: [
      `Water is claimed for power in two ways, both at priority ${priority}. Each plant asks every month for a share of its mean flow, and never for less than it did; and its lake keeps a share of the storage that can be drawn, for head.`,
      `${points.length} such rules were run on ${years ? `the same ${formatNumber(years, 1)} synthetic years` : 'the record, which flatters the best of them'}. Rules that vary by month or by plant may do better.`,
      'Firm energy is what 95% of the years reach. Supply is the mean delivery to all demands. A target is judged on the record too.',
    ],
  };
}
