/** Quantiles of each period's storage, from counts in fine steps of the capacity, which spares sorting it. */
import type { StorageBand } from '@/contract/check';
import { bandOf } from '../quantiles';
import type { Trace } from './reservoir';

const LEVELS = 10_000;

export class StorageCounts {
  private readonly counts: Int32Array[];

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
    return this;
  }

  bands(): StorageBand[] {
    return this.periods.map((period, k) => ({ period, ...bandOf(this.counts[k], this.capacity) }));
  }
}
