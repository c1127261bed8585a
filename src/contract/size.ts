/** The few answers from which a scenario is made. Volumes are in `unit`. */
import { z } from 'zod';
import { curveSchema, evaporationSchema } from './curve';
import { sourcesSchema } from './fit';
import { LIMITS } from './limits';
import { nameSchema, reliabilitySchema, type Scenario } from './scenario';
import type { Solution } from './solution';
import { VOLUME_UNITS } from './units';

const amount = z.number().min(0).max(LIMITS.magnitude);
const positive = z.number().positive().max(LIMITS.magnitude);
const byMonth = (item: z.ZodNumber): z.ZodArray<z.ZodNumber> =>
  z.array(item).length(12, { error: 'needs twelve values, January to December' });

export const capacitySchema = amount;

export const sizeRequestSchema = z.strictObject({
  source: sourcesSchema.shape.inflow.unwrap(),
  /** Of the scenario; by default the record's. */
  name: nameSchema.optional(),
  unit: z.enum(VOLUME_UNITS).default('Mm3'),
  /** A year's volume, or a share of the mean yearly inflow: 0.6 for 60%. */
  demand: z.union([positive, z.strictObject({ shareOfMeanFlow: positive })]),
  /** Weights, January to December; by default twelve equal parts. */
  pattern: byMonth(amount).optional(),
  reliability: reliabilitySchema.default(0.95),
  /** The calendar month with which a year begins; by default the one after the driest. */
  yearStart: z.int().min(1).max(12).optional(),
  /** Net depth in mm: a year's, spread evenly, or January to December. Needs the areas of `curve`. */
  evaporation: z.union([evaporationSchema, byMonth(evaporationSchema)]).optional(),
  curve: curveSchema.optional(),
  deadStorage: amount.optional(),
  /** Kept empty for floods: all year, or January to December. */
  floodSpace: z.union([amount, byMonth(amount)]).optional(),
  hurst: z.number().min(0.5).lt(1).optional(),
});
export type SizeRequest = z.input<typeof sizeRequestSchema>;
export type SizeOptions = z.output<typeof sizeRequestSchema>;

export interface SizedScenario {
  readonly scenario: Scenario;
  /** Both a year's. */
  readonly meanInflow: number;
  readonly demand: number;
  /** Sentences: what to beware of in the record. They are in the scenario's notes too. */
  readonly warnings: readonly string[];
}

export interface Sized extends SizedScenario {
  /** By the simulated model. */
  readonly solution: Solution;
}
