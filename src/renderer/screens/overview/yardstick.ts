import { initialStorageOf, type Scenario } from '@/contract/scenario';
import { scaleVolumes } from '@/common/scenario-scale';
import { volumeFactor } from '@/contract/units';
import { samePeriods } from '@/report/tables/comparison';

/** The scenario's own river, demand and site under another's goals; null if their periods differ. */
export function withGoalsOf(scenario: Scenario, yardstick: Scenario): Scenario | null {
  if (!samePeriods(scenario, yardstick)) return null;
  const goals = scaleVolumes(yardstick, volumeFactor(yardstick.unit, scenario.unit));
  return {
    ...scenario,
    // By default it follows the last minimum storage, which is about to change.
    initialStorage: initialStorageOf(scenario),
    periods: scenario.periods.map((period, i) => ({
      ...period,
      minStorage: goals.periods[i].minStorage,
      freeboard: goals.periods[i].freeboard,
    })),
    supplyReliability: goals.supplyReliability,
    pools: goals.pools,
  };
}
