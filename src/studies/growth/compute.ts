/** When is more storage needed? Each year ahead is sized as a steady state of its own. */
import { pairingFault } from '@/contract/catalogue';
import { badInput } from '@/contract/errors';
import type { Requirement } from '@/contract/explanation';
import { formatList, formatProbability } from '@/contract/format';
import { LIMITS } from '@/contract/limits';
import type { Control } from '@/contract/progress';
import type { Scenario } from '@/contract/scenario';
import { meanAnnualInflow, meanAnnualNeed } from '@/hydrology/annual';
import { goalPhrase } from '@/report/tables/words';
import { operate } from '@/sizing/operate';
import { solve } from '@/solver/solve';
import { capacityWithoutLimits, commonYears, reliabilityAt } from '../capacity';
import { scaleDemand, scaleInflow } from '../changes';
import type { InParts } from '../study';
import type { Growth, GrowthOptions, growthStudy, GrowthYear } from './study';
import { assumptionsOf, verdict } from './words';

const GOAL_KINDS: readonly Requirement['kind'][] = [
  'supply',
  'fixedDemand',
  'minStorage',
  'freeboard',
  'pool',
];

/** A capacity of this many years' inflow is no limit to a model of one year. */
const BOUNDLESS_YEARS = 10;

type Failure = NonNullable<Growth['firstFailure']>;

function laterYear(scenario: Scenario, options: GrowthOptions, yearsOn: number): Scenario {
  const { demandGrowth, fixedDemandGrowth = demandGrowth, inflowChange, everyPool } = options;
  const factor = (percent: number): number => (1 + percent / 100) ** yearsOn;
  const grown = scaleDemand(scenario, factor(demandGrowth), factor(fixedDemandGrowth));
  const pools = scenario.pools?.flatMap((pool) =>
    everyPool || pool.enforce ? { ...pool, enforce: true } : [],
  );
  return { ...scaleInflow(grown, factor(inflowChange)), pools };
}

/** Where no capacity is enough, the cause is sought with the capacity out of the way. */
async function chanceFailure(scenario: Scenario, failed: GrowthYear, { signal }: Control): Promise<Failure> {
  const { year, inflow, capacity, requiredCapacity } = failed;
  const boundless = requiredCapacity === null;
  const max = boundless
    ? Math.min(LIMITS.magnitude, capacity + BOUNDLESS_YEARS * Math.abs(inflow))
    : capacity;
  const { infeasibility } = await solve({ ...scenario, capacity: { min: 0, max } }, {}, { signal });
  // Without a conflict, the year lies on the very edge, where sampled probabilities can fall either way.
  if (!infeasibility)
    return { year, goals: ['Supply reliability'], message: 'Supply reliability is just at its target.' };
  const { conflict, message, highestReliability } = infeasibility;
  const goals = conflict.filter(({ kind }) => GOAL_KINDS.includes(kind)).map(({ name }) => name);
  const anyCapacity = boundless && highestReliability !== undefined;
  const setting = anyCapacity ? 'With no limit on the capacity' : 'At the first failure';
  return { year, goals, message: `${setting}: ${message}` };
}

/** The goals below their targets, or on the very edge the one that is nearest to its own. */
function operatedFailure({ year, operated }: GrowthYear): Failure {
  if (!operated) return { year, goals: [], message: 'No storage is left above the dead storage.' };
  const ranked = operated.goals.toSorted((a, b) => a.reliability - a.target - (b.reliability - b.target));
  const missed = ranked.filter(({ reliability, target }, i) => !i || reliability < target);
  const [{ reliability, low, high, target }] = missed;
  const worst = `${goalPhrase(missed[0])} has a reliability of ${formatProbability(reliability, (high - low) / 2)}, ${reliability < target ? 'against a' : 'within the sampling error of its'} target of ${target}`;
  const others = [...new Set(missed.map(goalPhrase))].slice(1);
  const also = others.length ? ` It also misses ${formatList(others)}.` : '';
  return {
    year,
    goals: [...new Set(missed.map(({ name }) => name))],
    message: `At the first failure, ${worst}.${also}`,
  };
}

export const compute: InParts<typeof growthStudy, GrowthYear> = {
  async part({ scenario, request }, yearsOn, control) {
    const { model, seed, sediment, startYear } = request;
    const fault = pairingFault(scenario, model);
    if (fault) throw badInput(`This growth study solves the ${model} model. ${fault}`);
    const later = laterYear(scenario, request, yearsOn);
    const capacity = Math.max(0, (request.capacity ?? scenario.capacity.max) - sediment * yearsOn);
    const years = commonYears(scenario);
    const requiredCapacity = await capacityWithoutLimits(later, model, { seed, years }, control);
    const operated =
      capacity < (scenario.deadStorage ?? 0) ? null : operate(later, capacity, { seed, years });
    const { reliability, met } =
      model === 'chance' && operated
        ? await reliabilityAt(later, capacity, control)
        : {
            reliability: operated && operated.supplyReliability,
            met: requiredCapacity !== null && requiredCapacity <= capacity,
          };
    return {
      year: startYear + yearsOn,
      demand: meanAnnualNeed(later),
      inflow: meanAnnualInflow(later),
      capacity,
      requiredCapacity,
      reachableReliability: reliability,
      met,
      operated,
    };
  },

  async gather({ scenario, request }, years, control) {
    const failing = years.findIndex(({ met }) => !met);
    const failure = (failed: GrowthYear): Failure | Promise<Failure> =>
      request.model === 'chance' && failed.operated
        ? chanceFailure(laterYear(scenario, request, failing), failed, control)
        : operatedFailure(failed);
    const growth = {
      unit: scenario.unit,
      options: request,
      capacity: years[0].capacity,
      supplyReliability: scenario.supplyReliability,
      years: [...years],
      firstFailure: failing < 0 ? null : await failure(years[failing]),
      firstYearBeyondStorage: years.find(({ requiredCapacity }) => requiredCapacity === null)?.year ?? null,
      assumptions: assumptionsOf(scenario, request),
    };
    return { ...growth, message: verdict(growth) };
  },
};
