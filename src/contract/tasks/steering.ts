import { z } from 'zod';
import { takes } from '../endpoint';
import { scenarioSchema } from '../scenario-file';
import {
  STEERED_MODELS,
  steeringScriptSchema,
  type Preset,
  type SteeringScript,
  type Trial,
} from '../steering';

const problem = z.object({ scenario: scenarioSchema, model: z.enum(STEERED_MODELS) });

export const steeringTasks = {
  /** In the scenario's units. Refuses a scenario that the model cannot be run on, or a `script` that does not fit it. */
  steeringPresets: takes(problem.extend({ script: steeringScriptSchema.optional() })).gives<
    Record<Preset, SteeringScript>
  >(),
  /** Runs a script to its own end, or for `steps` steps at the most. */
  steeringTrial: takes(
    problem.extend({ script: steeringScriptSchema, steps: z.int().min(0).optional() }),
  ).gives<Trial>(),
};
