/** What a stress test needs of its subject, and a scenario in that form. */
import { sum } from '@/common/arithmetic';
import { badInput } from '@/contract/errors';
import type { Operated } from '@/contract/operated';
import type { Scenario } from '@/contract/scenario';
import type { Interval } from '@/contract/simulation';
import { stressedScenario } from '@/hydrology/synthetic/stress';
import { operate } from '@/sizing/operate';
import { SIZING_YEARS } from '@/contract/operated';
import { scaleDemand, scaleInflow, withYearlyEvaporation, yearlyEvaporation } from '../changes';
import { givenVolume } from '../words';
import { STRESS_YEARS, type StressOptions, type Stressor } from './study';

/** Changes are as in the request. Every call uses the same random numbers. */
export interface Stressed {
  /** As the subject of a sentence. */
  readonly design: string;
  readonly target: number;
  /** Whose supply it is, in a system. */
  readonly user?: string;
  readonly years: number;
  reliability(inflow: number, change: number): Interval;
  /** Whether the target is met on the record, scaled; null if there is no record. */
  readonly metOnRecord: ((inflow: number) => boolean) | null;
  assumptions(): string[];
}

export const factorOf = (percent: number): number => 1 + percent / 100;

const yearlyLoss = ({ periods }: Scenario): number =>
  sum(periods.map(({ evaporation = 0 }) => Math.max(0, evaporation)));

/** Each gives a scenario in the one form that shares its random numbers with the others. */
const CHANGES: Readonly<Record<Stressor, (scenario: Scenario, change: number) => Scenario>> = {
  demand: (own, change) => stressedScenario(scaleDemand(own, factorOf(change)), {}),
  variability: (own, change) => stressedScenario(own, { variability: factorOf(change) }),
  persistence: (own, change) => stressedScenario(own, { persistence: change }),
  evaporation: (own, change) =>
    stressedScenario(
      withYearlyEvaporation(own, yearlyEvaporation(own) + (yearlyLoss(own) * change) / 100),
      {},
    ),
};

const MEANINGS: Readonly<Record<Stressor, string>> = {
  demand: 'A change in demand scales the fixed and the random demand of every period.',
  variability: "A change in variability scales every period's coefficient of variation.",
  persistence: "A change in persistence is added to the lag-one correlation of the years' inflows.",
  evaporation: 'A change in evaporation scales the depth of each period that has a net loss.',
};

export function stressedReservoir(scenario: Scenario, request: StressOptions): Stressed {
  const { min, max } = scenario.capacity;
  const { capacity = min === max ? max : null, against, years = STRESS_YEARS, seed } = request;
  if (request.design || request.user)
    throw badInput('A scenario takes a capacity: "design" and "user" are for a system.');
  if (capacity === null)
    throw badInput('Give the capacity of the design to test: this scenario leaves it open.');
  if (against === 'evaporation' && !yearlyLoss(scenario))
    throw badInput(
      "This scenario has no evaporation to change. Give its periods a depth, and its curve the lake's areas.",
    );
  const run = (inflow: number, change: number): Operated =>
    operate(CHANGES[against](scenario, change), capacity, { seed, years, inflowFactor: factorOf(inflow) });
  const onRecord = (inflow: number): Operated['record'] =>
    operate(scaleInflow(scenario, factorOf(inflow)), capacity, { seed, years: SIZING_YEARS.fewest }).record;
  return {
    design: `A capacity of ${givenVolume(capacity, scenario.unit)}`,
    target: scenario.supplyReliability,
    years,
    reliability(inflow, change) {
      const [{ reliability, low, high }] = run(inflow, change).goals;
      return { value: reliability, low, high };
    },
    metOnRecord: onRecord(0) && ((inflow) => onRecord(inflow)!.met),
    assumptions: () => [
      MEANINGS[against],
      'Supply alone is tested, not the minimum storages or pools.',
      ...run(0, 0).assumptions,
    ],
  };
}
