/** From what the engineer typed to the scenarios of a sweep, or to the reason why there are none. */
import { badInput } from '@/contract/errors';
import { scenarioSchema, type Scenario } from '@/contract/scenario';
import type { ModelName } from '@/contract/solution';
import { validate } from '@/contract/validate';
import type { SweepAxis } from '@/studies/sweep/tables';
import { givenText } from '@/report/tables/words';
import { faultInWords } from '@/renderer/editing/pairing';
import { parametersOf, type Parameter } from '@/studies/sweep/parameters';

export interface Plan {
  readonly key: string;
  /** Null for every period. */
  readonly period: number | null;
  readonly from: number | null;
  readonly to: number | null;
  readonly count: number | null;
}

interface PlannedCase {
  readonly values: readonly number[];
  readonly scenario: Scenario;
}

export function startingPlan({ key, range: [from, to] }: Parameter, count: number): Plan {
  return { key, period: null, from, to, count };
}

function variationOf(
  base: Scenario,
  { key, period, from, to, count }: Plan,
): SweepAxis & { apply: (own: Scenario, value: number) => Scenario } {
  const parameter = parametersOf(base).find((own) => own.key === key);
  const where = period === null ? '' : base.periods.at(period)?.name;
  if (!parameter || where === undefined)
    throw badInput('The scenario has changed: choose again what to vary.');
  const label = where ? `${parameter.label} in ${where}` : parameter.label;
  if (from === null || to === null || count === null)
    throw badInput(`${label}: fill in From, To and Values.`);
  if (from === to) throw badInput(`${label}: From and To must differ.`);
  // Rounded, to be free of the noise of binary fractions.
  const values = Array.from({ length: count }, (_, i) =>
    Number((from + ((to - from) * i) / (count - 1)).toPrecision(10)),
  );
  return { label, unit: parameter.unit, values, apply: (own, value) => parameter.apply(own, value, period) };
}

/** Every combination of values, the first parameter changing fastest. A value that is not allowed is refused at once. */
export function planSweep(
  base: Scenario,
  model: ModelName,
  plans: readonly Plan[],
): { axes: SweepAxis[]; cases: PlannedCase[] } {
  const fault = faultInWords(base, model);
  if (fault) throw badInput(fault);
  const [first, second] = plans;
  if (second?.key === first.key && (second.period === null || second.period === first.period)) {
    throw badInput('The second parameter would overwrite the first: choose another one, or another period.');
  }
  const variations = plans.map((plan) => variationOf(base, plan));
  for (const { label, values, apply } of variations) {
    for (const value of [values[0], values[values.length - 1]]) {
      const checked = validate(scenarioSchema, apply(base, value));
      if (!checked.ok)
        throw badInput(`${label} cannot be ${givenText(value)}: it ${checked.problems[0].message}.`);
    }
  }
  const cases = variations.reduce<PlannedCase[]>(
    (earlier, { values, apply }) =>
      values.flatMap((value) =>
        earlier.map((own) => ({ values: [...own.values, value], scenario: apply(own.scenario, value) })),
      ),
    [{ values: [], scenario: base }],
  );
  return { axes: variations.map(({ label, unit, values }) => ({ label, unit, values })), cases };
}
