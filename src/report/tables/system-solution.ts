/** A system's solution as tables, for the terminal, the window and the report alike. `system` is the one solved. */
import { MONTH_NAMES } from '@/contract/months';
import type { System } from '@/contract/system';
import { choicesOf, type Choice, reservoirOf } from '@/contract/system-choices';
import {
  type Served,
  type SystemCheck,
  type SystemDesign,
  type SystemSolution,
} from '@/contract/system-solution';
import { unitLabel } from '@/contract/units';
import { levelText } from './levels';
import { INTERVAL_NOTE, intervalCell, recordCell, syntheticCell, UNCLEAR_NOTE } from './share-cells';
import { advisedCost, advisedDesign, capacityText, costText } from './system-solution-words';
import {
  EMPTY_CELL,
  largest,
  numberCell,
  numberColumn,
  row,
  textCell,
  textColumn,
  type Cell,
  type Row,
  type Table,
} from './table';
import { givenText, targetText, yearsText } from './words';

export { advisedDesign, systemSolutionFinding } from './system-solution-words';

interface Shown {
  readonly label: string;
  readonly design: SystemDesign | null;
  readonly cost: number | null;
  readonly sampled: boolean;
}

export const advisedCheck = ({ onRecord, operated }: SystemSolution): SystemCheck | null =>
  onRecord?.advised?.operated ?? operated;
export const differs = ({ onRecord, capacityCost }: SystemSolution): boolean =>
  !!onRecord?.advised && onRecord.advised.cost !== capacityCost;

export const costCell = (cost: number | null | undefined, error = 0): Cell =>
  cost == null ? EMPTY_CELL : { text: costText(cost, error), value: cost };

export function capacityRows(
  system: System,
  columns: readonly Shown[],
  lead: (choice: Choice) => Cell[] = () => [],
): Row[] {
  return choicesOf(system).flatMap((choice, c) => {
    if (choice.kind !== 'capacity') return [];
    const cells = columns.map(({ design, sampled }): Cell => {
      if (!design) return EMPTY_CELL;
      const [value] = design[c];
      if (!value) return { text: 'Not built', value };
      const detail = [
        levelText(reservoirOf(system, choice), value),
        value === choice.max && 'the most allowed',
      ]
        .filter(Boolean)
        .join(', ');
      return { text: capacityText(value, choice, sampled), value, ...(detail && { detail }) };
    });
    return row(choice.node, [...lead(choice), ...cells], unitLabel(system.unit));
  });
}

/** No rows if no capacity was to be chosen, or none was found. */
export function chosenCapacityTable(
  system: System,
  { design, capacityCost, onRecord, search }: SystemSolution,
): Table {
  const sampled = !!search?.years;
  const { own, advised } = onRecord ?? {};
  const columns: Shown[] = [
    ...(advised && advised.cost !== capacityCost ? [{ label: 'Advised', ...advised, sampled }] : []),
    { label: onRecord ? 'Synthetic years' : 'Chosen', design, cost: capacityCost, sampled },
    ...(onRecord
      ? [{ label: 'The record', design: own?.design ?? null, cost: own?.cost ?? null, sampled }]
      : []),
  ];
  const range = ({ min, max }: Choice): Cell[] => [textCell(`${givenText(min)} to ${givenText(max)}`)];
  const rows = design || own ? capacityRows(system, columns, range) : [];
  return {
    title: 'Capacities',
    columns: [
      textColumn('Reservoir'),
      textColumn('Allowed'),
      ...columns.map(({ label }) => numberColumn(label)),
    ],
    rows: rows.length
      ? [...rows, row('Cost', [textCell(''), ...columns.map(({ cost }) => costCell(cost))], 'cost units')]
      : [],
    notes: ['Capacities are rounded up, and include dead storage and freeboard.'],
  };
}

/** The rule curves that were chosen, month by month. No rows if there were none. */
export function chosenCurveTable(system: System, design: SystemDesign | null): Table {
  const curves = choicesOf(system).flatMap((choice, c) =>
    design && choice.kind !== 'capacity' ? { ...choice, values: design[c] } : [],
  );
  const detailOf = ({ kind, index, path }: Choice): string => {
    const node = system.nodes[path[1] as number];
    if (kind === 'zone' || node.kind !== 'demand') return `top of zone ${index + 1}`;
    const { supply, reservoir } = node.restrictions![index];
    return `${givenText(100 * supply)}% if ${reservoir} is under`;
  };
  const top = largest(curves.flatMap(({ values }) => values));
  const months = MONTH_NAMES.map((_, k) => (k + (system.yearStart ?? 1) - 1) % 12);
  return {
    title: 'Rule curves',
    columns: [
      textColumn('Month'),
      ...curves.map((curve) => ({
        ...numberColumn(curve.node, unitLabel(system.unit)),
        detail: detailOf(curve),
      })),
    ],
    rows: curves.length
      ? months.map((month) =>
          row(
            MONTH_NAMES[month],
            curves.map(({ values }) => numberCell(values[month], 4, top)),
          ),
        )
      : [],
  };
}

/** The advised design under the system's own rules. */
export function servedTable(system: System, solution: SystemSolution): Table {
  const { record, synthetic } = advisedCheck(solution) ?? {};
  const longRun = synthetic ?? record;
  const users = record?.users ?? [];
  const top = largest(longRun?.users.map(({ shortage }) => shortage) ?? []);
  const aimed = users.some(({ target }) => target !== null);
  const inSynthetic = ({ reliability, target }: Served): Cell =>
    target === null
      ? intervalCell(reliability)
      : syntheticCell({ synthetic: reliability, target }, synthetic!.years);
  const onRecord = ({ reliability, target }: Served): Cell => ({
    ...recordCell(reliability, target ?? 0, Math.max(1, record!.years)),
    ...(target === null && { mark: undefined }),
  });
  const rows = users.map((user, u) =>
    row(user.name, [
      ...(aimed
        ? [user.target === null ? EMPTY_CELL : { text: targetText(user.target), value: user.target }]
        : []),
      ...(synthetic ? [inSynthetic(synthetic.users[u])] : []),
      onRecord(user),
      numberCell(longRun!.users[u].shortage, 3, top),
    ]),
  );
  const unclear = rows.some(({ cells }) => cells.some(({ mark }) => mark === 'warning'));
  return {
    title: `Years with no shortage, ${differs(solution) ? 'with the advised design' : "under the system's own rules"}`,
    columns: [
      textColumn('User'),
      ...(aimed ? [numberColumn('Target')] : []),
      ...(synthetic ? [{ ...numberColumn('Synthetic'), detail: yearsText(synthetic.years) }] : []),
      { ...numberColumn('Record'), detail: yearsText(record?.years ?? 0) },
      {
        ...numberColumn('Shortage', `${unitLabel(system.unit)}/year`),
        detail: synthetic ? 'synthetic' : 'record',
      },
    ],
    rows,
    notes: synthetic
      ? [
          ['No search saw these synthetic years.', INTERVAL_NOTE, ...(unclear ? [UNCLEAR_NOTE] : [])].join(
            ' ',
          ),
        ]
      : [],
  };
}

/** Of the advised design. No rows unless shortages have prices. */
export function systemCostTable(solution: SystemSolution): Table {
  const { leastCost } = solution;
  const operated = advisedCheck(solution);
  const capacityCost = advisedCost(solution);
  const subject = differs(solution) ? 'The advised design' : 'This design';
  const rows: Row[] = [];
  for (const basis of ['synthetic', 'record'] as const) {
    const cost = operated?.[basis]?.shortageCost;
    if (!cost) continue;
    const error = Math.max(cost.high - cost.value, cost.value - cost.low);
    const cells = [
      costCell(capacityCost),
      costCell(cost.value, error),
      costCell(capacityCost! + cost.value, error),
    ];
    rows.push(row(`${subject}, ${basis === 'record' ? 'on the record' : 'in synthetic years'}`, cells));
  }
  if (leastCost) {
    const { capacityCost: built, shortageCost, total } = leastCost;
    rows.push(
      row(
        'The least with foresight, on the record',
        [built, shortageCost, total].map((cost) => costCell(cost)),
      ),
    );
  }
  return {
    title: 'Costs',
    columns: [
      textColumn('Case'),
      ...['Capacity', 'Shortage a year', 'Together'].map((label) => numberColumn(label)),
    ],
    rows,
    notes: [
      ...(operated?.synthetic?.shortageCost
        ? ['± is the 95% interval for the sampling of synthetic years alone.']
        : []),
      ...(leastCost
        ? ['The last row is a limit: no capacities and no operation cost less together on the record.']
        : []),
    ],
  };
}

/** Those that have rows. The curves are those of the advised design. */
export function systemSolutionTables(system: System, solution: SystemSolution): Table[] {
  return [
    chosenCapacityTable(system, solution),
    chosenCurveTable(system, solution.model === 'foresight' ? null : advisedDesign(solution)),
    servedTable(system, solution),
    systemCostTable(solution),
  ].filter(({ rows }) => rows.length);
}
