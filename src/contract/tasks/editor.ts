import { z } from 'zod';
import { takes } from '../endpoint';
import { LIMITS } from '../limits';
import { scenarioSchema } from '../scenario-file';

/** The random demand of one period, or the inflow from the start of the year to its end. */
export interface PeriodPreview {
  readonly period: string;
  /** At 5, 25, 50, 75 and 95%. */
  readonly quantiles: readonly number[];
  readonly belowZero: number;
  /** Pairs of volume and density; of volume and cumulative probability where there is no density. */
  readonly curve: readonly (readonly [number, number])[];
  readonly continuous: boolean;
}

export interface DistributionPreview {
  readonly periods: readonly PeriodPreview[];
  readonly notes: readonly string[];
}

const squareMatrix = z
  .array(z.array(z.number().min(-1).max(1)))
  .min(1)
  .max(LIMITS.periods)
  .refine((rows) => rows.every((row) => row.length === rows.length), 'must be square');

export const editorTasks = {
  nearestCorrelation: takes(z.object({ matrix: squareMatrix })).gives<number[][]>(),
  previewDistribution: takes(
    z.object({ scenario: scenarioSchema, quantity: z.enum(['inflow', 'demand']) }),
  ).gives<DistributionPreview>(),
};
