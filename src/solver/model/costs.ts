/** The expected costs of models (12) to (15), as terms of a program. */
import type { Costs, PenaltySpec } from '@/contract/scenario';
import type { PaperModel } from '@/contract/solution';
import { constantMarginal } from '../probability/marginal/constant';
import { negatedMarginal } from '../probability/marginal/negated';
import { penaltyOf, steepestSlope, type Penalty } from '../probability/penalty';
import { CAPACITY, roomForInflow, spareRelease, storageAboveGoal, supplyCover } from './forms';
import type { SimpleTerm, WorstTerm } from './program';
import type { Reservoir } from './reservoir';

export interface ExpectedCosts {
  /** One engine price in the scenario's prices. */
  readonly priceUnit: number;
  readonly capacityCost: number;
  readonly worst: WorstTerm | null;
  readonly terms: readonly SimpleTerm[];
}

/** The price of capacity; where capacity is free, a hundredth of the steepest penalty. */
function priceUnitOf({ capacity = 1, ...penalties }: Costs): number {
  const steepest = (spec: PenaltySpec | undefined): number => steepestSlope(penaltyOf(spec ?? 0));
  const ofCapacity = penaltyOf(capacity).find(({ linear }) => linear > 0)?.linear;
  return ofCapacity ?? (Math.max(0, ...Object.values(penalties).flat().map(steepest)) / 100 || 1);
}

export function expectedCosts(reservoir: Reservoir, model: Exclude<PaperModel, 'chance'>): ExpectedCosts {
  const { scaled, inflows, demand, demandPeriods } = reservoir;
  const costs = scaled.costs ?? {};
  const priceUnit = priceUnitOf(costs);
  const priced = (spec: Costs['shortage'], index = 0): Penalty =>
    penaltyOf((Array.isArray(spec) ? spec[index] : spec) ?? 0, priceUnit);

  const [base, ...steps] = priced(costs.capacity ?? 1);
  const dearerCapacity = steps.map(({ at, linear }, i): SimpleTerm => ({
    name: `Capacity past breakpoint ${i + 1}`,
    form: { indices: [CAPACITY], coefficients: [-1], constant: at },
    marginal: constantMarginal(0),
    penalty: [{ at: 0, linear, quadratic: 0 }],
  }));
  const shortages = demandPeriods.map((period, i): SimpleTerm => ({
    name: `Shortage in ${scaled.periods[period].name}`,
    form: spareRelease(reservoir, period),
    marginal: demand.marginals[i],
    penalty: priced(costs.shortage, i),
  }));
  const storage = scaled.periods.flatMap(({ name, minStorage, freeboard }, k): SimpleTerm[] =>
    [
      minStorage && {
        name: `Low storage in ${name}`,
        form: storageAboveGoal(reservoir, k, minStorage.volume),
        marginal: negatedMarginal(inflows[k]),
        penalty: priced(costs.minStorage, k),
      },
      freeboard && {
        name: `Lost freeboard in ${name}`,
        form: roomForInflow(reservoir, k),
        marginal: inflows[k],
        penalty: priced(costs.freeboard, k),
      },
    ].filter((term) => term !== undefined),
  );

  const charged = ({ penalty }: { penalty: Penalty }): boolean => steepestSlope(penalty) > 0;
  const worst = { ...supplyCover(reservoir), penalty: priced(costs.worstShortage) };
  return {
    priceUnit,
    capacityCost: base.linear,
    worst: model !== 'penalty' && demandPeriods.length && charged(worst) ? worst : null,
    terms: [
      ...dearerCapacity,
      ...(model === 'penalty' ? shortages : []),
      ...(model === 'mixed' ? [] : storage),
    ].filter(charged),
  };
}
