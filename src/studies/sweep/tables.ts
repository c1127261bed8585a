/** A sweep's results: one solve for each value, or pair of values, of its parameters. */
import { MODEL_INFO } from '@/contract/catalogue';
import { formatProbability } from '@/contract/format';
import type { Scenario } from '@/contract/scenario';
import { unitLabel } from '@/contract/units';
import { objectiveCell, objectiveUnit } from '@/report/tables/explanations';
import { goalCell, operatedCell, recordCell, shortageCell } from '@/report/tables/goals';
import { criticalGoals, judge, verdictCell } from '@/report/tables/judgement';
import {
  EMPTY_CELL,
  largest,
  numberCell,
  numberColumn,
  textCell,
  type Cell,
  type Table,
} from '@/report/tables/table';
import { givenText, PLAN_COVERS } from '@/report/tables/words';
import { sizedCell } from '../words';
import type { Sweep, SweepCase, SweptSolution } from './study';

/** Something to read off each solution. */
export interface SweepMeasure {
  readonly label: string;
  readonly unit?: string;
  readonly cell: (solution: SweptSolution) => Cell;
}

export const ON_RECORD = 'Capacity on the record';

export function sweepMeasures(scenario: Scenario, { model, cases }: Sweep): SweepMeasure[] {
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
  const simulated = model === 'simulated';
  const optional: (SweepMeasure | false)[] = [
    cases.some(({ solution }) => solution?.onRecord) && {
      label: ON_RECORD,
      unit,
      cell: ({ onRecord }) => (onRecord ? sizedCell(onRecord.capacity) : EMPTY_CELL),
    },
    !simulated && model !== 'chance' && cost,
    !simulated && { label: PLAN_COVERS, cell: goal('supply') },
    {
      label: 'Reliability in operation',
      cell: operatedCell,
    },
    cases.some(({ solution }) => solution?.operated?.record) && {
      label: 'Reliability on the record',
      cell: ({ operated }) => recordCell(operated),
    },
  ];
  return [
    {
      label: 'Capacity',
      unit,
      cell: ({ design }) =>
        simulated && design ? sizedCell(design.capacity) : numberCell(design?.capacity, 5, size),
    },
    ...optional.filter((measure) => measure !== false),
    ...[...new Set(scenario.pools?.map(({ name }) => name))].map((name) => ({
      label: `${name} reliability`,
      cell: goal('pool', name),
    })),
    ...(simulated ? [] : [{ label: 'Expected worst shortage', unit, cell: shortageCell }]),
  ];
}

export function isSound(solution: SweptSolution | null): boolean {
  return !!solution?.check && judge(solution).mark === 'met';
}

export function outcomeCell({ solution, fault }: SweepCase): Cell {
  if (fault) return { ...textCell('Not solved'), mark: 'warning', detail: fault };
  if (!solution) return textCell('Not run');
  if (!solution.check) {
    const highest = solution.highestReliability;
    const detail =
      highest === undefined
        ? 'requirements conflict'
        : `supply reaches ${formatProbability(highest)} at most`;
    return { ...textCell('Infeasible'), mark: 'warning', detail };
  }
  return verdictCell(solution);
}

export function sweepTable(scenario: Scenario, sweep: Sweep): Table {
  const measures = sweepMeasures(scenario, sweep);
  // Where simulated supply is the one goal, its columns give the whole verdict.
  const verdicts =
    sweep.model !== 'simulated' || sweep.cases.some(({ solution }) => solution?.check?.goals.length !== 1);
  return {
    title: `Sweep of ${scenario.name}`,
    notes: [
      `Model: ${MODEL_INFO[sweep.model].label}.`,
      ...(sweep.model !== 'simulated' && scenario.initialStorage === undefined
        ? ["Unless it is varied, the initial storage follows the last period's minimum storage."]
        : []),
    ],
    columns: [
      ...[...sweep.axes, ...measures].map(({ label, unit }) => numberColumn(label, unit)),
      ...(verdicts ? [numberColumn('All goals')] : []),
    ],
    rows: sweep.cases.map((own) => ({
      cells: [
        ...own.values.map((value) => ({ text: givenText(value), value })),
        ...measures.map(({ cell }) => (own.solution ? cell(own.solution) : EMPTY_CELL)),
        ...(verdicts ? [outcomeCell(own)] : []),
      ],
    })),
  };
}
