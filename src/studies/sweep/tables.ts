/** A sweep's results: one solve for each value, or pair of values, of its parameters. */
import { MODEL_INFO } from '@/contract/catalogue';
import { formatProbability } from '@/contract/format';
import type { Scenario } from '@/contract/scenario';
import type { ModelName } from '@/contract/solution';
import { unitLabel } from '@/contract/units';
import { objectiveCell, objectiveUnit } from '@/report/tables/explanations';
import { goalCell, operatedCell, recordCell, shortageCell } from '@/report/tables/goals';
import { criticalGoals, verdictCell } from '@/report/tables/judgement';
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

/** Something to read off each case. */
export interface SweepMeasure<Of = SweepCase> {
  readonly label: string;
  readonly unit?: string;
  readonly cell: (own: Of) => Cell;
}

/** How the cases of a scenario's sweep, or of a system's, are read. */
export interface SweepReading {
  /** The first is the one most worth drawing. */
  readonly measures: readonly SweepMeasure[];
  readonly table: Table;
  verdict(own: SweepCase): Cell;
  /** What a filled point of the chart does. */
  readonly soundness: string;
}

type OfSolution = SweepMeasure<SweptSolution>;
type ScenarioSweep = Sweep & { readonly model: ModelName };

/** A label within a sentence. Names in it keep their capitals. */
export const inSentence = (label: string): string => `${label[0].toLowerCase()}${label.slice(1)}`;

export const isUnrun = ({ solution, system, unserved, fault }: SweepCase): boolean =>
  !(solution ?? system ?? unserved ?? fault);

export function caseTable(
  { axes, cases }: Sweep,
  measures: readonly SweepMeasure[],
  verdict?: SweepReading['verdict'],
): Pick<Table, 'columns' | 'rows'> {
  return {
    columns: [
      ...[...axes, ...measures].map(({ label, unit }) => numberColumn(label, unit)),
      ...(verdict ? [numberColumn('All goals')] : []),
    ],
    rows: cases.map((own) => ({
      cells: [
        ...own.values.map((value) => ({ text: givenText(value), value })),
        ...measures.map(({ cell }) => cell(own)),
        ...(verdict ? [verdict(own)] : []),
      ],
    })),
  };
}

export const ON_RECORD = 'Capacity on the record';

export function sweepMeasures(scenario: Scenario, { model, cases }: ScenarioSweep): SweepMeasure[] {
  const unit = unitLabel(scenario.unit);
  const size = largest(cases.map(({ solution }) => solution?.design?.capacity));
  const goal =
    (kind: 'supply' | 'pool', name?: string): OfSolution['cell'] =>
    ({ check }) => {
      const found =
        check && criticalGoals(check).find((own) => own.kind === kind && (!name || own.name === name));
      return found ? goalCell(found) : EMPTY_CELL;
    };
  const cost: OfSolution = {
    label: 'Expected cost',
    unit: objectiveUnit(scenario, model),
    cell: ({ objective, objectiveError }) => objectiveCell(objective, objectiveError),
  };
  const simulated = model === 'simulated';
  const optional: (OfSolution | false)[] = [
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
  const all: OfSolution[] = [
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
  return all.map((measure) => ({
    ...measure,
    cell: ({ solution }) => (solution ? measure.cell(solution) : EMPTY_CELL),
  }));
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

export function sweepTable(scenario: Scenario, sweep: ScenarioSweep): Table {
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
    ...caseTable(sweep, measures, verdicts ? outcomeCell : undefined),
  };
}
