/** A scenario's simulated cost, as the console takes it. */
import { sum } from '@/common/arithmetic';
import type { Design } from '@/contract/check';
import { badInput } from '@/contract/errors';
import { formatTyped } from '@/contract/format';
import type { Scenario } from '@/contract/scenario';
import { fallsShort } from '@/simulation/measures';
import { meanNeeds } from '@/simulation/reservoir/needs';
import { reservoirsOf } from '@/simulation/reservoir/operation';
import { operate, type Trace } from '@/simulation/reservoir/reservoir';
import { emptyYears, yearSource } from '@/simulation/reservoir/year-source';
import { penaltyOf, penaltyValue } from '@/solver/probability/penalty';
import { operatedProblem, type Observation } from '../operated-cost';
import { leastCapacity } from '../search';
import { HELD_OUT_BLOCKS, judgementOf, type SteeredSimulation } from './simulation';

const STRETCH = { settling: 50, counted: 500 } as const;

/**
 * The design is the capacity. With `costs.worstShortage` the cost is the simulated model's expected cost: the
 * capacity's, and that of each year's worst shortage. Without, it is the capacity that the supply reliability needs.
 */
export function steeredScenario(scenario: Scenario): SteeredSimulation<Design> {
  const { costs, supplyReliability } = scenario;
  const priced = costs?.worstShortage !== undefined;
  const [building, shortage] = [(priced && costs.capacity) || 1, costs?.worstShortage ?? 0].map((spec) =>
    penaltyOf(spec),
  );
  const reservoirAt = reservoirsOf(scenario);
  const least = leastCapacity(scenario);
  const most = scenario.capacity.max;
  if (least > most)
    throw badInput(
      `The reservoir must hold at least ${formatTyped(least, 6)}, which is more than its largest capacity.`,
    );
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
    start: { capacity: within(least + yearlyNeed / 2), releases: [] },
    years: { observed: STRETCH.counted, heldOut: HELD_OUT_BLOCKS * STRETCH.counted },
    toDesign: (x) => ({ capacity: x[0] * unit, releases: [] }),
    toPoint({ capacity, releases }) {
      if (releases.length)
        throw badInput('The simulated model starts from a capacity alone, with no releases.');
      return Float64Array.of(within(capacity) / unit);
    },
    judge: (x) =>
      judgementOf(
        heldOut.map((trace) => observe(trace, x)),
        STRETCH.counted,
        [{ target: supplyReliability }],
      ),
  };
}
