import { z } from 'zod';
import { designSchema } from '../check';
import { takes } from '../endpoint';
import type { Score, StorageNeed } from '../explanation';
import type { Operated, OperatedCheck, RecordStorage } from '../operated';
import { scenarioSchema } from '../scenario-file';
import { capacitySchema, sizeRequestSchema, type SizedScenario } from '../size';
import { MODELS, solveOptionsSchema, type Solution } from '../solution';

const ofScenario = z.object({ scenario: scenarioSchema });
const withOptions = ofScenario.extend({ options: solveOptionsSchema });
const withCapacity = ofScenario.extend({ capacity: capacitySchema });
const withDesign = ofScenario.extend({ design: designSchema });

export const solverTasks = {
  solve: takes(withOptions).gives<Solution>(),
  check: takes(withDesign).gives<OperatedCheck>(),
  score: takes(withDesign.extend({ model: z.enum(MODELS) })).gives<Score>(),
  /** A design that was typed in, with its check and objective, in the form of a solution. */
  assess: takes(withOptions.extend({ design: designSchema })).gives<Solution>(),
  operate: takes(withCapacity).gives<Operated>(),
  /** A record and a demand made into an ordinary scenario, ready for the simulated model. */
  size: takes(sizeRequestSchema).gives<SizedScenario>(),
  /** Null if the scenario carries no record. */
  recordStorage: takes(withCapacity).gives<RecordStorage | null>(),
  storageNeed: takes(ofScenario).gives<StorageNeed>(),
  exportMps: takes(withOptions).gives<string>(),
};
