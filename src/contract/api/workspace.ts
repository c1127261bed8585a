import { z } from 'zod';
import { designSchema } from '../check';
import { takes } from '../endpoint';
import { LIMITS } from '../limits';
import { flowRecordSchema } from '../record';
import { nameSchema } from '../scenario';
import { scenarioSchema } from '../scenario-file';
import { simulationSchema } from '../simulation';
import { MODELS, solveOptionsSchema } from '../solution';
import {
  TEMPLATES,
  type Project,
  type RecordSummary,
  type Run,
  type RunSummary,
  type ScenarioSummary,
  type StoredRecord,
  type StoredScenario,
  type StoredSimulation,
} from '../workspace';

const id = z.int().positive();
export const byId = z.object({ id });
export const byProject = z.object({ projectId: id });
export const atRevision = byId.extend({ revision: z.int() });
const newRun = z.object({ scenarioId: id, label: nameSchema.optional() });

/** Every `delete` can be undone by the matching `restore`. */
export const workspaceApi = {
  /** `search` looks in the names and notes of projects and of their scenarios. */
  'projects.list': takes(z.object({ search: z.string().optional() })).gives<Project[]>(),
  'projects.create': takes(z.object({ name: nameSchema, template: z.enum(TEMPLATES) })).gives<Project>(),
  'projects.update': takes(
    atRevision.extend({
      name: nameSchema.optional(),
      notes: z.string().max(LIMITS.notesLength).optional(),
      archived: z.boolean().optional(),
    }),
  ).gives<Project>(),
  'projects.duplicate': takes(byId.extend({ name: nameSchema })).gives<Project>(),
  'projects.delete': takes(byId).gives<null>(),
  'projects.restore': takes(byId).gives<Project>(),
  'projects.export': takes(byId).gives<{ text: string }>(),
  /** With `distinctName`, a name that a project has already gets a number. */
  'projects.import': takes(
    z.object({ text: z.string(), distinctName: z.boolean().default(false) }),
  ).gives<Project>(),

  'scenarios.list': takes(byProject).gives<ScenarioSummary[]>(),
  'scenarios.get': takes(byId).gives<StoredScenario>(),
  'scenarios.create': takes(byProject.extend({ scenario: scenarioSchema })).gives<StoredScenario>(),
  /** Clears the draft. */
  'scenarios.save': takes(atRevision.extend({ scenario: scenarioSchema })).gives<StoredScenario>(),
  'scenarios.saveDraft': takes(atRevision.extend({ draft: z.unknown() })).gives<StoredScenario>(),
  'scenarios.delete': takes(byId).gives<null>(),
  'scenarios.restore': takes(byId).gives<StoredScenario>(),

  /** Answers at once, with the run in the state `running`. */
  'runs.start': takes(newRun.extend({ options: solveOptionsSchema })).gives<Run>(),
  /** Answers when the run is no longer running. */
  'runs.wait': takes(byId).gives<Run>(),
  'runs.cancel': takes(byId).gives<null>(),
  'runs.addDesign': takes(newRun.extend({ design: designSchema, model: z.enum(MODELS) })).gives<Run>(),
  /** Newest first. */
  'runs.list': takes(
    byProject.extend({
      scenarioId: id.optional(),
      steered: z.boolean().optional(),
      /** Whether a simulation is stored with the run. */
      simulated: z.boolean().optional(),
      offset: z.int().min(0).default(0),
      limit: z.int().min(1).max(500).default(100),
    }),
  ).gives<{ runs: RunSummary[]; total: number }>(),
  /** For each scenario and model, the newest finished run that is not stale; a proven answer comes before others. */
  'runs.latest': takes(byProject).gives<RunSummary[]>(),
  'runs.get': takes(byId).gives<Run>(),
  'runs.rename': takes(byId.extend({ label: nameSchema })).gives<Run>(),
  'runs.delete': takes(byId).gives<null>(),
  'runs.restore': takes(byId).gives<Run>(),

  'simulations.add': takes(z.object({ runId: id, simulation: simulationSchema })).gives<StoredSimulation>(),
  'simulations.delete': takes(byId).gives<null>(),
  'simulations.restore': takes(byId).gives<StoredSimulation>(),

  'records.list': takes(byProject).gives<RecordSummary[]>(),
  'records.get': takes(byId).gives<StoredRecord>(),
  'records.create': takes(
    byProject.extend({ name: nameSchema, record: flowRecordSchema }),
  ).gives<StoredRecord>(),
  'records.rename': takes(byId.extend({ name: nameSchema })).gives<StoredRecord>(),
  'records.delete': takes(byId).gives<null>(),
  'records.restore': takes(byId).gives<StoredRecord>(),
};
