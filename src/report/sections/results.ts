/** Each alternative with all its runs. */
import { MODEL_INFO } from '@/contract/catalogue';
import { formatNumber } from '@/contract/format';
import type { ReportRun } from '@/contract/report';
import { unitLabel } from '@/contract/units';
import { convergenceFigure } from '../charts/convergence';
import { sharedStorageScale, storageFigure, type StorageScale } from '../charts/storage';
import { PRINT } from '../charts/theme';
import {
  caution,
  factList,
  figureBlock,
  heading,
  paragraph,
  subheading,
  type Block,
  type Fact,
} from '../document/content';
import { designsTable, FEW_PERIODS } from '../tables/designs';
import {
  bindingTable,
  mendsTable,
  minimisesCapacity,
  objectiveCell,
  objectiveUnit,
} from '../tables/explanations';
import { checkTable, criticalGoals, goalsTable } from '../tables/goals';
import { methodsTable, sampleText } from '../tables/methods';
import { sizingFinding } from '../tables/sizing';
import { methodLabel, sizedText, STATUS_WORDS, targetText } from '../tables/words';
import { runCautions } from './cautions';
import { figureOf, runEntry, runName, tableOf, titled, type Subject, type Version } from './subjects';
import { modelAgreement } from './findings';

function runFacts({ scenario, solution, steering }: ReportRun): Fact[] {
  const { model, method, status, design, objective, objectiveError, options } = solution;
  const how = [methodLabel(method), steering && 'steered in the console', sampleText(solution)];
  const facts: (Fact | false)[] = [
    ['Model and method', `${MODEL_INFO[model].label}; ${how.filter(Boolean).join(', ')}`],
    method !== 'given' && ['Status', STATUS_WORDS[status]],
    options.reliability !== undefined && ['Supply target of this run', targetText(options.reliability)],
    status !== 'infeasible' &&
      !!design && [
        'Capacity',
        `${method === 'bisection' ? sizedText(design.capacity) : formatNumber(design.capacity)} ${unitLabel(scenario.unit)}`,
      ],
    !minimisesCapacity(model) &&
      objective !== null && [
        'Expected cost',
        `${objectiveCell(objective, objectiveError).text} ${objectiveUnit(scenario, model)}`,
      ],
  ];
  return facts.filter((fact) => fact !== false);
}

function runBlocks(run: ReportRun, owner: string): Block[] {
  const { infeasibility, sizing, notes } = run.solution;
  const cautions = runCautions(run);
  const sized = sizingFinding(run.scenario, run.solution);
  const account = [sized?.headline, sizing?.message, ...notes].filter(Boolean).join(' ');
  return [
    subheading(run.label),
    factList(runFacts(run)),
    ...(cautions.length ? [caution(cautions.join(' '))] : []),
    ...(infeasibility ? tableOf(owner, mendsTable(infeasibility)) : []),
    ...(account ? [paragraph(account)] : []),
  ];
}

/** The storage, the check and the shadow prices of one design. */
function designBlocks(run: ReportRun, owner: string, scale: StorageScale | undefined): Block[] {
  const { scenario, solution } = run;
  const { check, sizing, model } = solution;
  if (!check) return [];
  const full = checkTable(scenario, check, solution);
  const worst = checkTable(scenario, { ...check, goals: criticalGoals(check) }, solution);
  const storage = storageFigure(runEntry(run, owner), PRINT, scale);
  const binding = sizing && bindingTable(scenario, model, sizing);
  return [
    ...(storage ? [figureBlock(storage)] : []),
    ...(scenario.periods.length <= FEW_PERIODS
      ? tableOf(owner, full)
      : [
          ...tableOf(owner, { ...worst, title: 'Check of each goal where it has least to spare' }),
          { kind: 'data', table: titled(owner, full) } as const,
        ]),
    ...tableOf(owner, binding),
  ];
}

/** Runs of one model on one version differ only in their method. */
function methodBlocks({ name, runs }: Version): Block[] {
  const problemOf = ({ solution }: ReportRun): string => `${solution.model} ${solution.options.reliability}`;
  const solved = runs.filter(({ solution }) => solution.method !== 'given');
  return [...Map.groupBy(solved, problemOf).values()]
    .filter((rivals) => rivals.length > 1)
    .flatMap((rivals) => {
      const entries = rivals.map((run) => runEntry(run));
      const owner = `${name}, ${MODEL_INFO[rivals[0].solution.model].label.toLowerCase()}`;
      return [
        ...tableOf(owner, methodsTable(entries)),
        ...figureOf(owner, convergenceFigure(entries, PRINT)),
      ];
    });
}

const detailedRun = ({ runs }: Subject): ReportRun | undefined =>
  runs.find(({ solution }) => solution.status !== 'infeasible' && solution.check);

/** `withReleases` is for a report in which no other section lists them. */
export function resultsSection(subjects: readonly Subject[], withReleases: boolean): Block[] {
  const detailed = subjects.flatMap((subject) => detailedRun(subject) ?? []);
  const scale = sharedStorageScale(detailed.map((run) => runEntry(run)));
  return subjects.flatMap((subject) => {
    const { name, shortName, runs, versions } = subject;
    const several = runs.length > 1;
    const entries = runs.map((run) => runEntry(run));
    const agreement = modelAgreement(subject);
    return [
      heading(name),
      ...(agreement ? [paragraph(agreement.headline)] : []),
      ...(several || withReleases ? tableOf(shortName, designsTable(entries)) : []),
      ...(several ? tableOf(shortName, goalsTable(entries)) : []),
      ...versions.flatMap(methodBlocks),
      ...runs.flatMap((run) => [
        ...runBlocks(run, runName(subject, run)),
        ...(detailed.includes(run) ? designBlocks(run, runName(subject, run), scale) : []),
      ]),
    ];
  });
}
