/** The window's tables, and solutions, for the terminal. */
import { methodLabel, MODEL_INFO } from '@/contract/catalogue';
import type { Check, Design } from '@/contract/check';
import { formatNumber, formatSeconds } from '@/contract/format';
import type { Operated } from '@/contract/operated';
import type { Scenario } from '@/contract/scenario';
import type { ModelName, Solution } from '@/contract/solution';
import { unitLabel } from '@/contract/units';
import { bindingTable, mendsTable, objectiveCell, objectiveUnit } from '@/report/tables/explanations';
import { checkTable, shortageCell } from '@/report/tables/goals';
import { gapCell, sampleText } from '@/report/tables/methods';
import { sizingFinding, sizingTable } from '@/report/tables/sizing';
import { isGroup, largest, MARKS, type Cell, type Table } from '@/report/tables/table';
import { designFinding } from '@/report/tables/verdict';
import { STATUS_WORDS, type Finding } from '@/report/tables/words';
import { criticalGoals, judge } from '@/report/tables/judgement';
import type { StudyView } from '@/studies/study';
import { measuresTable } from '@/studies/view';
import { table } from './io';

const withUnit = (text: string, unit?: string): string => (unit ? `${text} (${unit})` : text);

function cellText({ text, mark, detail }: Cell): string {
  return [text, mark && MARKS[mark].word, detail && `(${detail})`].filter(Boolean).join(' ');
}

export function tableText({ title, columns, rows, notes = [] }: Table): string {
  const body = rows.map((row) =>
    isGroup(row)
      ? columns.map((_, i) => (i ? '' : row.group))
      : row.cells.map((cell, i) => withUnit(cellText(cell), i ? undefined : row.unit)),
  );
  const firstNumber = columns.findIndex(({ align }) => align === 'right');
  const drawn = table(
    columns.map(({ label, unit, detail }) => [withUnit(label, unit), detail].filter(Boolean).join('\n')),
    body,
    firstNumber < 0 ? columns.length : firstNumber,
  );
  return [title, drawn, ...notes].join('\n');
}

/** The finding comes last, where the eye is when the command ends. Warnings are not among these. */
export function studyBlocks({ finding, measures, tables, assumptions }: StudyView): string[] {
  return [
    ...[...(measures.length ? [measuresTable(measures)] : []), ...tables].map(tableText),
    ...(assumptions.length ? [['Assumptions', ...assumptions].join('\n- ')] : []),
    [finding.headline, ...finding.details].join('\n'),
  ];
}

export function designText({ periods, unit }: Scenario, { capacity, releases }: Design): string {
  const rows = releases.map((release, k) => [
    `Release in ${periods[k].name}`,
    formatNumber(release, 5, largest(releases)),
  ]);
  return table(['Design', unitLabel(unit)], [['Capacity', formatNumber(capacity, 6)], ...rows]);
}

export const findingText = ({ headline, details }: Finding): string => [headline, ...details].join('\n');

interface Checked {
  readonly design: Design;
  readonly check: Check;
  readonly operated?: Operated;
  readonly model?: ModelName;
}

export function checkBlocks(scenario: Scenario, checked: Checked): string[] {
  const found = designFinding([{ name: scenario.name, scenario, solution: null, checked }]);
  const { mark, label } = judge(checked);
  return [
    tableText(checkTable(scenario, checked.check, checked)),
    `Expected worst shortage of a year: ${shortageCell(checked).text} ${unitLabel(scenario.unit)}\n` +
      (mark === 'met' ? `${label}.` : findingText(found)),
  ];
}

/** The answer comes last, where a terminal leaves it in sight. */
export function sizingBlocks(scenario: Scenario, solution: Solution): string[] {
  const { check, operated, sizing, infeasibility, notes } = solution;
  const capacities = sizingTable(scenario, solution);
  const found = sizingFinding(scenario, solution)!;
  const shown = check && check.goals.length > 1 && { ...check, goals: criticalGoals(check) };
  return [
    ...(operated ? [['Assumed:', ...operated.assumptions].join('\n- ')] : []),
    ...(shown
      ? [
          tableText({
            ...checkTable(scenario, shown, solution),
            title: 'Each goal where it has least to spare',
          }),
        ]
      : []),
    ...(capacities ? [tableText(capacities)] : []),
    [sizing?.message ?? '', ...found.details, ...notes].filter(Boolean).join('\n'),
    found.headline,
    ...(infeasibility?.mends.length ? [tableText(mendsTable(infeasibility))] : []),
  ].filter(Boolean);
}

function headline(scenario: Scenario, solution: Solution): string {
  const { model, method, status, objective, objectiveError, estimate, gap, seconds } = solution;
  const how = [methodLabel(method), sampleText(solution)];
  const facts = [
    ['Scenario', scenario.name],
    ['Model', MODEL_INFO[model].label],
    ['Method', how.filter(Boolean).join(', ')],
    ['Status', `${STATUS_WORDS[status]}, in ${formatSeconds(seconds)}`],
    [
      'Objective',
      objective !== null &&
        method !== 'bisection' &&
        `${objectiveCell(objective, objectiveError).text} ${objectiveUnit(scenario, model)}`,
    ],
    ['Estimate', estimate !== null && `${objectiveCell(estimate).text}, on the method's own sample`],
    ['Gap', gap !== null && method !== 'bisection' && `at most ${cellText(gapCell(solution))}`],
  ] as const;
  return facts.flatMap(([name, text]) => (text ? `${name.padEnd(10)} ${text}` : [])).join('\n');
}

export function solutionBlocks(scenario: Scenario, solution: Solution): string[] {
  const { model, design, check, sizing, infeasibility, notes } = solution;
  if (solution.method === 'bisection')
    return [headline(scenario, solution), ...sizingBlocks(scenario, solution)];
  return [
    headline(scenario, solution),
    ...(infeasibility ? [infeasibility.message] : []),
    ...(infeasibility?.mends.length ? [tableText(mendsTable(infeasibility))] : []),
    ...(design && check
      ? [designText(scenario, design), ...checkBlocks(scenario, { ...solution, design, check })]
      : []),
    ...(sizing ? [sizing.message] : []),
    ...(sizing?.binding.length ? [tableText(bindingTable(scenario, model, sizing))] : []),
    ...notes,
  ];
}
