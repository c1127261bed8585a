/** What the forms of studies share. An empty field is null in a form, and absent in a request. */
import { MODEL_INFO, pairingFault } from '@/contract/catalogue';
import type { Scenario } from '@/contract/scenario';
import type { ModelName } from '@/contract/solution';
import type { NamedFigure } from '@/studies/named-figures';
import type { Choice } from '../kit';

export type RangeForm = Record<'from' | 'to' | 'count', number | null>;

export function filledIn(form: object): object {
  return Object.fromEntries(Object.entries(form).filter(([, value]) => value !== null));
}

/** The form's own fields, as a stored request had them. */
export function refilled<Form extends object>(form: Form, request: object): Form {
  const given: Record<string, unknown> = { ...request };
  return Object.fromEntries(Object.keys(form).map((key) => [key, given[key] ?? null])) as Form;
}

/** What has been typed for those of the nodes that are still there. */
export function namedFrom(
  typed: ReadonlyMap<string, number | null | undefined>,
  nodes: readonly { name: string }[],
): NamedFigure[] {
  return nodes.flatMap(({ name }) => {
    const value = typed.get(name);
    return typeof value === 'number' ? { name, value } : [];
  });
}

/** A model that cannot solve the scenario is listed, but cannot be chosen. */
export function modelChoices<Name extends ModelName>(
  scenario: Scenario,
  models: readonly Name[],
): Choice<Name>[] {
  return models.map((value) => ({
    value,
    label: MODEL_INFO[value].label,
    disabled: !!pairingFault(scenario, value),
  }));
}
