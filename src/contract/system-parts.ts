/** Ways into a system that every layer shares: its nodes by kind, its monthly fields and its months. */
import { monthNumber } from './months';
import type { Monthly, NodeKind, NodeOf, Range, System, SystemLink, SystemNode } from './system';

export const DEFAULT_PRIORITY = { claim: 1, storing: 99 } as const;

export function nodesOf<Kind extends NodeKind>({ nodes }: System, kind: Kind): NodeOf<Kind>[] {
  return nodes.filter((node): node is NodeOf<Kind> => node.kind === kind);
}

/** A node that asks for water, and so can go short. */
export type User = NodeOf<'demand' | 'minimum-flow' | 'power'> & { volume: Monthly };

export function isUser(node: SystemNode): node is User {
  return 'volume' in node && node.volume !== undefined;
}

export function isRange(value: Monthly | Range): value is Range {
  return typeof value === 'object' && !Array.isArray(value);
}

/** From January to December. */
export function twelveOf(value: Monthly): number[] {
  return Array.isArray(value) ? value : new Array<number>(12).fill(value);
}

export function highest(value: Monthly | Range): number {
  return isRange(value) ? value.max : Math.max(...[value].flat());
}

export function linkName({ from, to }: Pick<SystemLink, 'from' | 'to'>): string {
  return `${from} → ${to}`;
}

/** The records that inflows name, sorted, so that nothing depends on the order of the file. */
export function recordsInUse(system: System): string[] {
  const names = new Set(nodesOf(system, 'inflow').map(({ record }) => record));
  const sorted = [...names].filter((name) => Object.hasOwn(system.records, name)).sort();
  // An object lists gauge numbers first and by value. In that order already, the names can key one.
  return Object.keys(Object.fromEntries(sorted.map((name) => [name, 0])));
}

/** The months that the records in use share: the number of the first, and how many. */
export function sharedMonths(system: System): { first: number; months: number } {
  const records = recordsInUse(system).map((name) => system.records[name]);
  if (!records.length) return { first: 0, months: 0 };
  const first = Math.max(...records.map((record) => monthNumber(record.first)));
  const end = Math.min(...records.map((record) => monthNumber(record.first) + record.volumes.length));
  return { first, months: Math.max(0, end - first) };
}
