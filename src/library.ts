/** Headpond's engine for other programs. Every function validates its input, and runs on the caller's thread. */
import { z } from 'zod';
import '@/older-node';
import { designSchema, type Check, type Design } from '@/contract/check';
import type { Operated, OperatedCheck } from '@/contract/operated';
import type { Score, StorageNeed } from '@/contract/explanation';
import { fitRequestSchema, sourcesSchema, type Fit } from '@/contract/fit';
import type { Control } from '@/contract/progress';
import { readOptionsSchema, type FlowRecord, type ReadOptions } from '@/contract/record';
import type { Frontier } from '@/contract/report';
import type { Scenario } from '@/contract/scenario';
import { parseScenario } from '@/contract/scenario-file';
import type { Simulation, SimulationRequest } from '@/contract/simulation';
import { capacitySchema, sizeRequestSchema, type Sized, type SizeRequest } from '@/contract/size';
import { solveOptionsSchema, type ModelName, type Solution, type SolveRequest } from '@/contract/solution';
import {
  generateOptionsSchema,
  type GenerateRequest,
  type SyntheticYears,
  type Trust,
} from '@/contract/synthetic';
import type { System } from '@/contract/system';
import { parseAlternative, parseSystem } from '@/contract/system-file';
import {
  EXPORT_TARGETS,
  type ExportTarget,
  type MonthExplanation,
  type SystemExport,
  type SystemSimulation,
  type SystemSimulationRequest,
} from '@/contract/system-simulation';
import {
  systemDesignSchema,
  type SystemDesign,
  type SystemScores,
  type SystemSolution,
  type SystemSolveRequest,
} from '@/contract/system-solution';
import { scoreSystem as scoreValid, solveSystem as optimiseSystem } from '@/sizing/system/solve';
import { exportSystem as writeSystem } from '@/report/export/system';
import { scenarioToSystem as systemOf } from '@/simulation/system/from-scenario';
import { simulateSystem as operateSystem } from '@/simulation/system/simulate';
import { explainMonth as explainValid } from '@/simulation/system/why';
import { generate as drawYears } from '@/hydrology/synthetic/generate';
import { trustOf } from '@/sizing/trust';
import { reportSchema, type Report } from '@/contract/report';
import type * as ReportFiles from '@/report/files';
import { makeReport, type ReportRequest } from '@/report/make';
import { parseWith } from '@/contract/validate';
import { readRecord as readValid } from '@/records/read';
import { simulate as simulateValid } from '@/simulation/reservoir/simulate';
import { storageNeed as findNeed } from '@/solver/analysis/storage-need';
import { exportMps as writeMps } from '@/solver/export-mps';
import { operate as operateValid } from '@/sizing/operate';
import { size as sizeValid } from '@/sizing/start';
import { check as checkValid, score as scoreDesign, solve as solveValid } from '@/sizing/solve';
import type { bootstrapOptionsSchema, CapacityBootstrap } from '@/studies/bootstrap/study';
import { compute as fitValid } from '@/studies/fit/compute';
import type { Growth, GrowthRequest } from '@/studies/growth/study';
import { parseInput } from '@/studies/input';
import type { PriceOfReliability } from '@/studies/price/study';
import { studies } from '@/studies/run';
import { compute as yieldValid } from '@/studies/yield/compute';
import type { YieldAnalysis, YieldRequest } from '@/studies/yield/study';

export { studies };
export { viewStudy } from '@/studies/keep';
export type { StudyKind } from '@/studies/list';
export type { StudyView } from '@/studies/study';
export { HeadpondError, type ErrorCode, type FieldProblem } from '@/contract/errors';
export type { Progress } from '@/contract/progress';
export { parseScenario, readScenario } from '@/contract/scenario-file';
export { METHODS, MODELS, type MethodName } from '@/contract/solution';
export { parseSystem } from '@/contract/system-file';
export { VERSION } from '@/contract/version';
export type {
  CapacityBootstrap,
  Check,
  Control,
  Design,
  ExportTarget,
  Fit,
  FlowRecord,
  Frontier,
  GenerateRequest,
  Growth,
  GrowthRequest,
  ModelName,
  MonthExplanation,
  Operated,
  OperatedCheck,
  PriceOfReliability,
  ReadOptions,
  Report,
  ReportRequest,
  Scenario,
  Score,
  Simulation,
  SimulationRequest,
  Sized,
  SizeRequest,
  Solution,
  SolveRequest,
  StorageNeed,
  SyntheticYears,
  System,
  SystemDesign,
  SystemExport,
  SystemScores,
  SystemSimulation,
  SystemSimulationRequest,
  SystemSolution,
  SystemSolveRequest,
  Trust,
  YieldAnalysis,
  YieldRequest,
};
export type BootstrapRequest = z.input<typeof bootstrapOptionsSchema>;
export type FitRequest = z.input<typeof fitRequestSchema>;
export type Sources = z.input<typeof sourcesSchema>;

const parseDesign = (design: Design): Design => parseWith(designSchema, design, 'The design');

/** From a record and a yearly demand: a scenario of twelve months, and the capacity that it needs. */
export async function size(
  request: SizeRequest,
  search?: Pick<SolveRequest, 'years' | 'seed'>,
  control?: Control,
): Promise<Sized> {
  return sizeValid(parseWith(sizeRequestSchema, request, 'The request'), search, control);
}

/** A capacity operated year after year, on synthetic years and on the scenario's record. */
export function operate(scenario: Scenario, capacity: number): Operated {
  return operateValid(parseScenario(scenario), parseWith(capacitySchema, capacity, 'The capacity'));
}

/** The best design by one model and method, with its check. An infeasible scenario is a status, not an error. */
export async function solve(
  scenario: Scenario,
  request?: SolveRequest,
  control?: Control,
): Promise<Solution> {
  return solveValid(parseScenario(scenario), request, control);
}

/** The reliabilities of any design in the one-year plan, and of its capacity operated year after year. */
export function check(scenario: Scenario, design: Design): OperatedCheck {
  return checkValid(parseScenario(scenario), parseDesign(design));
}

/** A design's objective under a model, and which of that model's requirements it breaks. */
export function score(scenario: Scenario, design: Design, model: ModelName): Score {
  const options = parseWith(solveOptionsSchema, { model }, 'The request');
  return scoreDesign(parseScenario(scenario), parseDesign(design), options.model);
}

/** The least capacity at each supply reliability. */
export async function frontier(scenario: Scenario, control?: Control): Promise<Frontier> {
  return studies.frontier({ scenario }, control);
}

/** The shortage price and the supply reliability that lead to the same design. */
export async function priceOfReliability(scenario: Scenario, control?: Control): Promise<PriceOfReliability> {
  return studies.price({ scenario }, control);
}

/** The capacity at which every goal, the pools included, can be met. */
export async function storageNeed(scenario: Scenario, control?: Control): Promise<StorageNeed> {
  return findNeed(parseScenario(scenario), control);
}

/** The sampled linear program of an expectation model, `mixed` unless another is named, as the text of an MPS file. */
export async function exportMps(
  scenario: Scenario,
  request?: SolveRequest,
  control?: Control,
): Promise<string> {
  return writeMps(parseScenario(scenario), { ...request, model: request?.model ?? 'mixed' }, control);
}

/** Monthly volumes from the bytes of a text file or a workbook. Where the file leaves a doubt, it is refused. */
export async function readRecord(
  bytes: Uint8Array,
  fileName: string,
  options: ReadOptions = {},
): Promise<FlowRecord> {
  return readValid(bytes, fileName, parseWith(readOptionsSchema, options, 'The options'));
}

/** How a reservoir that starts full would have met a monthly target through a record. Volumes are in Mm³ by default. */
export function storageYield(record: FlowRecord, request: YieldRequest): YieldAnalysis {
  return yieldValid(parseInput('yield', { record, request }));
}

/** The scenario with its inflow or demand estimated from records, and how well they fit. */
export function fit(scenario: Scenario, request: FitRequest): Fit {
  return fitValid(parseInput('fit', { scenario, request }));
}

/** How much the capacity depends on the years that the records happen to hold. */
export async function bootstrapCapacity(
  scenario: Scenario,
  request: FitRequest,
  options: BootstrapRequest = {},
  control?: Control,
): Promise<CapacityBootstrap> {
  return studies.bootstrap({ scenario, request: { ...request, ...options } }, control);
}

/** A design run through synthetic years, and through the records if any are given. */
export function simulate(
  scenario: Scenario,
  design: Design,
  request?: SimulationRequest,
  sources: Sources = {},
  control?: Control,
): Simulation {
  const records = parseWith(sourcesSchema, sources, 'The records');
  return simulateValid(parseScenario(scenario), parseDesign(design), request, records, control);
}

/** A system operated by its own rules, on its record and on synthetic years. */
export function simulateSystem(
  system: System,
  request?: SystemSimulationRequest,
  control?: Control,
): SystemSimulation {
  return operateSystem(parseSystem(system), request, control);
}

/** Why a demand or minimum flow got what it got in a month of the record, as "1976-08"; by default, in its worst. */
export function explainMonth(system: System, node: string, month?: string): MonthExplanation {
  return explainValid(parseSystem(system), node, month);
}

/** The capacities and rule curves that a system leaves to be chosen, by one model. That none serve is a status. */
export async function solveSystem(
  system: System,
  request?: SystemSolveRequest,
  control?: Control,
): Promise<SystemSolution> {
  return optimiseSystem(parseSystem(system), request, control);
}

/** The `design` of a system's solution under each of its models. */
export async function scoreSystem(
  system: System,
  design: SystemDesign,
  request?: Omit<SystemSolveRequest, 'model'>,
  control?: Control,
): Promise<SystemScores> {
  return scoreValid(
    parseSystem(system),
    parseWith(systemDesignSchema, design, 'The design'),
    request,
    control,
  );
}

/** A system as a Pywr model, or the months of its record as CSV or xlsx. */
export async function exportSystem(system: System, to: ExportTarget): Promise<SystemExport> {
  return writeSystem(parseSystem(system), parseWith(z.enum(EXPORT_TARGETS), to, 'The format'));
}

/** A scenario's reservoir at the design's capacity, as a system. Its notes say what was not carried over. */
export function scenarioToSystem(scenario: Scenario, design: Pick<Design, 'capacity'>): System {
  const { capacity } = parseWith(designSchema.pick({ capacity: true }).loose(), design, 'The design');
  return systemOf(parseScenario(scenario), capacity);
}

/** Synthetic years of a scenario's inflow, or of each record of a system. */
export function generate(alternative: Scenario | System, request?: GenerateRequest): SyntheticYears {
  return drawYears(parseAlternative(alternative), request);
}

/** The record's droughts among those of synthetic records as long. Null for a scenario that carries no record. */
export function trust(alternative: Scenario | System, seed?: number, control?: Control): Trust | null {
  const options = parseWith(generateOptionsSchema, { seed }, 'The request');
  return trustOf(parseAlternative(alternative), options.seed, control);
}

/**
 * Solves scenarios and systems for a report. Its `studies` may be added to: each is a `name`, and a `kind` of
 * `studies` with its `input` and `answer`.
 */
export async function report(
  alternatives: readonly (Scenario | System)[],
  request?: ReportRequest,
  control?: Control,
): Promise<Report> {
  const named = alternatives.map((given, i) => {
    const source = `Alternative ${i + 1}`;
    return { source, alternative: parseAlternative(given, source) };
  });
  return makeReport(named, request, control);
}

/** ECharts is large, so it is loaded only for a report. */
function reportFile<Name extends keyof typeof ReportFiles>(
  name: Name,
): (made: z.input<typeof reportSchema>) => ReturnType<(typeof ReportFiles)[Name]> {
  const write = async (made: unknown): Promise<unknown> =>
    (await import('@/report/files'))[name](parseWith(reportSchema, made, 'The report'));
  return write as ReturnType<typeof reportFile<Name>>;
}

/** One HTML document that needs no other file. */
export const reportHtml = reportFile('reportHtml');
/** The bytes of an xlsx file. */
export const reportWorkbook = reportFile('reportWorkbook');
export const reportCsvFiles = reportFile('reportCsvFiles');
/** As SVG. */
export const reportCharts = reportFile('reportCharts');

/** When more storage is needed, as demand grows and inflow changes. */
export async function growth(scenario: Scenario, request: GrowthRequest, control?: Control): Promise<Growth> {
  return studies.growth({ scenario, request }, control);
}
