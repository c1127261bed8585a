/**
 * The way that water takes unless a claim needs another: down the shortest unlimited way to an outlet, and to a
 * demand by its first link. These main links form a tree, so the flow on each follows from what is put in and taken out.
 */
import type { System, SystemLink, SystemNode } from '@/contract/system';
import { reachedFrom } from '@/contract/system-network-rules';

export interface Ways {
  /** Those that can carry water, sorted by their ends. */
  readonly links: readonly SystemLink[];
  readonly nodeNamed: (name: string) => SystemNode;
  readonly into: (name: string) => readonly SystemLink[];
  readonly outOf: (name: string) => readonly SystemLink[];
  /** The main link out of each node from which an outlet can take any amount; null for an outlet. */
  readonly down: ReadonlyMap<string, SystemLink | null>;
  /** The main link into each other node. */
  readonly up: ReadonlyMap<string, SystemLink>;
  /** The links with no limit that neither feed nor leave a demand. */
  readonly open: readonly SystemLink[];
}

/** By code units, which unlike a locale's order is the same everywhere. */
export function byText(a: string, b: string): number {
  return a < b ? -1 : +(a > b);
}

export function waysOf(system: System): Ways {
  const nodes = new Map(system.nodes.map((node) => [node.name, node]));
  const nodeNamed = (name: string): SystemNode => nodes.get(name)!;
  const namesOf = (...kinds: string[]): string[] =>
    [...nodes.keys()].filter((name) => kinds.includes(nodeNamed(name).kind)).sort(byText);
  const passing = system.links.filter(({ from }) => {
    const node = nodeNamed(from);
    return node.kind !== 'demand' || node.returned;
  });
  const fed = reachedFrom(
    namesOf('inflow', 'reservoir'),
    passing.map(({ from, to }) => [from, to]),
  );
  const links = passing
    .filter(({ from }) => fed.has(from))
    .sort((a, b) => byText(a.from, b.from) || byText(a.to, b.to));
  const [ins, outs] = [Map.groupBy(links, ({ to }) => to), Map.groupBy(links, ({ from }) => from)];
  const into = (name: string): SystemLink[] => ins.get(name) ?? [];
  const isOpen = ({ from, to, max }: SystemLink): boolean =>
    max === undefined && nodeNamed(from).kind !== 'demand' && nodeNamed(to).kind !== 'demand';

  const down = new Map<string, SystemLink | null>(namesOf('outlet').map((name) => [name, null]));
  for (const name of down.keys()) {
    for (const link of into(name)) if (isOpen(link) && !down.has(link.from)) down.set(link.from, link);
  }
  const up = new Map<string, SystemLink>();
  for (const [name, own] of ins) {
    if (!down.has(name)) up.set(name, own.find(({ max }) => max === undefined) ?? own[0]);
  }
  return {
    links,
    nodeNamed,
    into,
    outOf: (name) => outs.get(name) ?? [],
    down,
    up,
    open: links.filter(isOpen),
  };
}
