/** A program's forms as typed arrays, for the allocator's loops. */
import type { Claim } from './network';
import type { Form, Program } from './program';

/** Forms as sparse columns over the variables: column c has the entries from `start[c]` up to `start[c + 1]`. */
export interface Columns {
  readonly start: Int32Array;
  readonly variable: Int32Array;
  readonly factor: Float64Array;
}

export function columnsOf({ variables }: Program, forms: readonly Form[]): Columns {
  const places = new Map(variables.map((quantity, v) => [quantity, v]));
  const entries = forms.map((form) => [...form].filter(([quantity]) => places.has(quantity)));
  return {
    start: startsOf(entries),
    variable: Int32Array.from(entries.flat(), ([quantity]) => places.get(quantity)!),
    factor: Float64Array.from(entries.flat(), ([, factor]) => factor),
  };
}

/** The claims of each priority, which is called a rank, and the same entries as their columns hold, by variable. */
export interface Ranks {
  /** The first claim of each rank, and then the number of claims. */
  readonly first: Int32Array;
  /** The variables that rank r changes are from `firstChanged[r]` up to `firstChanged[r + 1]`. */
  readonly firstChanged: Int32Array;
  readonly changed: Int32Array;
  /** The entries of variable v in rank r start at `start[r * variables + v]`. */
  readonly start: Int32Array;
  readonly claim: Int32Array;
  readonly factor: Float64Array;
}

export function ranksOf(claims: readonly Claim[], columns: Columns, variables: number): Ranks {
  const first = [...claims.keys()].filter((c) => !c || claims[c].priority !== claims[c - 1].priority);
  const rows = Array.from({ length: first.length * variables }, (): { c: number; e: number }[] => []);
  for (let c = 0, rank = 0; c < claims.length; c++) {
    if (c === first[rank + 1]) rank++;
    for (let e = columns.start[c]; e < columns.start[c + 1]; e++) {
      rows[rank * variables + columns.variable[e]].push({ c, e });
    }
  }
  const changed = first.map((_, rank) =>
    Array.from({ length: variables }, (_, v) => v).filter((v) => rows[rank * variables + v].length),
  );
  return {
    first: Int32Array.from([...first, claims.length]),
    firstChanged: startsOf(changed),
    changed: Int32Array.from(changed.flat()),
    start: startsOf(rows),
    claim: Int32Array.from(rows.flat(), ({ c }) => c),
    factor: Float64Array.from(rows.flat(), ({ e }) => columns.factor[e]),
  };
}

/** Where each list starts when they are laid end to end, and then where the last ends. */
function startsOf(lists: readonly (readonly unknown[])[]): Int32Array {
  const start = new Int32Array(lists.length + 1);
  for (const [i, { length }] of lists.entries()) start[i + 1] = start[i] + length;
  return start;
}
