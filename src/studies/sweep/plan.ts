/** From the variations to the cases of a sweep, or to the reason why there are none. */
import { badInput } from '@/contract/errors';
import { formatList } from '@/contract/format';
import type { Scenario } from '@/contract/scenario';
import { scenarioSchema } from '@/contract/scenario-file';
import { validate } from '@/contract/validate';
import { givenText } from '@/report/tables/words';
import { valuesOf } from '../range';
import { parametersOf } from './parameters';
import type { SweepAxis, Variation } from './study';

export interface SweepPlan {
  readonly axes: SweepAxis[];
  /** Every combination of values, the first parameter changing fastest. */
  readonly cases: number[][];
  scenarioAt(values: readonly number[]): Scenario;
}

interface Resolved {
  readonly axis: SweepAxis;
  apply(scenario: Scenario, value: number): Scenario;
}

function resolve(base: Scenario, { key, period, ...range }: Variation): Resolved {
  const parameters = parametersOf(base);
  const parameter = parameters.find((own) => own.key === key);
  if (!parameter) {
    const keys = formatList(
      parameters.map((own) => own.key),
      'or',
    );
    throw badInput(`This scenario has no "${key}" to vary. Choose ${keys}.`);
  }
  const only = period === undefined ? null : base.periods.findIndex(({ name }) => name === period);
  if (only !== null && !parameter.byPeriod)
    throw badInput(`${parameter.label} cannot be set for one period.`);
  if (only === -1) throw badInput(`This scenario has no period named "${period}".`);
  const label = period ? `${parameter.label} in ${period}` : parameter.label;
  if (range.from === range.to) throw badInput(`${label}: the first and the last value must differ.`);
  const apply: Resolved['apply'] = (own, value) => parameter.apply(own, value, only);
  for (const value of [range.from, range.to]) {
    const checked = validate(scenarioSchema, apply(base, value));
    if (checked.ok) continue;
    const [{ field, message }] = checked.problems;
    throw badInput(`${label} cannot be ${givenText(value)}: ${field === key ? 'it' : field} ${message}.`);
  }
  return { axis: { label, unit: parameter.unit, values: valuesOf(range) }, apply };
}

/** Pairs of which the second would undo the first. */
const OVERLAPS = ['capacity capacity.max', 'capacity.max capacity', 'totalDemand fixedDemand'];

export function planSweep(base: Scenario, variations: readonly Variation[]): SweepPlan {
  const [first, second] = variations;
  const same = second?.key === first.key && (second.period === undefined || second.period === first.period);
  if (same || OVERLAPS.includes(`${first.key} ${second?.key}`)) {
    throw badInput('The second parameter would overwrite the first: choose another one, or another period.');
  }
  const resolved = variations.map((variation) => resolve(base, variation));
  const axes = resolved.map(({ axis }) => axis);
  return {
    axes,
    cases: axes.reduce<number[][]>(
      (earlier, { values }) => values.flatMap((value) => earlier.map((own) => [...own, value])),
      [[]],
    ),
    scenarioAt: (values) => resolved.reduce((own, { apply }, i) => apply(own, values[i]), base),
  };
}
