/** A scenario and a model as a general stochastic program in x = [capacity, ...releases]. */
import type { Design } from '@/contract/check';
import { badInput } from '@/contract/errors';
import type { Scenario } from '@/contract/scenario';
import type { ModelName, PaperModel } from '@/contract/solution';
import { expectedCosts, type ExpectedCosts } from './costs';
import { CAPACITY, supplyCover } from './forms';
import type { Program } from './program';
import {
  boundLimits,
  fixedDemandLimits,
  holdingLimits,
  poolLimits,
  storageGoalLimits,
  type Limit,
  type RowLimit,
} from './requirements';
import { reservoirOf, type Reservoir } from './reservoir';

export interface Compiled {
  readonly model: PaperModel;
  readonly program: Program;
  readonly reservoir: Reservoir;
  /** What each of the program's rows and variables stands for. */
  readonly rowLimits: readonly RowLimit[];
  readonly bounds: readonly { readonly lower: Limit; readonly upper: Limit }[];
  toDesign(x: ArrayLike<number>): Design;
  toVariables(design: Design): Float64Array;
}

const CAPACITY_ALONE: ExpectedCosts = { priceUnit: 1, capacityCost: 1, worst: null, terms: [] };

export function compile(scenario: Scenario, model: ModelName): Compiled {
  if (model === 'simulated') {
    throw badInput(
      'The simulated model is a search on synthetic years, and has no linear program or one-year plan. Choose one of the other models for this.',
    );
  }
  const reservoir = reservoirOf(scenario);
  const { unit } = reservoir;
  const bounds = boundLimits(reservoir);
  const rowLimits = [
    ...(model === 'chance' || model === 'mixed' ? storageGoalLimits(reservoir) : []),
    ...poolLimits(reservoir),
    ...fixedDemandLimits(reservoir),
    ...holdingLimits(reservoir).filter(({ volume }) => volume > reservoir.scaled.capacity.min),
  ];
  const { priceUnit, capacityCost, worst, terms } =
    model === 'chance' ? CAPACITY_ALONE : expectedCosts(reservoir, model);
  const program: Program = {
    variables: bounds.map(({ lower, upper }, j) => ({
      name: j === CAPACITY ? 'Capacity' : `Release in ${scenario.periods[j - 1].name}`,
      lower: lower.volume,
      upper: upper.volume,
      cost: j === CAPACITY ? capacityCost : 0,
    })),
    rows: rowLimits.map(({ requirement, form }) => ({ name: requirement.name, form })),
    joint:
      model === 'chance' && scenario.demand
        ? { ...supplyCover(reservoir), level: scenario.supplyReliability }
        : null,
    worst,
    terms,
    variableUnit: unit,
    objectiveUnit: unit * priceUnit,
  };
  return {
    model,
    program,
    reservoir,
    rowLimits,
    bounds,
    toDesign: (x) => ({
      capacity: x[CAPACITY] * unit,
      releases: scenario.periods.map((_, k) => x[k + 1] * unit),
    }),
    toVariables: ({ capacity, releases }) =>
      Float64Array.from([capacity, ...releases], (volume) => volume / unit),
  };
}
