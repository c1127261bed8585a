/** A draft has a scenario's shape but need not be valid. A number that is missing is NaN, stored as null. */
import type { ZodType } from 'zod';
import type { FieldPath, FieldProblem } from '@/contract/errors';
import { scenarioShape, type Scenario } from '@/contract/scenario';
import { crossFieldProblems } from '@/contract/scenario-rules';
import { fieldName, validate } from '@/contract/validate';
import type { StoredScenario } from '@/contract/workspace';

export function valueAt(draft: object, path: FieldPath): unknown {
  return path.reduce<unknown>((node, key) => (node as Record<string, unknown> | undefined)?.[key], draft);
}

export function mapLeaves(node: unknown, change: (leaf: unknown, key: string) => unknown, key = ''): unknown {
  if (Array.isArray(node)) return node.map((item) => mapLeaves(item, change, key));
  if (typeof node !== 'object' || node === null) return change(node, key);
  return Object.fromEntries(
    Object.entries(node).map(([name, item]) => [name, mapLeaves(item, change, name)]),
  );
}

/** Whether the document would be a scenario, if only its figures and names were right. */
function hasScenarioShape(document: unknown): boolean {
  const harmless = mapLeaves(document, (leaf, key) => {
    if (leaf === null || typeof leaf === 'number') return key === 'months' ? 1 : 0.5;
    return typeof leaf === 'string' && (key === 'name' || key === 'notes') ? 'text' : leaf;
  });
  return scenarioShape.safeParse(harmless).success;
}

/** What the engineer last typed. A draft of another shape can only come from a file altered by hand. */
export function draftOf({ scenario, draft }: StoredScenario): Scenario {
  if (draft === null || !hasScenarioShape(draft)) return scenario;
  // In the record's volumes, null is a gap and no fault.
  return mapLeaves(draft, (leaf, key) => (leaf === null && key !== 'volumes' ? NaN : leaf)) as Scenario;
}

/** Every fault at once, and one for each field: validation alone stops at the faults of shape. */
export function problemsOf(draft: Scenario): FieldProblem[] {
  return allProblems(draft, scenarioShape, crossFieldProblems(draft));
}

/** The faults of shape, then those of the rules that span fields. */
export function allProblems(
  draft: object,
  schema: ZodType,
  spanning: Iterable<Pick<FieldProblem, 'path' | 'message'>>,
): FieldProblem[] {
  const shape = validate(schema, draft);
  const found = new Map<string, FieldProblem>();
  for (const { path, message } of [...(shape.ok ? [] : shape.problems), ...spanning]) {
    const field = fieldName(path);
    const blank = Number.isNaN(valueAt(draft, path));
    if (!found.has(field)) found.set(field, { path, field, message: blank ? 'needs a number' : message });
  }
  return [...found.values()];
}

/** Removes the noise of binary arithmetic from computed figures. */
export function tidied<T>(node: T): T {
  return mapLeaves(node, (leaf) => (typeof leaf === 'number' ? Number(leaf.toPrecision(12)) + 0 : leaf)) as T;
}
