/**
 * Draws the rows of a layered layout together. Each row in turn is sorted by where its links pull, and set as near to its
 * neighbours as its widths allow, by pooling adjacent violators: first by means, which gather the drawing, and then
 * by medians, which make its links straight.
 */

/** A node, or the place where a long link crosses a row. */
export interface Slot {
  x: number;
  readonly y: number;
  /** The room that it needs to either side of `x`. */
  readonly left: number;
  readonly right: number;
  readonly ties: { readonly slot: Slot; readonly weight: number }[];
}

interface Pull {
  readonly to: number;
  readonly weight: number;
}
type Centre = (pulls: readonly Pull[]) => number;

/** Until which sweep each stage lasts. */
const SWEEPS = { sorting: 20, gathering: 60, all: 68 };

const weightOf = (pulls: readonly Pull[]): number => pulls.reduce((sum, { weight }) => sum + weight, 0);
const mean: Centre = (pulls) => pulls.reduce((sum, { to, weight }) => sum + to * weight, 0) / weightOf(pulls);
const median: Centre = (pulls) => {
  let rest = weightOf(pulls) / 2;
  return pulls.toSorted((a, b) => a.to - b.to).find(({ weight }) => (rest -= weight) <= 0)!.to;
};

const wishOf = ({ x, ties }: Slot): number =>
  ties.length ? mean(ties.map(({ slot, weight }) => ({ to: slot.x, weight }))) : x;
const widthOf = (row: readonly Slot[]): number => row.reduce((sum, { left, right }) => sum + left + right, 0);

function settle(row: readonly Slot[], centre: Centre, room: number): void {
  const pools: { pulls: Pull[]; at: number; count: number }[] = [];
  const offsets: number[] = [];
  for (const [i, slot] of row.entries()) {
    offsets[i] = i ? offsets[i - 1] + row[i - 1].right + slot.left : 0;
    // A slight pull to where it stands breaks ties, and holds a node that has no link.
    const pulls = [{ slot, weight: 0.01 }, ...slot.ties].map((tie) => ({
      to: tie.slot.x - offsets[i],
      weight: tie.weight,
    }));
    let pool = { pulls, at: centre(pulls), count: 1 };
    while (pools.length && pools[pools.length - 1].at > pool.at) {
      const last = pools.pop()!;
      const joined = [...last.pulls, ...pool.pulls];
      pool = { pulls: joined, at: centre(joined), count: last.count + pool.count };
    }
    pools.push(pool);
  }
  const starts = pools.flatMap(({ at, count }) => new Array<number>(count).fill(at));
  const [least, most] = [row[0].left, row[0].left + room - widthOf(row)];
  for (const [i, slot] of row.entries()) slot.x = Math.min(most, Math.max(least, starts[i])) + offsets[i];
}

export function tie(a: Slot, b: Slot, weight: number): void {
  a.ties.push({ slot: b, weight });
  b.ties.push({ slot: a, weight });
}

/** Moves the slots sideways, into the width of the widest row or, if that is more, into `room`. */
export function pack(slots: readonly Slot[], room: number): void {
  const rows = [...Map.groupBy(slots, ({ y }) => y).values()]
    .map((row) => row.sort((a, b) => a.x - b.x))
    .sort(([a], [b]) => a.y - b.y);
  const width = Math.max(room, ...rows.map(widthOf));
  for (let sweep = 0; sweep < SWEEPS.all; sweep++) {
    for (const row of sweep % 2 ? rows.toReversed() : rows) {
      if (sweep < SWEEPS.sorting) row.sort((a, b) => wishOf(a) - wishOf(b));
      settle(row, sweep < SWEEPS.gathering ? mean : median, width);
    }
  }
}
