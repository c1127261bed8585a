/** Restrictions for one demand, with their triggers tuned. Volumes are in the system's unit, and costs are means a year. */
import { z } from 'zod';
import { LIMITS } from '@/contract/limits';
import { DEFAULT_SEED, seedSchema } from '@/contract/solution';
import { SYSTEM_YEARS } from '@/contract/system-simulation';
import { systemCheckSchema } from '@/contract/system-solution';
import { namedFigures, readNamedFigure } from '../named-figures';
import { declareStudy } from '../study';
import { MOST_STEPS, tunedSystem } from './setting';

export const HEDGING_YEARS = { fewest: 500, most: SYSTEM_YEARS.most / 10 } as const;
/** Searches from different starts. One more part finds what foresight could do. */
export const SEARCHES = 3;

const optionsSchema = z.strictObject({
  demand: z
    .string()
    .optional()
    .describe('to restrict (default: one that has restrictions, or else the largest)'),
  reservoir: z
    .string()
    .optional()
    .describe('whose storage triggers them (default: the largest above the demand)'),
  supplies: z
    .array(z.number().min(0).lt(100))
    .min(1)
    .max(MOST_STEPS)
    .optional()
    .describe('percent of the demand that each step supplies (default: its own steps, or 90,80,65,50)'),
  capacities: namedFigures(z.number().min(0).max(LIMITS.magnitude)).describe(
    'of a reservoir whose capacity is to be chosen (default: its least); may be repeated',
  ),
  squared: z.boolean().default(false).describe('count squared shortages, even where the demand has a price'),
  keepTargets: z
    .boolean()
    .default(true)
    .describe('let the rules break reliabilities that are met without them'),
  years: z
    .int()
    .min(HEDGING_YEARS.fewest)
    .max(HEDGING_YEARS.most)
    .optional()
    .describe('synthetic years that tune the rules; as many others score them (default: up to 20,000)'),
  seed: seedSchema.default(DEFAULT_SEED).describe('of the synthetic years'),
});
export type HedgingOptions = z.output<typeof optionsSchema>;

const number = z.number();

const stepSchema = z.object({
  /** A share of the demand, under this storage from January to December. */
  supply: number,
  below: z.array(number).length(12),
  /** In the years of the score: the shares of months and of years under the trigger, and the longest spell in months. */
  months: number,
  years: number,
  longestSpell: number,
});
export type Step = z.infer<typeof stepSchema>;

const hedgingSchema = z.object({
  years: z.int(),
  /** The mildest first. */
  steps: z.array(stepSchema),
  /** The users for whose reliability the triggers were lowered. */
  loweredFor: z.array(z.string()),
  /** With no restriction of the demand, with the tuned ones, and with its own if they are all given. */
  none: systemCheckSchema,
  tuned: systemCheckSchema,
  present: systemCheckSchema.nullable(),
  /** What the tuned rules save over none, with the half-width of its 95% interval from the same years. */
  saving: z.object({ value: number, error: number }),
  /** No operation costs less on the record. Null if the system is too large to tell. */
  foresight: number.nullable(),
  /** The reservoir's storage under the tuned rules. */
  bands: z.array(z.object({ p05: number, p25: number, median: number, p75: number, p95: number }).nullable()),
});
export type Hedging = z.infer<typeof hedgingSchema>;

export const hedgingStudy = declareStudy({
  title: 'Operating rules',
  purpose: 'propose restrictions for a demand of a system, and tune the storages that trigger them',
  subjects: ['system'],
  request: optionsSchema,
  answer: hedgingSchema,
  parts: { noun: 'searches', count: () => SEARCHES + 1 },
  command: {
    flags: {
      demand: { value: 'name' },
      reservoir: { value: 'name' },
      capacities: { name: 'capacity', value: 'name=volume', read: readNamedFigure },
      keepTargets: { name: 'ignore-targets' },
      years: { value: 'count' },
    },
    writes: 'the tuned system',
    file: ({ steps }, { system, request }) => tunedSystem(system!, request, steps),
  },
});
