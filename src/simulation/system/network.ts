/** A system's parts in lists that do not depend on the order of its file, and the claims that they make. */
import type { NodeOf, Restriction, System, SystemNode, Zone } from '@/contract/system';
import { DEFAULT_PRIORITY, isUser, nodesOf, recordsInUse, type User } from '@/contract/system-parts';
import { byText, waysOf, type Ways } from './ways';

/** After every claim, water that may go either way goes through the turbines. */
const TURBINE_PRIORITY = 100;

export interface Claim {
  readonly kind: 'loss' | 'user' | 'zone' | 'turbine';
  /** A place in `inflows`, `users`, `zones` or `plants`. */
  readonly index: number;
  readonly priority: number;
  /** Where it takes its water. A loss takes it at the node that its inflow feeds. */
  readonly node: SystemNode;
}

export interface Network {
  readonly system: System;
  readonly ways: Ways;
  /** The names of the records in use. */
  readonly sites: readonly string[];
  /** Each list is sorted by name. */
  readonly inflows: readonly NodeOf<'inflow'>[];
  readonly reservoirs: readonly NodeOf<'reservoir'>[];
  readonly users: readonly User[];
  readonly plants: readonly NodeOf<'power'>[];
  /** From the lowest up in each reservoir, ending with the storage above its last `top`, which has none. */
  readonly zones: readonly (Partial<Zone> & { priority: number; reservoir: number; place: number })[];
  /** `place` is among the user's own restrictions, as a zone's is among its reservoir's. */
  readonly restrictions: readonly (Restriction & { user: number; lake: number; place: number })[];
  /** In the order of priority. */
  readonly claims: readonly Claim[];
}

function sorted<T extends { name: string }>(nodes: readonly T[]): T[] {
  return nodes.toSorted((a, b) => byText(a.name, b.name));
}

export function placeOf(nodes: readonly { name: string }[], name: string): number {
  return nodes.findIndex((node) => node.name === name);
}

/** `system` must be valid. */
export function networkOf(system: System): Network {
  const ways = waysOf(system);
  const inflows = sorted(nodesOf(system, 'inflow'));
  const reservoirs = sorted(nodesOf(system, 'reservoir'));
  const users = sorted(system.nodes.filter(isUser));
  const plants = sorted(nodesOf(system, 'power'));
  const zones = reservoirs.flatMap(({ zones = [], priority = DEFAULT_PRIORITY.storing }, reservoir) =>
    [...zones, { priority }].map((zone, place) => ({ ...zone, reservoir, place })),
  );
  const restrictions = users.flatMap((node, user) =>
    ((node.kind === 'demand' && node.restrictions) || []).map((restriction, place) => ({
      ...restriction,
      user,
      place,
      lake: placeOf(reservoirs, restriction.reservoir),
    })),
  );
  const claim = (kind: Claim['kind'], index: number, priority: number, node: SystemNode): Claim => ({
    kind,
    index,
    priority,
    node,
  });
  const claims = [
    ...inflows.map(({ name }, i) => claim('loss', i, 0, ways.nodeNamed(ways.outOf(name)[0].to))),
    ...users.map((node, i) => claim('user', i, node.priority ?? DEFAULT_PRIORITY.claim, node)),
    ...zones.map(({ priority, reservoir }, i) => claim('zone', i, priority, reservoirs[reservoir])),
    ...plants.map((node, i) => claim('turbine', i, TURBINE_PRIORITY, node)),
  ].sort((a, b) => a.priority - b.priority);
  const sites = recordsInUse(system);
  return { system, ways, sites, inflows, reservoirs, users, plants, zones, restrictions, claims };
}

/** For each entry of the list that `kind` refers to, the place of its claim. */
export function claimsOfKind({ claims }: Network, kind: Claim['kind']): Int32Array {
  const places: number[] = [];
  for (const [c, claim] of claims.entries()) if (claim.kind === kind) places[claim.index] = c;
  return Int32Array.from(places);
}
