import { z } from 'zod';
import { designSchema } from '../check';
import { takes } from '../endpoint';
import { sourcesSchema } from '../fit';
import { scenarioSchema } from '../scenario-file';
import { simulationOptionsSchema, type Simulation } from '../simulation';
import type { Trust } from '../synthetic';
import { systemSchema } from '../system-file';

const ofScenario = z.object({ scenario: scenarioSchema });

const ofAlternative = z.object({ alternative: z.union([scenarioSchema, systemSchema]) });

export const hydrologyTasks = {
  /** Null for a scenario that carries no record. */
  trust: takes(ofAlternative).gives<Trust | null>(),
  syntheticCsv: takes(ofAlternative).gives<string>(),
  simulate: takes(
    ofScenario.extend({ design: designSchema, options: simulationOptionsSchema, sources: sourcesSchema }),
  ).gives<Simulation>(),
};
