/** Validation against any schema, with zod's findings put into plain words. */
import type { z } from 'zod';
import { badInput, type FieldPath, type FieldProblem } from './errors';
import { formatList } from './format';

const SHOWN_PROBLEMS = 12;
const KINDS: Readonly<Record<string, string>> = {
  number: 'a number',
  int: 'a whole number',
  string: 'text',
  array: 'a list',
  object: 'an object',
  boolean: 'true or false',
};

export function fieldName(path: FieldPath): string {
  return path.map((key, i) => (typeof key === 'number' ? `[${key}]` : i ? `.${key}` : key)).join('');
}

function shown(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'string') return `the text "${value.slice(0, 40)}"`;
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

function inWords(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.input === undefined) return 'is missing';
  const found = shown(issue.input);
  switch (issue.code) {
    case 'invalid_type':
      return `must be ${KINDS[issue.expected] ?? issue.expected}, not ${found}`;
    case 'invalid_value':
      return `must be ${formatList(
        issue.values.map((value) => JSON.stringify(value)),
        'or',
      )}, not ${found}`;
    case 'too_small':
      if (issue.origin === 'string') return 'must not be empty';
      if (issue.origin === 'array')
        return `needs at least ${issue.minimum} ${issue.minimum === 1 ? 'entry' : 'entries'}`;
      return `must be ${issue.inclusive ? 'at least' : 'above'} ${issue.minimum}, not ${found}`;
    case 'too_big':
      if (issue.origin === 'string') return `is longer than the limit of ${issue.maximum} characters`;
      if (issue.origin === 'array') return `has more than the limit of ${issue.maximum} entries`;
      return `must be ${issue.inclusive ? 'at most' : 'below'} the limit of ${issue.maximum}, not ${found}`;
    case 'invalid_union':
      return `cannot be ${found}`;
    default:
      return undefined;
  }
}

/** How far a value is from one alternative of a union: the wrong kind is farthest, then the wrong keys. */
function misfit(issues: readonly z.core.$ZodIssue[]): number {
  const weight = ({ code, path }: z.core.$ZodIssue): number =>
    path.length ? 1 : code === 'invalid_type' ? 1e6 : code === 'unrecognized_keys' ? 1e3 : 1;
  return issues.reduce((sum, issue) => sum + weight(issue), 0);
}

function problemsOf(issue: z.core.$ZodIssue, parent: FieldPath): FieldProblem[] {
  const path = [...parent, ...(issue.path as FieldPath)];
  const at = (where: FieldPath, message: string): FieldProblem => ({
    path: where,
    field: fieldName(where),
    message,
  });
  if (issue.code === 'unrecognized_keys') {
    return issue.keys.map((key) => at([...path, key], 'is an unknown key; check its spelling'));
  }
  if (issue.code === 'invalid_union' && issue.errors.length) {
    const nearest = issue.errors.reduce((best, next) => (misfit(next) < misfit(best) ? next : best));
    return nearest.flatMap((inner) => problemsOf(inner, path));
  }
  return [at(path, issue.message)];
}

export type Validated<T> = { ok: true; value: T } | { ok: false; problems: FieldProblem[] };

const LARGE = 200_000;
const SAMPLED_ENTRIES = 60;

function isLarge(value: unknown): boolean {
  const waiting = [value];
  for (let seen = 0; waiting.length;) {
    const next = waiting.pop();
    if (typeof next !== 'object' || next === null || ArrayBuffer.isView(next)) continue;
    const parts = Array.isArray(next) ? next : Object.values(next);
    if ((seen += parts.length) > LARGE) return true;
    for (const part of parts) waiting.push(part);
  }
  return false;
}

function withShortLists(value: unknown): unknown {
  if (Array.isArray(value)) return value.slice(0, SAMPLED_ENTRIES).map(withShortLists);
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, withShortLists(part)]));
}

/** Faults in the first entries of a large document's lists. A finding for each of millions would fill the memory. */
function earlyProblems(schema: z.ZodType, value: unknown): FieldProblem[] {
  if (!isLarge(value)) return [];
  const issues = schema.safeParse(withShortLists(value), { error: inWords }).error?.issues ?? [];
  const dueToShortening = (issue: z.core.$ZodIssue): boolean =>
    issue.code === 'custom' || (issue.code === 'too_small' && issue.origin === 'array');
  return issues.filter((issue) => !dueToShortening(issue)).flatMap((issue) => problemsOf(issue, []));
}

export function validate<T>(schema: z.ZodType<T>, value: unknown): Validated<T> {
  const early = earlyProblems(schema, value);
  if (early.length > SHOWN_PROBLEMS) return { ok: false, problems: early };
  const result = schema.safeParse(value, { error: inWords });
  if (result.success) return { ok: true, value: result.data };
  return { ok: false, problems: result.error.issues.flatMap((issue) => problemsOf(issue, [])) };
}

/** Returns the valid value, or throws a `bad-input` error that lists the problems of `subject`. */
export function parseWith<T>(schema: z.ZodType<T>, value: unknown, subject: string): T {
  const result = validate(schema, value);
  if (result.ok) return result.value;
  const { problems } = result;
  const lines = problems
    .slice(0, SHOWN_PROBLEMS)
    .map(({ field, message }) => `  ${field || 'it'} ${message}`);
  if (problems.length > SHOWN_PROBLEMS) lines.push(`  and ${problems.length - SHOWN_PROBLEMS} more`);
  throw badInput(`${subject} is not valid:\n${lines.join('\n')}`, problems);
}
