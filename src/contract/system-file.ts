import { z } from 'zod';
import { badInput, type FieldProblem } from './errors';
import { capitalised } from './format';
import type { Scenario } from './scenario';
import { parseScenario } from './scenario-file';
import { SYSTEM_FORMAT, systemShape, type System } from './system';
import { ownerOf, systemFaults } from './system-rules';
import { decodeUnicode, parseJson } from './text';
import { fieldName, validate } from './validate';

const SHOWN_PROBLEMS = 12;

export const systemSchema = systemShape.superRefine((system, context) => {
  if (context.issues.length) return;
  for (const { path, message } of systemFaults(system)) {
    const owner = ownerOf(system, path);
    context.addIssue({ code: 'custom', path: [...path], message: owner ? `(${owner}) ${message}` : message });
  }
});

export interface SystemProblem extends FieldProblem {
  /** The place in `nodes` or `links` of what is at fault, if it is one of those. */
  readonly node: number | null;
  readonly link: number | null;
  /** The whole of it for people, with the node's name. */
  readonly sentence: string;
}

/** Whether a document means to be a system, valid or not. */
export function isSystem(document: unknown): document is System {
  const { format } = (document ?? {}) as { format?: unknown };
  return typeof format === 'string' && format.startsWith(SYSTEM_FORMAT.slice(0, -1));
}

/** Everything that keeps a document from running as a system. */
export function systemProblems(document: unknown): SystemProblem[] {
  const shaped = validate(systemShape, document);
  return (shaped.ok ? [...systemFaults(shaped.value)] : shaped.problems).map(({ path, message }) => {
    const owner = ownerOf(document, path);
    const field = fieldName(path);
    const within = fieldName(path.slice(2));
    const placeIn = (list: string): number | null =>
      path[0] === list && typeof path[1] === 'number' ? path[1] : null;
    const subject = owner ? `"${owner}"${within && `: ${within}`}` : field || 'it';
    const sentence = `${capitalised(subject)} ${message}.`;
    return { path, field, message, node: placeIn('nodes'), link: placeIn('links'), sentence };
  });
}

export function parseSystem(document: unknown, subject = 'The system'): System {
  const problems = systemProblems(document);
  if (!problems.length) return systemShape.parse(document);
  const lines = problems.slice(0, SHOWN_PROBLEMS).map(({ path, field, message }) => {
    const owner = ownerOf(document, path);
    return `  ${field || 'it'}${owner ? ` (${owner})` : ''} ${message}`;
  });
  if (problems.length > SHOWN_PROBLEMS) lines.push(`  and ${problems.length - SHOWN_PROBLEMS} more`);
  throw badInput(`${subject} is not valid:\n${lines.join('\n')}`, problems);
}

/** A scenario or a system, whichever the file says that it is. */
export function readAlternative(bytes: Uint8Array, subject = 'The file'): Scenario | System {
  return parseAlternative(parseJson(decodeUnicode(bytes, subject), subject), subject);
}

export function parseAlternative(document: unknown, subject?: string): Scenario | System {
  return isSystem(document) ? parseSystem(document, subject) : parseScenario(document, subject);
}

export function systemJsonSchema(): object {
  return { title: 'Headpond system', ...z.toJSONSchema(systemShape, { io: 'input' }) };
}
