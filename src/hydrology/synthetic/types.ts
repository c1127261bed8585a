/** What the generator is told of a river, and what it gives. */
import type { AnnualInflow } from '@/contract/scenario';
import type { FlowFamily } from '@/contract/simulation';
import type { Random } from '@/solver/probability/random';
import type { Moments } from '@/solver/probability/types';
import type { Rows } from '../statistics';

/** One site: the moments of each period's own inflow. */
export interface River extends Moments {
  readonly family: FlowFamily;
  /** The correlation of the last period with the first of the next year. */
  readonly yearEnd: number;
  /** Without it, years are tied only across their ends. */
  readonly annual?: AnnualInflow;
  /** Recorded years. With `annual`, they shape each period's distribution in place of `family`. */
  readonly recorded?: Rows;
}

export interface AnnualRiver extends River {
  readonly annual: AnnualInflow;
}

/** An endless run of years, in constant memory. */
export interface YearStream {
  /**
   * Fills `out` with as many whole years as it holds, and allocates nothing. A year is each site's periods in
   * turn: `out[(year * sites + site) * periods + period]`. The years do not depend on how many are asked at once.
   */
  next(out: Float64Array): void;
}

export type YearSource = (random: Random) => YearStream;

export interface FlowGenerator {
  readonly sites: readonly string[];
  readonly periods: number;
  /** Sentences for a report. */
  readonly assumptions: readonly string[];
  /** Different streams of a seed are independent. Each starts in the steady state, so needs no warming up. */
  stream(seed: number, stream?: number): YearStream;
}
