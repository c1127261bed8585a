/** From files to all that a report holds: each is solved, as the window does for a project's alternatives. */
import { MODEL_INFO, pairingFault } from '@/contract/catalogue';
import { badInput } from '@/contract/errors';
import type { Control } from '@/contract/progress';
import {
  askedScenario,
  defaultModels,
  hasPlan,
  leadingFirst,
  leadingModel,
  REPORT_LIMITS,
  reportSettingsSchema,
  today,
  type Report,
  type ReportAlternative,
  type ReportRun,
  type ReportSettings,
  type ReportStudy,
} from '@/contract/report';
import type { Scenario } from '@/contract/scenario';
import { AS_SIZED, simulationOptionsSchema, type SimulationOptions } from '@/contract/simulation';
import { solveOptionsSchema, type SolveOptions, type SolveRequest } from '@/contract/solution';
import type { System } from '@/contract/system';
import { isSystem } from '@/contract/system-file';
import { parseWith } from '@/contract/validate';
import { simulate } from '@/simulation/reservoir/simulate';
import { solve } from '@/sizing/solve';
import { storageNeed } from '@/solver/analysis/storage-need';
import { parseInput, studyOf } from '@/studies/input';
import { runStudy } from '@/studies/run';

export type ReportRequest = Omit<SolveRequest, 'model'> &
  Partial<ReportSettings> & {
    /** The first is the one compared. */
    readonly model?: readonly string[];
    /** Synthetic years on which each compared design of a scenario is simulated. */
    readonly simulate?: number;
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
  const plans = plansOf(
    given.filter((named): named is Named<Scenario> => !isSystem(named.alternative)),
    request,
  );
  const title = given.length > 1 ? 'Comparison of reservoir alternatives' : first.name;
  const settings = parseWith(reportSettingsSchema, { title, date: today(), ...request }, 'The report');
  const { simulate: years, seed, study = [] } = request;
  const simulation =
    years === undefined ? null : parseWith(simulationOptionsSchema, { years, seed }, 'The simulation');
  const studies = study.map((kind) => studyPlan(kind, first));

  const report: Report = { settings, alternatives: [], systems: [], studies: [] };
  for (const plan of plans) report.alternatives.push(await solved(plan, settings, simulation, control));
  for (const { alternative: system } of given) {
    if (isSystem(system)) report.systems.push({ name: system.name, system, runs: [] });
  }
  for (const planned of studies) {
    report.studies.push({ ...planned, answer: await runStudy(planned.kind, planned.input, control) });
  }
  return report;
}
