/** The least capacity that passes a test which more capacity never fails. */

export interface Bracket {
  /** `suffices` fails at `low` and holds at `high`. */
  readonly low: number;
  readonly high: number;
}

const MOST_HALVINGS = 60;

/** Narrows the bracket to a share `precision` of its upper end. */
export function narrowed(
  bracket: Bracket,
  precision: number,
  suffices: (capacity: number) => boolean,
): Bracket {
  let { low, high } = bracket;
  for (let i = 0; i < MOST_HALVINGS && high - low > precision * high; i++) {
    const middle = (low + high) / 2;
    if (suffices(middle)) high = middle;
    else low = middle;
  }
  return { low, high };
}

/** Climbs from `least` in doubling steps, the first of them `step`. Null if not even `most` suffices. */
export function bracketed(
  least: number,
  most: number,
  step: number,
  suffices: (capacity: number) => boolean,
): Bracket | null {
  if (suffices(least)) return { low: least, high: least };
  for (let low = least, rise = step; low < most; rise *= 2) {
    const high = Math.min(most, low + rise);
    if (suffices(high)) return { low, high };
    low = high;
  }
  return null;
}
