import { formatNumber } from '@/contract/format';
import type { System } from '@/contract/system';
import { choicesOf } from '@/contract/system-choices';
import { filledIn } from '@/contract/system-design';
import { isUser } from '@/contract/system-parts';
import { unitLabel } from '@/contract/units';
import {
  axisName,
  baseOption,
  legend,
  seriesStyle,
  valueAxis,
  valuesTooltip,
  type ChartTheme,
  type Figure,
} from '@/report/charts/theme';
import { capacityText, costText, fewNames } from '@/report/tables/system-solution-words';
import {
  EMPTY_CELL,
  largest,
  numberCell,
  numberColumn,
  textCell,
  type Cell,
  type Table,
} from '@/report/tables/table';
import { givenText, type Finding } from '@/report/tables/words';
import type { StudyView } from '../study';
import type { CostFrontier, CostPoint } from './study';
import { withReliability } from './variants';

/** A cost whose 95% interval is wider than this share of it, on either side, needs more years. */
const MOST_ERROR = 0.2;

function costTable(system: System, { points, years }: CostFrontier): Table {
  const capacities = choicesOf(system).flatMap((choice, c) =>
    choice.kind === 'capacity' ? { choice, c } : [],
  );
  const top = largest(points.map(({ advised }) => advised?.cost));
  const cells = ({ reliability, advised, synthetic, record }: CostPoint): Cell[] => [
    { text: givenText(reliability), value: reliability },
    advised
      ? { ...numberCell(advised.cost, 3, top), strong: true }
      : { ...textCell('None found'), mark: 'warning' },
    ...capacities.map(({ choice, c }): Cell => {
      const value = advised?.design[c][0];
      return value === undefined
        ? EMPTY_CELL
        : { text: value ? capacityText(value, choice, years > 0) : 'Not built', value };
    }),
    ...(years
      ? [
          synthetic ? { text: costText(synthetic.cost, synthetic.error), value: synthetic.cost } : EMPTY_CELL,
          numberCell(record, 3, top),
        ]
      : []),
  ];
  return {
    title: 'The least cost of each reliability',
    columns: [
      numberColumn('Reliability'),
      numberColumn('Cost'),
      ...capacities.map(({ choice }) => numberColumn(choice.node, unitLabel(system.unit))),
      ...(years
        ? ['synthetic years alone', 'the record alone'].map((detail) => ({ ...numberColumn('Cost'), detail }))
        : []),
    ],
    rows: points.map((point) => ({ cells: cells(point) })),
    notes: [
      `Each design meets its targets ${years ? `on the record and in ${formatNumber(years, 1)} synthetic years that its search never saw` : 'on the record'}. Capacities are rounded up.`,
    ],
  };
}

function costFigure({ points, years }: CostFrontier, table: Table, theme: ChartTheme): Figure {
  const lines: [name: string, cost: (point: CostPoint) => number | null | undefined][] = [
    ['Advised', ({ advised }) => advised?.cost],
    ['Synthetic years alone', ({ synthetic }) => synthetic?.cost],
    ['The record alone', ({ record }) => record],
  ];
  return {
    title: 'Cost against reliability',
    caption: 'Each point is the cheapest design found. A line breaks off where none was found.',
    table,
    option: {
      ...baseOption(theme),
      legend: { ...legend(theme), show: years > 0 },
      tooltip: valuesTooltip(theme, (cost) => formatNumber(cost, 3)),
      xAxis: valueAxis(theme, 'Target: share of years with no shortage', {
        min: points[0].reliability,
        max: points.at(-1)!.reliability,
      }),
      yAxis: valueAxis(theme, axisName('Cost of capacity', 'cost units')),
      series: lines.slice(0, years ? undefined : 1).map(([name, cost], i) => {
        const style = seriesStyle(theme, i);
        return {
          type: 'line',
          name,
          ...style,
          ...(i ? { symbolSize: 5, lineStyle: { ...style.lineStyle, width: 1 } } : { symbolSize: 10, z: 3 }),
          data: points.map((point) => [point.reliability, cost(point) ?? '-']),
        };
      }),
    },
  };
}

function findingOf({ points, users }: CostFrontier): Finding {
  const found = points.flatMap(({ reliability, advised }) =>
    advised ? { at: givenText(reliability), reliability, cost: advised.cost } : [],
  );
  const lacking = points.find(({ advised }) => !advised);
  const why = lacking
    ? [
        `At ${givenText(lacking.reliability)}: ${lacking.unserved ?? 'No design was found that holds both in synthetic years and on the record.'}`,
      ]
    : [];
  const whom = fewNames(users);
  if (!found.length)
    return {
      tone: 'bad',
      headline: `No design was found that gives ${whom} even a reliability of ${givenText(points[0].reliability)}.`,
      details: why,
    };
  const [first, last] = [found[0], found.at(-1)!];
  const cost = (value: number): string => formatNumber(value, 3, last.cost);
  const free = found.findLast((point) => !point.cost);
  const steps = found
    .slice(1)
    .map((point, i) => ({ from: found[i].at, to: point.at, more: point.cost - found[i].cost }));
  const [dearest] = steps.toSorted((a, b) => b.more - a.more);
  const start = free ? `up to ${free.at} needs no new reservoir` : `of ${first.at} costs ${cost(first.cost)}`;
  return {
    tone: lacking ? 'warning' : 'neutral',
    headline: `For ${whom}, a reliability ${start}${(free ?? first) === last ? '' : `, and one of ${last.at} costs ${cost(last.cost)}`}.`,
    details: [
      ...(steps.length > 1 && dearest.more > 0
        ? [`The dearest step is from ${dearest.from} to ${dearest.to}, which adds ${cost(dearest.more)}.`]
        : []),
      ...why,
    ],
  };
}

export function costView(
  system: System,
  frontier: CostFrontier,
): Pick<StudyView, 'finding'> & Partial<StudyView> {
  const { points, users } = frontier;
  const table = costTable(system, frontier);
  const vague = points.flatMap(({ reliability, synthetic }) =>
    synthetic?.cost && synthetic.error > MOST_ERROR * synthetic.cost ? givenText(reliability) : [],
  );
  const others = system.nodes.some(
    (node) => isUser(node) && node.reliability !== undefined && !users.includes(node.name),
  );
  return {
    finding: findingOf(frontier),
    warnings: vague.length
      ? [
          `At a reliability of ${fewNames(vague)} the cost is uncertain by more than ${100 * MOST_ERROR}%, as so few of these synthetic years fail. More years would narrow it.`,
        ]
      : [],
    charts: [{ draw: (theme) => costFigure(frontier, table, theme) }],
    tables: [table],
    designs: points.flatMap(({ reliability, advised }) =>
      advised
        ? {
            label: `reliability ${givenText(reliability)}`,
            system: () => filledIn(withReliability(system, users, reliability), advised.design),
          }
        : [],
    ),
    assumptions: [
      `Each point sizes the system by the simulated model, with that target for ${fewNames(users)}.${others ? ' The other users keep their own.' : ''}`,
      'The problem is not convex, so a point is the cheapest design found, and not a proven least. Only the capacities to be chosen are costed.',
    ],
  };
}
