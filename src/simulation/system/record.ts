/** The months that a system's records share, laid out for a run. */
import { monthNumber } from '@/contract/months';
import type { System } from '@/contract/system';
import { recordsInUse, sharedMonths } from '@/contract/system-parts';
import type { SystemRun } from './run';

export interface RecordFlows {
  /** The number of the first month. */
  readonly first: number;
  readonly months: number;
  /** Site s has `flows[s * months + t]` in month t. */
  readonly flows: Float64Array;
}

export function recordFlows(system: System): RecordFlows {
  const { first, months } = sharedMonths(system);
  const sites = recordsInUse(system);
  const flows = new Float64Array(sites.length * months);
  for (const [s, name] of sites.entries()) {
    const skipped = first - monthNumber(system.records[name].first);
    flows.set(system.records[name].volumes.slice(skipped, skipped + months), s * months);
  }
  return { first, months, flows };
}

/** Runs the first `count` months from the initial storages, and calls `after` each. */
export function runRecord(
  run: SystemRun,
  { first, months, flows }: RecordFlows,
  after: (t: number) => void,
  count = months,
): void {
  run.reset();
  for (let t = 0; t < count; t++) {
    run.step((first + t) % 12, flows, t, months);
    after(t);
  }
}
