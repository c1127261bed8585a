/** The tables of a steered run: its iterations, its changes, and its repeats over seeds. */
import type { Intervention, SteeredDesign, TracePoint } from '@/contract/steering';
import { describeChange, formatCount, formatSetting } from '@/contract/steering-words';
import { unitLabel } from '@/contract/units';
import { volumesOf, type Outline } from './steered-outline';
import {
  EMPTY_CELL,
  largest,
  numberCell,
  numberColumn,
  probabilityCell,
  textCell,
  textColumn,
  type Cell,
  type Row,
  type Table,
} from './table';

export function countCell(count: number): Cell {
  return { text: formatCount(count), value: count };
}

export function stepSizeCell(stepSize: number | null): Cell {
  return stepSize === null ? EMPTY_CELL : { text: formatSetting(stepSize), value: stepSize };
}

function supplyCell({ supplyReliability, supplyReliabilityError, weakest }: TracePoint): Cell {
  return {
    ...probabilityCell(supplyReliability, supplyReliabilityError),
    ...(weakest && { detail: weakest.name }),
  };
}

/** In the manner of the paper's Tables 5 to 7: a row for each point, and a line for each change between them. */
export function iterationTable(
  outline: Outline,
  points: readonly TracePoint[],
  interventions: readonly Intervention[],
  heldOutYears: number,
): Table {
  const { unit, aim, hasTarget, estimateName, releases, curves } = outline;
  const volume = unitLabel(unit);
  const volumes = volumesOf(outline);
  const last = points.at(-1);
  const size = last && largest(volumes.map(({ read }) => read(last.design)));
  const rows = points.flatMap((point, i): Row[] => [
    ...interventions
      .filter(({ step }) => i > 0 && step >= points[i - 1].step && step < point.step)
      .map(({ step, change }) => ({
        group: `From step ${formatCount(step + 1)}. ${describeChange(change, unit)}`,
      })),
    {
      cells: [
        countCell(point.step),
        stepSizeCell(point.stepSize),
        numberCell(point.estimate, 5, last?.estimate),
        ...(aim === 'cost' ? [numberCell(point.runningMean, 5, last?.estimate)] : []),
        ...(hasTarget ? [supplyCell(point)] : []),
        ...volumes.map(({ read }) => numberCell(read(point.design), 5, size)),
      ],
    },
  ]);
  return {
    title: 'Iterations',
    columns: [
      numberColumn('Step'),
      numberColumn('Step size', volume),
      numberColumn(estimateName),
      ...(aim === 'cost' ? [numberColumn('Running mean')] : []),
      ...(hasTarget ? [numberColumn('Supply')] : []),
      ...volumes.map(({ name }) => numberColumn(name, volume)),
    ],
    rows,
    notes: [
      [
        `Each step is judged on ${formatCount(heldOutYears)} held-out years.`,
        ...(releases.length ? ['The columns after the capacity are the releases.'] : []),
        ...(curves.length ? ['A rule curve is given by its mean over the year.'] : []),
      ].join(' '),
    ],
  };
}

export function changesTable(interventions: readonly Intervention[], steps: number, unit: string): Table {
  return {
    title: 'Changes',
    columns: [numberColumn('From step'), textColumn('Change'), textColumn('State')],
    rows: interventions.map(({ step, change }) => ({
      cells: [
        countCell(step + 1),
        textCell(describeChange(change, unit)),
        textCell(step < steps ? 'Took hold' : 'To come'),
      ],
    })),
  };
}

export interface Spread {
  readonly least: number;
  readonly median: number;
  readonly greatest: number;
}

export function spreadOf(values: readonly number[]): Spread {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  const median = (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
  return { least: sorted[0], median, greatest: sorted[sorted.length - 1] };
}

/** One of several runs that differ only in their seeds. */
export interface Repeat {
  readonly seed: number;
  readonly objective: number;
  readonly design: SteeredDesign;
  readonly steps: number;
  /** Gives a simulation's reliability, without which a low cost says nothing. */
  readonly last?: TracePoint;
}

const SPREAD_LABELS = { least: 'Least', median: 'Median', greatest: 'Greatest' } as const;

export function objectiveName({ simulated, estimateName }: Outline): string {
  return simulated ? estimateName : 'True objective';
}

export function repeatsTable(repeats: readonly Repeat[], outline: Outline): Table {
  const { capacities, simulated, hasTarget, unit } = outline;
  const readers = [
    ({ objective }: Repeat) => objective,
    ...capacities.map(
      ({ read }) =>
        ({ design }: Repeat) =>
          read(design),
    ),
  ];
  const spreads = readers.map((read) => spreadOf(repeats.map(read)));
  const figures = (values: readonly number[]): Cell[] =>
    values.map((value, k) => numberCell(value, 6, spreads[k].greatest));
  const further = [...(simulated && hasTarget ? [numberColumn('Supply')] : []), numberColumn('Steps')];
  const spread = (['least', 'median', 'greatest'] as const).map((key) => ({
    cells: [
      textCell(SPREAD_LABELS[key]),
      ...figures(spreads.map((own) => own[key])),
      ...further.map(() => textCell('')),
    ],
  }));
  const each = repeats.map((repeat) => ({
    cells: [
      textCell(`Seed ${repeat.seed}`),
      ...figures(readers.map((read) => read(repeat))),
      ...(simulated && hasTarget ? [repeat.last ? supplyCell(repeat.last) : EMPTY_CELL] : []),
      countCell(repeat.steps),
    ],
  }));
  return {
    title: 'Spread over seeds',
    columns: [
      textColumn('Run'),
      numberColumn(objectiveName(outline)),
      ...capacities.map(({ name }) => numberColumn(name, unitLabel(unit))),
      ...further,
    ],
    rows: [...spread, { group: 'Each run' }, ...each],
  };
}
