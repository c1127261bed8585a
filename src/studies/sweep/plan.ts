/** From the variations to the cases of a sweep, or to the reason why there are none. */
import type { z } from 'zod';
import { badInput } from '@/contract/errors';
import { formatList } from '@/contract/format';
import type { Scenario } from '@/contract/scenario';
import { scenarioSchema } from '@/contract/scenario-file';
import type { System } from '@/contract/system';
import { systemSchema } from '@/contract/system-file';
import { validate } from '@/contract/validate';
import { givenText } from '@/report/tables/words';
import { valuesOf } from '../range';
import { parametersOf } from './parameters';
import type { SweepAxis, Variation } from './study';
import { systemParametersOf } from './system-parameters';

export interface SweepPlan<Subject> {
  readonly axes: SweepAxis[];
  /** Every combination of values, the first parameter changing fastest. */
  readonly cases: number[][];
  subjectAt(values: readonly number[]): Subject;
}

interface Varied<Subject> {
  readonly label: string;
  readonly unit?: string;
  apply(subject: Subject, value: number): Subject;
}

function parameterOf<Own extends { key: string }>(
  parameters: readonly Own[],
  key: string,
  noun: string,
): Own {
  const parameter = parameters.find((own) => own.key === key);
  if (parameter) return parameter;
  const keys = formatList(
    parameters.map((own) => own.key),
    'or',
  );
  throw badInput(`This ${noun} has no "${key}" to vary. Choose ${keys}.`);
}

function ofScenario(base: Scenario, { key, period }: Variation): Varied<Scenario> {
  const parameter = parameterOf(parametersOf(base), key, 'scenario');
  const only = period === undefined ? null : base.periods.findIndex(({ name }) => name === period);
  if (only !== null && !parameter.byPeriod)
    throw badInput(`${parameter.label} cannot be set for one period.`);
  if (only === -1) throw badInput(`This scenario has no period named "${period}".`);
  const label = period ? `${parameter.label} in ${period}` : parameter.label;
  return { label, unit: parameter.unit, apply: (own, value) => parameter.apply(own, value, only) };
}

function ofSystem(base: System, { key, period }: Variation): Varied<System> {
  const parameter = parameterOf(systemParametersOf(base), key, 'system');
  if (period !== undefined) throw badInput(`${parameter.label} cannot be set for one period.`);
  return parameter;
}

function axisOf<Subject>(
  base: Subject,
  schema: z.ZodType,
  { label, unit, apply }: Varied<Subject>,
  variation: Variation,
): SweepAxis {
  const { key, from, to } = variation;
  if (from === to) throw badInput(`${label}: the first and the last value must differ.`);
  for (const value of [from, to]) {
    const checked = validate(schema, apply(base, value));
    if (checked.ok) continue;
    const [{ field, message }] = checked.problems;
    throw badInput(`${label} cannot be ${givenText(value)}: ${field === key ? 'it' : field} ${message}.`);
  }
  return { label, unit, values: valuesOf(variation) };
}

/** Pairs of which the second would undo the first. */
const OVERLAPS = ['capacity capacity.max', 'capacity.max capacity', 'totalDemand fixedDemand'];

function plan<Subject>(
  base: Subject,
  variations: readonly Variation[],
  schema: z.ZodType,
  resolve: (base: Subject, variation: Variation) => Varied<Subject>,
): SweepPlan<Subject> {
  const [first, second] = variations;
  const same = second?.key === first.key && (second.period === undefined || second.period === first.period);
  if (same || OVERLAPS.includes(`${first.key} ${second?.key}`)) {
    throw badInput('The second parameter would overwrite the first: choose another one, or another period.');
  }
  const resolved = variations.map((variation) => resolve(base, variation));
  const axes = resolved.map((varied, i) => axisOf(base, schema, varied, variations[i]));
  return {
    axes,
    cases: axes.reduce<number[][]>(
      (earlier, { values }) => values.flatMap((value) => earlier.map((own) => [...own, value])),
      [[]],
    ),
    subjectAt: (values) => resolved.reduce((own, { apply }, i) => apply(own, values[i]), base),
  };
}

export function planSweep(base: Scenario, variations: readonly Variation[]): SweepPlan<Scenario> {
  return plan(base, variations, scenarioSchema, ofScenario);
}

export function planSystemSweep(base: System, variations: readonly Variation[]): SweepPlan<System> {
  return plan(base, variations, systemSchema, ofSystem);
}
