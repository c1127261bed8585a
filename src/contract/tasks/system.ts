import { z } from 'zod';
import { takes } from '../endpoint';
import { systemSchema } from '../system';
import {
  systemSimulationOptionsSchema,
  type MonthExplanation,
  type SystemSimulation,
} from '../system-simulation';

const ofSystem = z.object({ system: systemSchema });

export const systemTasks = {
  /** These three refuse a system with figures to be chosen: fill them in with `withChoices`. */
  simulateSystem: takes(
    ofSystem.extend({ options: systemSimulationOptionsSchema }),
  ).gives<SystemSimulation>(),
  /** `month` is one of the record's, as "1976-08". */
  explainMonth: takes(ofSystem.extend({ node: z.string(), month: z.string() })).gives<MonthExplanation>(),
};
