/** linear·(y − at)⁺ + quadratic·((y − at)⁺)². */
export interface Hinge {
  readonly at: number;
  readonly linear: number;
  readonly quadratic: number;
}

/** Hinges in rising order of `at`, the first at 0. The quadratic parts sum to zero. */
export type Penalty = readonly Hinge[];
