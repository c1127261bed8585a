/** A design judged apart from the search, by the simulation itself: on the record, and on years that no search sees. */
import { sum } from '@/common/arithmetic';
import type { Control } from '@/contract/progress';
import type { Interval } from '@/contract/simulation';
import type { System } from '@/contract/system';
import type { SystemOutcome } from '@/contract/system-simulation';
import type { Served, SystemCheck, SystemOperation } from '@/contract/system-solution';
import { meanInterval } from '@/simulation/interval';
import { append, sumsOf, traceCount, type Counts } from '@/simulation/system/counts';
import { outcomeOf } from '@/simulation/system/outcome';
import { SystemRun } from '@/simulation/system/run';
import { recordOutcome } from '@/simulation/system/simulate';
import { countTrace, generatorOf, type SyntheticYears } from '@/simulation/system/synthetic';
import { allowedFailures } from '../on-record';

/** Blocks of the cost's interval: each holds at least so many independent years. */
const BLOCKS = { most: 50, fewest: 2, effectiveYears: 20 } as const;

function operationOf(
  { years, users }: SystemOutcome,
  isRecord: boolean,
  cost: (mean: number) => Interval,
): SystemOperation {
  const counted = Math.max(1, years);
  const served = users.map(
    ({ name, target, annualReliability: reliability, shortage, shortageCost }): Served => {
      const failedYears = Math.round((1 - reliability.value) * counted);
      const met =
        target === null
          ? null
          : failedYears <= allowedFailures(counted, target) || (!isRecord && reliability.high >= target);
      return { name, target, reliability, failedYears, met, shortage, shortageCost };
    },
  );
  const costs = served.flatMap(({ shortageCost }) => shortageCost ?? []);
  return {
    years,
    users: served,
    allMet: served.every(({ met }) => met !== false),
    shortageCost: costs.length ? cost(sum(costs)) : null,
  };
}

/** The shortage cost and the years of blocks that are long enough to be nearly independent. */
export function blockCosts(
  { network }: SystemRun,
  { stretches }: Counts,
  effectiveYears: number,
): Record<'costs' | 'years', Float64Array> {
  const count = Math.max(
    BLOCKS.fewest,
    Math.min(BLOCKS.most, Math.floor(effectiveYears / BLOCKS.effectiveYears)),
  );
  const [costs, years] = [new Float64Array(count), new Float64Array(count)];
  const sums = sumsOf(network);
  for (const [s, stretch] of stretches.entries()) {
    const block = Math.floor((s * count) / stretches.length);
    sums.all.set(stretch);
    costs[block] += sum(sums.cost);
    years[block] += sums.years[0];
  }
  return { costs, years };
}

/** A check, with all that was counted for it. */
interface Examined {
  readonly check: SystemCheck;
  readonly run: SystemRun;
  readonly synthetic: { readonly counts: Counts; readonly outcome: SystemOutcome } | null;
}

/** `system` has no choices left. */
export function examine(system: System, options: SyntheticYears, control: Control = {}): Examined {
  const run = new SystemRun(system);
  const record = operationOf(recordOutcome(run), true, (value) => ({ value, low: value, high: value }));
  let counts: Counts | null = null;
  for (let trace = 0; trace < traceCount(options.years); trace++) {
    counts = append(counts, countTrace(run, generatorOf(system), options, trace, control));
  }
  if (!counts) return { check: { record, synthetic: null }, run, synthetic: null };
  const outcome = outcomeOf(run, counts);
  const { costs, years } = blockCosts(run, counts, outcome.effectiveYears);
  const synthetic = operationOf(outcome, false, () => meanInterval(costs, years, Number.MAX_VALUE));
  return { check: { record, synthetic }, run, synthetic: { counts, outcome } };
}

export function checkSystem(system: System, options: SyntheticYears, control: Control = {}): SystemCheck {
  return examine(system, options, control).check;
}
