/**
 * The simplex basis of a month, kept as the moves that leave every claim as it is. Each move belongs to one variable
 * that rests on a bound, and changes no other resting variable. A network that is nearly a tree has few of them.
 */
import type { Columns } from './sparse';

/** Factors are 1, or products of returned shares: anything smaller is what rounding left of 0. */
const NEGLIGIBLE = 1e-12;
export const SMALLEST_PIVOT = 1e-9;

export class Basis {
  readonly moves: number;
  /** What move j adds to variable v, at `v * moves + j`. */
  readonly factor: Float64Array;
  /** The variables that move j may change are the first `count[j]` from `j * variables`. */
  readonly pattern: Int32Array;
  readonly count: Int32Array;
  /** The variable of each move, and the way in which it can leave its bound: 1 from 0, −1 from its limit. */
  readonly resting: Int32Array;
  readonly side: Int32Array;
  /** For each variable its move, or −1. */
  readonly moveOf: Int32Array;
  /** The moves that differ from the month's first basis. */
  readonly changed: Int32Array;
  changes = 0;
  private readonly variables: number;
  private readonly detours: Columns;
  private readonly listed: Uint8Array;
  private readonly isChanged: Uint8Array;

  /** Detour j is variable j, and rests at 0. */
  constructor(variables: number, detours: Columns) {
    const moves = (this.moves = detours.start.length - 1);
    this.variables = variables;
    this.detours = detours;
    this.factor = new Float64Array(variables * moves);
    this.listed = new Uint8Array(variables * moves);
    this.pattern = new Int32Array(variables * moves);
    this.count = new Int32Array(moves);
    this.resting = new Int32Array(moves);
    this.side = new Int32Array(moves);
    this.moveOf = new Int32Array(variables).fill(-1);
    this.changed = new Int32Array(moves);
    this.isChanged = new Uint8Array(moves);
    for (let j = 0; j < moves; j++) this.touch(j);
    this.reset();
  }

  reset(): void {
    const { moves, variables, factor, listed, pattern, count, resting, moveOf, changed, detours } = this;
    for (let n = 0; n < this.changes; n++) moveOf[resting[changed[n]]] = -1;
    for (let n = 0; n < this.changes; n++) {
      const j = changed[n];
      const first = j * variables;
      for (let p = first; p < first + count[j]; p++) {
        factor[pattern[p] * moves + j] = 0;
        listed[pattern[p] * moves + j] = 0;
      }
      let p = first;
      for (let e = detours.start[j]; e < detours.start[j + 1]; e++) {
        const v = (pattern[p++] = detours.variable[e]);
        factor[v * moves + j] = detours.factor[e];
        listed[v * moves + j] = 1;
      }
      count[j] = p - first;
      resting[j] = j;
      moveOf[j] = j;
      this.side[j] = 1;
      this.isChanged[j] = 0;
    }
    this.changes = 0;
  }

  /** A move that takes variable `v` up (`way` 1) or down (−1), or −1. The least variable wins, so none cycles (Bland). */
  reliefOf(v: number, way: number, limit: Float64Array): number {
    const { moves, factor, side, resting } = this;
    let best = -1;
    for (let j = 0; j < moves; j++) {
      const effect = factor[v * moves + j];
      if (effect === 0 || effect * side[j] * way <= SMALLEST_PIVOT || limit[resting[j]] === 0) continue;
      if (best < 0 || resting[j] < resting[best]) best = j;
    }
    return best;
  }

  /** Variable `v` comes to rest on a bound that it can leave by `way`, and takes over move `j`. */
  pivot(j: number, v: number, way: number): void {
    const { moves, variables, factor, listed, pattern, count } = this;
    const first = j * variables;
    const end = first + count[j];
    const pivot = factor[v * moves + j];
    for (let p = first; p < end; p++) factor[pattern[p] * moves + j] /= pivot;
    for (let i = 0; i < moves; i++) {
      const multiple = factor[v * moves + i];
      if (i === j || multiple === 0) continue;
      this.touch(i);
      for (let p = first; p < end; p++) {
        const row = pattern[p] * moves;
        const next = factor[row + i] - multiple * factor[row + j];
        factor[row + i] = Math.abs(next) < NEGLIGIBLE ? 0 : next;
        if (listed[row + i]) continue;
        listed[row + i] = 1;
        pattern[i * variables + count[i]++] = pattern[p];
      }
    }
    this.touch(j);
    this.moveOf[this.resting[j]] = -1;
    this.moveOf[v] = j;
    this.resting[j] = v;
    this.side[j] = way;
  }

  private touch(j: number): void {
    if (this.isChanged[j]) return;
    this.isChanged[j] = 1;
    this.changed[this.changes++] = j;
  }
}
