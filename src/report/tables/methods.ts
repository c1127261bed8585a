import { METHOD_INFO } from '@/contract/catalogue';
import { formatSeconds } from '@/contract/format';
import type { Solution } from '@/contract/solution';
import { compare, inPeriod, type Compared, type Entry } from './comparison';
import { FEW_PERIODS } from './designs';
import { objectiveCell, objectiveUnit } from './explanations';
import { goalCell, operatedCell } from './goals';
import { plannedGoals } from './judgement';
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
import { givenText, PLAN_COVERS, STATUS_WORDS } from './words';

/** The least true objective among the solutions. */
export function bestObjective(entries: readonly Entry[]): number | null {
  const objectives = entries.flatMap(({ solution }) => solution?.objective ?? []);
  return objectives.length ? Math.min(...objectives) : null;
}

/** As in "1,331 points, seed 1"; empty for a method that draws no sample. */
export function sampleText({ method, sampleSize, options }: Solution): string {
  if (method === 'given') return '';
  const sample = method === 'bisection' ? 'years' : METHOD_INFO[method].sample;
  return sample && sampleSize !== null ? `${givenText(sampleSize)} ${sample}, seed ${options.seed}` : '';
}

/** A difference of objectives, with the decimals of the objective itself. */
function marginCell(margin: number | null, objective: number | null): Cell {
  return margin === null || objective === null ? EMPTY_CELL : numberCell(margin, 6, objective);
}

/** A bound is rounded up. */
export function gapCell({ gap, objective, confidence }: Solution): Cell {
  if (gap === null || objective === null) return EMPTY_CELL;
  const step = 10 ** (Math.floor(Math.log10(Math.abs(objective) || 1)) - 5);
  const cell = { ...marginCell(Math.ceil(gap / step) * step, objective), value: gap };
  return confidence === null ? cell : { ...cell, detail: `${givenText(100 * confidence)}% sure` };
}

function resultCells(item: Compared, best: number | null): Cell[] {
  const { solution } = item;
  if (!solution) return Array<Cell>(6).fill(EMPTY_CELL);
  const { objective, objectiveError, estimate, seconds, iterations } = solution;
  const supply = plannedGoals(item).at(0);
  return [
    {
      ...objectiveCell(objective, objectiveError),
      strong: true,
      ...(estimate !== null && { detail: `est. ${objectiveCell(estimate).text}` }),
    },
    marginCell(objective === null || best === null ? null : objective - best, objective),
    gapCell(solution),
    supply ? goalCell(supply) : EMPTY_CELL,
    operatedCell(item),
    { text: formatSeconds(seconds), value: seconds, detail: `${givenText(iterations)} iter.` },
  ];
}

/** Runs of one model on one scenario, a row each. */
export function methodsTable(entries: readonly Entry[]): Table {
  const { items, unit, periods, notes, volumeCell, capacityCell } = compare(entries);
  const listed = periods.length <= FEW_PERIODS ? periods : [];
  const best = bestObjective(entries);
  const solved = entries.find((entry) => entry.solution);
  const measure = solved?.solution ? objectiveUnit(solved.scenario, solved.solution.model) : undefined;
  const nameCell = ({ name, subtitle, solution }: Compared): Cell => {
    const facts = solution ? [STATUS_WORDS[solution.status], sampleText(solution)] : [];
    const detail = [subtitle, ...facts].filter(Boolean).join(', ');
    return { ...textCell(name), ...(detail && { detail }) };
  };
  return {
    title: 'Methods side by side',
    columns: [
      textColumn('Method'),
      numberColumn('Capacity', unit),
      ...listed.map((period) => numberColumn(period, unit)),
      numberColumn('True objective', measure),
      numberColumn('Above the best'),
      numberColumn('Gap at most'),
      numberColumn(PLAN_COVERS),
      numberColumn('Supply in operation'),
      numberColumn('Time'),
    ],
    rows: items.map((item) => ({
      cells: [
        nameCell(item),
        capacityCell(item),
        ...listed.map((period) => volumeCell(inPeriod(item, period, item.design?.releases))),
        ...resultCells(item, best),
      ],
    })),
    notes: [
      "The true objective is evaluated apart from the method; the estimate (est.) is a sampled method's own view of it. The gap bounds the distance to the optimum, as far as that run alone can show. Times grow when runs share the processor.",
      ...notes,
    ],
  };
}

export function logTable(entry: Entry & { readonly solution: Solution }): Table {
  const measure = objectiveUnit(entry.scenario, entry.solution.model);
  return {
    title: 'Iteration log',
    columns: [
      textColumn('Phase'),
      numberColumn('Logged step'),
      numberColumn('Objective', measure),
      numberColumn('Lower bound', measure),
    ],
    rows: entry.solution.log.map(({ phase, iteration, objective, bound }) =>
      row(phase, [
        { text: givenText(iteration), value: iteration },
        numberCell(objective, 8),
        numberCell(bound, 8),
      ]),
    ),
  };
}
