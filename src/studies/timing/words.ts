import { formatList, formatNumber, formatSome } from '@/contract/format';
import type { System } from '@/contract/system';
import { choicesOf } from '@/contract/system-choices';
import { nodesOf } from '@/contract/system-parts';
import { givenText, type Finding } from '@/report/tables/words';
import { yearName } from '../growth/words';
import { givenVolume, illustrated } from '../words';
import { candidatesOf, growthOf } from './future';
import type { CaseName, Plan, Timing, TimingOptions } from './schema';

export interface Timed extends Timing {
  readonly system: System;
  readonly options: TimingOptions;
}

/** A bound this near to the cost is within the steps between sizes. */
const NEAR_BOUND = 0.01;

export const isCutShort = ({ bound, presentCost }: Plan): boolean => bound < (1 - NEAR_BOUND) * presentCost;
export const whenText = ({ options }: Timed, year: number): string => yearName(options.startYear + year);
export const roughCost = (cost: number): string => formatNumber(cost, 3);

export function caseLabel({ years, options }: Timed, name: CaseName): string {
  return {
    given: years ? 'As given' : 'As given, on the record',
    resampled: 'Other synthetic years',
    record: 'The record alone',
    faster: `Growth ${givenText(options.faster)}% a year faster`,
    drier: `River ${givenText(options.drier)}% a year drier`,
  }[name];
}

function buildsText(timed: Timed, { builds }: Plan): string {
  return formatList(
    builds.map(
      ({ name, capacity, year }) =>
        `${name} at ${givenVolume(capacity, timed.system.unit)} in ${whenText(timed, year)}`,
    ),
  );
}

const fallsUnder = (users: readonly string[]): string =>
  `${formatSome(users, 3)} ${users.length > 1 ? 'fall under their targets' : 'falls under its target'}`;

function headline(timed: Timed): string {
  const { system, options, plans } = timed;
  const [{ firstFailure, beyondReach, builds, presentCost }] = plans;
  const names = candidatesOf(system).map(({ name }) => name);
  const last = whenText(timed, options.horizon);
  const end = timed.recordFailure ? `${last} (in synthetic years, not on the record)` : last;
  if (!firstFailure)
    return `${names.length === 1 ? `${names[0]} is not needed` : 'Nothing need be built'}: every reliability holds through ${end}.`;
  const when = `${firstFailure.year ? 'in' : 'already in'} ${whenText(timed, firstFailure.year)}`;
  const cause = fallsUnder(firstFailure.users);
  const cost = `at a present cost of ${roughCost(presentCost)}`;
  if (!names.length) return `${cause} ${when}, and the system has no candidate reservoir.`;
  if (beyondReach) {
    const largest = `${names.length > 1 ? 'every candidate' : names[0]} at its largest`;
    const limit = `No plan keeps every reliability through ${last}: even with ${largest}, ${fallsUnder(beyondReach.users)} in ${whenText(timed, beyondReach.year)}.`;
    return builds.length
      ? `${limit} To last until then, build ${buildsText(timed, plans[0])}, ${cost}.`
      : limit;
  }
  const [first] = builds;
  return builds.length === 1
    ? `${first.name} is needed ${when}, when ${cause} without it; built at ${givenVolume(first.capacity, system.unit)}, it keeps every reliability through ${end}, ${cost}.`
    : `Build ${buildsText(timed, plans[0])}: that keeps every reliability through ${end}, ${cost}.`;
}

function outcomeText(timed: Timed, plan: Plan): string {
  const { firstFailure, beyondReach, builds } = plan;
  if (!firstFailure) return 'nothing need be built';
  const limit = beyondReach && `nothing suffices from ${whenText(timed, beyondReach.year)}`;
  return [builds.length && buildsText(timed, plan), limit].filter(Boolean).join(', and ');
}

export function findingOf(timed: Timed): Finding {
  const { system, plans } = timed;
  const [{ firstFailure, beyondReach, builds }, ...others] = plans;
  const names = candidatesOf(system).map(({ name }) => name);
  const spared = names.filter((name) => builds.every((build) => build.name !== name));
  const cases = others.map((plan) => `${caseLabel(timed, plan.case)}: ${outcomeText(timed, plan)}.`);
  return {
    tone: beyondReach ? 'bad' : timed.recordFailure ? 'warning' : firstFailure ? 'neutral' : 'good',
    headline: illustrated(system, headline(timed)),
    details: [
      ...(builds.length && spared.length ? [`The plan does without ${formatList(spared)}.`] : []),
      ...(firstFailure && !names.length
        ? ['To add one, give a reservoir a capacity to be chosen, and its costs.']
        : []),
      ...(cases.length ? [cases.join(' ')] : []),
    ],
  };
}

function missedOnOthers(timed: Timed): string | null {
  const served = timed.plans[0].beyondReach?.year ?? Infinity;
  const first = timed.timeline.find(
    ({ year, planned }) => year < served && planned.synthetic?.allMet === false,
  );
  if (!first) return null;
  const users = first.planned.synthetic!.users.flatMap(({ name, met }) => (met === false ? name : []));
  return `${fallsUnder(users)} by ${whenText(timed, first.year)}`;
}

function recordWarning(timed: Timed): string | null {
  const { recordFailure, plans } = timed;
  if (!recordFailure) return null;
  const own = plans.find((plan) => plan.case === 'record');
  const advice =
    own && !own.beyondReach
      ? " To be safe on both, take the earlier year and the larger size of this plan and the record's own."
      : '';
  return `The record is harsher than the synthetic years: on it, ${plans[0].builds.length ? 'under this plan, ' : ''}${fallsUnder(recordFailure.users)} in ${whenText(timed, recordFailure.year)}.${advice}`;
}

export function warningsOf(timed: Timed): string[] {
  const { system, options, years, refusal, plans } = timed;
  const onOthers = missedOnOthers(timed);
  const still = !options.inflowChange && nodesOf(system, 'demand').every((node) => !growthOf(node, options));
  return [
    still &&
      'No demand grows and the inflow does not change, so every year is like the first. Give growth rates.',
    refusal && `${refusal} The record alone was used.`,
    !years && 'One record holds few droughts, and the next may be worse than any of them.',
    recordWarning(timed),
    onOthers &&
      `On synthetic years that the search never saw, ${onOthers}. The plan has no margin: use more years, or build earlier and larger.`,
    isCutShort(plans[0]) &&
      `There were too many plans to try them all. One may be cheaper, but none costs less than ${roughCost(plans[0].bound)}.`,
  ].filter((sentence) => typeof sentence === 'string');
}

export function assumptionsOf({ system, options, years }: Timed): string[] {
  const rates = nodesOf(system, 'demand').map(
    (node) => `${node.name} by ${givenText(growthOf(node, options))}%`,
  );
  const candidates = candidatesOf(system).map(
    ({ name, capacity: { min, max }, cost = 1, fixedCost = 0 }) =>
      `${name} (${min ? `${givenText(min)} to` : 'up to'} ${givenVolume(max, system.unit)}, at ${givenText(fixedCost)} plus ${givenText(cost)} a unit)`,
  );
  return [
    `Each year the inflow changes by ${givenText(options.inflowChange)}%${rates.length ? `, and demands grow: ${formatSome(rates, 12)}` : ''}. Rates compound, and minimum flows stay.`,
    candidates.length > 0 &&
      `The candidates are ${formatList(candidates)}. Each is built once or never, in round sizes, and holds at most ten years of its inflow and demand.`,
    `A reservoir is paid for in the year that it enters service, discounted at ${givenText(options.discountRate)}% a year. Allow time before that year to build and fill it. Upkeep, and all that follows the last year, are left out.`,
    `Each year's demand and inflow are held steady and run on ${years ? `the same ${formatNumber(years, 1)} synthetic years` : 'the record'}. The search takes it that more storage never lowers a reliability.`,
    choicesOf(system).some(({ kind }) => kind !== 'capacity') &&
      'Rule curves that are to be chosen stay at their least.',
  ].filter((sentence) => sentence !== false);
}
