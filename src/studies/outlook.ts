/**
 * What would change a sizing: the capacity that operation needs, and how a given one fares, when one premise is worse.
 * All cases share their random numbers, so their differences are better known than the figures themselves.
 */
import type { Operated } from '@/contract/operated';
import type { Scenario } from '@/contract/scenario';
import type { System } from '@/contract/system';
import type { SystemOutcome, SystemSimulationRequest } from '@/contract/system-simulation';
import { simulateSystem } from '@/simulation/system/simulate';
import { stressedScenario } from '@/hydrology/synthetic/stress';
import { allowedFailures, recordedYears, recordSizer } from '@/sizing/on-record';
import { operate, usualYears } from '@/sizing/operate';
import { simulatedCapacity } from '@/sizing/search';
import { scaleDemand, scaleInflow } from './changes';
import { scaleAll } from './sweep/system-parameters';

/** Near the mean of the long series that Hurst (1951) examined. */
const HURST = 0.7;
/** A search that is less exact than this is made again, on `LONGER` times the years. */
const CLOSE_ENOUGH = 0.03;
const LONGER = 5;

export interface Need {
  /** The larger of the synthetic years' and the record's; null if none is enough. */
  readonly capacity: number | null;
  /** The wider side of the 95% interval, as a share of the capacity. */
  readonly error: number;
}

export interface Prospect extends Need {
  readonly change: string;
  /** Of the capacity that was given. */
  readonly operated: Operated | null;
}

function needOn(scenario: Scenario, years: number): Need {
  const { capacity, low, high } = simulatedCapacity(scenario, { years });
  if (capacity === null) return { capacity, error: 0 };
  const recorded = recordedYears(scenario);
  const onRecord =
    recorded &&
    recordSizer(scenario)(recorded.trace, allowedFailures(recorded.years.length, scenario.supplyReliability));
  if (onRecord && onRecord > high) return { capacity: onRecord, error: 0 };
  return {
    capacity: Math.max(capacity, onRecord ?? 0),
    error: capacity && Math.max(high - capacity, capacity - low) / capacity,
  };
}

export function operatedNeed(scenario: Scenario): Need {
  const need = needOn(scenario, usualYears(scenario));
  return need.error > CLOSE_ENOUGH ? needOn(scenario, LONGER * usualYears(scenario)) : need;
}

function withLongSpells(scenario: Scenario): Scenario {
  const { inflow } = scenario.inflow.annual ? scenario : stressedScenario(scenario, {});
  return { ...scenario, inflow: { ...inflow, annual: { ...inflow.annual!, hurst: HURST } } };
}

export function prospects(scenario: Scenario, capacity: number | null): Prospect[] {
  const stricter = Number(((1 + scenario.supplyReliability) / 2).toPrecision(10));
  const cases: [change: string, changed: Scenario | false][] = [
    ['Demand 10% higher', scaleDemand(scenario, 1.1)],
    ['Inflow 10% lower', scaleInflow(scenario, 0.9)],
    [
      `Half as many short years (reliability ${stricter})`,
      stricter < 0.999 && { ...scenario, supplyReliability: stricter },
    ],
    [
      `Longer dry spells (Hurst exponent ${HURST})`,
      (scenario.inflow.annual?.hurst ?? 0) < HURST && withLongSpells(scenario),
    ],
  ];
  return cases.flatMap(([change, changed]) => {
    if (!changed) return [];
    const operated = capacity === null ? null : operate(changed, capacity, { years: usualYears(changed) });
    return [{ change, ...operatedNeed(changed), operated }];
  });
}

/** On synthetic years, or on the record where it is too short to make any. */
export function systemProspects(
  system: System,
  years: SystemSimulationRequest,
): { change: string; outcome: SystemOutcome }[] {
  const changes = {
    'Demand 10% higher': scaleAll(system, 'demand', 110),
    'Inflow 10% lower': scaleAll(system, 'inflow', 90),
  };
  return Object.entries(changes).map(([change, changed]) => {
    const { synthetic, record } = simulateSystem(changed, years);
    return { change, outcome: synthetic ?? record };
  });
}
