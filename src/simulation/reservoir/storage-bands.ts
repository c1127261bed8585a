/** Quantiles of each period's storage, from counts in fine steps of the capacity, which spares sorting it. */
import type { StorageBand } from '@/contract/check';
import type { Trace } from './reservoir';

const LEVELS = 10_000;
const SHARES = [0.05, 0.25, 0.5, 0.75, 0.95];

/** Series are stored with the run, so they keep no more digits than a chart or a table shows. */
export const compact = (value: number): number => Number(value.toPrecision(6));

export class StorageCounts {
  private readonly counts: Int32Array[];
  private years = 0;

  constructor(
    private readonly periods: readonly string[],
    private readonly capacity: number,
  ) {
    this.counts = periods.map(() => new Int32Array(LEVELS + 1));
  }

  add({ periods, storage }: Trace): this {
    const perVolume = this.capacity > 0 ? LEVELS / this.capacity : 0;
    for (let k = 0; k < periods; k++) {
      const counts = this.counts[k];
      for (let t = k; t < storage.length; t += periods) counts[(storage[t] * perVolume + 0.5) | 0]++;
    }
    this.years += storage.length / periods;
    return this;
  }

  bands(): StorageBand[] {
    return this.periods.map((period, k) => {
      let level = -1;
      let below = 0;
      const [p05, p25, median, p75, p95] = SHARES.map((share) => {
        const wanted = Math.ceil(share * this.years);
        while (below < wanted) below += this.counts[k][++level];
        return compact((level * this.capacity) / LEVELS);
      });
      return { period, p05, p25, median, p75, p95 };
    });
  }
}
