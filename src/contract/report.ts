/** What a report is made from, and the files that come of it. */
import { z } from 'zod';
import { pairingFault } from './catalogue';
import { LIMITS } from './limits';
import { nameSchema, type Scenario } from './scenario';
import { scenarioSchema } from './scenario-file';
import { simulationSchema } from './simulation';
import { MODELS, solutionSchema, type ModelName } from './solution';
import { steeringScriptSchema } from './steering';
import type { StudyInput } from './study';
import { systemSchema } from './system-file';
import { systemSolutionSchema } from './system-solution';

export const REPORT_LIMITS = { alternatives: 24, runs: 96, studies: 48 } as const;

export const REPORT_SECTIONS = [
  'summary',
  'record',
  'inputs',
  'designs',
  'results',
  'frontiers',
  'simulations',
  'assumptions',
  'reproduction',
] as const;
export type ReportSection = (typeof REPORT_SECTIONS)[number];

export const SECTION_TITLES: Readonly<Record<ReportSection, string>> = {
  summary: 'Summary',
  record: 'The record',
  inputs: 'Inputs',
  designs: 'Designs and reliabilities',
  results: 'Results in detail',
  frontiers: 'Capacity against reliability',
  simulations: 'Simulations',
  assumptions: 'Assumptions and limits',
  reproduction: 'Reproducing the runs',
};

/** A frontier takes many solves, so it is drawn only on request. */
const DEFAULT_SECTIONS = REPORT_SECTIONS.filter((section) => section !== 'frontiers');

export const PAPER_SIZES = ['a4', 'letter'] as const;
export type PaperSize = (typeof PAPER_SIZES)[number];

const line = z.string().trim().max(LIMITS.nameLength).default('');

export const reportSettingsSchema = z.object({
  title: nameSchema,
  project: line,
  client: line,
  reference: line,
  author: line,
  checker: line,
  date: z.iso.date({ error: 'must be a date, written as 2030-01-31' }),
  /** The engineer's own words, printed ahead of the computed summary. */
  remarks: z.string().trim().max(LIMITS.notesLength).default(''),
  paper: z.enum(PAPER_SIZES).default('a4'),
  sections: z.array(z.enum(REPORT_SECTIONS)).min(1).default(DEFAULT_SECTIONS),
});
export type ReportSettings = z.output<typeof reportSettingsSchema>;

const reportRunSchema = z.object({
  label: z.string(),
  /** As it was when the run began. */
  scenario: scenarioSchema,
  stale: z.boolean().default(false),
  solution: solutionSchema,
  steering: steeringScriptSchema.nullable().default(null),
  simulations: z.array(simulationSchema).default([]),
});
export type ReportRun = z.output<typeof reportRunSchema>;

const needSchema = z.object({ capacity: z.number().nullable(), excess: z.number().nullable() });

export const frontierSchema = z.object({
  /** Rising in both, from the least capacity to the highest reliability; empty if the storage goals conflict. */
  points: z.array(z.object({ reliability: z.number(), capacity: z.number() })).readonly(),
  highestReliability: z.number().nullable(),
  message: z.string(),
});
export type Frontier = z.infer<typeof frontierSchema>;

const reportAlternativeSchema = z.object({
  name: nameSchema,
  /** The first stands for the alternative in the summary and the comparison. */
  runs: z.array(reportRunSchema).min(1),
  /** Both of the first run's scenario. */
  need: needSchema.nullable().default(null),
  frontier: frontierSchema.nullable().default(null),
});
export type ReportAlternative = z.output<typeof reportAlternativeSchema>;

/** In the order in which their designs stand for a system. Perfect foresight is a limit, not a design to build. */
export const REPORTED_SYSTEM_MODELS = ['simulated', 'mixed', 'foresight'] as const;

const reportSystemSchema = z.object({
  name: nameSchema,
  system: systemSchema,
  /** Where the system leaves figures to be chosen, the advised design of the first run that has one stands for it. */
  runs: z
    .array(z.object({ label: z.string(), solution: systemSolutionSchema }))
    .max(REPORT_LIMITS.runs)
    .default([]),
});
export type ReportSystem = z.output<typeof reportSystemSchema>;

/** Its own declaration validates its input and its answer. */
const reportStudySchema = z.object({
  name: nameSchema,
  kind: z.string(),
  input: z.custom<StudyInput>(),
  answer: z.unknown(),
  stale: z.boolean().default(false),
});
export type ReportStudy = z.output<typeof reportStudySchema>;

export const reportSchema = z
  .object({
    settings: reportSettingsSchema,
    alternatives: z
      .array(reportAlternativeSchema)
      .max(REPORT_LIMITS.alternatives)
      .refine((alternatives) => alternatives.flatMap(({ runs }) => runs).length <= REPORT_LIMITS.runs, {
        error: `hold more than the limit of ${REPORT_LIMITS.runs} runs`,
      })
      .default([]),
    systems: z.array(reportSystemSchema).max(REPORT_LIMITS.alternatives).default([]),
    studies: z.array(reportStudySchema).max(REPORT_LIMITS.studies).default([]),
  })
  .refine(({ alternatives, systems, studies }) => alternatives.length + systems.length + studies.length, {
    path: ['alternatives'],
    error: 'must hold at least one alternative, unless there is a system or a study',
  });
export type Report = z.output<typeof reportSchema>;

/** Whether the storage need and the frontier of the one-year plan belong beside a run. */
export function hasPlan(run: Pick<ReportRun, 'scenario' | 'solution'>): boolean {
  return run.solution.model !== 'simulated' && !pairingFault(askedScenario(run), 'chance');
}

/** The scenario as a run saw it, with the supply reliability that the run asked for. */
export function askedScenario({ scenario, solution }: Pick<ReportRun, 'scenario' | 'solution'>): Scenario {
  return { ...scenario, supplyReliability: solution.options.reliability ?? scenario.supplyReliability };
}

/**
 * The models by which a scenario is solved for a report unless others are named. A real river, whose record the
 * scenario carries, is sized by simulation. Any other gets two models, to compare.
 */
export function defaultModels(scenario: Scenario): ModelName[] {
  return scenario.record
    ? ['simulated']
    : MODELS.filter((model) => !pairingFault(scenario, model)).slice(0, 2);
}

/**
 * The model by which to compare alternatives, given those that each has. The mixed model comes first, as in the
 * overview, since it has a design even where supply cannot reach its target.
 */
export function leadingModel(offers: readonly (readonly ModelName[])[]): ModelName {
  const shared = (model: ModelName): boolean => offers.every((models) => models.includes(model));
  return (['mixed', ...MODELS] as const).find(shared) ?? 'chance';
}

export function leadingFirst<Item extends { model: ModelName }>(
  items: readonly Item[],
  leading: ModelName,
): Item[] {
  const rank = ({ model }: Item): number => (model === leading ? -1 : MODELS.indexOf(model));
  return items.toSorted((a, b) => rank(a) - rank(b));
}

export interface TextFile {
  readonly name: string;
  readonly text: string;
}

/** The day on the local calendar. */
export function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}
