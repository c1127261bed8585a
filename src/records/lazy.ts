/** A list whose items are made when they are asked for. Two million rows as objects would fill a gigabyte. */
export class Lazy<T> implements Iterable<T> {
  readonly length: number;
  readonly get: (index: number) => T;

  constructor(length: number, get: (index: number) => T) {
    this.length = length;
    this.get = get;
  }

  static of<T>(items: readonly T[]): Lazy<T> {
    return new Lazy(items.length, (index) => items[index]);
  }

  get first(): T {
    return this.get(0);
  }

  get last(): T {
    return this.get(this.length - 1);
  }

  *[Symbol.iterator](): Iterator<T> {
    for (let i = 0; i < this.length; i++) yield this.get(i);
  }

  forEach(visit: (item: T, index: number) => void): void {
    for (let i = 0; i < this.length; i++) visit(this.get(i), i);
  }

  findIndex(test: (item: T, index: number) => unknown): number {
    for (let i = 0; i < this.length; i++) if (test(this.get(i), i)) return i;
    return -1;
  }

  find(test: (item: T) => unknown): T | undefined {
    const index = this.findIndex(test);
    return index < 0 ? undefined : this.get(index);
  }

  some(test: (item: T) => unknown): boolean {
    return this.findIndex(test) >= 0;
  }

  every(test: (item: T) => unknown): boolean {
    return !this.some((item) => !test(item));
  }

  map<U>(change: (item: T, index: number) => U): Lazy<U> {
    return new Lazy(this.length, (index) => change(this.get(index), index));
  }

  /** The indexes of the items that pass. */
  where(test: (item: T, index: number) => unknown): Uint32Array {
    const passed = new Uint32Array(this.length);
    let count = 0;
    for (let i = 0; i < this.length; i++) if (test(this.get(i), i)) passed[count++] = i;
    return passed.subarray(0, count);
  }

  pick(indexes: ArrayLike<number>): Lazy<T> {
    return new Lazy(indexes.length, (i) => this.get(indexes[i]));
  }

  filter(test: (item: T, index: number) => unknown): Lazy<T> {
    return this.pick(this.where(test));
  }

  numbers(measure: (item: T) => number): Float64Array {
    return new Float64Array(this.length).map((_, i) => measure(this.get(i)));
  }

  /** These items are made at once. */
  slice(start: number, end = this.length): T[] {
    const from = Math.max(0, start);
    return Array.from({ length: Math.min(end, this.length) - from }, (_, i) => this.get(from + i));
  }
}

export function indexesTo(length: number): Lazy<number> {
  return new Lazy(length, (index) => index);
}
