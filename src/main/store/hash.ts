import { createHash } from 'node:crypto';

function inKeyOrder(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

export function hashOf(document: object): string {
  return createHash('sha256').update(JSON.stringify(document, inKeyOrder)).digest('base64url');
}

/** Equal for two alternatives that differ in name, notes and the drawing of their schematic alone. */
export function figuresOf(alternative: object): string {
  const { nodes } = alternative as { nodes?: object[] };
  return hashOf({
    ...alternative,
    $schema: undefined,
    name: undefined,
    notes: undefined,
    nodes: nodes?.map((node) => ({ ...node, position: undefined })),
  });
}
