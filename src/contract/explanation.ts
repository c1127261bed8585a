/** Why a scenario has the answer that it has. Volumes are in the scenario's unit. */
import { z } from 'zod';
import type { Check, Design } from './check';

const requirementSchema = z.object({
  kind: z.enum([
    'capacityMin',
    'capacityMax',
    'initialStorage',
    'deadStorage',
    'releaseMin',
    'releaseMax',
    'fixedDemand',
    'minStorage',
    'freeboard',
    'pool',
    'supply',
  ]),
  /** Into `periods`, or into `pools` for a pool; null for the rest. */
  index: z.int().nullable(),
  /** As in "Minimum storage in Jul-Aug". */
  name: z.string(),
});
export type Requirement = z.infer<typeof requirementSchema>;

/** One change of one field that lifts the conflict: apply it with `withField(scenario, path, to)`. */
const mendSchema = z.object({
  requirement: requirementSchema,
  path: z.array(z.union([z.string(), z.int()])),
  from: z.number(),
  to: z.number(),
  /** As in "Raise the largest capacity from 334 to 365.99 Mm³". */
  label: z.string(),
  /** False if another conflict remains after the change. */
  sufficient: z.boolean(),
});
export type Mend = z.infer<typeof mendSchema>;

export const infeasibilitySchema = z.object({
  message: z.string(),
  highestReliability: z.number().optional(),
  conflict: z.array(requirementSchema),
  mends: z.array(mendSchema),
});
export type Infeasibility = z.infer<typeof infeasibilitySchema>;

/** What sizes the reservoir. Prices are the rise of the objective as a requirement gets stricter. */
export const sizingSchema = z.object({
  message: z.string(),
  binding: z.array(
    z.object({
      requirement: requirementSchema,
      perVolume: z.number().nullable(),
      /** Per 0.01 of reliability. */
      perReliabilityPoint: z.number().nullable(),
    }),
  ),
});
export type Sizing = z.infer<typeof sizingSchema>;

export interface StorageNeed {
  /** The least capacity that meets every goal, pools included; null if no capacity does. */
  readonly capacity: number | null;
  readonly largestCapacity: number;
  /** How far `capacity` is above `largestCapacity`; 0 if it fits. */
  readonly excess: number | null;
  readonly design: Design | null;
  readonly check: Check | null;
  readonly message: string;
}

/** A given design under one model. */
export interface Score {
  readonly objective: number;
  readonly objectiveError: number;
  readonly feasible: boolean;
  readonly broken: readonly Requirement[];
}
