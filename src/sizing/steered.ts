/** A simulation as the console takes it, and a scenario's simulated cost in that form. */
import { sum } from '@/common/arithmetic';
import type { Scenario } from '@/contract/scenario';
import type { SqgSettings, TracePoint } from '@/contract/steering';
import { intervalOf, discountFor, meanInterval } from '@/simulation/interval';
import { fallsShort } from '@/simulation/measures';
import { meanNeeds } from '@/simulation/reservoir/needs';
import { reservoirsOf } from '@/simulation/reservoir/operation';
import { operate, type Trace } from '@/simulation/reservoir/reservoir';
import { emptyYears, yearSource } from '@/simulation/reservoir/year-source';
import type { SampledProblem } from '@/solver/methods/sqg/sampled-problem';
import { sampledSettings } from '@/solver/methods/sqg/set-ups';
import { penaltyOf, penaltyValue } from '@/solver/probability/penalty';
import { operatedProblem, type Observation } from './operated-cost';
import { leastCapacity } from './search';

export type Judgement = Pick<
  TracePoint,
  'estimate' | 'low' | 'high' | 'supplyReliability' | 'supplyReliabilityError'
>;

export interface Steered<Design> {
  readonly problem: SampledProblem;
  /** A start and settings with which the run tunes itself. */
  readonly start: Design;
  readonly settings: SqgSettings;
  /** The years that one observation counts, and those on which a point is judged. */
  readonly observedYears: number;
  readonly heldOutYears: number;
  toDesign(x: Float64Array): Design;
  toPoint(design: Design): Float64Array;
  /** On years that the run never sees, the same for every seed. */
  judge(x: Float64Array): Judgement;
}

export const STEERED_STEPS = 400;
export const HELD_OUT_BLOCKS = 20;

/** From independent blocks of `years` each. The reliability is that of the goal with the least to spare. */
export function judgementOf(
  blocks: readonly Observation[],
  years: number,
  targets: readonly number[],
): Judgement {
  const wholes = new Float64Array(blocks.length).fill(years);
  const { value, low, high } = meanInterval(
    wholes.map((_, b) => years * blocks[b].cost),
    wholes,
    Number.MAX_VALUE,
  );
  const sizes = { sureSize: blocks.length, largestSize: sum(wholes) };
  const [weakest = { value: 1, low: 1, high: 1 }] = targets
    .map((target, g) => {
      const parts = wholes.map((_, b) => years * (1 - blocks[b].failing[g]));
      return { target, ...intervalOf({ parts, wholes, ...sizes }, { discount: discountFor(blocks.length) }) };
    })
    .sort((a, b) => a.value - a.target - (b.value - b.target));
  return {
    ...{ estimate: value, low, high, supplyReliability: weakest.value },
    supplyReliabilityError: Math.max(weakest.value - weakest.low, weakest.high - weakest.value),
  };
}

const STRETCH = { settling: 50, counted: 500 } as const;

/**
 * The design is the capacity. With `costs.worstShortage` the cost is the simulated model's expected cost: the
 * capacity's, and that of each year's worst shortage. Without, it is the capacity that the supply reliability needs.
 */
export function steeredScenario(scenario: Scenario): Steered<number> {
  const { costs, supplyReliability } = scenario;
  const priced = costs?.worstShortage !== undefined;
  const [building, shortage] = [(priced && costs.capacity) || 1, costs?.worstShortage ?? 0].map((spec) =>
    penaltyOf(spec),
  );
  const reservoirAt = reservoirsOf(scenario);
  const least = leastCapacity(scenario);
  const most = Math.max(least, scenario.capacity.max);
  const yearlyNeed = sum(meanNeeds(scenario)) || most || 1;
  const unit = 2 ** Math.round(Math.log2(yearlyNeed / 100));
  const years = STRETCH.settling + STRETCH.counted;

  const observe = (trace: Trace, x: Float64Array): Observation => {
    const { periods, need, release } = trace;
    const capacity = Math.max(0, x[0] * unit);
    operate(reservoirAt(capacity), trace, years);
    let [cost, failed] = [0, 0];
    for (let t = STRETCH.settling * periods; t < need.length;) {
      let worst = 0;
      for (const end = t + periods; t < end; t++)
        if (fallsShort(need[t], release[t])) worst = Math.max(worst, need[t] - release[t]);
      failed += +(worst > 0);
      cost += penaltyValue(shortage, worst);
    }
    return {
      cost: penaltyValue(building, capacity) + cost / STRETCH.counted,
      failing: [failed / STRETCH.counted],
    };
  };
  const within = (capacity: number): number => Math.max(least, Math.min(most, capacity));
  const problem = operatedProblem({
    lower: Float64Array.of(least / unit),
    upper: Float64Array.of(most / unit),
    jumps: false,
    allowed: priced ? [] : [1 - supplyReliability],
    variableUnit: unit,
    objectiveUnit: (penaltyValue(building, yearlyNeed) * unit) / yearlyNeed || unit,
    project: (x) => void (x[0] = within(x[0] * unit) / unit),
    width: (x) => 0.3 * Math.max(0, x[0] - least / unit) + (0.05 * yearlyNeed) / unit,
    draw(random) {
      const trace = yearSource(scenario, 'search', random.uint32()).fill(emptyYears(scenario, years));
      return (x) => observe(trace, x);
    },
  });
  const unseen = yearSource(scenario, 'check', 0);
  const heldOut = Array.from({ length: HELD_OUT_BLOCKS }, () => unseen.fill(emptyYears(scenario, years)));
  return {
    problem,
    start: within(least + yearlyNeed / 2),
    settings: sampledSettings(problem, STEERED_STEPS),
    observedYears: STRETCH.counted,
    heldOutYears: HELD_OUT_BLOCKS * STRETCH.counted,
    toDesign: (x) => x[0] * unit,
    toPoint: (capacity) => Float64Array.of(capacity / unit),
    judge: (x) =>
      judgementOf(
        heldOut.map((trace) => observe(trace, x)),
        STRETCH.counted,
        [supplyReliability],
      ),
  };
}
