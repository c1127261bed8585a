import { z } from 'zod';
import { designSchema } from '../check';
import { takes } from '../endpoint';
import { scenarioSchema } from '../scenario-file';
import type { System } from '../system';
import { systemSchema } from '../system-file';
import {
  EXPORT_TARGETS,
  systemSimulationOptionsSchema,
  type MonthExplanation,
  type SystemExport,
  type SystemSimulation,
} from '../system-simulation';
import {
  systemDesignSchema,
  systemSolveOptionsSchema,
  type SystemScores,
  type SystemSolution,
} from '../system-solution';

const ofSystem = z.object({ system: systemSchema });

export const systemTasks = {
  /** These three refuse a system with figures to be chosen: fill them in with `withChoices`. */
  simulateSystem: takes(
    ofSystem.extend({ options: systemSimulationOptionsSchema }),
  ).gives<SystemSimulation>(),
  /** `month` is one of the record's, as "1976-08". */
  explainMonth: takes(ofSystem.extend({ node: z.string(), month: z.string() })).gives<MonthExplanation>(),
  exportSystem: takes(ofSystem.extend({ to: z.enum(EXPORT_TARGETS) })).gives<SystemExport>(),
  solveSystem: takes(ofSystem.extend({ options: systemSolveOptionsSchema })).gives<SystemSolution>(),
  /** `system` is the one with the choices. Give every design the same options, and they get the same years. */
  scoreSystem: takes(
    ofSystem.extend({ design: systemDesignSchema, options: systemSolveOptionsSchema.omit({ model: true }) }),
  ).gives<SystemScores>(),
  /** The system's notes say what was not carried over. */
  scenarioToSystem: takes(
    z.object({ scenario: scenarioSchema, design: designSchema.pick({ capacity: true }) }),
  ).gives<System>(),
};
