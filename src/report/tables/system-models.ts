/** A system's models side by side: the design that each advises, scored under them all. */
import { capitalised, formatNumber } from '@/contract/format';
import type { System } from '@/contract/system';
import {
  SYSTEM_MODEL_LABELS,
  SYSTEM_MODELS,
  type SystemScore,
  type SystemScores,
  type SystemSolution,
} from '@/contract/system-solution';
import { capacityRows, costCell, differs } from './system-solution';
import { advisedCost, advisedDesign, fewNames } from './system-solution-words';
import {
  EMPTY_CELL,
  markedCell,
  numberColumn,
  row,
  textCell,
  textColumn,
  type Cell,
  type Table,
} from './table';
import { STATUS_WORDS } from './words';

export interface ScoredSolution {
  readonly name: string;
  readonly solution: SystemSolution;
  /** Of the advised design; null until they are known, or if there is no design. */
  readonly scores: SystemScores | null;
}

/** The years on which to judge them all: those of the longest check, so that its verdict is not drawn again. */
export function scoringYears(solutions: readonly SystemSolution[]): { years: number; seed: number } {
  return solutions
    .map(({ operated, options }) => ({ years: operated?.synthetic?.years ?? 0, seed: options.seed }))
    .reduce((longest, own) => (own.years > longest.years ? own : longest));
}

const yearsWords = (years = 0): string =>
  years ? `${formatNumber(years, 1)} synthetic years` : 'the record';

function scoreCell(score: SystemScore | null | undefined, constrains: boolean): Cell {
  if (!score) return EMPTY_CELL;
  const cell = costCell(score.objective, score.objectiveError);
  if (!constrains) return cell;
  return markedCell(
    { ...cell, ...(score.broken.length && { detail: `fails ${fewNames(score.broken)}` }) },
    !score.broken.length,
  );
}

function basisCell(solution: SystemSolution): Cell {
  const cell = textCell(capitalised(yearsWords(solution.search?.years)));
  return differs(solution) ? { ...cell, detail: 'and raised for the record' } : cell;
}

/** The scores are those of `scoringYears`. */
export function systemModelsTable(system: System, entries: readonly ScoredSolution[]): Table {
  const solutions = entries.map(({ solution }) => solution);
  const capacities = capacityRows(
    system,
    entries.map(({ name, solution }) => ({
      label: name,
      design: advisedDesign(solution),
      cost: advisedCost(solution),
      sampled: !!solution.search?.years,
    })),
  );
  const models = new Set([...solutions.map(({ model }) => model), ...SYSTEM_MODELS]);
  const years = scoringYears(solutions).years;
  const scored = [...models].filter((model) => entries.some(({ scores }) => scores?.[model]));
  return {
    title: 'Each design under each model',
    columns: [textColumn('Design'), ...entries.map(({ name }) => numberColumn(name))],
    rows: [
      row(
        'Status',
        solutions.map(({ status }) => textCell(STATUS_WORDS[status])),
      ),
      row('Sized on', solutions.map(basisCell)),
      ...(capacities.length ? [{ group: 'Capacities' }, ...capacities] : []),
      ...(scored.length ? [{ group: 'Scored by' }] : []),
      ...scored.map((model) =>
        row(
          SYSTEM_MODEL_LABELS[model],
          entries.map(({ scores }) => scoreCell(scores?.[model], model !== 'mixed')),
          'cost units',
        ),
      ),
    ],
    notes: scored.length
      ? [
          `Compare along a row: lower is better, unless the design fails a user by that model. Every design is judged on ${yearsWords(years)}${years ? ', but by foresight on the record' : ''}.`,
        ]
      : [],
  };
}
