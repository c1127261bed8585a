/** When is more storage needed? The chance model is solved for each year ahead, as a steady year of its own. */
import { pairingFault } from '@/contract/catalogue';
import { badInput } from '@/contract/errors';
import type { Requirement } from '@/contract/explanation';
import { formatNumber } from '@/contract/format';
import {
  growthOptionsSchema,
  type Growth,
  type GrowthOptions,
  type GrowthRequest,
  type GrowthYear,
} from '@/contract/growth';
import { LIMITS } from '@/contract/limits';
import type { Control } from '@/contract/progress';
import type { Scenario } from '@/contract/scenario';
import { unitLabel } from '@/contract/units';
import { parseWith } from '@/contract/validate';
import { solve } from '@/solver/solve';
import { meanAnnualInflow, meanAnnualNeed } from '@/hydrology/annual';
import { capacityWithoutLimits, reliabilityAt } from '../capacity';
import { checkpoint } from '@/common/checkpoint';
import { laterYear } from './later-year';

const GOAL_KINDS: readonly Requirement['kind'][] = [
  'supply',
  'fixedDemand',
  'minStorage',
  'freeboard',
  'pool',
];

/** A capacity of this many years' inflow is no limit to a model of one year. */
const BOUNDLESS_YEARS = 10;

/** Where no capacity is enough, the cause is sought with the capacity out of the way. */
async function failureOf(
  scenario: Scenario,
  capacity: number,
  { year, inflow, requiredCapacity }: GrowthYear,
  { signal }: Control,
): Promise<Growth['firstFailure']> {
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

function verdict({
  unit,
  capacity,
  years,
  firstFailure,
  firstYearBeyondStorage,
}: Omit<Growth, 'message'>): string {
  const volume = (value: number): string => `${formatNumber(value, 4)} ${unitLabel(unit)}`;
  const named = (year: number): string => (year < 1000 ? `year ${year}` : String(year));
  const reservoir = `The reservoir of ${volume(capacity)}`;
  const last = years[years.length - 1];
  if (!firstFailure) {
    return `${reservoir} meets every goal through ${named(last.year)}, when ${volume(last.requiredCapacity ?? capacity)} is required.`;
  }
  const { year, requiredCapacity } = years.find(({ met }) => !met)!;
  const fails = `${reservoir} ${year === years[0].year ? 'already' : 'first'} fails a goal in ${named(year)}`;
  const beyond = 'the limit is the water of a single year, or the releases allowed';
  if (requiredCapacity === null) return `${fails}, and more storage would not help: ${beyond}.`;
  const later =
    firstYearBeyondStorage !== null
      ? ` From ${named(firstYearBeyondStorage)} no capacity is enough: ${beyond}.`
      : last.year > year && last.requiredCapacity !== null
        ? ` By ${named(last.year)} that is ${volume(last.requiredCapacity)}.`
        : '';
  return `${fails}, when ${volume(requiredCapacity)} is required.${later}`;
}

function assumptionsOf({ pools = [] }: Scenario, options: GrowthOptions): string[] {
  const { demandGrowth, fixedDemandGrowth = demandGrowth, inflowChange, everyPool } = options;
  return [
    `Each year the random demand changes by ${demandGrowth}%, the fixed demand by ${fixedDemandGrowth}% and the inflow by ${inflowChange}%, compounded. Means and standard deviations change alike, and correlations stay.`,
    'Storage goals and largest releases stay. A smallest release that covers the fixed demand grows with it.',
    ...(pools.some(({ enforce }) => !enforce)
      ? [
          everyPool
            ? 'Every pool counts as a goal, enforced or not.'
            : 'Pools that the scenario does not enforce are left out.',
        ]
      : []),
    'Each year is solved by the chance-constrained model, which carries no water from one year to the next. Where it finds no capacity enough, carry-over may still serve: simulate such a year.',
  ];
}

export async function studyGrowth(
  scenario: Scenario,
  request: GrowthRequest,
  control: Control = {},
): Promise<Growth> {
  const options = parseWith(growthOptionsSchema, request, 'The growth study');
  const fault = pairingFault(scenario, 'chance');
  if (fault) throw badInput(`A growth study solves the chance model. ${fault}`);
  const { capacity = scenario.capacity.max } = options;
  const years: GrowthYear[] = [];
  let firstFailure: Growth['firstFailure'] = null;
  for (let yearsOn = 0; yearsOn <= options.years; yearsOn++) {
    const year = options.startYear + yearsOn;
    checkpoint(control, `Solving year ${year}`, yearsOn / (options.years + 1));
    const later = laterYear(scenario, options, yearsOn);
    const { reliability, met } = await reliabilityAt(later, capacity, control);
    years.push({
      year,
      demand: meanAnnualNeed(later),
      inflow: meanAnnualInflow(later),
      requiredCapacity: await capacityWithoutLimits(later, 'chance', control),
      reachableReliability: reliability,
      met,
    });
    if (!met) firstFailure ??= await failureOf(later, capacity, years[yearsOn], control);
  }
  const growth = {
    unit: scenario.unit,
    options,
    capacity,
    supplyReliability: scenario.supplyReliability,
    years,
    firstFailure,
    firstYearBeyondStorage: years.find(({ requiredCapacity }) => requiredCapacity === null)?.year ?? null,
    assumptions: assumptionsOf(scenario, options),
  };
  return { ...growth, message: verdict(growth) };
}
