/** From files to all that a report holds: each is solved, as the window does for a project's alternatives. */
import { MODEL_INFO, pairingFault } from '@/contract/catalogue';
import { badInput } from '@/contract/errors';
import { formatList } from '@/contract/format';
import { roundedUp } from '@/contract/format';
import type { Control } from '@/contract/progress';
import {
  askedScenario,
  defaultModels,
  hasPlan,
  leadingFirst,
  leadingModel,
  REPORT_LIMITS,
  REPORTED_SYSTEM_MODELS,
  reportSettingsSchema,
  today,
  type Report,
  type ReportAlternative,
  type ReportRun,
  type ReportSettings,
  type ReportStudy,
  type ReportSystem,
} from '@/contract/report';
import type { Scenario } from '@/contract/scenario';
import { AS_SIZED, simulationOptionsSchema, type SimulationOptions } from '@/contract/simulation';
import { MODELS, solveOptionsSchema, type SolveOptions, type SolveRequest } from '@/contract/solution';
import type { StudyInput } from '@/contract/study';
import type { System } from '@/contract/system';
import { choicesOf } from '@/contract/system-choices';
import { modelFault } from '@/contract/system-design';
import { isSystem } from '@/contract/system-file';
import {
  SYSTEM_MODEL_LABELS,
  SYSTEM_MODELS,
  systemSolveOptionsSchema,
  type SystemModel,
  type SystemSolveOptions,
} from '@/contract/system-solution';
import { parseWith } from '@/contract/validate';
import { simulate } from '@/simulation/reservoir/simulate';
import { solve } from '@/sizing/solve';
import { fitsForesight } from '@/sizing/system/foresight';
import { solveSystem } from '@/sizing/system/solve';
import { storageNeed } from '@/solver/analysis/storage-need';
import { parseInput, studyOf } from '@/studies/input';
import { runStudy } from '@/studies/run';
import { advisedCapacity } from './tables/sizing';
import { standingRun } from './sections/system-models';
import { advisedDesign } from './tables/system-solution';

export type ReportRequest = Omit<SolveRequest, 'model'> &
  Partial<ReportSettings> & {
    /** The first is the one compared. */
    readonly model?: readonly string[];
    /** Synthetic years on which each compared design of a scenario is simulated. */
    readonly simulate?: number;
    /** Synthetic years on which a system is solved; 0 uses the record alone. */
    readonly years?: number;
    /** Kinds of study, each made of the first alternative with its usual request. */
    readonly study?: readonly string[];
  };

/** `source` is what a message calls the alternative. */
export interface Named<Alternative = Scenario | System> {
  readonly source: string;
  readonly alternative: Alternative;
}

interface Plan {
  readonly scenario: Scenario;
  readonly runs: readonly SolveOptions[];
}

function planOf({ source, alternative: scenario }: Named<Scenario>, request: ReportRequest): Plan {
  const { model, method, reliability, points, observations, seed } = request;
  const runs = (model ?? defaultModels(scenario)).map((name) =>
    parseWith(
      solveOptionsSchema,
      { model: name, method, reliability, points, observations, seed },
      'The request',
    ),
  );
  const faultOf = (options: SolveOptions): string | null =>
    pairingFault(scenario, options.model, options.method);
  // Where no model was named, one that the method cannot solve is passed over.
  const usable = runs.filter((options) => !faultOf(options));
  const faulty = runs.find(faultOf);
  if (faulty && (model || !usable.length)) throw badInput(`${source}: ${faultOf(faulty)}`);
  return { scenario, runs: usable };
}

function plansOf(scenarios: readonly Named<Scenario>[], request: ReportRequest): Plan[] {
  const plans = scenarios.map((named) => planOf(named, request));
  if (request.model) return plans;
  const leading = leadingModel(plans.map(({ runs }) => runs.map(({ model }) => model)));
  return plans.map(({ scenario, runs }) => ({ scenario, runs: leadingFirst(runs, leading) }));
}

async function solved(
  { scenario, runs: requests }: Plan,
  { sections }: ReportSettings,
  simulation: SimulationOptions | null,
  control: Control,
): Promise<ReportAlternative> {
  const runs: ReportRun[] = [];
  for (const options of requests) {
    const solution = await solve(scenario, options, control);
    const { label } = MODEL_INFO[options.model];
    runs.push({ label, scenario, solution, stale: false, steering: null, simulations: [] });
  }
  const asked = askedScenario(runs[0]);
  const { design, model } = runs[0].solution;
  if (simulation && design) {
    const options = model === 'simulated' ? { ...simulation, ...AS_SIZED } : simulation;
    runs[0].simulations.push(simulate(asked, design, options, {}, control));
  }
  const wants = (section: ReportSettings['sections'][number]): boolean =>
    hasPlan(runs[0]) && sections.includes(section);
  return {
    name: scenario.name,
    runs,
    need: wants('summary') ? await storageNeed(asked, control) : null,
    frontier: wants('frontiers') ? await runStudy('frontier', { scenario: asked }, control) : null,
  };
}

/** Without a named model, a system with figures to be chosen gets all that can run. */
function systemPlanOf(
  { source, alternative: system }: Named<System>,
  request: ReportRequest,
): SystemSolveOptions[] {
  const { model: named, years, seed } = request;
  const usable = (model: SystemModel): boolean =>
    choicesOf(system).length > 0 &&
    !modelFault(system, model) &&
    (model !== 'foresight' || fitsForesight(system));
  return (named ?? REPORTED_SYSTEM_MODELS.filter(usable)).map((model) => {
    if (!isAmong(SYSTEM_MODELS, model))
      throw badInput(`${source}: a system's model is ${formatList(SYSTEM_MODELS, 'or')}, not "${model}".`);
    const options = parseWith(systemSolveOptionsSchema, { model, years, seed }, 'The request');
    const fault = modelFault(system, options.model);
    if (fault) throw badInput(`${source}: ${fault}`);
    return options;
  });
}

async function solvedSystem(
  system: System,
  requests: readonly SystemSolveOptions[],
  control: Control,
): Promise<ReportSystem> {
  const runs: ReportSystem['runs'] = [];
  for (const options of requests) {
    runs.push({
      label: SYSTEM_MODEL_LABELS[options.model],
      solution: await solveSystem(system, options, control),
    });
  }
  return { name: system.name, system, runs };
}

const isAmong = (names: readonly string[], name: string): boolean => names.includes(name);

/** Among scenarios and systems together, a model that only the `other` kind has is meant for that kind. */
function without(request: ReportRequest, own: readonly string[], other: readonly string[]): ReportRequest {
  const model = request.model?.filter((name) => isAmong(own, name) || !isAmong(other, name));
  return { ...request, model: model?.length ? model : undefined };
}

/** A study that takes a design or a capacity is of the one that stands for its alternative. */
function ofDesign(
  { kind, input }: Omit<ReportStudy, 'answer'>,
  { alternatives, systems }: Report,
): StudyInput {
  const { shape } = studyOf(kind).request;
  const solution = input.system && 'design' in shape && standingRun(systems[0]);
  if (solution) return parseInput(kind, { ...input, request: { design: advisedDesign(solution) } });
  const capacity = input.scenario && 'capacity' in shape && advisedCapacity(alternatives[0].runs[0].solution);
  return typeof capacity === 'number'
    ? parseInput(kind, { ...input, request: { capacity: roundedUp(capacity, 3) } })
    : input;
}

function studyPlan(kind: string, alternative: Scenario | System): Omit<ReportStudy, 'answer'> {
  const { title, subjects } = studyOf(kind);
  const subject = isSystem(alternative) ? { system: alternative } : { scenario: alternative };
  return { name: title, kind, input: parseInput(kind, subjects.length ? subject : {}), stale: false };
}

/** Every fault of the request is found before anything is solved. */
export async function makeReport(
  given: readonly Named[],
  request: ReportRequest = {},
  control: Control = {},
): Promise<Report> {
  if (!given.length) throw badInput('A report needs at least one scenario or system.');
  if (given.length > REPORT_LIMITS.alternatives) {
    throw badInput(`A report holds at most ${REPORT_LIMITS.alternatives} alternatives, not ${given.length}.`);
  }
  const [{ alternative: first }] = given;
  const scenarios = given.filter((named): named is Named<Scenario> => !isSystem(named.alternative));
  const systems = given.filter((named): named is Named<System> => isSystem(named.alternative));
  const plans = plansOf(scenarios, systems.length ? without(request, MODELS, SYSTEM_MODELS) : request);
  const systemPlans = systems.map((named) =>
    systemPlanOf(named, scenarios.length ? without(request, SYSTEM_MODELS, MODELS) : request),
  );
  const title = given.length > 1 ? 'Comparison of reservoir alternatives' : first.name;
  const settings = parseWith(reportSettingsSchema, { title, date: today(), ...request }, 'The report');
  const { simulate: years, seed, study = [] } = request;
  const simulation =
    years === undefined ? null : parseWith(simulationOptionsSchema, { years, seed }, 'The simulation');
  const studies = study.map((kind) => studyPlan(kind, first));

  const report: Report = { settings, alternatives: [], systems: [], studies: [] };
  for (const plan of plans) report.alternatives.push(await solved(plan, settings, simulation, control));
  for (const [i, { alternative }] of systems.entries()) {
    report.systems.push(await solvedSystem(alternative, systemPlans[i], control));
  }
  for (const planned of studies) {
    const input = ofDesign(planned, report);
    report.studies.push({ ...planned, input, answer: await runStudy(planned.kind, input, control) });
  }
  return report;
}
