import { z } from 'zod';
import { designSchema } from '../check';
import { takes } from '../endpoint';
import {
  bootstrapOptionsSchema,
  fitRequestSchema,
  sourcesSchema,
  type CapacityBootstrap,
  type Fit,
} from '../fit';
import { growthOptionsSchema, type Growth } from '../growth';
import { scenarioSchema } from '../scenario';
import { simulationOptionsSchema, type Simulation } from '../simulation';
import type { Trust } from '../synthetic';
import { systemSchema } from '../system';

const ofScenario = z.object({ scenario: scenarioSchema });
const fitting = ofScenario.extend({ request: fitRequestSchema });

const ofAlternative = z.object({ alternative: z.union([scenarioSchema, systemSchema]) });

export const hydrologyTasks = {
  /** Null for a scenario that carries no record. */
  trust: takes(ofAlternative).gives<Trust | null>(),
  syntheticCsv: takes(ofAlternative).gives<string>(),
  fit: takes(fitting).gives<Fit>(),
  bootstrap: takes(fitting.extend({ options: bootstrapOptionsSchema })).gives<CapacityBootstrap>(),
  simulate: takes(
    ofScenario.extend({ design: designSchema, options: simulationOptionsSchema, sources: sourcesSchema }),
  ).gives<Simulation>(),
  growth: takes(ofScenario.extend({ options: growthOptionsSchema })).gives<Growth>(),
};
