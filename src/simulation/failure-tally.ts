/** Failed years of several goals, counted in a fixed number of ever longer blocks, so memory does not grow. */
import { sum } from '@/common/arithmetic';
import type { Interval } from '@/contract/simulation';
import { discountFor, intervalOf } from './interval';

const MOST_BLOCKS = 64;
/** Where failures are too few to show how they cluster, this many years are taken to be worth one. */
const ASSUMED_MEMORY = 10;

export class FailureTally {
  years = 0;
  private readonly failures: Float64Array[];
  private readonly lengths = new Float64Array(MOST_BLOCKS);
  private addsPerBlock = 1;
  private adds = 0;

  constructor(goals: number) {
    this.failures = Array.from({ length: goals }, () => new Float64Array(MOST_BLOCKS));
  }

  /** The next stretch of years, with each goal's failed years in it. Stretches are alike in length. */
  add(years: number, failed: ArrayLike<number>): void {
    if (this.adds === MOST_BLOCKS * this.addsPerBlock) this.joinPairs();
    const block = Math.floor(this.adds++ / this.addsPerBlock);
    this.years += years;
    this.lengths[block] += years;
    for (let g = 0; g < this.failures.length; g++) this.failures[g][block] += failed[g];
  }

  private joinPairs(): void {
    for (const blocks of [this.lengths, ...this.failures]) {
      for (let b = 0; b < MOST_BLOCKS / 2; b++) blocks[b] = blocks[2 * b] + blocks[2 * b + 1];
      blocks.fill(0, MOST_BLOCKS / 2);
    }
    this.addsPerBlock *= 2;
  }

  private get blocks(): number {
    return Math.ceil(this.adds / this.addsPerBlock);
  }

  failedYears(goal: number): number {
    return sum(this.failures[goal]);
  }

  /** The standard error of the share of failed years, widened as Student's t is over the normal at 95%. */
  standardError(goal: number): number {
    const { blocks, lengths, years } = this;
    const share = this.failedYears(goal) / years;
    const squares = sum(this.failures[goal].map((failed, b) => (failed - share * lengths[b]) ** 2));
    return Math.sqrt((squares * blocks) / (blocks - 1) / discountFor(blocks)) / years;
  }

  /** The share of years in which the goal is met. */
  reliability(goal: number): Interval {
    const { blocks, years } = this;
    const wholes = this.lengths.subarray(0, blocks);
    const parts = wholes.map((length, b) => length - this.failures[goal][b]);
    const share = { parts, wholes, sureSize: years / ASSUMED_MEMORY, largestSize: years };
    return intervalOf(share, { discount: discountFor(blocks) });
  }
}
