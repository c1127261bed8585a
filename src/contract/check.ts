/** A design, and the ex-post check of its reliability. Volumes are in the scenario's unit. */
import { z } from 'zod';
import { LIMITS } from './limits';

export const designSchema = z.object({
  capacity: z.number(),
  releases: z.array(z.number()).min(1).max(LIMITS.periods),
});
export type Design = z.infer<typeof designSchema>;

export const goalSchema = z.object({
  kind: z.enum(['supply', 'minStorage', 'freeboard', 'pool']),
  /** "Water supply", "Fixed demand" (only where missed), "Minimum storage", "Freeboard", or the pool's name. */
  name: z.string(),
  period: z.string().nullable(),
  volume: z.number().nullable(),
  target: z.number(),
  reliability: z.number(),
  error: z.number(),
  met: z.boolean(),
});
export type Goal = z.infer<typeof goalSchema>;

/** A capacity too small for its initial or dead storage fails as a goal, though one of no period or year. */
export function lacksRoom({ kind, period }: Goal): boolean {
  return kind === 'freeboard' && period === null;
}

/** Quantiles of the model's storage at the end of a period: before any spill, so they may pass the capacity or zero. */
const storageBandSchema = z.object({
  period: z.string(),
  p05: z.number(),
  p25: z.number(),
  median: z.number(),
  p75: z.number(),
  p95: z.number(),
});
export type StorageBand = z.infer<typeof storageBandSchema>;

export const checkSchema = z.object({
  supplyReliability: z.number(),
  /** Errors are half-widths: at least three standard errors where sampled, else the quadrature's tolerance. */
  supplyReliabilityError: z.number(),
  /** One for every period of the scenario; 1 or 0 where the period has only a fixed demand. */
  periodSupplyReliability: z.array(z.number()),
  expectedWorstShortage: z.number(),
  expectedWorstShortageError: z.number(),
  minStorageReliability: z.array(z.number()),
  freeboardReliability: z.array(z.number()),
  pools: z.array(z.object({ name: z.string(), reliability: z.number() })),
  goals: z.array(goalSchema),
  allGoalsMet: z.boolean(),
  initialStorage: z.number(),
  storage: z.array(storageBandSchema),
  /** Sentences that a reader must see: a limit of the scenario that the design breaks, an inexact fit. */
  warnings: z.array(z.string()),
});
export type Check = z.infer<typeof checkSchema>;
