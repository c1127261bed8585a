import { z } from 'zod';
import { fitRequestSchema, type Fit } from '@/contract/fit';
import { scenarioSchema } from '@/contract/scenario-file';
import { FLOW_FAMILIES } from '@/contract/simulation';
import { declareStudy } from '../study';

const number = z.number();
const numbers = z.array(number);
const family = z.enum(FLOW_FAMILIES);
const skew = number.nullable();

const quantitySchema = z.object({
  name: z.string(),
  years: numbers,
  skippedYears: numbers,
  annualTotals: numbers,
  periods: z.array(z.object({ name: z.string(), mean: number, sd: number, skew, min: number, max: number })),
  correlation: z.array(numbers),
  yearEndCorrelation: number.nullable(),
  plots: z.array(
    z.object({
      period: z.string(),
      skew,
      observed: numbers,
      scores: numbers,
      fitted: z.partialRecord(family, numbers),
    }),
  ),
  distances: z.partialRecord(family, number),
  recommended: z.enum([...FLOW_FAMILIES, 'observed']),
  reason: z.string(),
});

const fitSchema: z.ZodType<Fit> = z.object({
  scenario: scenarioSchema,
  inflow: quantitySchema.nullable(),
  demand: quantitySchema.nullable(),
  notes: z.array(z.string()),
  warnings: z.array(z.string()),
});

const { inflowDistribution, demandDistribution, allDemandPeriods } = fitRequestSchema.shape;

export const fittingSchema = fitRequestSchema.extend({
  inflowDistribution: inflowDistribution.describe("default: the scenario's"),
  demandDistribution: demandDistribution.describe("default: the scenario's"),
  allDemandPeriods: allDemandPeriods.describe(
    'give every period a random demand, not only those that have one',
  ),
});

export const FITTING_FLAGS = { allDemandPeriods: { name: 'demand-every-period' } };

export const fitStudy = declareStudy({
  title: 'Fit',
  purpose: "fit a scenario's inflow and demand to records",
  subjects: ['scenario'],
  request: fittingSchema,
  answer: fitSchema,
  command: {
    flags: FITTING_FLAGS,
    takesRecords: true,
    document: ({ scenario }) => scenario,
    writes: 'the refitted scenario',
  },
});
