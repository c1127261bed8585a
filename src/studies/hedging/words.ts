import { formatList, formatNumber, formatProbability, formatSome } from '@/contract/format';
import type { System } from '@/contract/system';
import { choicesOf } from '@/contract/system-choices';
import { isUser, twelveOf } from '@/contract/system-parts';
import type { SystemCheck } from '@/contract/system-solution';
import { givenText, type Finding } from '@/report/tables/words';
import { figureOf } from '../named-figures';
import { givenVolume, illustrated } from '../words';
import type { Setting } from './setting';
import type { Hedging, HedgingOptions } from './study';

export interface Hedged extends Hedging {
  readonly given: System;
  readonly options: HedgingOptions;
  readonly setting: Setting;
}

type Basis = keyof SystemCheck;

export const costOf = (check: SystemCheck, basis: Basis): number => check[basis]!.shortageCost!.value;
export const percentText = (share: number): string => `${formatNumber(100 * share, 2)}%`;
export const measureName = ({ squared }: Setting): string => (squared ? 'shortage index' : 'shortage cost');

/** Whether the saving is more than chance could give. */
export const paysOff = ({ saving }: Hedging): boolean => saving.value > saving.error;

function recordSentence(hedged: Hedged): string {
  const { none, tuned, foresight } = hedged;
  const [before, after] = [none, tuned].map((check) => costOf(check, 'record'));
  const text = (cost: number): string => (cost ? formatNumber(cost, 3, Math.max(before, after)) : '0');
  const limit =
    foresight === null || !before
      ? ''
      : `; with perfect foresight no operator could bring it under ${text(foresight)}`;
  return `On the record, which did not tune them, the ${measureName(hedged.setting)} of a year is ${text(before)} without the rules and ${text(after)} with them${limit}.`;
}

export function findingOf(hedged: Hedged): Finding {
  const { given, setting, years, none, tuned, present, saving, steps, loweredFor } = hedged;
  const { demand, reservoir } = setting;
  const before = costOf(none, 'synthetic');
  const where = `in ${formatNumber(years, 1)} years that the tuning never saw`;
  const rules = `Restricting ${demand.name} by the storage of ${reservoir.name}`;
  const lowered = loweredFor.length
    ? [
        `The triggers were lowered to keep the reliability of ${formatSome(loweredFor, 3)}. Without that limit they might save more.`,
      ]
    : [];
  if (!paysOff(hedged)) {
    const hint =
      'Restrictions pay where one deep shortage costs more than several slight ones. Try squared shortages, other steps or another demand.';
    return {
      tone: 'neutral',
      headline: illustrated(
        given,
        before
          ? `${rules} gave no clear saving ${where}.`
          : `With no restriction of ${demand.name}, no shortage that counts occurs in ${formatNumber(years, 1)} synthetic years: no rule is needed.`,
      ),
      details: before ? [...lowered, setting.squared ? hint.replace('squared shortages, ', '') : hint] : [],
    };
  }
  const reliability = ({ synthetic }: SystemCheck): string =>
    formatProbability(synthetic!.users.find(({ name }) => name === demand.name)!.reliability.value, 0.01);
  const own = present && costOf(present, 'synthetic');
  const better = own === null || own > costOf(tuned, 'synthetic');
  const points = (share: number): string =>
    formatNumber((100 * share) / before, 1, Math.min(1, (100 * saving.error) / before) || 1);
  return {
    tone: better ? 'good' : 'neutral',
    headline: illustrated(
      given,
      `${rules} cuts the ${measureName(setting)} by ${points(saving.value)} ± ${points(saving.error)}%, ${where}.`,
    ),
    details: [
      ...(own === null
        ? []
        : [
            better
              ? `That is ${percentText(1 - costOf(tuned, 'synthetic') / own)} less than under the present rules.`
              : 'The present rules cost no more than these.',
          ]),
      `In return, a restriction holds in ${percentText(steps[0].months)} of the months, and the share of years in which ${demand.name} has all it asks for goes from ${reliability(none)} to ${reliability(tuned)}.`,
      recordSentence(hedged),
      ...lowered,
    ],
  };
}

export function warningsOf(hedged: Hedged): string[] {
  const { setting, none, tuned } = hedged;
  const broken = (basis: Basis, where: string): string | false => {
    const names = tuned[basis]!.users.flatMap(({ name, met }, u) =>
      met === false && none[basis]!.users[u].met ? name : [],
    );
    return (
      names.length > 0 &&
      `${where} the rules break the reliability of ${formatSome(names, 3)}, which is met without them: a restricted year counts as a failed one.`
    );
  };
  const free = setting.system.nodes.flatMap((node) =>
    isUser(node) && node.shortageCost === undefined ? node.name : [],
  );
  return [
    broken('synthetic', 'In synthetic years'),
    broken('record', 'On the record'),
    paysOff(hedged) &&
      costOf(tuned, 'record') > costOf(none, 'record') &&
      'On the record the rules cost more than they save. They guard against droughts that the synthetic years have and the record may lack.',
    free.length > 0 &&
      `The shortages of ${formatSome(free, 3)} have no price, and count for nothing in the tuning.`,
  ].filter((sentence) => sentence !== false);
}

export function assumptionsOf({ given, options, setting, years }: Hedged): string[] {
  const { demand, squared } = setting;
  const open = choicesOf(given).filter(({ kind, node }) => kind !== 'restriction' || node !== demand.name);
  const capacities = open.flatMap(({ kind, node, min }) =>
    kind === 'capacity'
      ? `${node} stands at ${givenVolume(figureOf(options.capacities, node) ?? min, given.unit)}`
      : [],
  );
  return [
    squared
      ? `${demand.shortageCost ? 'Prices are set aside' : `${demand.name} has no shortage price`}, so a shortage index is used: each user's shortage of a month, as a share of its largest monthly volume, is squared, and all are summed over the year. A whole month lost counts 1, and a tenth of it 0.01, whatever the user's priority.`
      : "Each month's shortage costs what its user's price says. Water that a restriction holds back counts as a shortage.",
    `The steps supply ${formatList(setting.supplies.map((share) => `${givenText(100 * share)}%`))} of the demand${demand.restrictions?.length ? ', in place of its own restrictions' : ''}. A month is judged by the storage at its start${twelveOf(demand.volume).includes(0) ? ', and has no trigger if it has no demand' : ''}.`,
    `The triggers are smooth curves, tuned on ${formatNumber(years, 1)} synthetic years and scored on as many others. All of these take their statistics from the record. Better rules may exist.`,
    capacities.length > 0 && `Of the capacities to be chosen, ${formatSome(capacities, 6)}.`,
    open.length > capacities.length && 'Other rule curves that are to be chosen stay at their least.',
  ].filter((sentence) => sentence !== false);
}
