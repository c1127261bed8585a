import type { Costs, Demand, Inflow, PenaltySpec, Scenario, ScenarioRecord } from '@/contract/scenario';

export function scalePenalty(penalty: PenaltySpec, factor: number): PenaltySpec {
  if (typeof penalty === 'number') return penalty;
  if ('slopes' in penalty) return { ...penalty, breakpoints: penalty.breakpoints.map((b) => b * factor) };
  return { ...penalty, quadraticUpTo: penalty.quadraticUpTo * factor };
}

function scaleCosts(costs: Costs, factor: number): Costs {
  const scaled = Object.entries(costs).map(([key, spec]) => [
    key,
    Array.isArray(spec) ? spec.map((one) => scalePenalty(one, factor)) : spec && scalePenalty(spec, factor),
  ]);
  return Object.fromEntries(scaled) as Costs;
}

export function scaleQuantity<T extends Inflow | Demand>(quantity: T, factor: number): T {
  const times = (values: readonly number[]): number[] => values.map((value) => value * factor);
  const { mean, sd, years } = quantity;
  return {
    ...quantity,
    ...(mean && { mean: times(mean) }),
    ...(sd && { sd: times(sd) }),
    ...(years && { years: years.map(times) }),
  };
}

export function scaleRecord(record: ScenarioRecord, factor: number): ScenarioRecord {
  return { ...record, volumes: record.volumes.map((volume) => (volume === null ? null : volume * factor)) };
}

/**
 * Multiplies every volume, as a change of unit does: areas, levels and depths stay. So do prices, since only
 * their ratios decide a design.
 */
export function scaleVolumes(scenario: Scenario, factor: number): Scenario {
  const range = ({ min, max }: Scenario['capacity']): Scenario['capacity'] => ({
    min: min * factor,
    max: max * factor,
  });
  const goal = <T extends { volume: number }>(given: T): T => ({ ...given, volume: given.volume * factor });
  const { initialStorage, deadStorage, curve, record, demand, pools, costs } = scenario;
  return {
    ...scenario,
    capacity: range(scenario.capacity),
    ...(initialStorage !== undefined && { initialStorage: initialStorage * factor }),
    ...(deadStorage !== undefined && { deadStorage: deadStorage * factor }),
    ...(curve && { curve: { ...curve, storage: curve.storage.map((volume) => volume * factor) } }),
    periods: scenario.periods.map((period) => ({
      ...period,
      fixedDemand: period.fixedDemand * factor,
      ...(period.release && { release: range(period.release) }),
      ...(period.minStorage && { minStorage: goal(period.minStorage) }),
      ...(period.freeboard && { freeboard: goal(period.freeboard) }),
    })),
    inflow: scaleQuantity(scenario.inflow, factor),
    ...(record && { record: scaleRecord(record, factor) }),
    ...(demand && { demand: scaleQuantity(demand, factor) }),
    ...(pools && { pools: pools.map(goal) }),
    ...(costs && { costs: scaleCosts(costs, factor) }),
  };
}
