/** Small counting helpers for looking at a table's cells. */

/** At most `size` items, in runs of neighbours spread over the whole list. */
export function sample<T>(items: readonly T[], size = 400): readonly T[] {
  if (items.length <= size) return items;
  const runs = 10;
  const length = Math.floor(size / runs);
  return Array.from({ length: runs }, (_, run) => {
    const start = Math.floor((run * (items.length - length)) / (runs - 1));
    return items.slice(start, start + length);
  }).flat();
}

export function countOf<T>(items: readonly T[], test: (item: T) => unknown): number {
  let count = 0;
  for (const item of items) if (test(item)) count++;
  return count;
}

/** The first item with the highest score. */
export function bestBy<T>(items: Iterable<T>, score: (item: T) => number): T | undefined {
  let best: T | undefined;
  let highest = -Infinity;
  for (const item of items) {
    const value = score(item);
    if (value > highest) [best, highest] = [item, value];
  }
  return best;
}

export function commonest<T>(items: readonly T[]): T | undefined {
  const counts = new Map<T, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return bestBy(counts, ([, count]) => count)?.[0];
}

export function range(length: number, start = 0): number[] {
  return Array.from({ length }, (_, i) => start + i);
}

export function differences(values: readonly number[]): number[] {
  return values.slice(1).map((value, i) => value - values[i]);
}

export function sortedDistinct(values: readonly number[]): number[] {
  const distinct: number[] = [];
  for (const value of new Float64Array(values).sort()) if (value !== distinct.at(-1)) distinct.push(value);
  return distinct;
}
