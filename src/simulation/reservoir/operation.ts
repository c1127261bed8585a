/** A scenario's reservoir operated to need, and the goals by which that operation is judged. */
import type { Goal } from '@/contract/check';
import { initialStorageOf, type Scenario } from '@/contract/scenario';
import { lakeOf } from './evaporation';
import type { Reservoir } from './reservoir';

export type GoalTerms = Pick<Goal, 'kind' | 'name' | 'period' | 'volume' | 'target'>;

export interface OperationGoal extends GoalTerms {
  /** Into `periods`, or into `pools` for a pool; null for supply. */
  readonly index: number | null;
  /** Whether the simulated model sizes for it. The operation itself keeps the freeboard. */
  readonly sizes: boolean;
}

/** In the order of a model's check: supply, minimum storages, freeboards, pools. */
export function goalsOf({ supplyReliability, periods, pools = [] }: Scenario): OperationGoal[] {
  const ofPeriods = (kind: 'minStorage' | 'freeboard', name: string): OperationGoal[] =>
    periods.flatMap(({ name: period, [kind]: goal }, index) =>
      goal
        ? {
            kind,
            name,
            period,
            volume: goal.volume,
            target: goal.reliability,
            index,
            sizes: kind === 'minStorage',
          }
        : [],
    );
  return [
    {
      kind: 'supply',
      name: 'Water supply',
      period: null,
      volume: null,
      target: supplyReliability,
      index: null,
      sizes: true,
    },
    ...ofPeriods('minStorage', 'Minimum storage'),
    ...ofPeriods('freeboard', 'Freeboard'),
    ...pools.map(({ name, period, volume, reliability, enforce = false }, index): OperationGoal => {
      return { kind: 'pool', name, period, volume, target: reliability, index, sizes: enforce };
    }),
  ];
}

export function freeboardsOf({ periods }: Scenario): Float64Array {
  return Float64Array.from(periods, ({ freeboard }) => freeboard?.volume ?? 0);
}

/** What the dead storage and the largest freeboard take before any water can be stored for use. */
export function reservedStorage(scenario: Scenario): number {
  return (scenario.deadStorage ?? 0) + Math.max(...freeboardsOf(scenario));
}

export function releaseLimits({ periods }: Scenario): Pick<Reservoir, 'leastRelease' | 'mostRelease'> {
  return {
    leastRelease: Float64Array.from(periods, ({ release }) => release?.min ?? 0),
    mostRelease: Float64Array.from(periods, ({ release }) => release?.max ?? Infinity),
  };
}

/** The scenario's reservoir at any capacity. What does not depend on the capacity is built once. */
export function reservoirsOf(scenario: Scenario): (capacity: number) => Reservoir {
  const { leastRelease, mostRelease } = releaseLimits(scenario);
  const freeboards = freeboardsOf(scenario);
  const floor = freeboards.map(() => scenario.deadStorage ?? 0);
  const lake = lakeOf(scenario);
  const initial = initialStorageOf(scenario);
  return (capacity) => ({
    capacity,
    initialStorage: Math.min(initial, capacity),
    leastRelease,
    mostRelease,
    floor,
    ceiling: freeboards.map((freeboard) => Math.max(0, capacity - freeboard)),
    lake,
    bottom: 0,
  });
}

/** Full as far as the freeboard at the year's end allows. */
export function startingFull(reservoir: Reservoir): Reservoir {
  return { ...reservoir, initialStorage: reservoir.ceiling.at(-1)! };
}
