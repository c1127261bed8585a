/** The simulated model's answer explained: what sizes the reservoir, or why there is no design and what mends that. */
import { sum } from '@/common/arithmetic';
import type { Infeasibility, Mend, Requirement, Sizing } from '@/contract/explanation';
import { formatNumber, formatProbability, formatTyped, roundedUp } from '@/contract/format';
import type { Operated } from '@/contract/operated';
import { initialStorageOf, type Scenario } from '@/contract/scenario';
import { unitLabel } from '@/contract/units';
import { meanNeeds } from '@/simulation/reservoir/needs';
import { goalsOf, reservedStorage, type OperationGoal } from '@/simulation/reservoir/operation';
import { SUPPLY } from '@/solver/model/requirements';
import { operate } from './operate';
import { leastCapacity, type Found } from './search';

const SMALLEST: Requirement = { kind: 'capacityMin', index: null, name: 'Smallest capacity' };
const LARGEST: Requirement = { kind: 'capacityMax', index: null, name: 'Largest capacity' };

const volumeText = ({ unit }: Scenario, volume: number): string =>
  `${formatTyped(volume, 4)} ${unitLabel(unit)}`;

export function requirementOf({ kind, name, period, index }: OperationGoal): Requirement {
  if (kind === 'supply') return SUPPLY;
  return { kind, index, name: kind === 'pool' ? name : `${name} in ${period}` };
}

function phrase({ kind, name, period }: OperationGoal): string {
  if (kind === 'supply') return 'the supply target';
  return kind === 'pool' ? `the pool "${name}"` : `the ${name.toLowerCase()} in ${period}`;
}

function floorPhrase(scenario: Scenario): string {
  const least = leastCapacity(scenario);
  if (least === scenario.capacity.min) return 'the smallest that the scenario allows';
  if (least === reservedStorage(scenario)) return 'what the dead storage and the freeboard take';
  return `what holds the initial storage of ${volumeText(scenario, initialStorageOf(scenario))}`;
}

export function sizingOf(scenario: Scenario, { governing, capacity }: Found): Sizing {
  const binding = (requirement: Requirement): Sizing['binding'] => [
    { requirement, perVolume: null, perReliabilityPoint: null },
  ];
  if (governing)
    return {
      message: `The reservoir is sized by ${phrase(governing)}.`,
      binding: binding(requirementOf(governing)),
    };
  if (!capacity) {
    const message =
      'The river meets the goals with no storage from one period to the next. Dry spells shorter than a period are not seen, and may still need some.';
    return { message, binding: [] };
  }
  return {
    message: `No goal sizes the reservoir: its capacity is ${floorPhrase(scenario)}.`,
    binding: capacity === scenario.capacity.min ? binding(SMALLEST) : [],
  };
}

/** The goals that size the reservoir, each with what the operation gave it. */
export function sizingGoals(
  scenario: Scenario,
  operated: Operated,
): (OperationGoal & Operated['goals'][number])[] {
  return goalsOf(scenario)
    .map((goal, g) => ({ ...goal, ...operated.goals[g] }))
    .filter(({ sizes }) => sizes);
}

/** A level safely below what was reached, so that the mended scenario has a design. */
function reliabilityMend(goal: ReturnType<typeof sizingGoals>[number], sufficient: boolean): Mend[] {
  const { kind, index, target, reliability, low } = goal;
  const safe = reliability - 2 * (reliability - low);
  const steps = safe > 0.99 ? 1000 : 100;
  const to = Math.floor(safe * steps) / steps;
  if (to <= 0 || to >= target) return [];
  const path =
    kind === 'supply'
      ? ['supplyReliability']
      : kind === 'pool'
        ? ['pools', index!, 'reliability']
        : ['periods', index!, kind, 'reliability'];
  const subject = kind === 'supply' ? 'the supply reliability' : `the reliability of ${phrase(goal)}`;
  const label = `Lower ${subject} from ${formatTyped(target, 9)} to ${formatTyped(to, 9)}`;
  return [{ requirement: requirementOf(goal), path, from: target, to, label, sufficient }];
}

function capacityMend(scenario: Scenario, needed: number): Mend {
  const [from, to] = [scenario.capacity.max, roundedUp(needed, 3)];
  const label = `Raise the largest capacity from ${formatTyped(from, 9)} to ${volumeText(scenario, to)}`;
  return { requirement: LARGEST, path: ['capacity', 'max'], from, to, label, sufficient: true };
}

function whyUnreachable(scenario: Scenario, { meanInflow }: Found): string {
  const needs = meanNeeds(scenario);
  const choked = scenario.periods.find(({ release }, k) => release && release.max < needs[k]);
  if (choked) return `The largest release in ${choked.name} is less than its need.`;
  const drawn = sum(needs.map((need, k) => Math.max(need, scenario.periods[k].release?.min ?? 0)));
  const share = `${volumeText(scenario, drawn)} a year, ${formatNumber((100 * drawn) / meanInflow, 3)}% of the mean inflow`;
  if (meanInflow <= 0) return 'The mean inflow is not positive.';
  if (drawn >= 0.99 * meanInflow)
    return `The reservoir is to release ${share}: storage moves water in time, but adds none.`;
  if (scenario.demand && scenario.periods.some(({ release }) => release))
    return 'The random demand passes the largest releases too often.';
  return `The releases take ${share}, and evaporation takes too much of the rest.`;
}

/** For a search that found no capacity, or one above the scenario's largest. */
export function infeasibilityOf(scenario: Scenario, found: Found, seed: number): Infeasibility {
  const { max } = scenario.capacity;
  const atLargest = sizingGoals(scenario, operate(scenario, Math.min(max, found.high), { seed }));
  const missed = atLargest.filter(({ low, target }) => low < target);
  const fits = leastCapacity(scenario) <= max;
  const mends = fits ? missed.flatMap((goal) => reliabilityMend(goal, missed.length === 1)) : [];
  const [supply] = atLargest;
  const reached = missed.includes(supply) && fits ? { highestReliability: supply.reliability } : {};
  const gives = missed
    .slice(0, 3)
    .map((goal) => `${formatProbability(goal.reliability, goal.high - goal.reliability)} for ${phrase(goal)}`)
    .join(', ');
  const conflict = missed.map(requirementOf);
  if (found.capacity === null) {
    const what = found.governing ? phrase(found.governing) : 'the goals';
    const message = `Unreachable: no capacity meets ${what} in the long run. ${whyUnreachable(scenario, found)} The largest capacity allowed reaches ${gives}.`;
    return { message, ...reached, conflict, mends };
  }
  const needed = `The goals take a capacity of ${volumeText(scenario, roundedUp(found.capacity, 3))}, but the largest allowed is ${volumeText(scenario, max)}`;
  return {
    message: `${needed}${fits && gives ? `, which reaches ${gives}` : ''}.`,
    ...reached,
    conflict: [LARGEST, ...conflict],
    mends: [capacityMend(scenario, found.high), ...mends],
  };
}
