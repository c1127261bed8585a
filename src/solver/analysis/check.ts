/** The ex-post check of any design: supply reliability (16), the expected worst shortage, and every storage goal. */
import type { Check, Design, Goal, StorageBand } from '@/contract/check';
import { badInput } from '@/contract/errors';
import { LIMITS } from '@/contract/limits';
import type { Scenario } from '@/contract/scenario';
import { compile } from '../model/compile';
import { roomForInflow, storageAbove, storageAboveGoal, supplyCover } from '../model/forms';
import { formValue, formValues, type Cover } from '../model/program';
import { periodIndex, type Reservoir } from '../model/reservoir';
import { penaltyOf } from '../probability/penalty';
import type { Estimate, Marginal } from '../probability/types';
import { expectedWorst, forgiven, jointProbability, jointReaches, reaches } from './evaluate';
import { certainShortages, unheldVolumes, warningsOn } from './warnings';
import { worstAtDesign } from './worst-at-design';

/** Of a sampled expected worst shortage. */
const SHORTAGE_TOLERANCE = 2e-3;
/** A check that is asked for on its own may take a second or two over that figure. */
const THOROUGH = { shareOfSpread: 5e-7, levelsSpared: 3 };

export function requireDesignFor({ periods }: Scenario, { capacity, releases }: Design): void {
  if (releases.length !== periods.length) {
    throw badInput(
      `The design has ${releases.length + 1} values, but needs ${periods.length + 1}: the capacity, then a release for each of the ${periods.length} periods.`,
    );
  }
  for (const [j, volume] of [capacity, ...releases].entries()) {
    if (volume >= 0 && volume <= LIMITS.magnitude) continue;
    const field = j ? `release in ${periods[j - 1].name}` : 'capacity';
    throw badInput(
      `The design's ${field} is ${volume}, but must lie between 0 and ${LIMITS.magnitude.toExponential()}.`,
    );
  }
}

/** A continuous distribution's far tail rounds to certainty, which a report must not promise. */
function shortOfCertain(continuous: boolean, probability: number): number {
  return continuous ? Math.min(probability, 1 - Number.EPSILON) : probability;
}

function covers(marginal: Marginal, z: number): number {
  return shortOfCertain(marginal.continuous, marginal.cdf(forgiven(marginal, z)));
}

function keeps(reservoir: Reservoir, x: Float64Array, period: number, volume: number): number {
  const inflow = reservoir.inflows[period];
  const spare = forgiven(inflow, formValue(storageAboveGoal(reservoir, period, volume), x));
  return shortOfCertain(inflow.continuous, inflow.atLeast(-spare));
}

function staysFree(reservoir: Reservoir, x: Float64Array, period: number): number {
  return covers(reservoir.inflows[period], formValue(roomForInflow(reservoir, period), x));
}

function worstShortage(cover: Cover, z: Float64Array, thorough: boolean): Estimate {
  const { distribution } = cover;
  const spread = Math.max(...distribution.marginals.map(({ sd }) => sd));
  const shortage = worstAtDesign(distribution, penaltyOf(1), z);
  const usual = expectedWorst(shortage, (value) => Math.max(1e-5 * spread, SHORTAGE_TOLERANCE * value));
  const finestLevel = shortage.finestLevel - THOROUGH.levelsSpared;
  const aim = THOROUGH.shareOfSpread * spread;
  if (!thorough || usual.level >= finestLevel || usual.error <= aim) return usual;
  return expectedWorst({ ...shortage, finestLevel }, () => aim, usual.level + 1);
}

/** The joint figures are those of (15) and (16): they cover the periods that have a random demand, if any has. */
function supplyOf(
  reservoir: Reservoir,
  x: Float64Array,
  thorough: boolean,
): { joint: Estimate; byPeriod: number[]; worst: Estimate } {
  const shortages = certainShortages(reservoir, x);
  if (!reservoir.demandPeriods.length) {
    const worst = Math.max(...shortages);
    return {
      joint: { value: Number(!worst), error: 0 },
      byPeriod: shortages.map((short) => Number(!short)),
      worst: { value: worst, error: 0 },
    };
  }
  const cover = supplyCover(reservoir);
  const z = formValues(cover.forms, x);
  const { marginals } = cover.distribution;
  const { value, error } = jointProbability(cover, x);
  return {
    joint: {
      value: shortOfCertain(
        marginals.some(({ continuous }) => continuous),
        value,
      ),
      error,
    },
    byPeriod: shortages.map((short, k) => {
      const i = reservoir.demandPeriods.indexOf(k);
      return i < 0 ? Number(!short) : covers(marginals[i], z[i]);
    }),
    worst: worstShortage(cover, z, thorough),
  };
}

function storageBands(reservoir: Reservoir, x: Float64Array): StorageBand[] {
  return reservoir.scaled.periods.map(({ name }, k) => {
    const withoutInflow = formValue(storageAbove(reservoir, k, 0), x);
    const at = (p: number): number => (withoutInflow + reservoir.inflows[k].quantile(p)) * reservoir.unit;
    return { period: name, p05: at(0.05), p25: at(0.25), median: at(0.5), p75: at(0.75), p95: at(0.95) };
  });
}

export function checkDesign(scenario: Scenario, design: Design, { thorough = false } = {}): Check {
  requireDesignFor(scenario, design);
  const compiled = compile(scenario, 'chance');
  const { reservoir } = compiled;
  const { scaled, unit } = reservoir;
  const x = compiled.toVariables(design);
  const supply = supplyOf(reservoir, x, thorough);
  // Where a goal is left out, these are the chances of not running dry and of not spilling.
  const minStorageReliability = scaled.periods.map(({ minStorage }, k) =>
    keeps(reservoir, x, k, minStorage?.volume ?? 0),
  );
  const freeboardReliability = scaled.periods.map((_, k) => staysFree(reservoir, x, k));
  const pools = (scaled.pools ?? []).map(({ name, period, volume }) => ({
    name,
    reliability: keeps(reservoir, x, periodIndex(scaled, period), volume),
  }));

  const goal = (
    kind: Goal['kind'],
    name: string,
    period: string | null,
    set: { volume: number; reliability: number },
    reliability: number,
  ): Goal => ({
    kind,
    name,
    period,
    volume: set.volume,
    target: set.reliability,
    reliability,
    error: 0,
    met: reaches(reliability, set.reliability),
  });
  const target = scenario.supplyReliability;
  const goals: Goal[] = [
    {
      kind: 'supply',
      name: 'Water supply',
      period: null,
      volume: null,
      target,
      reliability: supply.joint.value,
      error: supply.joint.error,
      met: jointReaches(supplyCover(reservoir), supply.joint, target),
    },
    ...certainShortages(reservoir, x).flatMap((shortage, k) => {
      const { name, fixedDemand } = scenario.periods[k];
      return shortage
        ? goal('supply', 'Fixed demand', name, { volume: fixedDemand, reliability: target }, 0)
        : [];
    }),
    ...scenario.periods.flatMap(({ name, minStorage }, k) =>
      minStorage ? goal('minStorage', 'Minimum storage', name, minStorage, minStorageReliability[k]) : [],
    ),
    ...unheldVolumes(reservoir, x).map(({ requirement, volume }) =>
      goal(
        'freeboard',
        `Room for the ${requirement.name.toLowerCase()}`,
        null,
        { volume: volume * unit, reliability: 1 },
        0,
      ),
    ),
    ...scenario.periods.flatMap(({ name, freeboard }, k) =>
      freeboard ? goal('freeboard', 'Freeboard', name, freeboard, freeboardReliability[k]) : [],
    ),
    ...(scenario.pools ?? []).map((pool, i) =>
      goal('pool', pool.name, pool.period, pool, pools[i].reliability),
    ),
  ];
  return {
    supplyReliability: supply.joint.value,
    supplyReliabilityError: supply.joint.error,
    periodSupplyReliability: supply.byPeriod,
    expectedWorstShortage: supply.worst.value * unit,
    expectedWorstShortageError: supply.worst.error * unit,
    minStorageReliability,
    freeboardReliability,
    pools,
    goals,
    allGoalsMet: goals.every(({ met }) => met),
    initialStorage: reservoir.initialStorage * unit,
    storage: storageBands(reservoir, x),
    warnings: warningsOn(scenario, compiled, x),
  };
}
