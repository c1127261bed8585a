import { z } from 'zod';
import { takes } from '../endpoint';
import { nameSchema } from '../scenario';
import { systemSchema } from '../system-file';
import { systemSolveOptionsSchema } from '../system-solution';
import type { ScenarioSummary, StoredSystem, SystemRun, SystemRunSummary } from '../workspace';
import { atRevision, byId, byProject } from './workspace';

/** As for scenarios, whose ids they share. */
export const systemsApi = {
  'systems.list': takes(byProject).gives<ScenarioSummary[]>(),
  'systems.get': takes(byId).gives<StoredSystem>(),
  'systems.create': takes(byProject.extend({ system: systemSchema })).gives<StoredSystem>(),
  /** Clears the draft. */
  'systems.save': takes(atRevision.extend({ system: systemSchema })).gives<StoredSystem>(),
  'systems.saveDraft': takes(atRevision.extend({ draft: z.unknown() })).gives<StoredSystem>(),
  'systems.delete': takes(byId).gives<null>(),
  'systems.restore': takes(byId).gives<StoredSystem>(),

  /** Newest first. `runs.cancel` and `runs.delete` take a system's run too. */
  'systemRuns.list': takes(byProject.extend({ systemId: byId.shape.id.optional() })).gives<
    SystemRunSummary[]
  >(),
  /** Progress comes as `run.progress`. */
  'systemRuns.start': takes(
    z.object({ systemId: byId.shape.id, options: systemSolveOptionsSchema, label: nameSchema.optional() }),
  ).gives<SystemRun>(),
  /** Answers when the run has ended, however it did. */
  'systemRuns.wait': takes(byId).gives<SystemRun>(),
  'systemRuns.get': takes(byId).gives<SystemRun>(),
  'systemRuns.rename': takes(byId.extend({ label: nameSchema })).gives<SystemRun>(),
  'systemRuns.restore': takes(byId).gives<SystemRun>(),
};
