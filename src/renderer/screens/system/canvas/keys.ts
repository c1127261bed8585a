/** The schematic's keys, and finding a node's neighbour on the page. */
import type { NodeKind } from '@/contract/system';
import { GRID, type Point } from '@/report/charts/schematic/layout';

/** In the order of the palette. */
export const KIND_KEYS: Readonly<Record<NodeKind, string>> = {
  inflow: 'I',
  reservoir: 'R',
  demand: 'D',
  'minimum-flow': 'M',
  power: 'P',
  junction: 'J',
  outlet: 'O',
};

/** What a kind of node is called while it is dragged from the palette. */
export const DRAGGED_KIND = 'application/x-headpond-node';

export const ARROWS: Readonly<Record<string, Point | undefined>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

export const KEY_HELP = [
  ['Arrows', 'Select the next node that way'],
  ['Shift+arrows', 'Move the node'],
  [Object.values(KIND_KEYS).join(' '), 'Add a node, by its first letter, to what is selected'],
  ['L', 'Link: choose a node with the arrows, then Enter'],
  ['Enter', 'Go to the properties; Esc comes back'],
  ['Delete', 'Delete what is selected'],
  ['+ − 0', 'Zoom in, out, and to fit'],
  ['Space', 'Play or pause the months'],
] as const;

/** The nearest node in a direction, where a step aside counts double; null if there is none. */
export function neighbour(points: readonly Point[], from: number, { x, y }: Point): number | null {
  let best: { index: number | null; distance: number } = { index: null, distance: Infinity };
  for (const [index, point] of points.entries()) {
    const [dx, dy] = [point.x - points[from].x, point.y - points[from].y];
    const ahead = dx * x + dy * y;
    const distance = ahead + 2 * Math.abs(dx * y - dy * x);
    if (ahead > GRID && distance < best.distance) best = { index, distance };
  }
  return best.index;
}
