/** A sweep's results: one solve for each value, or pair of values, of its parameters. */
import { MODEL_INFO } from '@/contract/catalogue';
import { formatProbability } from '@/contract/format';
import type { Scenario } from '@/contract/scenario';
import type { ModelName, Solution } from '@/contract/solution';
import { unitLabel } from '@/contract/units';
import { objectiveCell, objectiveUnit } from '@/report/tables/explanations';
import { criticalGoals, goalCell, shortageCell } from '@/report/tables/goals';
import { verdictCell } from '@/report/tables/judgement';
import {
  EMPTY_CELL,
  largest,
  numberCell,
  numberColumn,
  textCell,
  type Cell,
  type Table,
} from '@/report/tables/table';
import { givenText } from '@/report/tables/words';

export interface SweepAxis {
  readonly label: string;
  readonly unit?: string;
  readonly values: readonly number[];
}

export interface SweepCase {
  /** One for each axis. */
  readonly values: readonly number[];
  readonly solution: Solution | null;
  /** Why the case could not be solved. */
  readonly fault?: string;
}

export interface Sweep {
  readonly scenario: Scenario;
  readonly model: ModelName;
  readonly axes: readonly SweepAxis[];
  readonly cases: readonly SweepCase[];
}

/** Something to read off each solution. */
export interface SweepMeasure {
  readonly label: string;
  readonly unit?: string;
  readonly cell: (solution: Solution) => Cell;
}

export function sweepMeasures({ scenario, model, cases }: Sweep): SweepMeasure[] {
  const unit = unitLabel(scenario.unit);
  const size = largest(cases.map(({ solution }) => solution?.design?.capacity));
  const goal =
    (kind: 'supply' | 'pool', name?: string): SweepMeasure['cell'] =>
    ({ check }) => {
      const found =
        check && criticalGoals(check).find((own) => own.kind === kind && (!name || own.name === name));
      return found ? goalCell(found) : EMPTY_CELL;
    };
  const cost: SweepMeasure = {
    label: 'Expected cost',
    unit: objectiveUnit(scenario, model),
    cell: ({ objective, objectiveError }) => objectiveCell(objective, objectiveError),
  };
  return [
    { label: 'Capacity', unit, cell: ({ design }) => numberCell(design?.capacity, 5, size) },
    ...(model === 'chance' ? [] : [cost]),
    { label: 'Supply reliability', cell: goal('supply') },
    ...[...new Set(scenario.pools?.map(({ name }) => name))].map((name) => ({
      label: `${name} reliability`,
      cell: goal('pool', name),
    })),
    { label: 'Expected worst shortage', unit, cell: shortageCell },
  ];
}

export function outcomeCell({ solution, fault }: SweepCase): Cell {
  if (fault) return { ...textCell('Not solved'), mark: 'warning', detail: fault };
  if (!solution) return textCell('Not run');
  if (!solution.check) {
    const highest = solution.infeasibility?.highestReliability;
    const detail =
      highest === undefined
        ? 'requirements conflict'
        : `supply reaches ${formatProbability(highest)} at most`;
    return { ...textCell('Infeasible'), mark: 'warning', detail };
  }
  return verdictCell(solution);
}

export function sweepTable(sweep: Sweep): Table {
  const measures = sweepMeasures(sweep);
  return {
    title: `Sweep of ${sweep.scenario.name}`,
    notes: [
      `Model: ${MODEL_INFO[sweep.model].label}.`,
      ...(sweep.scenario.initialStorage === undefined
        ? ["Unless it is varied, the initial storage follows the last period's minimum storage."]
        : []),
    ],
    columns: [
      ...[...sweep.axes, ...measures].map(({ label, unit }) => numberColumn(label, unit)),
      numberColumn('All goals'),
    ],
    rows: sweep.cases.map((own) => ({
      cells: [
        ...own.values.map((value) => ({ text: givenText(value), value })),
        ...measures.map(({ cell }) => (own.solution ? cell(own.solution) : EMPTY_CELL)),
        outcomeCell(own),
      ],
    })),
  };
}
