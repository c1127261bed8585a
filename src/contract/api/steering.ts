import { z } from 'zod';
import { takes } from '../endpoint';
import type { Failure } from '../errors';
import { nameSchema } from '../scenario';
import {
  commandSchema,
  STEERED_MODELS,
  STEERED_SYSTEM_MODELS,
  steeringScriptSchema,
  systemScriptSchema,
  type SteeringFrame,
  type SteeringStatus,
  type SteeringView,
} from '../steering';
import type { Id } from '../workspace';

const id = z.int().positive();
const ofRun = z.object({ runId: id });

export const steeringApi = {
  /** Stores a paused run at step 0. */
  'steering.create': takes(
    z.union([
      z.object({
        scenarioId: id,
        label: nameSchema,
        model: z.enum(STEERED_MODELS),
        script: steeringScriptSchema,
      }),
      z.object({
        systemId: id,
        label: nameSchema,
        model: z.enum(STEERED_SYSTEM_MODELS),
        script: systemScriptSchema,
      }),
    ]),
  ).gives<{ runId: Id }>(),
  /** The run so far. `steering.frame` events carry it on. */
  'steering.open': takes(ofRun).gives<SteeringView>(),
  /** Answers once the command has taken hold and is stored; `stop` answers when the design is checked. */
  'steering.command': takes(ofRun.extend({ command: commandSchema })).gives<SteeringStatus>(),
  /** Stores a paused copy of a run as it was after `step` steps. The run itself stays as it is. */
  'steering.branch': takes(
    ofRun.extend({ step: z.int().min(0), label: nameSchema, keepLaterChanges: z.boolean() }),
  ).gives<{ runId: Id }>(),
};

export interface SteeringEvents {
  'steering.frame': SteeringFrame & { runId: Id };
  /** The run's worker failed. The run stays paused at its last stored step. */
  'steering.failed': { runId: Id; failure: Failure };
}
