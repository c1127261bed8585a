/** The course of each link. It depends on the nodes' places alone, so it holds after any drag. */
import { boxAt, linkEnds, SYMBOL, type Box, type Network, type Point } from './layout';

export interface Route {
  /** SVG paths: the line, and the arrowhead at its end. */
  readonly line: string;
  readonly head: string;
  /** Where its figure is written. */
  readonly middle: Point;
}

const HEAD = { length: 8, halfWidth: 4.5 };
const CLEARANCE = 12;
/** The height in which a link moves sideways into its lane, or out of it. */
const BEND = 36;

const write = ({ x, y }: Point): string => `${Number(x.toFixed(1))} ${Number(y.toFixed(1))}`;
const between = (a: Point, b: Point): Point => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });

function arrowhead(tip: Point, dx: number, dy: number): string {
  const corner = (side: number): Point => ({
    x: tip.x - dx * HEAD.length + side * dy * HEAD.halfWidth,
    y: tip.y - dy * HEAD.length - side * dx * HEAD.halfWidth,
  });
  return `M${write(tip)}L${write(corner(1))}L${write(corner(-1))}Z`;
}

/** Leaves and arrives straight down. */
function bend(from: Point, to: Point): string {
  const { y } = between(from, to);
  return `C${write({ x: from.x, y })} ${write({ x: to.x, y })} ${write(to)}`;
}

/** The nearest line down the page that passes between the boxes. */
function laneFor(from: Point, to: Point, obstacles: readonly Box[]): number {
  const beside = obstacles.flatMap(({ left, right }) => [left - CLEARANCE, right + CLEARANCE]);
  const detour = (x: number): number => Math.abs(x - from.x) + Math.abs(x - to.x);
  return [from.x, to.x, ...beside]
    .filter((x) => obstacles.every(({ left, right }) => x <= left - CLEARANCE || x >= right + CLEARANCE))
    .reduce((best, x) => (detour(x) < detour(best) ? x : best));
}

function downstream(from: Point, to: Point, boxes: readonly Box[]): Route {
  const start = { x: from.x, y: from.y + SYMBOL / 2 - 3 };
  const tip = { x: to.x, y: to.y - SYMBOL / 2 + 2 };
  const end = { x: tip.x, y: tip.y - HEAD.length + 1 };
  const head = arrowhead(tip, 0, 1);
  const level = boxes.filter(({ top, bottom }) => top > start.y && bottom < tip.y);
  const [west, east] = [Math.min(from.x, to.x), Math.max(from.x, to.x)];
  if (end.y - start.y < 2 * BEND || !level.some(({ left, right }) => left < east && right > west)) {
    return { line: `M${write(start)}${bend(start, end)}`, head, middle: between(start, end) };
  }
  const x = laneFor(from, to, level);
  const [enter, leave] = [
    { x, y: start.y + BEND },
    { x, y: end.y - BEND },
  ];
  const line = `M${write(start)}${bend(start, enter)}L${write(leave)}${bend(leave, end)}`;
  return { line, head, middle: between(enter, leave) };
}

function straight(from: Point, to: Point): Route {
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  const [dx, dy] = length ? [(to.x - from.x) / length, (to.y - from.y) / length] : [0, 1];
  const along = (distance: number): Point => ({ x: from.x + dx * distance, y: from.y + dy * distance });
  const reach = length - SYMBOL / 2;
  return {
    line: `M${write(along(SYMBOL / 2))}L${write(along(reach - HEAD.length + 1))}`,
    head: arrowhead(along(reach), dx, dy),
    middle: between(from, to),
  };
}

/** Null for a link to a node that is not there. */
export function routes(network: Network, points: readonly Point[]): (Route | null)[] {
  const boxes = points.map(boxAt);
  return linkEnds(network).map((ends) => {
    if (!ends) return null;
    const [from, to] = ends.map((end) => points[end]);
    return to.y - from.y >= SYMBOL + HEAD.length ? downstream(from, to, boxes) : straight(from, to);
  });
}
