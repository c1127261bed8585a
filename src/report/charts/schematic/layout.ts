/** Where the nodes of a system stand. Water runs down the page, and each name is to the right of its symbol. */
import { Graph, layout } from '@dagrejs/dagre';
import type { System } from '@/contract/system';
import { pack, tie, type Slot } from './packing';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Box {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

type Ends = [from: number, to: number];

export type Network = Pick<System, 'nodes' | 'links'>;

/** A node's point is the centre of its symbol, which fits a square of this side. */
export const SYMBOL = 40;
export const LABEL = { gap: 4, width: 116 } as const;
export const GRID = 8;
/** The distance between neighbours. */
export const PITCH = { x: 176, y: 80 } as const;

/** The room to either side of a link that passes between two nodes. */
const LANE = 4;
/** A system of more nodes is drawn tighter. */
const CROWDED = 24;
const WIDTH = SYMBOL + LABEL.gap + LABEL.width;

export function boxAt({ x, y }: Point): Box {
  const [left, top] = [x - SYMBOL / 2, y - SYMBOL / 2];
  return { left, top, right: left + WIDTH, bottom: top + SYMBOL };
}

/** The box around all of the nodes; with none, that of one at the origin. */
export function boundsOf(points: readonly Point[]): Box {
  const boxes = (points.length ? points : [{ x: 0, y: 0 }]).map(boxAt);
  const edge = (side: keyof Box): number[] => boxes.map((box) => box[side]);
  return {
    left: Math.min(...edge('left')),
    right: Math.max(...edge('right')),
    top: Math.min(...edge('top')),
    bottom: Math.max(...edge('bottom')),
  };
}

export function snapped({ x, y }: Point): Point {
  return { x: GRID * Math.round(x / GRID) + 0, y: GRID * Math.round(y / GRID) + 0 };
}

/** Each link's nodes by their place in the list; null for a link to a node that is not there. */
export function linkEnds({ nodes, links }: Network): (Ends | null)[] {
  const places = new Map(nodes.map(({ name }, index) => [name, index]));
  return links.map((link) => {
    const [from, to] = [places.get(link.from), places.get(link.to)];
    return from === undefined || to === undefined ? null : [from, to];
  });
}

/** Dagre finds the rows and a first order in them, but spreads a river with many branches over twice the width that it needs. */
function packed(graph: Graph, count: number): Point[] {
  const gap = (PITCH.x - WIDTH) / 2;
  const slots = Array.from({ length: count }, (_, index): Slot => {
    const { x, y } = graph.node(`n${index}`) as Point;
    return { x, y, left: SYMBOL / 2 + gap, right: WIDTH - SYMBOL / 2 + gap, ties: [] };
  });
  const rows = new Set(slots.map(({ y }) => y));
  const crossings = graph.edges().flatMap((edge) => {
    const { points, weight } = graph.edge(edge) as { points: Point[]; weight: number };
    const [from, to] = [edge.v, edge.w].map((id) => slots[Number(id.slice(1))]);
    const between = points
      .filter(({ y }) => rows.has(y) && y !== from.y && y !== to.y)
      .map((point): Slot => ({ ...point, left: LANE, right: LANE, ties: [] }));
    [...between, to].forEach((slot, i) => tie(i ? between[i - 1] : from, slot, weight));
    return between;
  });
  pack([...slots, ...crossings], 5 * PITCH.x);
  return slots.map(snapped);
}

/** Hangs every second demand of a node under the one before it, which makes a large drawing narrower. */
function stacked({ nodes }: Network, links: readonly Ends[]): Ends[] {
  const waiting = new Map<number, number>();
  return links.map(([from, to]) => {
    if (nodes[to].kind !== 'demand' || links.filter((ends) => ends.includes(to)).length > 1)
      return [from, to];
    const above = waiting.get(from);
    if (!waiting.delete(from)) waiting.set(from, to);
    return [above ?? from, to];
  });
}

/** A layered layout, which takes no notice of stored positions. */
export function arranged(network: Network): Point[] {
  const { nodes } = network;
  const graph = new Graph();
  graph.setGraph({ rankdir: 'TB', nodesep: PITCH.x - WIDTH, edgesep: 16, ranksep: PITCH.y - SYMBOL });
  nodes.forEach((_, index) => graph.setNode(`n${index}`, { width: WIDTH, height: SYMBOL }));
  const links = linkEnds(network).filter((ends): ends is Ends => !!ends && ends[0] !== ends[1]);
  for (const ends of nodes.length > CROWDED ? stacked(network, links) : links) {
    // The river is kept straighter than the branches that feed it or draw on it.
    const onRiver = ends.every((end) => nodes[end].kind !== 'demand');
    graph.setEdge(`n${ends[0]}`, `n${ends[1]}`, { weight: onRiver ? 3 : 1 });
  }
  if (nodes.length) layout(graph);
  return packed(graph, nodes.length);
}

/** The first place at or beside the wish where a node covers no other. */
export function freePlace(taken: readonly Point[], wish: Point): Point {
  const isFree = ({ x, y }: Point): boolean =>
    taken.every((other) => Math.abs(other.x - x) >= WIDTH || Math.abs(other.y - y) >= SYMBOL + 2 * GRID);
  for (let step = 0; ; step++) {
    const columns = step % 2 ? (step + 1) / 2 : -step / 2;
    const place = snapped({ x: wish.x + columns * PITCH.x, y: wish.y });
    if (isFree(place)) return place;
  }
}

/** Stored positions where every node has one; otherwise the automatic layout. */
export function placed(network: Network): Point[] {
  const stored = network.nodes.flatMap(({ position }) => position ?? []);
  return stored.length === network.nodes.length ? stored : arranged(network);
}
