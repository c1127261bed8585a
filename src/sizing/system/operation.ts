/** A system's simulation as the random cost that the quasigradient process takes. */
import { mean } from '@/common/arithmetic';
import type { SystemModel } from '@/contract/system-solution';
import type { Operation } from '../operated-cost';
import { SyntheticYears, type Sample } from './samples';
import type { Trials } from './trials';

/** A drawn stretch settles for the system's memory, and then counts so many of them. */
const STRETCH = { memories: 6, fewestYears: 40, failures: 5, mostYears: 1000 } as const;

export interface SystemOperation extends Operation {
  /** The years of one draw. */
  readonly years: number;
}

/** `around` is a typical point, which sets the length of a stretch. Fixed costs have no slope, and are left out. */
export function operationOf(
  trials: Trials,
  model: Exclude<SystemModel, 'foresight'>,
  source: Sample | SyntheticYears,
  around: Float64Array,
): SystemOperation {
  const { space } = trials;
  const allowed = model === 'simulated' ? trials.goals.map(({ target }) => 1 - target) : [];
  const settling = source instanceof SyntheticYears ? trials.memory(around, source) : 0;
  const wanted = Math.max(
    STRETCH.fewestYears,
    STRETCH.memories * settling,
    ...allowed.map((share) => STRETCH.failures / share),
  );
  const years =
    source instanceof SyntheticYears
      ? Math.round(Math.min(wanted, STRETCH.mostYears, source.years))
      : source.years;
  return {
    years,
    allowed,
    lower: space.lower,
    upper: space.upper,
    jumps: trials.restricted,
    variableUnit: space.unit,
    objectiveUnit: mean(space.capacities.map(({ first }) => space.prices[first])) || space.unit,
    project: (x) => space.project(x),
    width: (x, j) => space.width(x, j),
    draw(random) {
      const sample = source instanceof SyntheticYears ? source.draw(random, settling, years) : source;
      return (x) => {
        const { shortageCost, failed } = trials.try(x, sample);
        return {
          cost: space.cost(x, false) + (model === 'mixed' ? shortageCost : 0),
          failing: failed.map((count) => count / sample.years),
        };
      };
    },
  };
}
