import { z } from 'zod';
import { takes } from '../endpoint';
import {
  scenarioProblemSchema,
  steeringScriptSchema,
  systemProblemSchema,
  systemScriptSchema,
  type Preset,
  type SteeringScript,
  type Trial,
} from '../steering';

const steps = z.int().min(0).optional();

export const steeringTasks = {
  /** In the alternative's units. Refuses one that the model cannot be run on, or a `script` that does not fit it. */
  steeringPresets: takes(
    z.union([
      scenarioProblemSchema.extend({ script: steeringScriptSchema.optional() }),
      systemProblemSchema.extend({ script: systemScriptSchema.optional() }),
    ]),
  ).gives<Partial<Record<Preset, SteeringScript>>>(),
  /** Runs a script to its own end, or for `steps` steps at the most. */
  steeringTrial: takes(
    z.union([
      scenarioProblemSchema.extend({ script: steeringScriptSchema, steps }),
      systemProblemSchema.extend({ script: systemScriptSchema, steps }),
    ]),
  ).gives<Trial>(),
};
