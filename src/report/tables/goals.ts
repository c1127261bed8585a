/** The ex-post check as tables: the goals matrix, every reliability, and one design's goals in full. */
import type { Check, Goal } from '@/contract/check';
import { formatNumber } from '@/contract/format';
import type { Operated } from '@/contract/operated';
import type { Scenario } from '@/contract/scenario';
import { unitLabel } from '@/contract/units';
import {
  absenceCell,
  compare,
  inPeriod,
  sideBySide,
  type Compared,
  type Comparison,
  type Entry,
} from './comparison';
import {
  asGoal,
  goalKey,
  operatedGoals,
  plannedGoals,
  shortYearsText,
  verdictCell,
  type Judged,
} from './judgement';
import { levelText } from './levels';
import {
  EMPTY_CELL,
  largest,
  markedCell,
  numberCell,
  numberColumn,
  probabilityCell,
  row,
  textCell,
  textColumn,
  type Cell,
  type DataRow,
  type Row,
  type Table,
} from './table';
import { givenText, nameList, PLAN_COVERS, reliabilityText, targetText, yearsText } from './words';

export { criticalGoals } from './judgement';

const KIND_ORDER: readonly Goal['kind'][] = ['supply', 'minStorage', 'freeboard', 'pool'];

export function goalsNote({ items }: Comparison): string {
  const ofPlan = items.some((item) => plannedGoals(item).length)
    ? ' The one-year plan takes for granted that its releases can be made.'
    : '';
  return `A goal's figure is the probability that it is kept in a year, for a storage goal in the period where it has least to spare. Operation carries storage over, and releases the need while there is water.${ofPlan}`;
}

/** A goal's name in the one-year plan. */
const plannedName = ({ name }: Pick<Goal, 'name'>): string => (name === 'Water supply' ? PLAN_COVERS : name);

export function goalCell(goal: Goal): Cell {
  return markedCell({ text: reliabilityText(goal), value: goal.reliability }, goal.met);
}

/** What the goal asks, and in which period if that is not the same all year or is where it fails. */
function demandText(goal: Goal, all: readonly Goal[], unit: string): string {
  const { volume, target, period, met } = goal;
  if (volume === null) return `target ${targetText(target)}`;
  const others = all.filter((own) => own !== goal && goalKey(own) === goalKey(goal));
  const placed = others.some((own) => !met || own.volume !== volume || own.target !== target);
  return `${givenText(volume)} ${unit} at ${targetText(target)}${placed ? `, ${period}` : ''}`;
}

/** The count of failed years, which a share would hide. */
export function recordCell(operated: Pick<Operated, 'record'> | null | undefined): Cell {
  const record = operated?.record;
  if (!record) return EMPTY_CELL;
  const { failedYears, years, supplyReliability, met } = record;
  return {
    ...markedCell({ text: `${years - failedYears} of ${years}`, value: supplyReliability }, met),
    detail: failedYears ? `${yearsText(failedYears)} short` : 'never short',
  };
}

/** The share of synthetic years that are supplied in operation. */
export function operatedCell(judged: Pick<Judged, 'operated'>): Cell {
  const supply = operatedGoals(judged).at(0);
  return supply ? goalCell(supply) : EMPTY_CELL;
}

function rowsOf(
  { items, unit }: Comparison,
  goalsOf: (item: Compared) => Goal[],
  label: (goal: Goal) => string,
): DataRow[] {
  const critical = items.map(goalsOf);
  const kinds = new Map(critical.flat().map((goal) => [goalKey(goal), goal]));
  return [...kinds.values()]
    .sort((a, b) => KIND_ORDER.indexOf(a.kind) - KIND_ORDER.indexOf(b.kind))
    .map((kind) =>
      row(
        label(kind),
        critical.map((goals, i) => {
          const goal = goals.find((own) => goalKey(own) === goalKey(kind));
          if (goal) return { ...goalCell(goal), detail: demandText(goal, items[i].check?.goals ?? [], unit) };
          return goals.length ? { text: 'Not a goal', value: null } : EMPTY_CELL;
        }),
      ),
    );
}

const grouped = (group: string, rows: readonly Row[]): Row[] => (rows.length ? [{ group }, ...rows] : []);

/** The verdict, then each goal in the one-year plan and in operation. */
export function goalRows(comparison: Comparison): Row[] {
  const { items } = comparison;
  const recorded = items.map(({ operated }) => recordCell(operated));
  // The operation itself keeps the freeboard, by spilling.
  const measured = (item: Compared): Goal[] => operatedGoals(item).filter(({ kind }) => kind !== 'freeboard');
  return [
    row(
      'All goals',
      items.map((item) => (item.check ? verdictCell(item) : absenceCell(item))),
    ),
    ...grouped('In the one-year plan', rowsOf(comparison, plannedGoals, plannedName)),
    ...grouped('Operated year after year', [
      ...rowsOf(comparison, measured, ({ kind, name }) => (kind === 'supply' ? name : `${name}, operated`)),
      ...(recorded.some((cell) => cell !== EMPTY_CELL)
        ? [row('Years supplied on the record', recorded)]
        : []),
    ]),
  ];
}

/** The goals matrix: a row for each goal, a column for each entry. */
export function goalsTable(entries: readonly Entry[]): Table {
  const comparison = compare(entries);
  return sideBySide('Goals', comparison, goalRows(comparison), [goalsNote(comparison)]);
}

/** Three digits, but none finer than the error or than a millionth of the releases. */
export function shortageCell({ check, design }: Pick<Compared, 'check' | 'design'>): Cell {
  if (!check || !design) return EMPTY_CELL;
  const { expectedWorstShortage: value, expectedWorstShortageError: error } = check;
  return numberCell(value, 3, Math.max(value, 100 * error, 1e-4 * largest(design.releases)));
}

export function shortageRow({ items, unit }: Comparison): DataRow {
  return row('Expected worst shortage', items.map(shortageCell), unit);
}

/** Every reliability, period by period. */
export function reliabilitiesTable(entries: readonly Entry[]): Table {
  const comparison = compare(entries);
  const { items, periods } = comparison;
  const cellsOf = (wanted: (goal: Goal) => boolean): Cell[] =>
    items.map(({ check }) => {
      const goal = check?.goals.find(wanted);
      return goal ? goalCell(goal) : EMPTY_CELL;
    });
  const byPeriod = (kind: Goal['kind']): Row[] =>
    periods
      .map((period) =>
        row(
          period,
          cellsOf((goal) => goal.kind === kind && goal.period === period),
        ),
      )
      .filter(({ cells }) => cells.slice(1).some((cell) => cell !== EMPTY_CELL));
  const planned = items.filter((item) => plannedGoals(item).length);
  const unplanned = items.filter(({ check, model }) => check && model === 'simulated');
  const pools = new Map(
    items
      .flatMap(({ check }) => check?.goals.filter((goal) => goal.kind === 'pool') ?? [])
      .map((goal) => [`${goal.name}, ${goal.period}`, goal]),
  );
  return sideBySide(
    'Reliabilities by period',
    comparison,
    [
      { group: planned.length ? PLAN_COVERS : 'Water supply' },
      row(
        'All periods together',
        cellsOf((goal) => goal.kind === 'supply'),
      ),
      ...periods.map((period) =>
        row(
          period,
          items.map((item) => probabilityCell(inPeriod(item, period, item.check?.periodSupplyReliability))),
        ),
      ),
      shortageRow(comparison),
      ...(planned.some(({ operated }) => operated)
        ? grouped('Operated year after year', [row('Water supply', items.map(operatedCell))])
        : []),
      ...grouped('Minimum storage', byPeriod('minStorage')),
      ...grouped('Freeboard', byPeriod('freeboard')),
      ...(pools.size ? [{ group: 'Pools' }] : []),
      ...[...pools].map(([label, { name, period }]) =>
        row(
          label,
          cellsOf((goal) => goal.kind === 'pool' && goal.name === name && goal.period === period),
        ),
      ),
    ],
    planned.length && unplanned.length
      ? [`Every figure of ${nameList(unplanned)} is that of operation.`]
      : [],
  );
}

const errorCell = ({ error }: Goal): Cell => ({
  text: error < 1e-6 ? '<0.000001' : `±${formatNumber(error, 1)}`,
  value: error,
});

function operationNotes({ years, record }: Operated): string[] {
  return [
    `Operated on ${yearsText(years)} of synthetic flow, where a goal counts as met unless its whole 95% interval lies below the target.`,
    ...(record
      ? [`On the record, ${record.firstYear} to ${record.lastYear}, it is ${shortYearsText(record)}.`]
      : []),
  ];
}

/** One design's goals, each with its target, its reliability in the plan, and its reliability in operation. */
export function checkTable(scenario: Scenario, check: Check, judged: Omit<Judged, 'check'> = {}): Table {
  const { operated, model } = judged;
  const planned = model !== 'simulated';
  const inOperation = ({ kind, name, period }: Goal): Cell[] => {
    const own = operated?.goals.find(
      (goal) => goal.kind === kind && goal.name === name && goal.period === period,
    );
    if (!own) return [EMPTY_CELL, EMPTY_CELL];
    return [goalCell(asGoal(own)), { text: formatNumber(own.failedYears, 1), value: own.failedYears }];
  };
  const volumeCell = ({ kind, volume }: Goal): Cell => {
    if (volume === null) return EMPTY_CELL;
    const detail = kind === 'freeboard' ? undefined : levelText(scenario, volume);
    return { text: givenText(volume), value: volume, ...(detail && { detail }) };
  };
  return {
    title: 'Check of every goal',
    columns: [
      textColumn('Goal'),
      textColumn('Period'),
      numberColumn('Volume', unitLabel(scenario.unit)),
      numberColumn('Target'),
      ...(planned ? [numberColumn('In the plan'), numberColumn('Error bound')] : []),
      ...(operated ? [numberColumn('In operation'), numberColumn('Failed years')] : []),
    ],
    rows: check.goals.map((goal) =>
      row(goal.name, [
        textCell(goal.period ?? 'All together'),
        volumeCell(goal),
        { text: targetText(goal.target), value: goal.target },
        ...(planned ? [goalCell(goal), errorCell(goal)] : []),
        ...(operated ? inOperation(goal) : []),
      ]),
    ),
    notes: [
      [
        ...(planned
          ? ['In the one-year plan, water supply is the chance that the planned releases cover the demand.']
          : []),
        ...(operated ? operationNotes(operated) : []),
      ].join(' '),
      ...check.warnings,
    ],
  };
}
