/** The course of each link. It depends on the nodes' places alone, so it holds after any drag. */
import { boxAt, linkEnds, SYMBOL, type Box, type Network, type Point } from './layout';

export interface Route {
  /** SVG paths: the line, and the arrowhead at its end. */
  readonly line: string;
  readonly head: string;
  /** Where its figure is written. */
  readonly middle: Point;
}

interface Row {
  readonly top: number;
  bottom: number;
  readonly boxes: Box[];
}

const HEAD = { length: 8, halfWidth: 4.5 };
/** Half the gap between neighbours, so that a link can pass between any two. */
const CLEARANCE = 8;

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

/** The boxes in bands of those that stand side by side, from the top down. */
function rowsOf(boxes: readonly Box[]): Row[] {
  const rows: Row[] = [];
  for (const box of boxes.toSorted((a, b) => a.top - b.top)) {
    const last = rows.at(-1);
    if (last && box.top < last.bottom + CLEARANCE) {
      last.bottom = box.bottom;
      last.boxes.push(box);
    } else {
      rows.push({ top: box.top, bottom: box.bottom, boxes: [box] });
    }
  }
  return rows;
}

/** Where a link that comes from `x` passes between a row's boxes: with the least detour, and then the least bend. */
function laneFor({ boxes }: Row, x: number, goal: number): number {
  const beside = boxes.flatMap(({ left, right }) => [left - CLEARANCE, right + CLEARANCE]);
  const detour = (lane: number): number => Math.abs(lane - x) + 1.01 * Math.abs(lane - goal);
  return [x, goal, ...beside]
    .filter((lane) => boxes.every(({ left, right }) => lane <= left - CLEARANCE || lane >= right + CLEARANCE))
    .reduce((best, lane) => (detour(lane) < detour(best) ? lane : best));
}

function downstream(from: Point, to: Point, boxes: readonly Box[]): Route {
  const start = { x: from.x, y: from.y + SYMBOL / 2 - 3 };
  const tip = { x: to.x, y: to.y - SYMBOL / 2 + 2 };
  const end = { x: tip.x, y: tip.y - HEAD.length + 1 };
  const head = arrowhead(tip, 0, 1);
  const level = boxes.filter(({ top, bottom }) => top > start.y && bottom < end.y);
  const [west, east] = [Math.min(from.x, to.x), Math.max(from.x, to.x)];
  const blocked = level.some(({ left, right }) => left < east && right > west);
  let [line, at] = [`M${write(start)}`, start];
  for (const row of blocked ? rowsOf(level) : []) {
    const x = laneFor(row, at.x, to.x);
    line += `${bend(at, { x, y: row.top })}V${row.bottom}`;
    at = { x, y: row.bottom };
  }
  // In a lane its figure would stand on the names beside it.
  return { line: line + bend(at, end), head, middle: between(at, end) };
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
