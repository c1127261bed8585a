import type { FieldPath } from './errors';

/** A copy of a scenario or a system with one field set. */
export function withField<Document>(document: Document, path: FieldPath, value: unknown): Document {
  const set = (node: unknown, [key, ...rest]: FieldPath): unknown => {
    if (key === undefined) return value;
    if (Array.isArray(node)) return node.map((item, i) => (i === key ? set(item, rest) : item));
    const record = (node ?? {}) as Record<string, unknown>;
    return { ...record, [key]: set(record[key], rest) };
  };
  return set(document, path) as Document;
}
