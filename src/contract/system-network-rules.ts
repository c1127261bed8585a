/** The rules of a system's links, which together make sure that every month has a solution. */
import type { FieldPath } from './errors';
import type { System, SystemLink, SystemNode } from './system';
import { linkName } from './system-parts';

/** `message` continues the name of the field that `path` leads to. */
export type Faults = Generator<{ readonly path: FieldPath; readonly message: string }>;

function* nameFaults({ nodes, links }: System): Faults {
  const names = new Set<string>();
  for (const [n, { name }] of nodes.entries()) {
    if (names.has(name)) yield { path: ['nodes', n, 'name'], message: 'is used twice' };
    names.add(name);
  }
  const pairs = new Set<string>();
  for (const [i, link] of links.entries()) {
    for (const end of ['from', 'to'] as const) {
      if (!names.has(link[end]))
        yield { path: ['links', i, end], message: `names an unknown node "${link[end]}"` };
    }
    const pair = JSON.stringify([link.from, link.to]);
    if (pairs.has(pair))
      yield { path: ['links', i], message: 'is there twice: keep one, with the sum of their limits' };
    pairs.add(pair);
  }
}

/** The names along one cycle, with the first again at the end; or null. */
function cycleOf({ nodes, links }: System): string[] | null {
  const done = new Set<string>();
  const visit = (trail: readonly string[], name: string): string[] | null => {
    if (trail.includes(name)) return [...trail.slice(trail.indexOf(name)), name];
    if (done.has(name)) return null;
    done.add(name);
    for (const { from, to } of links) {
      const cycle = from === name && visit([...trail, name], to);
      if (cycle) return cycle;
    }
    return null;
  };
  return nodes.reduce<string[] | null>((found, { name }) => found ?? visit([], name), null);
}

/** The names that `starts` lead to, themselves included, by steps of [from, to]. */
export function reachedFrom(starts: readonly string[], steps: readonly (readonly string[])[]): Set<string> {
  const reached = new Set(starts);
  for (const name of reached) for (const [from, to] of steps) if (from === name) reached.add(to);
  return reached;
}

function endFault(node: SystemNode, into: readonly SystemLink[], out: readonly SystemLink[]): string | null {
  switch (node.kind) {
    case 'inflow':
      if (into.length)
        return `is an inflow, and cannot take the link from "${into[0].from}": join both at a junction`;
      return out.length === 1 ? null : `needs exactly one link out, but has ${out.length}`;
    case 'outlet':
      return out.length ? `is an outlet, and cannot have the link to "${out[0].to}"` : null;
    case 'demand':
      if (out.length > 1) return `has ${out.length} links out, but a demand returns its water by one`;
      return node.returned && !out.length ? 'returns water, and needs a link out for it' : null;
    default:
      return out.length ? null : 'has no link out, and so no way to an outlet';
  }
}

function* wayFaults({ nodes, links }: System): Faults {
  const named = (test: (node: SystemNode) => boolean): string[] => nodes.filter(test).map(({ name }) => name);
  const demands = named(({ kind }) => kind === 'demand');
  const consumers = named((node) => node.kind === 'demand' && !node.returned);
  const drained = reachedFrom(
    named(({ kind }) => kind === 'outlet'),
    links
      .filter(({ to, max }) => max === undefined && !demands.includes(to))
      .map(({ from, to }) => [to, from]),
  );
  const fed = reachedFrom(
    named(({ kind }) => kind === 'inflow' || kind === 'reservoir'),
    links.filter(({ from }) => !consumers.includes(from)).map(({ from, to }) => [from, to]),
  );
  for (const [n, node] of nodes.entries()) {
    const { name, kind } = node;
    const out = links.filter(({ from }) => from === name);
    const fault = endFault(
      node,
      links.filter(({ to }) => to === name),
      out,
    );
    const source = kind === 'inflow' || kind === 'reservoir' || (kind === 'demand' && node.returned);
    if (fault) {
      yield { path: ['nodes', n], message: fault };
    } else if (source && !drained.has(name)) {
      const limited =
        out.length === 1 && out[0].max !== undefined ? ` (${linkName(out[0])} has a limit)` : '';
      const message = `has no way to an outlet that is unlimited and passes no demand${limited}, so a flood would have nowhere to go`;
      yield { path: ['nodes', n], message };
    } else if (!fed.has(name) && (kind === 'demand' || kind === 'minimum-flow' || kind === 'power')) {
      yield {
        path: ['nodes', n],
        message: 'cannot be reached by any water: link it to a river or a reservoir',
      };
    }
  }
}

export function* networkFaults(system: System): Faults {
  for (const kind of ['inflow', 'outlet']) {
    if (!system.nodes.some((node) => node.kind === kind))
      yield { path: ['nodes'], message: `must include an ${kind}` };
  }
  const misnamed = [...nameFaults(system)];
  if (misnamed.length) return yield* misnamed;
  const cycle = cycleOf(system);
  if (!cycle) return yield* wayFaults(system);
  const n = system.nodes.findIndex(({ name }) => name === cycle[0]);
  yield { path: ['nodes', n], message: `is on a cycle, ${cycle.join(' → ')}: remove one of its links` };
}
