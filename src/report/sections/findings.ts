import { MODEL_INFO } from '@/contract/catalogue';
import { formatList } from '@/contract/format';
import type { ReportRun } from '@/contract/report';
import { heading, list, paragraph, tableBlock, type Block } from '../document/content';
import { agreement } from '../tables/agreement';
import { summaryTable } from '../tables/designs';
import { EMPTY_CELL, isGroup, type Row } from '../tables/table';
import { preferred } from '../tables/verdict';
import { nameList, type Finding } from '../tables/words';
import { leadingCautions } from './cautions';
import { capacityBlocks } from './designs';
import { simulationHeadlines } from './simulations';
import { sizingBlocks } from './sizing';
import { runEntry, summaryEntries, verdictOn, type Subject } from './subjects';

const modelLabel = ({ solution }: ReportRun): string => MODEL_INFO[solution.model].label;

/** Whether the models agree on the leading run's scenario, by the first run of each. Null with only one model. */
export function modelAgreement({ versions: [{ runs }] }: Subject): Finding | null {
  const solved = runs.filter(({ solution }) => solution.method !== 'given');
  const entries = [...Map.groupBy(solved, modelLabel)].map(([label, [run]]) => runEntry(run, label));
  return entries.length > 1 ? agreement(entries) : null;
}

function scope(subjects: readonly Subject[]): string {
  const solved = subjects.map(({ runs }) => runs[0]).filter(({ solution }) => solution.method !== 'given');
  const models = [...new Set(solved.map((run) => `“${modelLabel(run)}”`))];
  const what =
    subjects.length > 1 ? `compares ${subjects.length} alternatives for` : 'examines one design of';
  return [
    `This report ${what} a reservoir whose inflow is uncertain.`,
    'A goal is met if the probability of keeping it in a year reaches its target, in the model and when the reservoir is operated year after year.',
    models.length
      ? `The findings rest on the model${models.length > 1 ? 's' : ''} ${formatList(models)}.`
      : '',
  ].join(' ');
}

/** Agreement is told once for all the alternatives that show it; anything else, for each. */
function agreementSentences(subjects: readonly Subject[]): string[] {
  const found = subjects.flatMap((subject) => {
    const finding = modelAgreement(subject);
    return finding ? [{ name: subject.shortName, ...finding }] : [];
  });
  if (subjects.length === 1) return found.map(({ headline }) => headline);
  const agreeing = found.filter(({ tone }) => tone === 'good');
  const together = agreeing.length > 1 ? agreeing : [];
  return [
    ...(together.length ? [`The models agree for ${nameList(together)}.`] : []),
    ...found.filter((one) => !together.includes(one)).map(({ name, headline }) => `${name}. ${headline}`),
  ];
}

function answers(question: string, blocks: readonly Block[]): Block[] {
  return blocks.length ? [heading(question), ...blocks] : [];
}

const prose = (sentences: readonly string[]): Block[] =>
  sentences.length > 1 ? [list(sentences)] : sentences.map(paragraph);

const saysSomething = (row: Row): boolean =>
  isGroup(row) || row.cells.slice(1).some((cell) => cell !== EMPTY_CELL);

export function findingsSection(subjects: readonly Subject[]): Block[] {
  const entries = summaryEntries(subjects);
  const { details } = verdictOn(subjects);
  const opened = subjects[preferred(entries)];
  const table = summaryTable(entries, subjects.length > 1 ? undefined : 'The design and its goals');
  const figures = tableBlock({ ...table, rows: table.rows.filter(saysSomething) });
  return [
    paragraph(scope(subjects)),
    ...prose(details),
    ...leadingCautions(
      subjects.filter((subject) => subject !== opened),
      true,
    ),
    ...answers('What does simulation show?', simulationHeadlines(subjects)),
    ...answers('Does the choice of model matter?', prose(agreementSentences(subjects))),
    heading('Key figures'),
    ...capacityBlocks(subjects),
    ...(subjects.length === 1 ? [...sizingBlocks(subjects), figures] : [figures, ...sizingBlocks(subjects)]),
  ];
}
