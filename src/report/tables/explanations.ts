import { MODEL_INFO } from '@/contract/catalogue';
import type { Infeasibility, Mend, Requirement, Score, Sizing } from '@/contract/explanation';
import { formatList } from '@/contract/format';
import type { Scenario } from '@/contract/scenario';
import type { ModelName } from '@/contract/solution';
import { unitLabel } from '@/contract/units';
import {
  EMPTY_CELL,
  numberCell,
  numberColumn,
  row,
  textCell,
  textColumn,
  type Cell,
  type Table,
} from './table';
import { sizedText } from './words';

export const minimisesCapacity = (model: ModelName): boolean => model === 'chance' || model === 'simulated';

/** What a model's objective is measured in. */
export function objectiveUnit(scenario: Scenario, model: ModelName): string {
  return minimisesCapacity(model) ? unitLabel(scenario.unit) : 'cost units';
}

/** Six digits, or as many as the error bound leaves. */
export function objectiveCell(objective: number | null | undefined, error: number | null = 0): Cell {
  if (objective == null) return EMPTY_CELL;
  return numberCell(objective, 6, Math.max(Math.abs(objective), (error ?? 0) * 2e5));
}

/** The requirements that hold the design where it is, with their shadow prices. */
export function bindingTable(scenario: Scenario, model: ModelName, sizing: Sizing): Table {
  const unit = objectiveUnit(scenario, model);
  const setsStart = ({ kind, index }: Requirement): boolean =>
    scenario.initialStorage === undefined && kind === 'minStorage' && index === scenario.periods.length - 1;
  return {
    title: 'What binds',
    columns: [
      textColumn('Requirement'),
      numberColumn(`Per ${unitLabel(scenario.unit)} stricter`, unit),
      numberColumn('Per 0.01 of reliability', unit),
    ],
    // The simulated model names what binds, but puts no price on it.
    rows: (model === 'simulated' ? [] : sizing.binding).map(
      ({ requirement, perVolume, perReliabilityPoint }) =>
        row(requirement.name, [numberCell(perVolume, 3), numberCell(perReliabilityPoint, 3)]),
    ),
    notes: [
      `Each figure is the rise in ${model === 'chance' ? 'capacity' : 'expected cost'} as that requirement alone gets stricter. It holds for small changes.`,
      ...(sizing.binding.some(({ requirement }) => setsStart(requirement))
        ? [
            "The initial storage is taken as fixed here, although it follows the last period's minimum storage.",
          ]
        : []),
    ],
  };
}

export function sufficientFirst(mends: readonly Mend[]): Mend[] {
  return mends.toSorted((a, b) => Number(b.sufficient) - Number(a.sufficient));
}

/** The least change to each requirement of a conflict. */
export function mendsTable({ conflict, mends }: Infeasibility): Table {
  return {
    title: 'Changes that lift the conflict',
    columns: [textColumn('Change'), textColumn('Effect')],
    rows: sufficientFirst(mends).map(({ label, sufficient }) =>
      row(label, [
        sufficient
          ? textCell('Enough by itself')
          : { ...textCell('Another conflict remains'), mark: 'warning' },
      ]),
    ),
    notes: conflict.length ? [`In conflict: ${formatList(conflict.map(({ name }) => name))}.`] : [],
  };
}

/** A design, and how each model scores it. */
export interface Scored {
  readonly name: string;
  readonly scores: Readonly<Partial<Record<ModelName, Score>>>;
}

function scoreCell(score: Score | undefined, model: ModelName): Cell {
  if (!score) return EMPTY_CELL;
  const cell =
    model === 'simulated'
      ? { text: sizedText(score.objective), value: score.objective }
      : objectiveCell(score.objective, score.objectiveError);
  if (score.feasible) return cell;
  const names = score.broken.map(({ name }) => name);
  const shown = names.length > 2 ? [names[0], `${names.length - 1} more`] : names;
  return { ...cell, mark: 'warning', detail: `breaks: ${formatList(shown) || 'a constraint'}` };
}

/** Each design under each model's objective and constraints. */
export function crossScoreTable(
  scenario: Scenario,
  models: readonly ModelName[],
  designs: readonly Scored[],
): Table {
  return {
    title: 'Each design under each model',
    columns: [
      textColumn('Scored by'),
      ...designs.map(({ name }) => ({ ...numberColumn(name), detail: 'design' })),
    ],
    rows: models.map((model) =>
      row(
        MODEL_INFO[model].label,
        designs.map(({ scores }) => scoreCell(scores[model], model)),
        objectiveUnit(scenario, model),
      ),
    ),
    notes: ['Compare along a row: lower is better, unless the design breaks a constraint of that model.'],
  };
}
