/** The paper's tables, each with the published figures, their recomputed values and our own run. */
import { formatList, formatNumber, formatProbability } from '@/contract/format';
import type {
  AlternativeRow,
  ExperimentRow,
  LevelRow,
  PaperResults,
  PublishedExperiment,
  Solved,
} from './study';
import { EMPTY_CELL, probabilityCell, row, textCell, textColumn } from '@/report/tables/table';
import type { Cell, Row, Table } from '@/report/tables/table';
import { givenText, STATUS_WORDS } from '@/report/tables/words';
import {
  amountCell,
  column,
  costCells,
  designCell,
  designColumn,
  pairColumns,
  printedCell,
  reliabilityCell,
  reliabilityCells,
  UNIT,
} from './cells';
import { REASONS } from './reasons';

export type LevelTable = 'table1' | 'table2' | 'table3';
export type StepTable = 'table5' | 'table6' | 'table7';

export const PAPER_TITLES = {
  table1: 'Table 1: chance model by supporting hyperplanes',
  table2: 'Table 2: chance model by smooth optimisation',
  table3: 'Table 3: chance model with gamma demands',
  table4: 'Table 4: expectation model by linear programs and quasigradients',
  table5: 'Table 5: quasigradient steps set by hand',
  table6: 'Table 6: automatic quasigradient steps',
  table7: 'Table 7: automatic quasigradient steps, second run',
  table9: 'Table 9: the Bodrog alternatives',
} as const;

function solvedCells({ status, assessed, highestReliability }: Solved): Cell[] {
  if (assessed) return [designCell(assessed.design), reliabilityCell(assessed)];
  const most = { text: `at most ${formatProbability(highestReliability)}`, value: highestReliability };
  return [{ ...textCell(STATUS_WORDS[status]), mark: 'warning' }, most];
}

export function levelsTable(results: PaperResults, key: LevelTable): Table {
  const costed = key === 'table1';
  const cellsOf = ({ published, recomputed, ours }: LevelRow): Cell[] => {
    const [level, reliability] = reliabilityCells(published.level, recomputed);
    const costs = published.objective === undefined ? [] : costCells(published.objective, recomputed);
    return [level, designCell(recomputed.design), reliability, ...costs, ...solvedCells(ours)];
  };
  return {
    title: PAPER_TITLES[key],
    columns: [
      { ...textColumn('Reliability'), detail: 'published' },
      designColumn('Published design'),
      column('Its reliability', 'recomputed'),
      ...(costed ? pairColumns('Its cost') : []),
      designColumn('Our design'),
      column('Our reliability', 'checked'),
    ],
    rows: results[key].map((own) => ({ cells: cellsOf(own) })),
    notes: REASONS[key],
  };
}

const EXPERIMENTS: Readonly<Record<PublishedExperiment['method'], readonly [name: string, size: string]>> = {
  'lp-moments': ['LP, matched', 'points'],
  'lp-random': ['LP, random', 'points'],
  'table-5': ['SQG by hand', 'steps'],
  'table-6': ['SQG, first run', 'steps'],
  'table-7': ['SQG, second run', 'steps'],
};

function experimentRow({ published, recomputed, ours: { assessed, costs } }: ExperimentRow): Row {
  const [name, size] = EXPERIMENTS[published.method];
  const range = `${amountCell(costs[0]).text} to ${amountCell(costs[costs.length - 1]).text}`;
  return {
    cells: [
      { ...textCell(name), detail: `${givenText(published.size)} ${size}` },
      ...costCells(published.objective, recomputed),
      ...reliabilityCells(published.reliability, recomputed),
      amountCell(assessed.cost),
      reliabilityCell(assessed),
      costs.length > 1 ? { ...amountCell(costs[costs.length >> 1]), detail: range } : EMPTY_CELL,
    ],
  };
}

export function experimentsTable({ table4, optimum, seed }: PaperResults): Table {
  const repeats = Math.max(...table4.map(({ ours }) => ours.costs.length));
  return {
    title: PAPER_TITLES.table4,
    columns: [
      textColumn('Experiment'),
      ...pairColumns('Cost'),
      ...pairColumns('Reliability'),
      column('Our cost', `seed ${seed}`),
      column('Our reliability', `seed ${seed}`),
      column(`Our cost over ${repeats} seeds`, 'median and range'),
    ],
    rows: table4.map(experimentRow),
    notes: [`The least possible cost is ${formatNumber(optimum, 6)}.`, ...REASONS.table4],
  };
}

export function experimentDesignsTable({ table4 }: PaperResults): Table {
  return {
    title: 'Table 4: the designs',
    columns: [textColumn('Experiment'), designColumn('Published design'), designColumn('Our design')],
    rows: table4.map(({ published: { method, size }, recomputed, ours }) =>
      row(`${EXPERIMENTS[method][0]}, ${givenText(size)} ${EXPERIMENTS[method][1]}`, [
        designCell(recomputed.design),
        designCell(ours.assessed.design),
      ]),
    ),
  };
}

export function stepsTable(results: PaperResults, key: StepTable): Table {
  return {
    title: PAPER_TITLES[key],
    columns: [
      textColumn('Step'),
      column('Step size', 'published'),
      designColumn('Published design'),
      ...pairColumns('Its cost'),
      column('Step size', 'ours'),
      designColumn('Our design'),
      column('Our cost', 'checked'),
    ],
    rows: results[key].map(({ published, recomputed, ours }) => ({
      cells: [
        printedCell(published.step),
        printedCell(published.stepSize),
        designCell(recomputed.design),
        ...costCells(published.objective, recomputed),
        ours.stepSize === null
          ? EMPTY_CELL
          : { ...printedCell(Number(ours.stepSize.toPrecision(3))), value: ours.stepSize },
        designCell(ours.assessed.design),
        amountCell(ours.assessed.cost),
      ],
    })),
    notes: REASONS[key],
  };
}

const VARIABLES = [
  'Capacity',
  ...['Nov-Apr', 'May-Jun', 'Jul-Aug', 'Sep-Oct'].map((period) => `Release in ${period}`),
];

export function alternativesTable({ table9 }: PaperResults): Table {
  const line = (label: string, cell: (own: AlternativeRow) => Cell): Row => row(label, table9.map(cell));
  const ours = (label: string, cell: (own: NonNullable<Solved['assessed']>) => Cell): Row =>
    line(label, ({ ours: { assessed } }) => (assessed ? cell(assessed) : EMPTY_CELL));
  const goals = (missed: readonly string[]): Cell => textCell(formatList(missed) || 'None');
  return {
    title: PAPER_TITLES.table9,
    columns: [
      textColumn('Quantity'),
      ...table9.map(({ published: { name, model } }) => column(name, `${model} model`)),
    ],
    rows: [
      { group: `Published design (${UNIT})` },
      ...VARIABLES.map((label, k) => line(label, ({ published }) => printedCell(published.point[k]))),
      { group: `Our design (${UNIT})` },
      ...VARIABLES.map((label, k) =>
        ours(label, ({ design }) => amountCell([design.capacity, ...design.releases][k])),
      ),
      { group: 'Expected cost' },
      line('Published design', ({ recomputed }) => amountCell(recomputed.cost)),
      ours('Ours', ({ cost }) => amountCell(cost)),
      { group: 'Supply reliability' },
      line('Published', ({ published }) => printedCell(published.supply)),
      line('Recomputed', ({ published, recomputed }) => reliabilityCells(published.supply, recomputed)[1]),
      ours('Ours', reliabilityCell),
      { group: 'Reliability of the recreation pool' },
      line('Published', ({ published }) => printedCell(published.recreation)),
      line('Recomputed', ({ recomputed }) => probabilityCell(recomputed.recreation)),
      ours('Ours', ({ recreation }) => probabilityCell(recreation)),
      { group: 'Goals missed' },
      line('Published', ({ published }) => goals(published.missed)),
      line('Ours', ({ ours: { missed } }) => goals(missed)),
    ],
    notes: REASONS.table9,
  };
}
