/** Small counting helpers for looking at a table's cells. */

/** At most `size` items, in runs of neighbours spread over the whole list. */
export function sample<T>(
  items: { readonly length: number; slice(start: number, end: number): T[] },
  size = 400,
): readonly T[] {
  if (items.length <= size) return items.slice(0, size);
  const runs = 10;
  const length = Math.floor(size / runs);
  return Array.from({ length: runs }, (_, run) => {
    const start = Math.floor((run * (items.length - length)) / (runs - 1));
    return items.slice(start, start + length);
  }).flat();
}

export function countOf<T>(items: Iterable<T>, test: (item: T) => unknown): number {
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

export function commonest<T>(items: Iterable<T>): T | undefined {
  const counts = new Map<T, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return bestBy(counts, ([, count]) => count)?.[0];
}

export function range(length: number, start = 0): number[] {
  return Array.from({ length }, (_, i) => start + i);
}

export function differences(values: ArrayLike<number>): Float64Array {
  return new Float64Array(Math.max(0, values.length - 1)).map((_, i) => values[i + 1] - values[i]);
}

/** A typed array is sorted in place. */
export function sortedDistinct(values: readonly number[] | Float64Array): Float64Array {
  const sorted = values instanceof Float64Array ? values : new Float64Array(values);
  // Most files are in order already.
  if (!sorted.every((value, i) => !i || value >= sorted[i - 1])) sorted.sort();
  let count = 0;
  for (const value of sorted) if (!count || value !== sorted[count - 1]) sorted[count++] = value;
  return sorted.subarray(0, count);
}
