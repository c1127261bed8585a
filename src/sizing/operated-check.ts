/** A capacity's operation in the form of a design and its check, which is how the simulated model answers. */
import type { Check, Design } from '@/contract/check';
import type { Operated, SimulatedSizing } from '@/contract/operated';
import { initialStorageOf, type Scenario } from '@/contract/scenario';
import { INTERVAL_ERRORS } from './ladder';
import { fallsShort } from '@/simulation/measures';
import type { Trace } from '@/simulation/reservoir/reservoir';
import { StorageCounts } from '@/simulation/reservoir/storage-bands';
import { penaltyOf, penaltyValue, type Penalty } from '@/solver/probability/penalty';
import { operate } from './operate';

/** The mean of a yearly figure, with the 95% half-width that the spread of its stretches gives. */
class StretchMean {
  private count = 0;
  private total = 0;
  private squares = 0;

  add(mean: number): void {
    this.count++;
    this.total += mean;
    this.squares += mean * mean;
  }

  estimate(): { value: number; error: number } {
    const { count, total, squares } = this;
    const variance = Math.max(0, squares - (total * total) / count) / (count - 1);
    return { value: total / count, error: INTERVAL_ERRORS * Math.sqrt(variance / count) };
  }
}

class SupplyDetail {
  readonly released: Float64Array;
  readonly shortPeriods: Float64Array;
  readonly worstShortage = new StretchMean();
  readonly worstCost = new StretchMean();

  constructor(
    periods: number,
    private readonly penalty: Penalty,
  ) {
    this.released = new Float64Array(periods);
    this.shortPeriods = new Float64Array(periods);
  }

  add({ periods, need, release }: Trace): void {
    const { released, shortPeriods } = this;
    let shortages = 0;
    let costs = 0;
    for (let t = 0; t < need.length;) {
      let worst = 0;
      for (let k = 0; k < periods; k++, t++) {
        released[k] += release[t];
        if (!fallsShort(need[t], release[t])) continue;
        shortPeriods[k]++;
        worst = Math.max(worst, need[t] - release[t]);
      }
      shortages += worst;
      if (worst) costs += penaltyValue(this.penalty, worst);
    }
    this.worstShortage.add((shortages * periods) / need.length);
    this.worstCost.add((costs * periods) / need.length);
  }
}

export interface OperatedDesign {
  readonly design: Design;
  readonly check: Check;
  readonly operated: Operated;
  readonly expectedCost: SimulatedSizing['expectedCost'];
}

export function operatedDesign(scenario: Scenario, capacity: number, seed: number): OperatedDesign {
  const { periods, costs } = scenario;
  const supply = new SupplyDetail(periods.length, penaltyOf(costs?.worstShortage ?? 0));
  const storage = new StorageCounts(
    periods.map(({ name }) => name),
    capacity,
  );
  const onYears = (trace: Trace): void => {
    supply.add(trace);
    storage.add(trace);
  };
  const operated = operate(scenario, capacity, { seed, onYears });
  const { years, goals } = operated;
  const byPeriod = (kind: 'minStorage' | 'freeboard'): number[] =>
    periods.map(
      ({ name }) => goals.find((goal) => goal.kind === kind && goal.period === name)?.reliability ?? 1,
    );
  const worst = supply.worstShortage.estimate();
  const cost = supply.worstCost.estimate();
  const check: Check = {
    supplyReliability: operated.supplyReliability,
    supplyReliabilityError: operated.supplyReliabilityError,
    periodSupplyReliability: Array.from(supply.shortPeriods, (short) => 1 - short / years),
    expectedWorstShortage: worst.value,
    expectedWorstShortageError: worst.error,
    minStorageReliability: byPeriod('minStorage'),
    freeboardReliability: byPeriod('freeboard'),
    pools: goals
      .filter(({ kind }) => kind === 'pool')
      .map(({ name, reliability }) => ({ name, reliability })),
    goals: goals.map(({ kind, name, period, volume, target, reliability, low, high, met }) => ({
      ...{ kind, name, period, volume, target, reliability, met },
      error: Math.max(reliability - low, high - reliability),
    })),
    allGoalsMet: operated.allGoalsMet,
    initialStorage: initialStorageOf(scenario),
    storage: storage.bands(),
    warnings: [],
  };
  return {
    design: { capacity, releases: Array.from(supply.released, (total) => total / years) },
    check,
    operated,
    expectedCost:
      costs?.worstShortage === undefined
        ? null
        : { ...cost, value: cost.value + penaltyValue(penaltyOf(costs.capacity ?? 1), capacity) },
  };
}
