/** Edits of a system's nodes and links. Each gives a new system, or throws the reason why it cannot be made. */
import { badInput } from '@/contract/errors';
import { SYSTEM_LIMITS, type NodeKind, type System, type SystemNode } from '@/contract/system';
import { reachedFrom } from '@/contract/system-network-rules';
import { nodesOf } from '@/contract/system-parts';
import { arranged, freePlace, PITCH, placed, snapped, type Point } from '@/report/charts/schematic/layout';
import { KIND_LABELS } from '@/report/charts/schematic/symbols';

/** A node or a link, by its place in the system's list. */
export interface Part {
  readonly list: 'nodes' | 'links';
  readonly index: number;
}

const PASSES_ALL: readonly NodeKind[] = ['junction', 'reservoir', 'minimum-flow', 'power'];

function standingAt(system: System, points: readonly Point[]): System {
  return { ...system, nodes: system.nodes.map((node, n) => ({ ...node, position: points[n] })) };
}

/** Stores the places on show, so that a change of the network moves no other node. */
const pinned = (system: System): System => standingAt(system, placed(system));

export const rearranged = (system: System): System => standingAt(system, arranged(system));

export function moved(system: System, index: number, to: Point): System {
  return standingAt(system, placed(system).with(index, snapped(to)));
}

export function unusedName(stem: string, taken: readonly string[]): string {
  let name = stem;
  for (let count = 2; taken.includes(name); count++) name = `${stem} ${count}`;
  return name;
}

/** Figures that only the engineer can know are left blank, so that none is simulated unseen. */
function blankNode(system: System, kind: NodeKind, above?: SystemNode): SystemNode {
  const name = unusedName(
    KIND_LABELS[kind],
    system.nodes.map((node) => node.name),
  );
  switch (kind) {
    case 'inflow':
      return { name, kind, record: '' };
    case 'reservoir':
      return { name, kind, capacity: NaN };
    case 'demand':
    case 'minimum-flow':
      return { name, kind, volume: NaN };
    case 'power': {
      const reservoir = above?.kind === 'reservoir' ? above.name : '';
      return { name, kind, reservoir, max: NaN, efficiency: NaN, tailwater: NaN };
    }
    default:
      return { name, kind };
  }
}

/** Why a link cannot be made, or null. */
export function linkRefusal({ nodes, links }: System, fromIndex: number, toIndex: number): string | null {
  const [from, to] = [nodes[fromIndex], nodes[toIndex]];
  const out = links.filter((link) => link.from === from.name);
  if (from === to) return 'A node cannot be linked to itself.';
  if (from.kind === 'outlet') return `${from.name} is an outlet: no water leaves it.`;
  if (to.kind === 'inflow') return `${to.name} is an inflow, and takes no water. Join the two at a junction.`;
  if (out.some((link) => link.to === to.name)) return `${from.name} already sends water to ${to.name}.`;
  if (out.length && (from.kind === 'inflow' || from.kind === 'demand'))
    return `${from.name} can have one link out only. Divide its water at a junction.`;
  if (links.length >= SYSTEM_LIMITS.links) return `A system can have at most ${SYSTEM_LIMITS.links} links.`;
  const below = reachedFrom(
    [to.name],
    links.map((link) => [link.from, link.to]),
  );
  return below.has(from.name) ? `${to.name} is upstream of ${from.name}: the link would make a cycle.` : null;
}

/** A link out of a demand is its return flow, whose share is then asked for. */
export function connected(system: System, from: number, to: number): System {
  const refusal = linkRefusal(system, from, to);
  if (refusal) throw badInput(refusal);
  const { nodes, links } = pinned(system);
  const source = nodes[from];
  return {
    ...system,
    nodes:
      source.kind === 'demand' && !source.returned ? nodes.with(from, { ...source, returned: NaN }) : nodes,
    links: [...links, { from: source.name, to: nodes[to].name }],
  };
}

/** The new node is the last. It stands at the wish, or beside it if that place is taken. */
export function addedAt(system: System, kind: NodeKind, wish: Point, above?: SystemNode): System {
  if (system.nodes.length >= SYSTEM_LIMITS.nodes)
    throw badInput(`A system can have at most ${SYSTEM_LIMITS.nodes} nodes.`);
  const node = { ...blankNode(system, kind, above), position: freePlace(placed(system), wish) };
  return { ...system, nodes: [...pinned(system).nodes, node] };
}

/** The one link by which the river leaves a node, or comes to an outlet; otherwise null. */
function reachAt({ nodes, links }: System, { name, kind }: SystemNode): number | null {
  const onRiver = (end: string): boolean => nodes.some((node) => node.name === end && node.kind !== 'demand');
  const reaches = links.filter(
    ({ from, to }) => (kind === 'outlet' ? to : from) === name && onRiver(from) && onRiver(to),
  );
  return reaches.length === 1 ? links.indexOf(reaches[0]) : null;
}

/**
 * A kind that passes its water on is set into the river below the given node, and an inflow is made to feed the
 * node. Any other draws on it, where that is allowed.
 */
export function addedBeside(system: System, kind: NodeKind, index: number): System {
  const reach = PASSES_ALL.includes(kind) ? reachAt(system, system.nodes[index]) : null;
  if (reach !== null) return addedOnLink(system, kind, reach);
  const { x, y } = placed(system)[index];
  const feeds = kind === 'inflow' || system.nodes[index].kind === 'outlet';
  const wish = { x: kind === 'demand' ? x + PITCH.x : x, y: feeds ? y - PITCH.y : y + PITCH.y };
  const next = addedAt(system, kind, wish, system.nodes[index]);
  const [from, to] = feeds ? [system.nodes.length, index] : [index, system.nodes.length];
  return next.nodes[from].kind === 'demand' || linkRefusal(next, from, to) ? next : connected(next, from, to);
}

/** A kind that passes its water on is set into the link, and the nodes below make room for it. */
export function addedOnLink(system: System, kind: NodeKind, index: number): System {
  const link = system.links[index];
  const [from, to] = [link.from, link.to].map((end) => system.nodes.findIndex(({ name }) => name === end));
  if (!PASSES_ALL.includes(kind)) return addedBeside(system, kind, kind === 'inflow' ? to : from);
  const points = placed(system);
  const level = points[from].y + PITCH.y;
  const lack = Math.max(0, level + PITCH.y - points[to].y);
  const lowered = points.map(({ x, y }) => ({ x, y: y > points[from].y ? y + lack : y }));
  const next = addedAt(
    standingAt(system, lowered),
    kind,
    { x: points[from].x, y: level },
    system.nodes[from],
  );
  const { name } = next.nodes[system.nodes.length];
  return { ...next, links: [...next.links.with(index, { ...link, to: name }), { from: name, to: link.to }] };
}

/** A demand whose link out has gone returns nothing. */
function withoutLooseReturns(system: System): System {
  const loose = nodesOf(system, 'demand').filter(
    ({ name }) => !system.links.some(({ from }) => from === name),
  );
  const nodes = system.nodes.map((node) =>
    node.kind === 'demand' && loose.includes(node) ? { ...node, returned: undefined } : node,
  );
  return { ...system, nodes };
}

/** A node on a plain reach of river leaves the reach whole. Rules that name it stay, to be shown as faults. */
export function removed(system: System, { list, index }: Part): System {
  const { nodes, links } = pinned(system);
  if (list === 'links') return withoutLooseReturns({ ...system, nodes, links: links.toSpliced(index, 1) });
  const { name, kind } = nodes[index];
  const kept = links.filter(({ from, to }) => from !== name && to !== name);
  const [into, out] = [links.filter(({ to }) => to === name), links.filter(({ from }) => from === name)];
  if (PASSES_ALL.includes(kind) && into.length === 1 && out.length === 1 && out[0].max === undefined) {
    const bridge = { ...into[0], to: out[0].to };
    if (!kept.some(({ from, to }) => from === bridge.from && to === bridge.to)) kept.push(bridge);
  }
  return withoutLooseReturns({ ...system, nodes: nodes.toSpliced(index, 1), links: kept });
}

/** The links and rules that name the node follow it. */
export function renamed(system: System, index: number, typed: string): System {
  const name = typed.trim();
  if (!name) throw badInput('A node needs a name.');
  if (system.nodes.some((node, n) => n !== index && node.name === name))
    throw badInput(`Another node is already called ${name}.`);
  const follow = (own: string): string => (own === system.nodes[index].name ? name : own);
  const nodes = pinned(system).nodes.map((node, n): SystemNode => {
    if (n === index) return { ...node, name };
    if (node.kind === 'power') return { ...node, reservoir: follow(node.reservoir) };
    if (node.kind !== 'demand' || !node.restrictions) return node;
    return {
      ...node,
      restrictions: node.restrictions.map((own) => ({ ...own, reservoir: follow(own.reservoir) })),
    };
  });
  const links = system.links.map((link) => ({ ...link, from: follow(link.from), to: follow(link.to) }));
  return { ...system, nodes, links };
}
