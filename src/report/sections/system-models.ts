/** What the models chose for a system, and which of their designs the report is about. */
import { formatList } from '@/contract/format';
import type { ReportSystem } from '@/contract/report';
import type { System } from '@/contract/system';
import { choiceName, choicesOf } from '@/contract/system-choices';
import { SYSTEM_MODEL_LABELS, SYSTEM_MODEL_QUESTIONS, type SystemSolution } from '@/contract/system-solution';
import { scoreSystem } from '@/sizing/system/solve';
import { caution, list, paragraph, subheading, type Block } from '../document/content';
import { scoringYears, systemModelsTable } from '../tables/system-models';
import {
  advisedDesign,
  differs,
  systemSolutionFinding,
  systemSolutionTables,
} from '../tables/system-solution';
import { remembered } from './remembered';
import { tableOf } from './subjects';

const MOST_NAMED = 4;

const ON_TARGET =
  'It sizes to the very targets, so a reliability that sets the size lies within the sampling error of its target, on either side.';

const scoresOf = remembered(scoreSystem);

/** The run whose advised design stands for the system. */
export function standingRun({ runs }: Pick<ReportSystem, 'runs'>): SystemSolution | undefined {
  return runs.find(({ solution }) => solution.design)?.solution;
}

/** The design that stands, with its cost; null if nothing was chosen. */
export function choiceHeadline(own: ReportSystem): string | null {
  const solution = standingRun(own);
  return solution?.design?.length ? systemSolutionFinding(own.system, solution).headline : null;
}

/** Where the figures that were to be chosen come from, and any earlier model that found no design. */
export function originBlocks(own: ReportSystem): Block[] {
  const { system, runs } = own;
  const choices = choicesOf(system);
  if (!choices.length) return [];
  const solution = standingRun(own);
  const place = solution ? runs.findIndex((run) => run.solution === solution) : runs.length;
  const failures = runs
    .slice(0, place)
    .map((run) => caution(systemSolutionFinding(system, run.solution).headline));
  if (!solution) {
    const open =
      choices.length > MOST_NAMED ? `${choices.length} figures` : formatList(choices.map(choiceName));
    return [...failures, caution(`No run has chosen ${open}, so these results are for the least allowed.`)];
  }
  const chosen = `These results are for the design of the model “${SYSTEM_MODEL_LABELS[solution.model]}”${differs(solution) ? ', as raised to hold on the record too' : ''}.`;
  return [
    ...failures,
    solution.model === 'foresight'
      ? caution(`${chosen} It is a limit, and no design to build: real operators cannot see ahead.`)
      : paragraph(solution.onRecord && solution.objective ? `${chosen} ${ON_TARGET}` : chosen),
  ];
}

function solutionBlocks(name: string, system: System, solution: SystemSolution): Block[] {
  const { headline, details } = systemSolutionFinding(system, solution);
  const label = SYSTEM_MODEL_LABELS[solution.model];
  const sentences = [...details, ...solution.notes];
  return [
    subheading(`Model: ${label.toLowerCase()}`),
    paragraph(`${SYSTEM_MODEL_QUESTIONS[solution.model]} ${headline}`),
    ...(sentences.length ? [list(sentences)] : []),
    ...systemSolutionTables(system, solution).flatMap((table) =>
      tableOf(`${name}, ${label.toLowerCase()}`, table),
    ),
  ];
}

export async function modelBlocks({ name, system, runs }: ReportSystem): Promise<Block[]> {
  const solutions = runs.map(({ solution }) => solution);
  const each = solutions.flatMap((solution) => solutionBlocks(name, system, solution));
  if (solutions.length < 2 || !choicesOf(system).length) return each;
  const entries = await Promise.all(
    solutions.map(async (solution) => {
      const design = advisedDesign(solution);
      const scores = design && (await scoresOf(system, design, scoringYears(solutions)));
      return { name: SYSTEM_MODEL_LABELS[solution.model], solution, scores };
    }),
  );
  return [
    subheading('The models side by side'),
    ...tableOf(name, systemModelsTable(system, entries)),
    ...each,
  ];
}
