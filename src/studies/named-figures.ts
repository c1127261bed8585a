/** A request's figures for single nodes of a system, each under the node's name. */
import { z } from 'zod';
import { badInput } from '@/contract/errors';
import { formatSome } from '@/contract/format';
import { SYSTEM_LIMITS } from '@/contract/system';

export interface NamedFigure {
  readonly name: string;
  readonly value: number;
}

export function namedFigures(value: z.ZodNumber): z.ZodDefault<z.ZodType<NamedFigure[], NamedFigure[]>> {
  return z
    .array(z.strictObject({ name: z.string(), value }))
    .max(SYSTEM_LIMITS.nodes)
    .default([]);
}

export function readNamedFigure(text: string): NamedFigure {
  const at = text.lastIndexOf('=');
  const figure = text.slice(at + 1).trim();
  if (at < 1 || !figure || !Number.isFinite(Number(figure)))
    throw badInput(`Write a name and a number, as in "Town=1.5", not "${text}".`);
  return { name: text.slice(0, at).trim(), value: Number(figure) };
}

export function figureOf(figures: readonly NamedFigure[], name: string): number | undefined {
  return figures.findLast((own) => own.name === name)?.value;
}

/** `what` names the kind of `nodes`, as in "demand". */
export function nodeNamed<Node extends { name: string }>(
  nodes: readonly Node[],
  name: string,
  what: string,
): Node {
  const node = nodes.find((own) => own.name === name);
  if (node) return node;
  const known = nodes.map((own) => `"${own.name}"`);
  throw badInput(
    `The system has no ${what} named "${name}".${known.length ? ` It has ${formatSome(known, 8)}.` : ''}`,
  );
}
